// The c of a mean that grows like c·ln n.

import { ONSET } from "../../families/regimes.js";
import { METHOD } from "../constants.js";
import { along, combine, type FitPoint, lineFactors, straightPart } from "../inference/line-fit.js";
import { certainly, type PointEstimate } from "../inference/point-estimate.js";
import { state } from "../statements.js";
import { type Estimate, hullOf, type Knowledge, noInterval } from "./estimate.js";
import { meanPoints, reachedSizes, type SizeSample, whyUnusable } from "./sizes.js";

const QUANTITY = "factor of ln n";

/**
 * The slope against ln n, over the sizes that lie on a line. With no stated rate, terms in ln ln n may hold it far from
 * c. At μ = 0.4 the largest component seems to grow like 19·ln n, and c is 43; the maximum degree of a tree has a clear
 * slope, and c is 0.
 */
export function logarithmOfPoints(all: readonly FitPoint[], known: Knowledge, alpha: number): Estimate {
  const { onset = ONSET, rate } = known;
  const points = straightPart(along(reachedSizes(all, onset), "ln n"));
  if (points.length < 2) return noInterval(QUANTITY, state(points.length === 0 ? "belowOnset" : "twoSizes", onset));
  const factors = lineFactors(points, "slope");
  const slopeTimes = (times: number): PointEstimate =>
    combine(
      points,
      factors.map((factor) => times * factor),
    );
  const common = { quantity: QUANTITY, fit: { points, regressors: ["ln n"] as const } };
  if (rate !== undefined)
    return { ...hullOf([slopeTimes(1)], alpha, known), ...common, basis: state("logarithmAtRate", rate) };
  const hull = hullOf([slopeTimes(1), slopeTimes(METHOD.logarithmReach), certainly(0)], alpha, known);
  return { ...hull, ...common, basis: state("logarithm"), remedy: state("stateLogarithm") };
}

export function estimateLogarithm(samples: readonly SizeSample[], known: Knowledge, alpha: number): Estimate {
  const points = meanPoints(samples);
  if (points.length === 0) return noInterval(QUANTITY, whyUnusable(samples[samples.length - 1]));
  return { ...logarithmOfPoints(points, known, alpha), points, outlook: { estimator: "logarithm", known, alpha } };
}
