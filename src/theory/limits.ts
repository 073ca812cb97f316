import { CLASS_WORDS, type GraphClass } from "../graph/classes.js";
import type { RequestClass } from "../graph/named-classes.js";
import { baseClass, isNamedClass, parseClass } from "../graph/named-classes.js";
import { InputError } from "../text/error.js";
import { parseWhole } from "../text/numbers.js";
import { compileEquations, decimals } from "./arithmetic.js";
import { degreeLaw } from "./degree-law.js";
import { EQUATIONS } from "./equations.js";
import type { Limits } from "./limit-values.js";
import { hasSingularPoint, type Point, preciseOracle, ratioRange, singularPoint, VARIABLES } from "./oracle.js";
import { isSparse, sparseLimits } from "./sparse-limits.js";

export interface LimitOptions {
  /** Default `planar`. */
  readonly class?: RequestClass;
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
  const name = parseClass(options.class ?? "planar");
  const graphClass = baseClass(name);
  const maxDegree = parseWhole(options.maxDegree ?? DEFAULT_MAX_DEGREE, 3, 100);
  const mu = options.mu === "natural" ? undefined : (options.mu ?? undefined);
  if (name === "tree" && (mu ?? 1) === 1) return sparseLimits(graphClass, 1, maxDegree);
  if (isNamedClass(name))
    throw new InputError(name === "tree" ? "trees have mu = 1" : `planarlab has no limit laws for the class ${name}`);
  if (isSparse(graphClass, mu)) return sparseLimits(graphClass, mu, maxDegree);
  if (!hasSingularPoint(graphClass, mu)) {
    const [low, high] = ratioRange(graphClass);
    const sparse = {
      planar: ", or above 0 and at most 1",
      connected: ", or 1",
      biconnected: ", or 1",
      triconnected: "",
    }[graphClass];
    throw new InputError(
      `the limits of ${CLASS_WORDS[graphClass]} graphs need mu between ${low} and ${high}, at least 0.0001 from both${sparse}, not ${mu}`,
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
