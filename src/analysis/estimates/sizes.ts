// The values of a statistic at each size, and which sizes an estimate may use.

import { sum } from "simple-statistics";
import type { Range } from "../../statistic/range.js";
import { roundUp } from "../../text/rounded.js";
import { METHOD } from "../constants.js";
import type { Fit, FitPoint } from "../inference/line-fit.js";
import { type Moments, momentsOf } from "../inference/moments.js";
import type { Allowances, EventCount } from "../inference/point-estimate.js";
import type { Quantile } from "../inference/quantile.js";
import { studentCritical } from "../inference/tail-probabilities.js";
import { leftOut, type Statement, state } from "../statements.js";

/** The values of a statistic at one size, one for each graph. */
export interface SizeSample {
  readonly n: number;
  readonly values: Float64Array;
  /** The cell fixes the statistic, so a constant value is no accident. */
  readonly isForced?: boolean;
  /** What values it could have. */
  readonly range?: Range;
  /** If all its values are equal: by how much a graph would differ that did. */
  readonly step?: number;
  /** It is a count in a unit of `step`, so even a few graphs that all lack it set a bound. */
  readonly isSparse?: boolean;
  /** A small sample shows less skewness than its law has. This much is known beforehand. */
  readonly leastSkewness?: number;
  /** The moments of one graph, if the sample lacks the outliers that other sizes have. */
  readonly borrowed?: Pick<Moments, "variance" | "third">;
  readonly allowances?: Allowances;
  /** If given, this stands for the size in place of the mean. */
  readonly quantile?: Quantile;
}

function medianOf(values: Float64Array): number {
  return values.toSorted()[values.length >> 1];
}

/** How many values differ from the median. */
export function countVarying(values: Float64Array): number {
  const middle = medianOf(values);
  return values.reduce((count, value) => count + Number(value !== middle), 0);
}

function isTiny({ values }: SizeSample): boolean {
  return values.some((value) => value !== 0) && values.every((value) => Math.abs(value) < 1 / METHOD.largestValue);
}

function varies(sample: SizeSample): boolean {
  const { values, isForced } = sample;
  const { fewestVarying } = METHOD;
  return (
    values.length > fewestVarying && (isForced === true || countVarying(values) >= fewestVarying) && !isTiny(sample)
  );
}

/** Why a size has no standard error, with the samples that would give it one. */
export function whyUnusable(sample: SizeSample): Statement {
  const { values } = sample;
  if (isTiny(sample)) return state("tooTiny");
  return state("tooFew", roundUp((METHOD.manyEvents * values.length) / Math.max(1, countVarying(values))));
}

/** Those of `all` whose n is not among `some`. */
export function otherSizes<T extends { n: number }>(all: readonly T[], some: readonly { n: number }[]): T[] {
  return all.filter(({ n }) => !some.some((size) => size.n === n));
}

/** What a reader must know of the sizes behind a fit through some of these points. */
export function sizeNotes(samples: readonly SizeSample[], points: readonly { n: number }[], fit?: Fit): Statement[] {
  const unusable = otherSizes(samples, points);
  const others = unusable.filter((sample) => !isTiny(sample));
  const unfitted = points.filter(({ n }) => fit && n < fit.points[0].n);
  return [
    ...leftOut(unfitted, state("notFitted")),
    ...leftOut(unusable.filter(isTiny), state("tooTiny")),
    ...leftOut(others, state("tooFew")),
    ...(samples.some(({ borrowed }) => borrowed) ? [state("outliers")] : []),
  ];
}

/** The sizes, smallest first, whose spread can be estimated or is 0 by design. */
export function usableSizes(samples: readonly SizeSample[]): (SizeSample & Moments)[] {
  return samples
    .filter(varies)
    .sort((a, b) => a.n - b.n)
    .map((sample) => ({ ...sample, ...momentsOf(sample.values) }));
}

/** The sizes that count, of those in rising order: from half the onset, if the largest has reached it. */
export function reachedSizes<T extends { n: number }>(sizes: readonly T[], onset: number): T[] {
  return (sizes.at(-1)?.n ?? 0) >= onset ? sizes.filter(({ n }) => n >= METHOD.leastOnsetShare * onset) : [];
}

/** The error of the mean as binomial counts, if the values are 0 and 1, or nearly all the same. */
function asEvents({ values, step, isSparse, range = [-Infinity, Infinity] }: SizeSample): EventCount[] | undefined {
  const count = values.length;
  const [least, most] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
  const isBinary = values.every((value) => value === 0 || value === 1);
  if (isBinary && (least < most || (range[0] === 0 && range[1] === 1 && step === 1)))
    return [{ hits: values.reduce((a, b) => a + b), count, step: 1 }];
  if (count < METHOD.fewestCounted && !isSparse) return undefined;
  if (least === most) {
    const steps = step ? [least > range[0] ? -step : 0, most < range[1] ? step : 0].filter((side) => side !== 0) : [];
    return steps.length > 0 ? steps.map((side) => ({ hits: 0, count, step: side })) : undefined;
  }
  for (const common of [least, most]) {
    const gaps = values.filter((value) => value !== common).map((value) => value - common);
    if (gaps.length >= Math.min(METHOD.manyEvents, count / 2)) continue;
    // Unequal gaps count as fewer and larger equal ones, with the same sum and sum of squares.
    const total = gaps.reduce((a, b) => a + b);
    const typical = gaps.reduce((a, b) => a + b * b, 0) / total;
    return [{ hits: total / typical, count, step: typical }];
  }
  return undefined;
}

/**
 * A quantile on some scale, with the standard error that its exact interval implies (McKean and Schrader, 1984). It
 * takes the longer side, and half a lattice step more.
 */
export function quantilePoint(
  { n, values, quantile }: SizeSample,
  to: (value: number) => number = Number,
): FitPoint | undefined {
  const { value, interval, alpha, ranks, step } = quantile as Quantile;
  const sides = [interval[0] - step / 2, interval[1] + step / 2].map((end) => Math.abs(to(end) - to(value)));
  const error = Math.max(...sides, 1e-12 * Math.abs(to(value))) / studentCritical(alpha, values.length - 1);
  const point = { n, count: values.length, x: 0, y: to(value), variance: error ** 2, third: 0 };
  return error > 0 && error < Infinity ? { ...point, degreesOfFreedom: ranks[1] - ranks[0] } : undefined;
}

/** The mean of a sample with its error, unless the values are too few to tell that. */
export function meanPoint(sample: SizeSample): FitPoint | undefined {
  if (sample.quantile) return quantilePoint(sample);
  const { n, values, isForced, allowances } = sample;
  const { count, mean, variance, third } = { ...momentsOf(values), ...sample.borrowed };
  if (count <= METHOD.fewestVarying || isTiny(sample)) return undefined;
  const point = { n, count, x: 0, y: mean, degreesOfFreedom: count - 1, allowances };
  if (isForced && variance === 0) return { ...point, variance: (1e-12 * (1 + Math.abs(mean))) ** 2, third: 0 };
  const events = asEvents(sample);
  if (!events) {
    // A sparse count is about as skewed as a Poisson one.
    const least = sample.isSparse
      ? variance * (sample.step ?? 0)
      : (sample.leastSkewness ?? -Infinity) * variance ** 1.5;
    return varies(sample)
      ? { ...point, variance: variance / count, third: Math.max(third, least) / count ** 2 }
      : undefined;
  }
  const share = (events[0].hits + 1) / (count + 2);
  return { ...point, events, variance: (events[0].step ** 2 * share * (1 - share)) / count, third: 0 };
}

/**
 * A sample may miss rare large values, and then shows a small error too. So the moments of the sizes are compared in units
 * of their median absolute deviations, and a size whose variance is far below their mean gets their mean moments.
 */
export function withBorrowedMoments(samples: readonly SizeSample[]): SizeSample[] {
  const sizes = samples.flatMap((sample) => {
    const middle = medianOf(sample.values);
    const unit = medianOf(sample.values.map((value) => Math.abs(value - middle)));
    const { count, variance, third } = momentsOf(sample.values);
    if (!(unit > 0 && count > METHOD.fewestVarying)) return [];
    return { sample, unit, count, variance: variance / unit ** 2, third: third / unit ** 3 };
  });
  const [variance, third] = (["variance", "third"] as const).map(
    (moment) => sum(sizes.map((size) => size.count * size[moment])) / sum(sizes.map(({ count }) => count)),
  );
  return samples.map((sample) => {
    const { unit } =
      sizes.find((size) => size.sample === sample && METHOD.outlierRatio * size.variance < variance) ?? {};
    return unit ? { ...sample, borrowed: { variance: variance * unit ** 2, third: third * unit ** 3 } } : sample;
  });
}

/** The means of the usable sizes, smallest first. */
export function meanPoints(samples: readonly SizeSample[]): FitPoint[] {
  return samples.flatMap((sample) => meanPoint(sample) ?? []).sort((a, b) => a.n - b.n);
}

/** The one value that all graphs have, if there is one. */
export function commonValue(samples: readonly SizeSample[]): number | undefined {
  const first = samples[0]?.values[0];
  return samples.every(({ values }) => values.every((value) => value === first)) ? first : undefined;
}
