import { CLASS_WORDS, GRAPH_CLASSES, type GraphClass } from "../graph/classes.js";
import { parseChoice } from "../text/choices.js";
import { InputError } from "../text/error.js";
import { parseWhole } from "../text/numbers.js";
import { compileEquations, decimals } from "./arithmetic.js";
import { degreeLaw } from "./degree-law.js";
import { EQUATIONS } from "./equations.js";
import { hasSingularPoint, type Point, preciseOracle, ratioRange, singularPoint, VARIABLES } from "./oracle.js";

/** What large graphs of a class tend to. A quantity that is trivial for the class is left out. */
export interface Limits {
  readonly class: GraphClass;
  /** null at the natural density. */
  readonly mu: number | null;
  /** The edge weight that gives this density. */
  readonly y: number;
  /** The radius of convergence at y. */
  readonly rho: number;
  /** Edges / n. */
  readonly edgeRatio: number;
  /** The variance of the edges, over n, when they are free. */
  readonly edgeVariance: number;
  /** In planar graphs, components − 1 is Poisson with this mean. */
  readonly extraComponents?: number;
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

export interface LimitOptions {
  /** Default `planar`. */
  readonly class?: GraphClass;
  /** Default `natural`. */
  readonly mu?: number | "natural" | null;
  /** The last k of π(k). Default 40. */
  readonly maxDegree?: number;
}

export const DEFAULT_MAX_DEGREE = 40;

const scalars = decimals(60);
const evaluate = compileEquations(EQUATIONS, scalars);

/** y·dμ/dy along the singular curve, by a central difference in p. */
function edgeVariance(graphClass: GraphClass, point: Point): number {
  const { edge, ratio } = VARIABLES[graphClass];
  const [left, right] = [-1e-18, 1e-18].map((step) => {
    const p = scalars.number(point.p).add(step);
    return evaluate({ p, q: scalars.number(0.25).div(p) });
  });
  return right(ratio)
    .sub(left(ratio))
    .div(right(edge).div(left(edge)).ln())
    .toNumber();
}

/**
 * The limit laws of a class at an edge density.
 *
 * @example
 * limits().edgeRatio; // 2.2132652385…
 * limits({ class: "triconnected", mu: 2 }).degrees[3]; // 0.486
 */
export function limits(options: LimitOptions = {}): Limits {
  const graphClass = parseChoice(options.class ?? "planar", GRAPH_CLASSES);
  const maxDegree = parseWhole(options.maxDegree ?? DEFAULT_MAX_DEGREE, 3, 100);
  const mu = options.mu === "natural" ? undefined : (options.mu ?? undefined);
  if (!hasSingularPoint(graphClass, mu)) {
    const [low, high] = ratioRange(graphClass);
    throw new InputError(
      `the limits of ${CLASS_WORDS[graphClass]} graphs need mu between ${low} and ${high}, at least 0.0001 from both, not ${mu}`,
    );
  }
  const point = singularPoint(graphClass, mu);
  const oracle = preciseOracle(point);
  const { vertex, edge, ratio } = VARIABLES[graphClass];
  const blockShare = 1 - oracle("z") * oracle("B2");
  const coreShare = 1 / (1 + ((1 + 2 * point.p) * oracle("z") * oracle("D1")) / oracle("w"));
  const hasBlocks = vertex === "x";
  return {
    class: graphClass,
    mu: mu ?? null,
    y: mu === undefined ? 1 : oracle(edge),
    rho: oracle(vertex),
    edgeRatio: mu ?? oracle(ratio),
    edgeVariance: edgeVariance(graphClass, point),
    ...(hasBlocks && {
      extraComponents: oracle("C0"),
      blockRatio: oracle("B1"),
      cutVertexRatio: oracle("properC1") / oracle("C1"),
      largestBlockRatio: blockShare,
    }),
    ...(graphClass !== "triconnected" && { largestCoreRatio: (hasBlocks ? blockShare : 1) * coreShare }),
    degrees: degreeLaw(graphClass, point, maxDegree),
  };
}
