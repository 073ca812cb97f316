import { roundUp } from "../../text/rounded.js";
import { METHOD } from "../constants.js";
import { pseudoValues } from "../inference/jackknife.js";
import { combine } from "../inference/line-fit.js";
import { momentsOf } from "../inference/moments.js";
import { intervalOf } from "../inference/point-estimate.js";
import { leftOut, state } from "../statements.js";
import { type Estimate, forced, type Knowledge, noInterval, SCALES, type Scale, withNotes } from "./estimate.js";
import { estimateLimit } from "./limit.js";
import { countVarying, meanPoint, otherSizes, type SizeSample } from "./sizes.js";

/** The values of two statistics at one size, graph by graph. */
export interface PairSample {
  readonly n: number;
  readonly first: Float64Array;
  readonly second: Float64Array;
}

function standardised(values: Float64Array): Float64Array {
  const { mean, variance } = momentsOf(values);
  return values.map((value) => (value - mean) / Math.sqrt(variance));
}

function pearson([x, y, xx, yy, xy]: readonly number[]): number {
  return Math.max(-1, Math.min(1, (xy - x * y) / Math.sqrt((xx - x * x) * (yy - y * y))));
}

/** Pseudo-values of the correlation on a scale; none if a statistic hardly varies. Where it is ±1, it is that. */
function correlationSample({ n, first, second }: PairSample, scale: Scale = "Fisher"): SizeSample | undefined {
  if (Math.min(countVarying(first), countVarying(second)) < METHOD.fewestForCorrelation) return undefined;
  const [x, y] = [standardised(first), standardised(second)];
  const columns = [x, y, x.map((a) => a * a), y.map((b) => b * b), x.map((a, i) => a * y[i])];
  const whole = pearson(columns.map((column) => momentsOf(column).mean));
  if (1 - Math.abs(whole) < 1e-10) return { n, values: x.map(() => Math.sign(whole)), isForced: true };
  const values = pseudoValues(columns, (means) => SCALES[scale].to(pearson(means)));
  return values.every(Number.isFinite) ? { n, values } : undefined;
}

/** The correlation at one size, with its interval. */
export function correlationAt(pair: PairSample, alpha: number): [value: number, low: number, high: number] | undefined {
  const sample = correlationSample(pair);
  const point = sample && meanPoint(sample);
  if (!point) return undefined;
  const [low, high] = intervalOf(combine([point], [1]), alpha).map(Math.tanh);
  return sample.isForced ? [point.y, point.y, point.y] : [Math.tanh(point.y), low, high];
}

/** Estimates the limit of Pearson's correlation between two statistics. Its errors are the jackknife's. */
export function estimateCorrelation(pairs: readonly PairSample[], known: Knowledge, alpha: number): Estimate {
  const quantity = "correlation";
  const largest = pairs.at(-1) as PairSample;
  const scale = Math.abs(correlationAt(largest, alpha)?.[0] ?? 0) < METHOD.nearlyOne ? "Fisher" : "plain";
  const samples = pairs.flatMap((pair) => correlationSample(pair, scale) ?? []);
  if (samples.length === 0) {
    const share =
      Math.max(1, Math.min(countVarying(largest.first), countVarying(largest.second))) / largest.first.length;
    return noInterval(quantity, state("fewForCorrelation", roundUp((4 * METHOD.fewestForCorrelation) / share)));
  }
  if (samples.every(({ isForced }) => isForced))
    return { ...forced(quantity, samples[0].values[0], 1e-10), basis: state("linear") };
  const used = samples.filter(({ isForced }) => !isForced);
  const others = otherSizes(pairs, used);
  const estimate = estimateLimit(used, { ...known, measure: quantity, scale, range: [-1, 1] }, alpha, quantity);
  return withNotes(estimate, ...leftOut(others, state("fewForCorrelation")));
}
