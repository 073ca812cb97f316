import type { GraphClass } from "../graph/classes.js";

/** What large graphs of a class tend to. A quantity that is trivial for the class is left out. */
export interface Limits {
  readonly class: GraphClass;
  /** null at the natural density. */
  readonly mu: number | null;
  /** The edge weight that gives this density; 0 for μ ≤ 1. */
  readonly y: number;
  /** The radius of convergence at y; Infinity for μ ≤ 1. */
  readonly rho: number;
  /** Edges / n. */
  readonly edgeRatio: number;
  /** The variance of the edges, over n, when they are free; NaN for μ ≤ 1. */
  readonly edgeVariance: number;
  /** In planar graphs with μ > 1, components − 1 is Poisson with this mean. */
  readonly extraComponents?: number;
  /** Components / n, for μ ≤ 1. */
  readonly componentRatio?: number;
  /** The vertices of the largest component over n, for μ ≤ 1. Above, it is 1. */
  readonly largestComponentRatio?: number;
  /** Blocks / n. */
  readonly blockRatio?: number;
  /** Cut vertices / n. */
  readonly cutVertexRatio?: number;
  /** The vertices of the largest block, over n. */
  readonly largestBlockRatio?: number;
  /** The vertices of the largest 3-connected component, over n. */
  readonly largestCoreRatio?: number;
  /** π(k), the share of vertices of degree k. */
  readonly degrees: readonly number[];
}
