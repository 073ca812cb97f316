import { sum } from "simple-statistics";
import { intervalOf, pValueOf } from "../statistics/estimate.js";
import { type FitPoint, fitLine } from "../statistics/line-fit.js";
import type { Moments } from "../statistics/moments.js";
import { certain, commonValue, type Finding, nothingFound, type SizeSample, TOO_FEW, usableSizes } from "./finding.js";

/** A variance that falls more slowly than n^−0.1 counts as not falling. */
const SLOWEST_FALL = 0.1;

/** ln of the variance against ln n. Its error depends on the kurtosis, which is pooled over the sizes. */
export function variancePoints(sizes: readonly (Moments & { n: number })[]): FitPoint[] {
  const pooled = sum(sizes.map(({ count, kurtosis }) => count * kurtosis)) / sum(sizes.map(({ count }) => count));
  return sizes.map(({ n, count, variance, kurtosis }) => {
    const relative = (Math.max(3, pooled, count >= 100 ? kurtosis : 0) - (count - 3) / (count - 1)) / count;
    return {
      n,
      count,
      x: Math.log(n),
      y: Math.log(variance) + relative / 2,
      variance: relative * (1 + relative / 2),
      third: 0,
      freedom: 1e6,
    };
  });
}

/** Tests that the variance falls with n, by the exponent of a fitted power. */
export function testConcentration(
  samples: readonly SizeSample[],
  tolerance: number | undefined,
  alpha: number,
): Finding {
  const quantity = "exponent of the variance";
  const { usable, notes } = usableSizes(samples);
  const varying = usable.filter(({ variance }) => variance > 0);
  if (commonValue(samples) !== undefined || (usable.length > 0 && varying.length === 0)) {
    return certain("variance", 0, "It does not vary at any size.");
  }
  if (varying.length < 2) return nothingFound(quantity, null, `Concentration needs two sizes or more. ${TOO_FEW}`);
  const fit = fitLine(variancePoints(varying), "slope");
  const interval = intervalOf(fit, alpha);
  const falls = interval[1] < 0;
  return {
    quantity,
    claimed: null,
    estimate: fit.value,
    interval,
    pValue: pValueOf(fit, -Infinity, -(tolerance ?? SLOWEST_FALL)),
    isSharp: falls,
    canRefute: !falls,
    notes: falls ? notes : [...notes, "The interval does not show a fall."],
  };
}
