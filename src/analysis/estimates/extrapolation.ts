// The limit of means that approach it at a known rate.

import { sum } from "simple-statistics";
import { ONSET } from "../../families/regimes.js";
import { METHOD } from "../constants.js";
import {
  along,
  combineWithAllowances,
  type FitPoint,
  fitLine,
  lineFactors,
  straightPart,
} from "../inference/line-fit.js";
import { allowing, marginOf, type PointEstimate } from "../inference/point-estimate.js";
import type { Knowledge } from "./estimate.js";

/** An estimate of a limit, with the means that it is a sum over. */
export interface Extrapolation extends PointEstimate {
  readonly points: readonly FitPoint[];
  readonly factors: readonly number[];
}

/** The share of itself by which a term in n^−γ may be corrected: (20/n)^γ where the onset is 100. */
export function relativeCorrection(n: number, rate: number, onset: number = ONSET): number {
  return (onset / (METHOD.onsetOverScale * n)) ** rate;
}

/** The standard deviation between graphs, times √n for a share. */
export function spreadOf({ n, count, variance }: FitPoint, isShare?: boolean): number {
  return Math.sqrt(variance * count * (isShare ? n : 1));
}

export function interceptOf(points: readonly FitPoint[]): Extrapolation {
  const factors = lineFactors(points, "intercept");
  return { ...combineWithAllowances(points, factors), points, factors };
}

function fitWithNextTerm(all: readonly FitPoint[], rate: number, known: Knowledge): Extrapolation {
  const { onset, isShare, isInPowersOfRate, hasCloseTerms, isGuessed, isRatioOfMoments, magnitude = 0 } = known;
  const fit = interceptOf(straightPart(all));
  const { value, points, factors } = fit;
  const spread = spreadOf(points[0], isShare);
  const size = Math.max(Math.abs(value), magnitude);
  if (points.length === 1) {
    const first = Math.max(METHOD.firstTermBound * size, spread);
    return allowing(fit, { "first term": first * relativeCorrection(points[0].n, rate, onset) });
  }
  const hidden = isRatioOfMoments ? METHOD.firstTermOfMoment : hasCloseTerms ? 1 : 0;
  const first = Math.max(Math.abs(fitLine(points, "slope").value), spread, hidden * size);
  const step = isInPowersOfRate ? rate : Math.max(rate, 1 / 2);
  const next = first * sum(points.map(({ n, x }, i) => factors[i] * x * relativeCorrection(n, step, onset)));
  // Nothing checks a line through the last two of more sizes.
  const isUnchecked = points.length === 2 && all.length > 2;
  return allowing(fit, {
    "next term": Math.abs(next),
    "unchecked fit": isUnchecked ? Math.abs(value - fitLine(all.slice(-3), "intercept").value) : 0,
    "extrapolation step": hasCloseTerms || isGuessed ? Math.abs(value - points[points.length - 1].y) : 0,
  });
}

/**
 * Fits a + b·n^−γ by weighted least squares, and returns a, with an allowance for the next term. Small sizes are
 * dropped while that narrows the interval.
 */
export function extrapolate(means: readonly FitPoint[], rate: number, known: Knowledge): Extrapolation {
  const margin = (estimate: PointEstimate): number => marginOf(estimate, METHOD.choiceLevel);
  let best = fitWithNextTerm(along(means, rate), rate, known);
  while (best.points.length > 2) {
    const fewer = fitWithNextTerm(best.points.slice(1), rate, known);
    if (margin(fewer) >= margin(best)) break;
    best = fewer;
  }
  return best;
}
