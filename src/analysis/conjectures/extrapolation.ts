// The limit of means whose rate of approach is known.

import { sum } from "simple-statistics";
import { ONSET } from "../../statistic/onset.js";
import type { Estimate } from "../statistics/estimate.js";
import { marginOf } from "../statistics/estimate.js";
import { fitLargeSizes, fitLine, lineFactors } from "../statistics/line-fit.js";
import type { MeanPoint } from "./sizes.js";

/** How means approach their limit. */
export interface Approach {
  /** γ, for a bias like n^−γ. Undefined if it is not known. */
  readonly bias?: number;
  /** The size from which the next term is small. */
  readonly onset?: number;
  /** The standard deviation falls like 1/√n. */
  readonly isOfShares?: boolean;
  /** The next term is in n^−2γ, however small γ is. That is so for the rates that the theory gives. */
  readonly isInPowersOfBias?: boolean;
  /** The first two terms may cancel, or the first may vanish, as they do with μ ≤ 1. */
  readonly hasCloseTerms?: boolean;
}

/** An estimate of a limit, with the means that it is a sum over. */
export interface Extrapolation extends Estimate {
  readonly points: readonly MeanPoint[];
  readonly factors: readonly number[];
}

/** At the onset, the next term is taken to be up to this share of the first; for γ ≤ 1/2, the root of it. */
const NEXT_TERM = 1 / 5;
/** The first term may vanish by accident, so it counts as at least this share of the spread between graphs. */
const LEAST_FIRST_TERM = 1 / 3;

function fitWithNextTerm(
  all: readonly MeanPoint[],
  bias: number,
  { onset = ONSET, isOfShares, isInPowersOfBias, hasCloseTerms }: Approach,
): Extrapolation {
  const fit = fitLargeSizes(all, "intercept");
  const points = all.slice(fit.dropped.length);
  const factors = lineFactors(points, "intercept");
  if (points.length === 1) return { ...fit, points, factors };
  const spread = points[0].deviation * (isOfShares ? Math.sqrt(points[0].n) : 1);
  const least = Math.max(LEAST_FIRST_TERM * spread, hasCloseTerms ? Math.abs(fit.value) : 0);
  const first = Math.max(Math.abs(fitLine(points, "slope").value), least);
  const step = isInPowersOfBias ? bias : Math.max(bias, 1 / 2);
  const next = first * sum(points.map(({ n, x }, i) => factors[i] * x * ((NEXT_TERM * onset) / n) ** step));
  const slack = sum(points.map((point, i) => Math.abs(factors[i]) * point.slack));
  // Close terms cannot be told apart, so the step from the last mean may be wrong by all its length.
  const stride = hasCloseTerms ? Math.abs(fit.value - (points.at(-1) as MeanPoint).y) : 0;
  return { ...fit, points, factors, systematic: fit.systematic + Math.abs(next) + slack + stride };
}

/**
 * Fits a + b·n^−γ by weighted least squares, and returns a. What the next term could do to it is a systematic error,
 * and small sizes are dropped while they cost more by that than they bring.
 */
export function extrapolate(
  means: readonly MeanPoint[],
  bias: number,
  approach: Approach,
  alpha: number,
): Extrapolation {
  let best = fitWithNextTerm(
    means.map((point) => ({ ...point, x: point.n ** -bias })),
    bias,
    approach,
  );
  while (best.points.length > 2 && best.systematic > marginOf(best, alpha) / 4) {
    const fewer = fitWithNextTerm(best.points.slice(1), bias, approach);
    if (marginOf(fewer, alpha) >= marginOf(best, alpha)) break;
    best = fewer;
  }
  return best;
}

/** A bias that no statistic of ours reaches at this size: a rule of thumb, for when one size cannot measure it. */
export function greatestBias(n: number, value: number, bias: number, onset: number): number {
  return 20 * Math.max(1, Math.abs(value)) * ((n * ONSET) / onset) ** -bias;
}

/** The bias of a share at this size, relative to the share, as far as it goes in the counts that the theory knows. */
export function relativeBias(n: number, onset: number): number {
  return (0.4 * onset) / n;
}
