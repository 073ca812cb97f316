// Upper tail probabilities, each computed as a tail and not as 1 less something, so that it keeps its digits far out.

import { findRoot } from "../../theory/solve.js";
import { betainc, erfc } from "./special-functions.js";

export function normalTail(z: number): number {
  return erfc(z / Math.SQRT2) / 2;
}

/** P(F > f) for Fisher's distribution. */
export function fisherTail(f: number, numerator: number, denominator: number): number {
  if (!(f > 0)) return 1;
  // The smaller of x and 1 − x is the one that a double holds well.
  const total = denominator + numerator * f;
  return numerator * f < denominator
    ? betainc((numerator * f) / total, numerator / 2, denominator / 2, true, true)
    : betainc(denominator / total, denominator / 2, numerator / 2, true, false);
}

/** P(|T| > t) for Student's distribution, with t ≥ 0. */
export function studentTails(t: number, degreesOfFreedom: number): number {
  return fisherTail(t * t, 1, degreesOfFreedom);
}

/** A report asks for the same few critical values thousands of times. */
const knownCritical = new Map<string, number>();
const MOST_KNOWN = 10_000;

/**
 * The t with P(|T| > t) = alpha.
 *
 * @example
 * studentCritical(0.05, 10); // 2.228…
 */
export function studentCritical(alpha: number, degreesOfFreedom: number): number {
  const key = `${alpha} ${degreesOfFreedom}`;
  if (knownCritical.size > MOST_KNOWN) knownCritical.clear();
  if (!knownCritical.has(key))
    knownCritical.set(
      key,
      criticalValue((t) => studentTails(t, degreesOfFreedom), alpha),
    );
  return knownCritical.get(key) as number;
}

/** With this many degrees of freedom below, Fisher's law is chi-square over its own, to the last digits. */
const LARGE_DEGREES_OF_FREEDOM = 2e18;

/** The incomplete gamma function of @stdlib is up to 2% off from a = 1000 on, so this takes the limit of the beta. */
export function chiSquareTail(statistic: number, degreesOfFreedom: number): number {
  return fisherTail(statistic / degreesOfFreedom, degreesOfFreedom, LARGE_DEGREES_OF_FREEDOM);
}

/** The statistic at which a falling tail probability is alpha. */
export function criticalValue(tail: (statistic: number) => number, alpha: number): number {
  return Math.exp(findRoot((logarithm) => alpha - tail(Math.exp(logarithm)), 1, 0.5));
}
