import type { GraphClass } from "../graph/classes.js";
import { compileEquations } from "./arithmetic.js";
import { degreeLaw } from "./degree-law.js";
import { EQUATIONS, type Quantity } from "./equations.js";
import { fixedPoint } from "./fixed-point.js";
import { leafVariance } from "./leaf-variance.js";
import type { Limits } from "./limit-values.js";
import { hasSingularPoint, type Oracle, type Point, singularPoint, VARIABLES } from "./oracle.js";
import { planarTail } from "./planar-tail.js";
import { type Expansion, expandAt } from "./singular-part.js";
import { isSparse, sparseLimits } from "./sparse-limits.js";
import { cubicLimits, triangulationLimits } from "./triangulation-limits.js";

export const DEFAULT_MAX_DEGREE = 40;

const SCALARS = fixedPoint(100);
const { number, toNumber, operations, functions } = SCALARS;
/** The step in δ of the singular expansion. */
const STEP = 1e-8;
const evaluate = compileEquations(EQUATIONS, { number, operations, functions });
const over = operations["/"];

/** The oracle in fixed point. The samplers keep to decimals, whose rounding is part of what a seed means. */
function oracleAt({ p, q }: Point): Oracle {
  const values = evaluate({ p: number(p), q: number(q) });
  return (name) => toNumber(values(name));
}

/** y·dμ/dy along the singular curve, by a central difference in p. */
function edgeVariance(graphClass: GraphClass, point: Point): number {
  const { edge, ratio } = VARIABLES[graphClass];
  const [left, right] = [-1e-18, 1e-18].map((step) => {
    const p = number(point.p) + number(step);
    return evaluate({ p, q: over(number(0.25), p) });
  });
  return toNumber(over(right(ratio) - left(ratio), functions.ln(over(right(edge), left(edge)))));
}

/**
 * Triangles and copies of K4 for each vertex. Each lies in one block, so the series of marked blocks at z = x·C′ counts
 * the marked connected graphs. A marked vertex has its weight, which a root has not.
 */
function cliqueRatios(
  graphClass: GraphClass,
  { oracle, shares }: Expansion,
): Pick<Limits, "triangleRatio" | "k4Ratio"> {
  const marks: Quantity[] = graphClass === "triconnected" ? ["trianglesT", "k4sT"] : ["trianglesB", "k4sB"];
  const weight = oracle(VARIABLES[graphClass].vertex);
  const [triangleRatio, k4Ratio] = shares((near) => marks.map((mark) => over(near(mark), weight)));
  return { triangleRatio, k4Ratio };
}

/** The longest degree law computed so far for each class and point. A long one takes seconds. */
const degreeLaws = new Map<string, readonly number[]>();

/** Above μ = 1 a planar graph is its giant component, but for a few vertices, so the two classes share their law. */
function sharedDegreeLaw(graphClass: GraphClass, point: Point, maxDegree: number): number[] {
  const key = `${graphClass === "planar" ? "connected" : graphClass} ${point.p}`;
  const known = degreeLaws.get(key) ?? [];
  const law = known.length > maxDegree ? known : degreeLaw(graphClass, point, maxDegree);
  degreeLaws.set(key, law);
  return law.slice(0, maxDegree + 1);
}

/** The limit laws of the planar graphs with some connectivity, if they have any at μ. No μ is the natural density. */
export function planarLimits(graphClass: GraphClass, mu: number | undefined, maxDegree: number): Limits | undefined {
  if (isSparse(graphClass, mu)) return sparseLimits(graphClass, mu, maxDegree);
  if (mu === 3) return triangulationLimits(graphClass, maxDegree);
  if (mu === 1.5 && graphClass === "triconnected") return cubicLimits(maxDegree);
  if (!hasSingularPoint(graphClass, mu)) return undefined;
  const point = singularPoint(graphClass, mu, oracleAt);
  const oracle = oracleAt(point);
  const { vertex, edge, ratio } = VARIABLES[graphClass];
  const blockShare = 1 - oracle("z") * oracle("B2");
  const coreShare = 1 / (1 + ((1 + 2 * point.p) * oracle("z") * oracle("D1")) / oracle("w"));
  const expansion = expandAt(graphClass, point, SCALARS, STEP);
  const hasBlocks = vertex === "x";
  const weights = {
    mu: mu ?? null,
    y: mu === undefined ? 1 : oracle(edge),
    rho: oracle(vertex),
    edgeRatio: mu ?? oracle(ratio),
    edgeVariance: edgeVariance(graphClass, point),
  };
  return {
    class: graphClass,
    ...weights,
    ...(hasBlocks && {
      extraComponents: oracle("C0"),
      blockRatio: oracle("B1"),
      cutVertexRatio: oracle("properC1") / oracle("C1"),
      largestBlockRatio: blockShare,
      leafVariance: leafVariance(weights),
    }),
    ...(graphClass !== "triconnected" && { largestCoreRatio: (hasBlocks ? blockShare : 1) * coreShare }),
    ...cliqueRatios(graphClass, expansion),
    degrees: sharedDegreeLaw(graphClass, point, maxDegree),
    ...planarTail(graphClass, point),
  };
}
