import { type FitPoint, fitLargeSizes } from "../statistics/line-fit.js";
import type { Moments } from "../statistics/moments.js";
import { compare, droppedNote, type Finding, nothingFound, type SizeSample, TOO_FEW, usableSizes } from "./finding.js";

export interface GrowthClaim {
  readonly exponent?: number;
  readonly log?: number;
  readonly tolerance?: number;
}

/** The mean, or its logarithm, against ln n. */
export function growthPoint({ n, count, mean, variance, third }: Moments & { n: number }, inLogs: boolean): FitPoint {
  const scale = inLogs ? 1 / mean : 1;
  const relative = (scale ** 2 * variance) / count || 1e-18;
  // The logarithm of a mean is low by half its relative variance.
  return {
    n,
    count,
    x: Math.log(n),
    y: inLogs ? Math.log(mean) + relative / 2 : mean,
    variance: relative,
    third: (scale ** 3 * third) / count ** 2,
    freedom: count - 1,
  };
}

/** Tests the slope of ln(mean), for a power of n, or of the mean, for c·ln n, against ln n. */
export function testGrowth(samples: readonly SizeSample[], claim: GrowthClaim, alpha: number): Finding {
  const isPower = claim.exponent !== undefined;
  const claimed = (claim.exponent ?? claim.log) as number;
  const quantity = isPower ? "exponent" : "factor of ln n";
  // Terms of lower order always bend the line a little, so a test of exact equality would refute every true law.
  const tolerance = claim.tolerance ?? (isPower ? 0.05 : 0.1 * Math.abs(claimed) || 0.05);
  const { usable, notes } = usableSizes(samples);
  if (usable.length < 2) return nothingFound(quantity, claimed, `Growth needs two sizes or more. ${TOO_FEW}`);
  if (isPower && usable.some(({ mean }) => mean <= 0))
    return nothingFound(quantity, claimed, "A power of n needs a mean above 0 at every size.");
  const fit = fitLargeSizes(
    usable.map((size) => growthPoint(size, isPower)),
    "slope",
  );
  return compare(quantity, fit, { claimed, tolerance, resolution: tolerance }, alpha, [
    ...notes,
    ...droppedNote(fit.dropped),
    "This is the slope over these sizes; a term of lower order shifts it.",
  ]);
}
