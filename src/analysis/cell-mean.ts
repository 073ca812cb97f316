import { behaviourOf, rangeOf } from "../statistic/behaviour.js";
import { isEventFormula, type Statistic } from "../statistic/statistic.js";
import { meanPoint } from "./estimates/sizes.js";
import { gapIn } from "./gaps.js";
import { combine } from "./inference/line-fit.js";
import { meanWithInterval } from "./inference/moments.js";
import { intervalOf } from "./inference/point-estimate.js";
import { needsPooling, observe } from "./observe.js";
import type { CellSamples } from "./samples.js";

/** Whether the statistic is 0 or 1 in every graph, and not just a count that was never seen. */
export function isEvent(
  data: CellSamples,
  statistic: Statistic,
  values: Float64Array = data.evaluate(statistic),
): boolean {
  if (!values.every((value) => value === 0 || value === 1)) return false;
  return isEventFormula(statistic) || values.some((value) => value !== values[0]);
}

/**
 * The mean of a statistic in one cell, with its interval. That is Student's, but binomial for an event and for a
 * value that no graph left by chance; and a ratio of counts is taken at their means.
 */
export function cellMean(
  data: CellSamples,
  statistic: Statistic,
  alpha: number = 0.05,
): ReturnType<typeof meanWithInterval> {
  const values = data.evaluate(statistic);
  const plain = meanWithInterval(values, alpha);
  if (gapIn(data, statistic.reads))
    return { ...plain, mean: Number.NaN, sd: Number.NaN, skewness: Number.NaN, low: Number.NaN, high: Number.NaN };
  const [least, most] = plain.sd === 0 ? rangeOf(statistic, data.cell) : [0, 1];
  if (least === most) return plain;
  if (!(plain.sd === 0 || isEvent(data, statistic, values) || needsPooling(behaviourOf(statistic, data.cell))))
    return plain;
  const sample = observe(data, statistic);
  const point = sample && meanPoint(sample);
  if (!point) return { ...plain, low: Number.NaN, high: Number.NaN };
  const [low, high] = intervalOf(combine([point], [1]), alpha);
  return { ...plain, mean: point.y, low, high };
}
