// The limit of means that approach it at a known rate.

import { sum } from "simple-statistics";
import { ONSET } from "../../families/regimes.js";
import { fitLargeSizes, fitLine, lineFactors } from "../inference/line-fit.js";
import { type Estimate, marginOf } from "../inference/point-estimate.js";
import type { MeanPoint } from "./sizes.js";

/** How means approach their limit. */
export interface Approach {
  /** γ, for a bias like n^−γ. Undefined if it is not known. */
  readonly rate?: number;
  /** The size from which the next term is small. */
  readonly onset?: number;
  /** The standard deviation falls like 1/√n. */
  readonly isShare?: boolean;
  /** The next term is in n^−2γ, however small γ is. That is so for the rates that the theory gives. */
  readonly isInPowersOfRate?: boolean;
  /** The first two terms may cancel, or the first may vanish, as they do in the critical regime. */
  readonly hasCloseTerms?: boolean;
  /** It is a ratio of moments. Their first terms may cancel, in part or by a symmetry wholly, while the next do not. */
  readonly isRatioOfMoments?: boolean;
}

/** An estimate of a limit, with the means that it is a sum over. */
export interface Extrapolation extends Estimate {
  readonly points: readonly MeanPoint[];
  readonly factors: readonly number[];
}

/** Every choice of sizes or of a form is made at this level, so that the intervals of all levels are nested. */
export const CHOICE_LEVEL = 0.01;
/** The first term may vanish by accident, so it counts as at least this share of the spread between graphs. */
const LEAST_FIRST_TERM = 1 / 3;
/** The moments of distances have first terms of up to this many times their limits. */
const FIRST_TERM_OF_A_MOMENT = 2;

/** The share of itself by which a term in n^−γ may be corrected: (20/n)^γ where the onset is 100. */
export function relativeCorrection(n: number, rate: number, onset: number = ONSET): number {
  return (onset / (5 * n)) ** rate;
}

function fitWithNextTerm(all: readonly MeanPoint[], rate: number, approach: Approach): Extrapolation {
  const { onset, isShare, isInPowersOfRate, hasCloseTerms, isRatioOfMoments } = approach;
  const fit = fitLargeSizes(all, "intercept");
  const points = all.slice(fit.dropped.length);
  const factors = lineFactors(points, "intercept");
  const slack = sum(points.map((point, i) => Math.abs(factors[i]) * point.slack));
  const spread = Math.sqrt(points[0].variance * points[0].count * (isShare ? points[0].n : 1));
  if (points.length === 1) {
    // One size cannot measure the first term, so a rule of thumb bounds it.
    const first = Math.max(3 * Math.abs(fit.value), spread) * relativeCorrection(points[0].n, rate, onset);
    return { ...fit, points, factors, systematic: first + slack };
  }
  const hidden = isRatioOfMoments ? FIRST_TERM_OF_A_MOMENT : hasCloseTerms ? 1 : 0;
  const least = Math.max(LEAST_FIRST_TERM * spread, hidden * Math.abs(fit.value));
  const first = Math.max(Math.abs(fitLine(points, "slope").value), least);
  const step = isInPowersOfRate ? rate : Math.max(rate, 1 / 2);
  const next = first * sum(points.map(({ n, x }, i) => factors[i] * x * relativeCorrection(n, step, onset)));
  // Close terms cannot be told apart, so the step from the last mean may be wrong by all its length.
  const stride = hasCloseTerms ? Math.abs(fit.value - (points.at(-1) as MeanPoint).y) : 0;
  return { ...fit, points, factors, systematic: fit.systematic + Math.abs(next) + slack + stride };
}

/**
 * Fits a + b·n^−γ by weighted least squares, and returns a. What the next term could do to it is a systematic error,
 * and small sizes are dropped while they cost more by that than they bring.
 */
export function extrapolate(means: readonly MeanPoint[], rate: number, approach: Approach): Extrapolation {
  const margin = (estimate: Estimate): number => marginOf(estimate, CHOICE_LEVEL);
  const points = means.map((point) => ({ ...point, x: point.n ** -rate }));
  let best = fitWithNextTerm(points, rate, approach);
  while (best.points.length > 2 && best.systematic > margin(best) / 4) {
    const fewer = fitWithNextTerm(best.points.slice(1), rate, approach);
    if (margin(fewer) >= margin(best)) break;
    best = fewer;
  }
  return best;
}
