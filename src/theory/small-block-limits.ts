// The limits of cacti, outerplanar graphs and series-parallel graphs.

import { GRAPH_CLASSES } from "../graph/classes.js";
import { logPoissonProbability } from "../random/probabilities.js";
import { blockDegreeLaw, blockDegreeTail } from "./block-degrees.js";
import { BLOCK_EQUATIONS, type BlockKind } from "./block-equations.js";
import { type BlockPoint, blockOracle } from "./block-oracle.js";
import { leafVariance } from "./leaf-variance.js";
import type { Limits } from "./limit-values.js";
import { findRoot } from "./solve.js";
import { isSparse, sparseLimits } from "./sparse-limits.js";
import { treeDistances } from "./tree-limits.js";

type Connectivity = 0 | 1 | 2;

/** The limits are computed no nearer than this to an end of the range of μ. It is 0.0001, less a rounding error. */
const NEAREST = 0.99999e-4;
/** The limits differ from those at y = ∞ by about 1/y, so that a double cannot tell this weight from it. */
const HEAVIEST_EDGE = 1e20;
const AT_GREATEST_DENSITY = { y: Infinity, rho: 0, edgeVariance: Number.NaN };

/**
 * The limits at a singular point. Distances are those of the tree of blocks, times the mean distance κ across a block
 * on the way, as Panagiotou, Stufler and Weller (2016) showed. No formula for κ is known to us in series-parallel
 * graphs.
 */
function limitsAt(
  kind: BlockKind,
  connectivity: Connectivity,
  point: BlockPoint,
  mu: number | null,
  maxDegree: number,
): Limits {
  const isOneBlock = connectivity === 2;
  const blocks = point.value("B1");
  const weights = {
    mu,
    y: point.y,
    rho: point.value("z") * (isOneBlock ? 1 : Math.exp(-blocks)),
    edgeRatio: mu ?? point.perVertex("edges"),
    edgeVariance: point.edgeVariance(),
  };
  return {
    class: GRAPH_CLASSES[connectivity],
    ...weights,
    ...(connectivity === 0 && { extraComponents: point.connectedSeries() }),
    ...(!isOneBlock && {
      blockRatio: blocks,
      cutVertexRatio: -Math.expm1(-blocks),
      largestBlockRatio: 0,
      blockScale: point.offspringVariance(),
      leafVariance: leafVariance(weights),
    }),
    triangleRatio: point.perVertex("triangles"),
    k4Ratio: 0,
    ...("distances" in BLOCK_EQUATIONS[kind] && treeDistances(point.distanceScale())),
    degrees: blockDegreeLaw(kind, isOneBlock, point, maxDegree),
    ...blockDegreeTail(kind, isOneBlock, point),
  };
}

/** All blocks are triangles, and a vertex lies on 1 + Poisson(1/2) of them. So κ = 1 and σ² = 2. */
function triangularCactusLimits(maxDegree: number): Limits {
  const share = (k: number): number => (k > 0 && k % 2 === 0 ? Math.exp(logPoissonProbability(k / 2 - 1, 1 / 2)) : 0);
  return {
    class: "connected",
    mu: 1.5,
    edgeRatio: 1.5,
    ...AT_GREATEST_DENSITY,
    blockRatio: 1 / 2,
    cutVertexRatio: -Math.expm1(-1 / 2),
    largestBlockRatio: 0,
    blockScale: 2,
    triangleRatio: 1 / 2,
    k4Ratio: 0,
    ...treeDistances(Math.SQRT1_2),
    degrees: Array.from({ length: maxDegree + 1 }, (_, k) => share(k)),
  };
}

/**
 * The limits at μ = 2, which are those of triangulated polygons and of 2-trees. The share of the largest block is left
 * out: it is 1 if few edges are missing and 0 if many are, and both may be o(n).
 */
function maximalLimits(kind: BlockKind, connectivity: Connectivity, maxDegree: number): Limits {
  return {
    ...limitsAt(kind, 2, blockOracle(kind, true)(HEAVIEST_EDGE), 2, maxDegree),
    class: GRAPH_CLASSES[connectivity],
    ...AT_GREATEST_DENSITY,
    ...(connectivity === 0 && { extraComponents: 0 }),
    ...(connectivity < 2 && { blockRatio: 0, cutVertexRatio: 0 }),
    triangleRatio: 1,
  };
}

/**
 * The limit laws of the graphs that have blocks of one kind and some connectivity, if they have any at μ. With at most
 * one edge a vertex they are those of planar graphs, as nearly all vertices then lie on trees or on long paths.
 *
 * @example
 * smallBlockLimits("outerplanar", 1, "natural", 3)?.edgeRatio; // 1.562511…
 */
export function smallBlockLimits(
  kind: BlockKind,
  connectivity: Connectivity,
  mu: number | "natural",
  maxDegree: number,
): Limits | undefined {
  const pointAt = blockOracle(kind, connectivity === 2);
  if (mu === "natural") return limitsAt(kind, connectivity, pointAt(1), null, maxDegree);
  const greatest = kind === "cactus" ? 1.5 : 2;
  if (mu === greatest)
    return kind === "cactus" ? triangularCactusLimits(maxDegree) : maximalLimits(kind, connectivity, maxDegree);
  if (mu - 1 >= NEAREST && greatest - mu >= NEAREST) {
    // On this scale the density is nearly linear in ln y, so the search takes few steps.
    const odds = (density: number): number => Math.log((density - 1) / (greatest - density));
    const y = Math.exp(findRoot((t) => odds(pointAt(Math.exp(t)).perVertex("edges")) - odds(mu), 0));
    return limitsAt(kind, connectivity, pointAt(y), mu, maxDegree);
  }
  const graphClass = GRAPH_CLASSES[connectivity];
  return isSparse(graphClass, mu) ? sparseLimits(graphClass, mu, maxDegree) : undefined;
}
