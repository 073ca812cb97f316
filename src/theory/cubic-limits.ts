// The limits of cubic planar graphs. A large one is a giant 3-connected core, each of whose edges is bare or else
// replaced by an independent Boltzmann network. So a count over n tends to its mean on one such edge, over the mean
// number of vertices there.

import type { GraphClass } from "../graph/classes.js";
import { CORE_RADIUS, CORE_SUMS, type CubicNetworks, singularNetworks } from "./cubic-networks.js";
import type { Limits } from "./limit-values.js";
import { cubicLimits } from "./triangulation-limits.js";

/** A 3-connected cubic graph has this many vertices for each edge. */
const VERTICES_PER_EDGE = 2 / 3;

/**
 * Σ 2k·t(k − 1)·zᵏ, the triangles of the cores that avoid the root edge. A core with a marked triangle is a smaller one
 * with a marked vertex.
 */
const CORE_TRIANGLES = 2 * CORE_RADIUS * (1 + CORE_SUMS.vertices / 2);

/** What a count adds to the equations of L, P and H when they are derived by the variable that marks it. */
interface Sources {
  readonly L?: number;
  readonly P?: number;
  readonly H?: number;
}

/**
 * The mean of a count over the network on one edge, which may be bare: the derivative of ln(1 + D). With
 * 1 + D = 1/(1 − L − P − H), the derived equations are linear. If `crossesBridges` is false, nothing beyond a bridge
 * counts, and the source of L is its whole derivative.
 */
function meanPerEdge({ x, D, L }: CubicNetworks, sources: Sources, crossesBridges: boolean): number {
  const u = x * x;
  const gain = crossesBridges ? 1 / (1 + u / 2 - L) : 1;
  const feedback = u * (1 + D) * (1 + CORE_SUMS.edges / 2) + (crossesBridges ? (gain * u) / 2 : 0);
  const source = gain * (sources.L ?? 0) + (sources.P ?? 0) + (sources.H ?? 0);
  return source / (1 / (1 + D) ** 2 - feedback) / (1 + D);
}

/**
 * The value C of the connected graphs. Each is a tree of cores, triple edges, cycles of networks and vertices with
 * three bridges, and a tree has one node more than it has edges. So C counts the graphs with a marked node, less those
 * with a marked edge.
 */
function connectedGraphs({ x, D, L, P, H }: CubicNetworks): number {
  const u = x * x;
  const cores = CORE_SUMS.unrooted / 12;
  const tripleEdges = u * (D ** 2 / 4 + D ** 3 / 12);
  const cycles = (Math.log1p(D) - D / (1 + D)) / 2 - L ** 2 / 4;
  const forks = L ** 3 / (6 * u);
  const treeEdges = ((P + H) * D) / 2 + L ** 2 / (2 * u);
  return cores + tripleEdges + cycles + forks - treeEdges;
}

/**
 * The limits of the cubic planar graphs that have at least a given connectivity, below 3.
 *
 * @example
 * cubicGraphLimits("planar", 3).triangleRatio; // 0.120238…
 */
export function cubicGraphLimits(graphClass: Exclude<GraphClass, "triconnected">, maxDegree: number): Limits {
  const hasBridges = graphClass !== "biconnected";
  const networks = singularNetworks(hasBridges);
  const { x, D, L, P } = networks;
  const u = x * x;
  const ofCores = (sum: number): number => (u * (1 + D) ** 2 * sum) / 2;
  const mean = (sources: Sources): number => meanPerEdge(networks, sources, hasBridges);
  // These are the loops whose bridge leads straight to a block with a cycle.
  const rings = hasBridges ? (u * (D - L)) / 2 : 0;

  const ownVertices = { P: 2 * P, H: ofCores(CORE_SUMS.vertices) };
  const vertices = VERTICES_PER_EDGE + mean({ ...ownVertices, L: 2 * rings });
  const blockVertices = VERTICES_PER_EDGE + meanPerEdge(networks, { ...ownVertices, L }, false);

  // A triangle of a core survives if its three edges are bare. Any other has a vertex with a bridge.
  const { degrees, triangleRatio: coreTriangleRatio } = cubicLimits(maxDegree);
  const survival = 1 / (1 + D) ** 3;
  const triangles =
    VERTICES_PER_EDGE * coreTriangleRatio * survival +
    mean({ L: hasBridges ? (u * (L * L + u * D)) / 2 : 0, P: u * L, H: ofCores(CORE_TRIANGLES) * survival });

  return {
    class: graphClass,
    mu: null,
    y: 1,
    rho: x,
    edgeRatio: 1.5,
    edgeVariance: 0,
    ...(graphClass === "planar" && { extraComponents: connectedGraphs(networks) }),
    ...(hasBridges && {
      blockRatio: mean({ L: L + rings }) / vertices,
      cutVertexRatio: mean({ L: 2 * rings }) / vertices,
      largestBlockRatio: blockVertices / vertices,
    }),
    largestCoreRatio: VERTICES_PER_EDGE / vertices,
    triangleRatio: triangles / vertices,
    k4Ratio: 0,
    degrees,
  };
}
