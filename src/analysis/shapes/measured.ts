// One measure of shape at each size, with its interval, and its limit.

import type { Range } from "../../statistic/range.js";
import { type IntervalEstimate, noInterval, withNotes } from "../estimates/interval.js";
import { estimateLimit, type LimitKnowledge } from "../estimates/limit.js";
import { countVarying, MANY_EVENTS, meanPoint, type SizeSample } from "../estimates/sizes.js";
import { pseudoValues } from "../inference/jackknife.js";
import { combine } from "../inference/line-fit.js";
import { intervalOf } from "../inference/point-estimate.js";
import { columnMeans, type Measure, type Summands } from "./measures.js";

/** With fewer graphs, the intervals of the higher moments miss too often. */
export const FEWEST_FOR_SHAPE = 100;

const TOO_FEW = `An interval for a shape needs ${FEWEST_FOR_SHAPE} graphs, with ${MANY_EVENTS} that differ from their median.`;

/** The columns of one size, and what the measure is to be divided by there. */
export interface SizeSummands extends Summands {
  readonly n: number;
  readonly unit?: number;
}

export interface MeasureAtSize {
  readonly n: number;
  readonly count: number;
  readonly value: number | null;
  readonly interval: Range | null;
}

/**
 * Higher moments rest on rare graphs, and a sample that lacks them shows a small error as well. So this is what one
 * more graph would do that lay beyond the farthest, by 3/ln(count) of its distance. Under an exponential tail, one
 * graph in twenty samples lies that far out.
 */
function unseenGraph(columns: readonly Float64Array[], f: (means: readonly number[]) => number): number {
  const count = columns[0].length;
  const fourth = columns[4];
  const farthest = fourth.reduce((best, value, row) => (value > fourth[best] ? row : best), 0);
  const stretch = 1 + 3 / Math.log(count);
  const means = columnMeans(columns);
  const withIt = means.map((mean, p) => (count * mean + stretch ** p * columns[p][farthest]) / (count + 1));
  return Math.abs(f(withIt) - f(means));
}

/** That allowance falls like 1/count, but for a power of ln count. */
const UNSEEN_POWER = -0.8;

function pseudoSample(measure: Measure, { n, columns, centre, unit = 1 }: SizeSummands): SizeSample | undefined {
  if (columns[0].length < FEWEST_FOR_SHAPE || Math.max(...columns.map(countVarying)) < MANY_EVENTS) return undefined;
  const f = (means: readonly number[]): number => measure.scale.to(measure.of(means, centre) / unit);
  const values = pseudoValues(columns, f);
  const slack = measure.isOfTails ? unseenGraph(columns, f) : 0;
  return values.every(Number.isFinite) ? { n, values, slack } : undefined;
}

/** The plain value of the sample, with no interval. */
export function valueAt({ of }: Measure, { n, columns, centre, unit = 1 }: SizeSummands): MeasureAtSize {
  const means = columnMeans(columns);
  const value = of(means, centre) / unit;
  return { n, count: columns[0].length, value: Number.isFinite(value) ? value : null, interval: null };
}

export interface Measured {
  readonly sizes: readonly MeasureAtSize[];
  readonly estimate: IntervalEstimate;
}

/** Estimates a measure from the jackknife's pseudo-values, at each size and in the limit. */
export function estimateMeasure(
  measure: Measure,
  all: readonly SizeSummands[],
  known: LimitKnowledge,
  alpha: number,
): Measured {
  const { quantity, scale, range, isRatioOfMoments } = measure;
  const samples = all.map((summands) => pseudoSample(measure, summands));
  const sizes = samples.map((sample, i) => {
    const plain = valueAt(measure, all[i]);
    const point = sample && meanPoint(sample);
    if (!point) return plain;
    const [low, high] = intervalOf({ ...combine([point], [1]), systematic: point.slack }, alpha).map(scale.from);
    return { ...plain, value: scale.from(point.y), interval: [Math.max(range?.[0] ?? low, low), high] as const };
  });
  const used = samples.filter((sample) => !!sample);
  if (used.length === 0) return { sizes, estimate: noInterval(quantity, TOO_FEW) };
  const found = estimateLimit(
    used,
    { ...known, quantity, scale, range, isRatioOfMoments, slackPower: UNSEEN_POWER },
    alpha,
  );
  const estimate = known.obstacle === undefined ? found : { ...found, forecast: undefined };
  const others = all.filter((_, i) => !samples[i]).map(({ n }) => n);
  const notes = others.length > 0 ? [`Left out n = ${others.join(", ")}. ${TOO_FEW}`] : [];
  return { sizes, estimate: withNotes(estimate, ...notes) };
}
