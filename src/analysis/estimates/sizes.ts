// The values of a statistic at each size, and which sizes an estimate may use.

import type { Range } from "../../statistic/range.js";
import { roundUp } from "../../text/rounded.js";
import type { FitPoint } from "../inference/line-fit.js";
import { type Moments, momentsOf } from "../inference/moments.js";
import type { EventCount } from "../inference/point-estimate.js";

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
  /** A bound on the part of the bias that follows no power of n. */
  readonly slack?: number;
}

/** The mean at one size. Its x is for the caller to set. */
export interface MeanPoint extends FitPoint {
  /** The standard deviation between graphs. */
  readonly deviation: number;
  readonly slack: number;
}

/** A spread is estimated only from at least this many values that differ from the middle one. */
const FEWEST_VARYING = 5;
/** Fewer values than this that leave a common one are counted as events, and not trusted to Student's t. */
export const MANY_EVENTS = 30;
/** It takes this many graphs to call a value common. */
const FEWEST_FOR_EVENTS = 20;

const TOO_FEW = `A size needs at least ${FEWEST_VARYING + 1} samples, with ${FEWEST_VARYING} that differ from their median.`;

/** How many values differ from the median. */
export function countVarying(values: Float64Array): number {
  const middle = values.toSorted()[values.length >> 1];
  return values.reduce((count, value) => count + Number(value !== middle), 0);
}

function varies({ values, isForced }: SizeSample): boolean {
  return values.length > FEWEST_VARYING && (isForced === true || countVarying(values) >= FEWEST_VARYING);
}

export function leftOutNote(samples: readonly SizeSample[], used: readonly { n: number }[]): string[] {
  const others = samples.filter(({ n }) => !used.some((size) => size.n === n)).map(({ n }) => n);
  return others.length > 0 ? [`Left out n = ${others.join(", ")}. ${TOO_FEW}`] : [];
}

/** For when too few sizes are usable: how many samples would give each enough values that differ. */
export function tooFewNote(samples: readonly SizeSample[]): string {
  const needed = samples.map(({ values }) => (MANY_EVENTS * values.length) / Math.max(1, countVarying(values)));
  return `${TOO_FEW} Try about ${roundUp(Math.max(...needed))} samples a cell.`;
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
  return (sizes.at(-1)?.n ?? 0) >= onset ? sizes.filter(({ n }) => n >= onset / 2) : [];
}

export function tooSmallNote(onset: number): string {
  return `Below about n = ${Math.ceil(Number(onset.toPrecision(2)))} these graphs say little of the limit.`;
}

/** The error of the mean as binomial counts, if the values are 0 and 1, or nearly all the same. */
function asEvents({ values, step, isSparse, range = [-Infinity, Infinity] }: SizeSample): EventCount[] | undefined {
  const count = values.length;
  const [least, most] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
  const isBinary = values.every((value) => value === 0 || value === 1);
  if (isBinary && (least < most || (range[0] === 0 && range[1] === 1 && step === 1)))
    return [{ hits: values.reduce((a, b) => a + b), count, step: 1 }];
  if (count < FEWEST_FOR_EVENTS && !isSparse) return undefined;
  if (least === most) {
    const steps = step ? [least > range[0] ? -step : 0, most < range[1] ? step : 0].filter((side) => side !== 0) : [];
    return steps.length > 0 ? steps.map((side) => ({ hits: 0, count, step: side })) : undefined;
  }
  for (const common of [least, most]) {
    const gaps = values.filter((value) => value !== common).map((value) => value - common);
    if (gaps.length >= Math.min(MANY_EVENTS, count / 2)) continue;
    // Unequal gaps count as fewer and larger equal ones, with the same sum and sum of squares.
    const total = gaps.reduce((a, b) => a + b);
    const typical = gaps.reduce((a, b) => a + b * b, 0) / total;
    return [{ hits: total / typical, count, step: typical }];
  }
  return undefined;
}

/** The mean of a sample with its error, unless the values are too few to tell that. */
export function meanPoint(sample: SizeSample): MeanPoint | undefined {
  const { n, values, isForced, slack = 0 } = sample;
  const { count, mean, variance, third } = momentsOf(values);
  if (count <= FEWEST_VARYING) return undefined;
  const point = { n, count, x: 0, y: mean, freedom: count - 1, deviation: Math.sqrt(variance), slack };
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

/** The means of the usable sizes, smallest first. */
export function meanPoints(samples: readonly SizeSample[]): MeanPoint[] {
  return samples.flatMap((sample) => meanPoint(sample) ?? []).sort((a, b) => a.n - b.n);
}

/** The one value that all graphs have, if there is one. */
export function commonValue(samples: readonly SizeSample[]): number | undefined {
  const first = samples[0]?.values[0];
  return samples.every(({ values }) => values.every((value) => value === first)) ? first : undefined;
}
