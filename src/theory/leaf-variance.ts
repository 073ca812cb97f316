import type { Limits } from "./limit-values.js";

/**
 * The variance of the number of leaves, over n, in a class that is closed under adding and removing a leaf. With u
 * marking the leaves, the series is singular where x·e^((u − 1)xy) = ρ(y). So with a = ρy the variance is a − 2a², and
 * the covariance with the edges is a·(1 − μ). Fixing the edges removes the part of the variance that they explain.
 *
 * @example
 * leafVariance({ mu: null, rho: 1 / Math.E, y: 1, edgeRatio: 1, edgeVariance: 0 }); // 0.0972…, as in forests
 */
export function leafVariance(limits: Pick<Limits, "mu" | "rho" | "y" | "edgeRatio" | "edgeVariance">): number {
  const share = limits.rho * limits.y;
  const explained = limits.mu === null ? 0 : (share * (limits.edgeRatio - 1)) ** 2 / limits.edgeVariance;
  return share - 2 * share ** 2 - explained;
}
