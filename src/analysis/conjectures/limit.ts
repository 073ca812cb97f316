import { pValueOf } from "../statistics/estimate.js";
import { fitLargeSizes } from "../statistics/line-fit.js";
import { momentsOf } from "../statistics/moments.js";
import {
  BIAS_ALLOWANCE,
  certain,
  commonValue,
  compare,
  droppedNote,
  type Finding,
  nothingFound,
  ONE_SIZE,
  type SizeSample,
  TOO_FEW,
  usableSizes,
} from "./finding.js";

export interface LimitClaim {
  readonly limit: number;
  /** With none, the test is of exact equality. */
  readonly tolerance?: number;
  /** γ. */
  readonly bias: number;
}

/** Tests the limit of the mean: fits a + b·n^−γ over the sizes by weighted least squares, and tests a. */
export function testLimit(
  samples: readonly SizeSample[],
  claim: LimitClaim,
  alpha: number,
  quantity: string = "limit",
): Finding {
  const { limit, tolerance = 0, bias } = claim;
  const { usable, notes } = usableSizes(samples);
  if (usable.length === 0) {
    if (commonValue(samples) === limit) return certain(quantity, limit, "Every graph has this value.");
    const largest = samples.reduce((a, b) => (b.n > a.n ? b : a));
    return nothingFound(quantity, limit, TOO_FEW, momentsOf(largest.values).mean);
  }
  const points = usable.map(({ n, count, mean, variance, third }) => ({
    n,
    count,
    x: n ** -bias,
    y: mean,
    // A fixed statistic still has the rounding of ⌊μn⌋.
    variance: variance / count || 1 / n ** 2,
    third: third / count ** 2,
    freedom: count - 1,
  }));
  const fit = fitLargeSizes(points, "intercept");
  const resolution = claim.tolerance ?? (0.05 * Math.abs(limit) || 0.01);
  const finding = compare(quantity, fit, { claimed: limit, tolerance, resolution }, alpha, [
    ...notes,
    ...droppedNote(fit.dropped),
  ]);
  if (points.length > 1) return finding;
  const allowed = tolerance + BIAS_ALLOWANCE * Math.max(1, Math.abs(limit)) * points[0].x;
  return {
    ...finding,
    canRefute: pValueOf(fit, limit - allowed, limit + allowed) < alpha,
    notes: [...finding.notes, ONE_SIZE],
  };
}

/** Tests the limit of the variance over n, as that of the mean of the scaled squared deviations. */
export function testVariance(samples: readonly SizeSample[], claim: LimitClaim, alpha: number): Finding {
  const squares = samples.map((sample) => {
    const { mean, count } = momentsOf(sample.values);
    return {
      ...sample,
      values: sample.values.map((value) => ((value - mean) ** 2 * count) / Math.max(1, count - 1) / sample.n),
    };
  });
  return testLimit(squares, claim, alpha, "variance / n");
}
