import { type FitPoint, fitLargeSizes, fitLine, straightness } from "../statistics/line-fit.js";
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

/**
 * A constant bends the slope on log-log axes for a long way: 5.8·n^0.25 − 11 looks like n^0.31 up to n = 10⁵. This
 * looks for a·n^β + b that fits the means, with β as claimed, and a first term that is from half to three times the
 * smallest mean. It returns that formula.
 */
function powerWithConstant(
  sizes: readonly (Moments & { n: number })[],
  claimed: number,
  tolerance: number,
  alpha: number,
): string | undefined {
  for (const step of [0, -1, 1, -2, 2, -3, 3, -4, 4, -5, 5]) {
    const exponent = claimed + (tolerance * step) / 5;
    const points = sizes.map((size) => ({ ...growthPoint(size, false), x: size.n ** exponent }));
    const [a, b] = [fitLine(points, "slope").value, fitLine(points, "intercept").value];
    const share = (a * points[0].x) / points[0].y;
    const [factor, power, constant] = [a, exponent, Math.abs(b)].map((value) => Number(value.toPrecision(3)));
    if (share >= 0.5 && share <= 3 && straightness(points) >= alpha)
      return `${factor}·n^${power} ${b < 0 ? "−" : "+"} ${constant}`;
  }
  return undefined;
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
  const finding = compare(quantity, fit, { claimed, tolerance, resolution: tolerance }, alpha, [
    ...notes,
    ...droppedNote(fit.dropped),
  ]);
  if (!isPower || Math.abs(fit.value - claimed) <= tolerance) return finding;
  const formula = powerWithConstant(
    usable.slice(-Math.max(3, usable.length - fit.dropped.length)),
    claimed,
    tolerance,
    alpha,
  );
  return formula === undefined
    ? finding
    : {
        ...finding,
        canRefute: false,
        notes: [...finding.notes, `A constant explains the gap: ${formula} fits the means.`],
      };
}
