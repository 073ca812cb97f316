// The spread of a statistic between graphs, as n grows.

import { median, sum } from "simple-statistics";
import { METHOD } from "../constants.js";
import type { FitPoint } from "../inference/line-fit.js";
import { type Moments, momentsOf } from "../inference/moments.js";
import { type Estimate, type Knowledge, noInterval, withNotes } from "./estimate.js";
import { estimateExponent, estimateGrowth } from "./growth.js";
import { type SizeSample, sizeNotes, usableSizes, whyUnusable } from "./sizes.js";

/** Squared deviations, scaled so that their mean is the variance over n. */
export function scaledSquares({ n, values, isForced }: SizeSample): SizeSample {
  const { mean, count } = momentsOf(values);
  const squares = values.map((value) => ((value - mean) ** 2 * count) / Math.max(1, count - 1) / n);
  return { n, isForced, leastSkewness: METHOD.skewnessOfSquare, values: squares };
}

/** Distances from the median, whose mean is the mean deviation. */
function absoluteDeviations({ n, values }: SizeSample): SizeSample {
  const middle = median(Array.from(values));
  return { n, values: values.map((value) => Math.abs(value - middle)) };
}

/** ln of the standard deviation against ln n. Its error depends on the kurtosis, which is pooled over the sizes. */
export function deviationPoints(sizes: readonly (Moments & { n: number })[]): FitPoint[] {
  const pooled = sum(sizes.map(({ count, kurtosis }) => count * kurtosis)) / sum(sizes.map(({ count }) => count));
  return sizes.map(({ n, count, variance, kurtosis }) => {
    const relative =
      (Math.max(3, pooled, count >= METHOD.fewestForShape ? kurtosis : 0) - (count - 3) / (count - 1)) / count;
    const y = (Math.log(variance) + relative / 2) / 2;
    return {
      n,
      count,
      x: Math.log(n),
      y,
      variance: (relative * (1 + relative / 2)) / 4,
      third: 0,
      degreesOfFreedom: 1e6,
    };
  });
}

/**
 * Estimates the exponent of the standard deviation. An Airy law has no variance: rare graphs make that of the largest
 * block grow like n^(3/2), though its scale is n^(2/3). So with a heavy tail, the mean deviation stands in.
 */
export function estimateFluctuations(
  samples: readonly SizeSample[],
  known: Knowledge,
  hasHeavyTail: boolean,
  alpha: number,
): Estimate {
  if (hasHeavyTail) return estimateGrowth(samples.map(absoluteDeviations), known, alpha);
  const largest = samples[samples.length - 1];
  const varying = usableSizes(samples).filter(({ variance }) => variance > 0);
  if (varying.at(-1)?.n !== largest.n) return noInterval("exponent", whyUnusable(largest));
  const estimate = estimateExponent(deviationPoints(varying), known, alpha);
  return withNotes(estimate, ...sizeNotes(samples, varying, estimate.interval ? estimate.fit : undefined));
}
