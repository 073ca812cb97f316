// The limits of the degree shares: a class for each degree that some size resolves, and one for each end.

import { sum } from "simple-statistics";
import { ONSET } from "../../families/regimes.js";
import { onsetOfDegree as onsetInCell, regimeOf } from "../../statistic/cell-theory.js";
import { METHOD } from "../constants.js";
import type { FitPoint } from "../inference/line-fit.js";
import { type Allowances, allowing, marginOf } from "../inference/point-estimate.js";
import type { CellSamples } from "../samples.js";
import { type Extrapolation, extrapolate, relativeCorrection } from "./extrapolation.js";
import { meanPoints, reachedSizes } from "./sizes.js";
import { extrapolateAtAnyRate } from "./unknown-rate.js";

/** The degree shares of the graphs of one size. */
export interface DegreeSample {
  readonly n: number;
  readonly count: number;
  /** The greatest degree that occurs. */
  readonly lastDegree: number;
  /** Z(k) of each graph. */
  share(k: number): Float64Array;
  /** Those of a `SizeSample` with these values. */
  allowances?(values: Float64Array): Allowances;
}

/** Which degrees to estimate, and how their shares approach the limit. */
export interface DegreeSetting {
  /** Default: all. */
  readonly range?: readonly [number, number];
  /** γ, if it is known. */
  readonly rate?: number;
  readonly hasCloseTerms?: boolean;
  readonly onsetAt?: (k: number) => number;
}

/** The degrees from `first` to `last`, and the limit of their share. */
export interface DegreeClass {
  readonly first: number;
  readonly last: number;
  /** It is an end, whose degrees are too rare to be tested alone. */
  readonly isPool: boolean;
  readonly limit: Extrapolation;
  /** Its share in each graph, by size. */
  readonly shares: ReadonlyMap<number, Float64Array>;
}

/** This many graphs of a size tell the covariances well enough. */
const MOST_FOR_COVARIANCE = 20_000;

/** A condition may break the rate of the regime. */
export function degreeSetting({ cell, condition }: CellSamples, bias?: number): DegreeSetting {
  const rate = condition ? undefined : regimeOf(cell).rate || undefined;
  const onsetAt = (k: number): number => onsetInCell(cell, k);
  return { onsetAt, rate: bias ?? rate, hasCloseTerms: bias === undefined && (rate ?? 1) < 1 };
}

export function onsetOfDegree({ onsetAt }: DegreeSetting, k: number): number {
  return onsetAt?.(k) ?? ONSET;
}

export function meanShare(sample: DegreeSample, k: number): number {
  return k > sample.lastDegree ? 0 : sample.share(k).reduce((a, b) => a + b) / sample.count;
}

function classShares(sample: DegreeSample, first: number, last: number): Float64Array {
  const total = new Float64Array(sample.count);
  for (let k = first; k <= Math.min(last, sample.lastDegree); k++)
    for (const [row, share] of sample.share(k).entries()) total[row] += share;
  return total;
}

/** At an unknown rate, one estimate whose allowance covers the intervals of all the rates that fit. */
function shareAtAnyRate(means: readonly FitPoint[]): Extrapolation {
  const approach = extrapolateAtAnyRate(means);
  if ("code" in approach || approach.drift !== 0) {
    // A share that is too rare to follow is taken to stay rare.
    const last = extrapolate(means.slice(-1), 0, {});
    return means.at(-1)?.events ? last : { ...last, allowances: { "first term": 1 } };
  }
  const [best] = approach.parts;
  const reaches = approach.parts.map((part) => Math.abs(part.value - best.value) + marginOf(part, METHOD.choiceLevel));
  return { ...best, allowances: { "extrapolation step": Math.max(...reaches) } };
}

function degreeClass(
  samples: readonly DegreeSample[],
  setting: DegreeSetting,
  first: number,
  last: number,
  isPool: boolean,
): DegreeClass[] {
  const onset = onsetOfDegree(setting, first);
  const reached = reachedSizes(samples, onset);
  const sizes = reached.length > 0 ? reached : samples.slice(-1);
  const shares = new Map(sizes.map((sample) => [sample.n, classShares(sample, first, last)]));
  const means = meanPoints(
    sizes.map((sample) => {
      const values = shares.get(sample.n) as Float64Array;
      return {
        n: sample.n,
        values,
        step: 1 / sample.n,
        range: [0, 1],
        allowances: sample.allowances?.(values),
        isSparse: true,
      };
    }),
  );
  if (first > last || means.length === 0) return [];
  const { rate, hasCloseTerms } = setting;
  if (rate === undefined) return [{ first, last, isPool, limit: shareAtAnyRate(means), shares }];
  const limit = extrapolate(means, rate, { onset, isShare: true, isInPowersOfRate: true, hasCloseTerms });
  // Isolated vertices may be all bias, which one size cannot show.
  const isolated =
    first === 0 && means.length === 1 ? Math.min(limit.value, relativeCorrection(means[0].n, 1, onset)) : 0;
  return [
    {
      first,
      last,
      isPool,
      limit: allowing(limit, { "unchecked fit": (limit.allowances["unchecked fit"] ?? 0) + isolated }),
      shares,
    },
  ];
}

/** The classes in rising order of degree, for sizes in rising order. None if no degree is resolved. */
export function degreeClasses(samples: readonly DegreeSample[], setting: DegreeSetting): DegreeClass[] {
  const [from, to] = setting.range ?? [0, Infinity];
  const lastSeen = Math.min(to, Math.max(...samples.map(({ lastDegree }) => lastDegree)));
  const isResolved = (k: number): boolean => {
    const sizes = reachedSizes(samples, onsetOfDegree(setting, k));
    return sum(sizes.map((size) => size.n * size.count * meanShare(size, k))) >= METHOD.fewestCounted;
  };
  const resolved = Array.from({ length: lastSeen + 1 }, (_, k) => k).filter((k) => k >= from && isResolved(k));
  if (resolved.length === 0) return [];
  const [first, last] = [resolved[0], resolved.at(-1) as number];
  const singles = Array.from({ length: last - first + 1 }, (_, i) => first + i);
  return [
    ...degreeClass(samples, setting, from, first - 1, true),
    ...singles.flatMap((k) => degreeClass(samples, setting, k, k, false)),
    ...degreeClass(samples, setting, last + 1, to, true),
  ];
}

/** The covariances of the estimated limits. The vertices of a graph are not independent, so the unit is the graph. */
export function classCovariances(classes: readonly DegreeClass[]): number[][] {
  const parts = classes.map(({ limit, shares }) => {
    const scaled = limit.points.map(({ n, y, count }, i) => {
      const values = (shares.get(n) as Float64Array).subarray(0, MOST_FOR_COVARIANCE);
      return [
        n,
        values.map((value) => (limit.factors[i] * (value - y)) / Math.sqrt(count * (values.length - 1))),
      ] as const;
    });
    return new Map(scaled);
  });
  const product = (a: Float64Array, b?: Float64Array): number =>
    b ? a.reduce((total, value, i) => total + value * b[i], 0) : 0;
  return parts.map((row) =>
    parts.map((column) => sum(Array.from(row, ([n, values]) => product(values, column.get(n))))),
  );
}
