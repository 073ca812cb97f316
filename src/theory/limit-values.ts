import type { GraphClass } from "../graph/classes.js";

/** The tail π(k) ~ c·k^b·qᵏ of a degree law. All is left out where the degrees are bounded or π(k) falls faster. */
export interface DegreeTail {
  /** q, the limit of π(k + 1)/π(k). */
  readonly tailRatio?: number;
  /** b. It is left out where the tail has a further factor, as in connected outerplanar graphs. */
  readonly tailPower?: number;
  /** c. It is left out with b, and where it is too large for a double. */
  readonly tailConstant?: number;
  /** 1/ln(1/q), the limit of the maximum degree over ln n. In many classes and at a fixed μ that is not proved. */
  readonly maxDegreeRatio?: number;
}

/** What large graphs of a class tend to. A quantity that is trivial for the class is left out. */
export interface Limits extends DegreeTail {
  /** The connectivity that large graphs of the class have. */
  readonly class: GraphClass;
  /** null at the natural density. */
  readonly mu: number | null;
  /** The edge weight that gives this density; 0 for μ ≤ 1 and for cubic graphs, and Infinity at the greatest μ above 1. */
  readonly y: number;
  /** The radius of convergence at y; Infinity where y is 0, and 0 where y is Infinity. */
  readonly rho: number;
  /** Edges / n. */
  readonly edgeRatio: number;
  /** The variance of the edges, over n, when they are free; NaN where y is 0 or Infinity. */
  readonly edgeVariance: number;
  /** Where graphs need not be connected, components − 1 is Poisson with this mean, if μ is natural or above 1. */
  readonly extraComponents?: number;
  /** Components / n, for a fixed μ ≤ 1. */
  readonly componentRatio?: number;
  /** The vertices of the largest component over n, for μ ≤ 1. Above, it is 1. */
  readonly largestComponentRatio?: number;
  /** Blocks / n. */
  readonly blockRatio?: number;
  /** Cut vertices / n. */
  readonly cutVertexRatio?: number;
  /** The vertices of the largest block, over n. */
  readonly largestBlockRatio?: number;
  /** Where all blocks are small, the sum of (vertices − 1)² over them, over n: about the size of a typical vertex's block. */
  readonly blockScale?: number;
  /** The vertices of the largest 3-connected component, over n. */
  readonly largestCoreRatio?: number;
  /** Triangles / n. */
  readonly triangleRatio: number;
  /** Copies of K4 / n. */
  readonly k4Ratio: number;
  /** The mean distance from a vertex to those of its component, over √n. Its expectation has this limit; it stays random. */
  readonly meanDistanceRatio?: number;
  /** The diameter, over √n. Its expectation has this limit; it stays random. */
  readonly diameterRatio?: number;
  /** π(k), the share of vertices of degree k. */
  readonly degrees: readonly number[];
  /** The variance of N(1), over n: with free edges at the natural density, and otherwise with a fixed number. */
  readonly leafVariance?: number;
  /** The share of the faces that have k sides, in triangulations and cubic graphs. It is as long as `degrees`. */
  readonly faceSizes?: readonly number[];
  /** For μ < 1/2, but not in forests, the cycles of length k are a Poisson number with this mean. It is as long as `degrees`. */
  readonly cycleMeans?: readonly number[];
}
