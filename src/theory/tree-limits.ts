import { leafVariance } from "./leaf-variance.js";
import type { Limits } from "./limit-values.js";
import { sparseLimits } from "./sparse-limits.js";

/** Trees have the radius of convergence 1/e, and their edges do not vary. */
export const TREE_WEIGHTS = { mu: null, y: 1, rho: 1 / Math.E, edgeRatio: 1, edgeVariance: 0 } as const;

/**
 * The distances, over √n, of graphs that tend to the continuum random tree (Aldous, 1991) at this multiple of the scale
 * of labelled trees.
 */
export function treeDistances(scale: number): { meanDistanceRatio: number; diameterRatio: number } {
  return { meanDistanceRatio: scale * Math.sqrt(Math.PI / 2), diameterRatio: scale * (4 / 3) * Math.sqrt(2 * Math.PI) };
}

/**
 * The limits of labelled trees. They share their degrees and blocks with all connected graphs at μ = 1, but not their
 * distances, which a single cycle changes.
 *
 * @example
 * treeLimits(3).diameterRatio; // 3.342…
 */
export function treeLimits(maxDegree: number): Limits {
  return { ...sparseLimits("connected", 1, maxDegree), ...treeDistances(1), leafVariance: leafVariance(TREE_WEIGHTS) };
}
