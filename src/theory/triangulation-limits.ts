// The limits of triangulations and of their duals, the 3-connected cubic graphs, after Tutte (1962).

import type { GraphClass } from "../graph/classes.js";
import { geometricTail } from "./geometric-tail.js";
import type { Limits } from "./limit-values.js";

/** The share of the vertices of a triangulation that have degree 3. */
const SHARE_OF_DEGREE_3 = 27 / 128;
/** The law of the faces always reaches this many sides, which the collector of faces counts. */
const FEWEST_SIDES = 4;

/**
 * The degree law of triangulations, π(k) = 16·(3/16)ᵏ·(k − 2)·(2k − 2)!/(k!·(k − 1)!) for k ≥ 3. Each share comes
 * from the one before, so that no factorial overflows.
 *
 * @example
 * tutteLaw(4); // [0, 0, 0, 27/128, 405/2048]
 */
function tutteLaw(maxDegree: number): number[] {
  const shares = [0, 0, 0, SHARE_OF_DEGREE_3];
  for (let k = 3; k < maxDegree; k++) shares.push((shares[k] * 3 * (k - 1) * (2 * k - 1)) / (8 * (k - 2) * (k + 1)));
  return shares.slice(0, maxDegree + 1);
}

/** The law that has all its mass at 3. */
function alwaysThree(last: number): number[] {
  return Array.from({ length: last + 1 }, (_, k) => Number(k === 3));
}

/**
 * The limits at μ = 3, where the edge weight grows without bound. A graph that lacks o(n) edges of a triangulation has
 * all but o(n) of its vertices in one core, so that every class has these limits.
 */
export function triangulationLimits(graphClass: GraphClass, maxDegree: number): Limits {
  const hasBlocks = graphClass === "planar" || graphClass === "connected";
  return {
    class: graphClass,
    mu: 3,
    y: Infinity,
    rho: 0,
    edgeRatio: 3,
    edgeVariance: Number.NaN,
    ...(hasBlocks && { extraComponents: 0, blockRatio: 0, cutVertexRatio: 0, largestBlockRatio: 1 }),
    ...(graphClass !== "triconnected" && { largestCoreRatio: 1 }),
    triangleRatio: 64 / 27,
    k4Ratio: 256 / 729,
    degrees: tutteLaw(maxDegree),
    ...geometricTail(3 / 4, -1 / 2, 4 / Math.sqrt(Math.PI)),
    faceSizes: alwaysThree(Math.max(FEWEST_SIDES, maxDegree)),
  };
}

/**
 * The limits of 3-connected graphs at μ = 3/2, where they are cubic. Their n/2 + 2 faces are the vertices of a
 * triangulation, and each of their triangles is a face.
 */
export function cubicLimits(maxDegree: number): Limits {
  return {
    class: "triconnected",
    mu: 1.5,
    y: 0,
    rho: Infinity,
    edgeRatio: 1.5,
    edgeVariance: Number.NaN,
    triangleRatio: SHARE_OF_DEGREE_3 / 2,
    k4Ratio: 0,
    degrees: alwaysThree(maxDegree),
    faceSizes: tutteLaw(Math.max(FEWEST_SIDES, maxDegree)),
  };
}
