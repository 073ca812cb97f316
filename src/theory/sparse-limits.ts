// The limits with at most one edge a vertex, after Kang and Łuczak (2012). Nearly all vertices then lie in trees, or in
// a giant component that is nearly a tree.

import type { GraphClass } from "../graph/classes.js";
import { logPoissonProbability } from "../random/probabilities.js";
import type { Limits } from "./limit-values.js";

/** Whether the class has graphs with μ ≤ 1 edges a vertex, as n grows. */
export function isSparse(graphClass: GraphClass, mu: number | undefined): mu is number {
  if (mu === undefined || graphClass === "triconnected") return false;
  return graphClass === "planar" ? mu > 0 && mu <= 1 : mu === 1;
}

function poisson(k: number, mean: number): number {
  return k < 0 ? 0 : Math.exp(logPoissonProbability(k, mean));
}

/**
 * The giant has a share 2μ − 1 of the vertices, and degrees 1 + Poisson(1) as a tree has. The rest have Poisson(2μ),
 * or Poisson(1) beside a giant. A 2-connected graph is nearly a cycle. Below μ = 1/2 the cycles of length k are a
 * Poisson number with mean (2μ)ᵏ/2k, as in Erdős and Rényi's model.
 *
 * @example
 * sparseLimits("planar", 0.75, 3).largestComponentRatio; // 0.5
 */
export function sparseLimits(graphClass: GraphClass, mu: number, maxDegree: number): Limits {
  const giant = Math.max(0, 2 * mu - 1);
  const isCycle = graphClass === "biconnected";
  const degrees = Array.from({ length: maxDegree + 1 }, (_, k) =>
    isCycle ? Number(k === 2) : giant * poisson(k - 1, 1) + (1 - giant) * poisson(k, Math.min(1, 2 * mu)),
  );
  return {
    class: graphClass,
    mu,
    y: 0,
    rho: Infinity,
    edgeRatio: mu,
    edgeVariance: Number.NaN,
    componentRatio: 1 - mu,
    largestComponentRatio: giant,
    ...(!isCycle && { blockRatio: mu, cutVertexRatio: 1 - degrees[0] - degrees[1], largestBlockRatio: 0 }),
    largestCoreRatio: 0,
    triangleRatio: 0,
    k4Ratio: 0,
    degrees,
    ...(mu < 1 / 2 && { cycleMeans: degrees.map((_, k) => (k < 3 ? 0 : (2 * mu) ** k / (2 * k))) }),
  };
}
