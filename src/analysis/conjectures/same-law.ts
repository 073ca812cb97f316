// Two samples of one statistic, tested for one law by their means, their spreads and their distribution functions.

import { sum } from "simple-statistics";
import { rounded } from "../../text/rounded.js";
import { combine } from "../statistics/line-fit.js";
import { momentsOf } from "../statistics/moments.js";
import { roundUp } from "./advice.js";
import type { Finding } from "./finding.js";
import {
  certain,
  compare,
  distanceFinding,
  isRejected,
  leastLikely,
  nothingFound,
  withNotes,
  withoutSupport,
} from "./finding.js";
import type { SizeSample } from "./sizes.js";
import { meanPoint, tooFewNote } from "./sizes.js";

/** The widest half-interval for the difference of the means that is sharp, in standard deviations. */
const RESOLUTION = 0.5;

/** The second mean less the first. */
export const DIFFERENCE = "difference of the means";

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

/** Smirnov's test, by the bound 2·exp(−2·size·D²), which ties only make more cautious. */
function testDistributions(pair: readonly SizeSample[], allowance: number, alpha: number): Finding {
  const size = 1 / (1 / pair[0].values.length + 1 / pair[1].values.length);
  const distance = kolmogorovDistance(pair);
  const pValue = Math.min(1, 2 * Math.exp(-2 * size * Math.max(0, distance - allowance) ** 2));
  const critical = allowance + Math.sqrt(Math.log(2 / alpha) / (2 * size));
  return distanceFinding("largest gap between the distribution functions", distance, critical, pValue);
}

function pooledDeviation(pair: readonly SizeSample[]): number {
  return Math.sqrt(sum(pair.map(({ values }) => momentsOf(values).variance)) / 2);
}

/**
 * Tests that two samples have one mean. `allowance` is for cells whose sizes only nearly agree: they may differ by
 * that much, in standard deviations.
 */
export function testSameMean(pair: readonly SizeSample[], allowance: number, alpha: number): Finding {
  const [first, second] = pair.map(({ values }) => momentsOf(values).mean);
  if (pair.every(({ isForced }) => isForced))
    return certain(DIFFERENCE, second - first, { claimed: 0 }, "Both cells fix it.", 1e-12 * Math.abs(first));
  const points = pair.flatMap((sample) => meanPoint(sample) ?? []);
  if (points.length < 2) return nothingFound(DIFFERENCE, 0, tooFewNote(pair), second - first);
  const deviation = pooledDeviation(pair);
  const difference = { ...combine(points, [-1, 1]), systematic: allowance * deviation };
  const finding = compare(
    DIFFERENCE,
    difference,
    { claimed: 0, resolution: RESOLUTION * deviation || Infinity },
    alpha,
    points,
  );
  const advice = `Every graph has the same value. Try ${roundUp(10 * points[0].count)} samples a cell.`;
  return deviation > 0 ? finding : withoutSupport(finding, alpha, advice);
}

/** Tests that two samples have one law. The means get half of alpha, and their difference is what is shown. */
export function testSameLaw(pair: readonly SizeSample[], allowance: number, alpha: number): Finding {
  const means = testSameMean(pair, allowance, alpha / 2);
  if (means.pValue === null) return means;
  const [first, second] = pair.map(({ values }) => momentsOf(values));
  const centre = (first.count * first.mean + second.count * second.mean) / (first.count + second.count);
  const deviations = pair.map(({ n, values }) => ({ n, values: values.map((value) => Math.abs(value - centre)) }));
  const spreads = {
    ...testSameMean(deviations, 2 * allowance, alpha / 4),
    quantity: "difference of the mean deviations",
    notes: [],
  };
  const worst = leastLikely([
    [means, 1 / 2],
    [spreads, 1 / 4],
    [testDistributions(pair, allowance, alpha / 4), 1 / 4],
  ]);
  if (!isRejected(worst, alpha) || isRejected(means, alpha / 2)) return { ...means, pValue: worst.pValue };
  const [low, high] = (means.interval as readonly number[]).map((end) => rounded(end, 3));
  return withNotes(worst, `The means differ by ${rounded(means.estimate, 3)}, in [${low}, ${high}].`);
}
