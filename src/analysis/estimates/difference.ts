// How two samples of one statistic differ: in their means, their spreads and their distribution functions.

import { sum } from "simple-statistics";
import { combine } from "../inference/line-fit.js";
import { momentsOf } from "../inference/moments.js";
import { allowing } from "../inference/point-estimate.js";
import { type Statement, state } from "../statements.js";
import { type Estimate, forced, hullOf, noInterval, shrinking } from "./estimate.js";
import { meanPoint, type SizeSample, whyUnusable } from "./sizes.js";

/** The second mean less the first. */
export const DIFFERENCE = "difference of the means";

function basisOf(allowance: number): Statement {
  return allowance > 0 ? state("window", allowance) : state("noLimit");
}

/** The largest gap between the two distribution functions. */
function kolmogorovDistance(pair: readonly SizeSample[]): number {
  const [a, b] = pair.map(({ values }) => values.toSorted());
  let [i, j, distance] = [0, 0, 0];
  while (i < a.length && j < b.length) {
    const value = Math.min(a[i], b[j]);
    while (a[i] === value) i++;
    while (b[j] === value) j++;
    distance = Math.max(distance, Math.abs(i / a.length - j / b.length));
  }
  return distance;
}

/** Kolmogorov's distance, with Smirnov's bound 2·exp(−2·size·D²), which ties only make more cautious. */
export function estimateDistributionGap(pair: readonly SizeSample[], allowance: number, alpha: number): Estimate {
  const size = 1 / (1 / pair[0].values.length + 1 / pair[1].values.length);
  const value = kolmogorovDistance(pair);
  const margin = allowance + Math.sqrt(Math.log(2 / alpha) / (2 * size));
  return {
    quantity: "largest gap between the distribution functions",
    value,
    interval: [Math.max(0, value - margin), Math.min(1, value + margin)],
    pValue: Math.min(1, 2 * Math.exp(-2 * size * Math.max(0, value - allowance) ** 2)),
    basis: basisOf(allowance),
    notes: [],
  };
}

export function pooledDeviation(pair: readonly SizeSample[]): number {
  return Math.sqrt(sum(pair.map(({ values }) => momentsOf(values).variance)) / 2);
}

/** `allowance` is for cells whose sizes only nearly agree: they may differ by that much, in standard deviations. */
export function estimateDifference(pair: readonly SizeSample[], allowance: number, alpha: number): Estimate {
  const [first, second] = pair.map(({ values }) => momentsOf(values).mean);
  if (pair.every(({ isForced }) => isForced)) return forced(DIFFERENCE, second - first, 1e-12 * Math.abs(first));
  const points = pair.flatMap((sample) => meanPoint(sample) ?? []);
  if (points.length < 2) return noInterval(DIFFERENCE, whyUnusable(pair[meanPoint(pair[0]) ? 1 : 0]), second - first);
  const difference = allowing(combine(points, [-1, 1]), { "size window": allowance * pooledDeviation(pair) });
  const estimate = { ...hullOf([difference], alpha), quantity: DIFFERENCE, basis: basisOf(allowance) };
  return shrinking(estimate, pair[0].n, Math.min(points[0].count, points[1].count));
}

/** The same for the distances from the common mean. */
export function estimateSpreadDifference(pair: readonly SizeSample[], allowance: number, alpha: number): Estimate {
  const [first, second] = pair.map(({ values }) => momentsOf(values));
  const centre = (first.count * first.mean + second.count * second.mean) / (first.count + second.count);
  const deviations = pair.map(({ n, values }) => ({ n, values: values.map((value) => Math.abs(value - centre)) }));
  return { ...estimateDifference(deviations, 2 * allowance, alpha), quantity: "difference of the mean deviations" };
}
