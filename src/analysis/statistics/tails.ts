// Upper tail probabilities. simple-statistics has only coarse tables of these, so jStat supplies the special functions.

import jStat from "jstat";
import { findRoot } from "../../theory/solve.js";

/** Beyond this, jStat's continued fraction loses accuracy, and t is as good as normal. */
const MOST_FREEDOM = 10_000;

export function normalTail(z: number): number {
  return jStat.erfc(z / Math.SQRT2) / 2;
}

/** P(F > f) for Fisher's distribution. */
export function fisherTail(f: number, numerator: number, denominator: number): number {
  const freedom = Math.min(denominator, MOST_FREEDOM);
  return f > 0 ? jStat.ibeta(freedom / (freedom + numerator * f), freedom / 2, numerator / 2) : 1;
}

/** P(|T| > t) for Student's distribution, with t ≥ 0. */
export function studentTails(t: number, freedom: number): number {
  return fisherTail(t * t, 1, freedom);
}

/**
 * The t with P(|T| > t) = alpha.
 *
 * @example
 * studentCritical(0.05, 10); // 2.228…
 */
export function studentCritical(alpha: number, freedom: number): number {
  return Math.exp(findRoot((logT) => alpha - studentTails(Math.exp(logT), freedom), 1, 0.5));
}

export function chiSquareTail(statistic: number, freedom: number): number {
  return statistic === Infinity ? 0 : Math.max(0, 1 - jStat.lowRegGamma(freedom / 2, statistic / 2));
}
