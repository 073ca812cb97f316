// One measure of shape at each size, with its interval, and its limit.

import type { Range } from "../../statistic/range.js";
import { METHOD } from "../constants.js";
import { type Estimate, type Knowledge, noInterval, SCALES, withNotes } from "../estimates/estimate.js";
import { estimateLimit } from "../estimates/limit.js";
import { countVarying, meanPoint, type SizeSample } from "../estimates/sizes.js";
import { pseudoValues } from "../inference/jackknife.js";
import { combineWithAllowances } from "../inference/line-fit.js";
import { intervalOf } from "../inference/point-estimate.js";
import { leftOut, state } from "../statements.js";
import { columnMeans, type Measure, type Summands } from "./measures.js";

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
  const stretch = 1 + METHOD.unseenExponentialTail / Math.log(count);
  const means = columnMeans(columns);
  const withIt = means.map((mean, p) => (count * mean + stretch ** p * columns[p][farthest]) / (count + 1));
  return Math.abs(f(withIt) - f(means));
}

function pseudoSample(measure: Measure, { n, columns, centre, unit = 1 }: SizeSummands): SizeSample | undefined {
  if (columns[0].length < METHOD.fewestForShape || Math.max(...columns.map(countVarying)) < METHOD.manyEvents)
    return undefined;
  const f = (means: readonly number[]): number => SCALES[measure.scale].to(measure.of(means, centre) / unit);
  const values = pseudoValues(columns, f);
  const allowances = { "unseen tail": measure.isOfTails ? unseenGraph(columns, f) : 0 };
  return values.every(Number.isFinite) ? { n, values, allowances } : undefined;
}

/** The plain value of the sample, with no interval. */
export function valueAt({ of }: Measure, { n, columns, centre, unit = 1 }: SizeSummands): MeasureAtSize {
  const means = columnMeans(columns);
  const value = of(means, centre) / unit;
  return { n, count: columns[0].length, value: Number.isFinite(value) ? value : null, interval: null };
}

export interface Measured {
  readonly sizes: readonly MeasureAtSize[];
  readonly estimate: Estimate;
}

/** Estimates a measure from the jackknife's pseudo-values, at each size and in the limit. */
export function estimateMeasure(
  measure: Measure,
  all: readonly SizeSummands[],
  known: Knowledge,
  alpha: number,
): Measured {
  const { quantity, scale, range, isRatioOfMoments } = measure;
  const samples = all.map((summands) => pseudoSample(measure, summands));
  const sizes = samples.map((sample, i) => {
    const plain = valueAt(measure, all[i]);
    const point = sample && meanPoint(sample);
    if (!point) return plain;
    const [low, high] = intervalOf(combineWithAllowances([point], [1]), alpha).map(SCALES[scale].from);
    return {
      ...plain,
      value: SCALES[scale].from(point.y),
      interval: [Math.max(range?.[0] ?? low, low), high] as const,
    };
  });
  const used = samples.filter((sample) => !!sample);
  if (used.length === 0) return { sizes, estimate: noInterval(quantity, state("fewForShape")) };
  const found = estimateLimit(used, { ...known, measure: quantity, scale, range, isRatioOfMoments }, alpha, quantity);
  const estimate = known.obstacle === undefined ? found : { ...found, outlook: undefined };
  const others = all.filter((_, i) => !samples[i]);
  return { sizes, estimate: withNotes(estimate, ...leftOut(others, state("fewForShape"))) };
}
