// The limit degree law of Drmota, Giménez and Noy (2011), from power series in t, which marks the degree of the root.

import type { GraphClass } from "../graph/classes.js";
import { compileEquations, type Values } from "./arithmetic.js";
import { EQUATIONS, type Quantity } from "./equations.js";
import { type FixedPoint, fixedPoint } from "./fixed-point.js";
import { type Oracle, type Point, quickOracle, VARIABLES } from "./oracle.js";
import { planarRoots } from "./root-degrees.js";

/** The rooted series at t = 1. */
const AT_ONE: Record<GraphClass, Quantity> = { planar: "C1", connected: "C1", biconnected: "B1", triconnected: "T1" };

/** The step in δ. The law comes out with a relative error of about its square. */
const STEP = 1e-8;

/** The secant method starts from two values of p this far apart, and ends when the edge weight is this close. */
const SECANT = { gap: 1e-12, miss: 1e-50, rounds: 20 };

/** The oracle at δ with the given edge weight, by the secant method in p. */
function oracleAt(
  scalars: FixedPoint,
  edge: Quantity,
  weight: number,
  delta: number,
  start: number,
): Values<Quantity, bigint> {
  const { number, toNumber } = scalars;
  const over = scalars.operations["/"];
  const evaluate = compileEquations(EQUATIONS, scalars);
  const at = (p: bigint): { p: bigint; miss: bigint; values: Values<Quantity, bigint> } => {
    const values = evaluate({ p, q: over(number(1) - number(delta), 4n * p) });
    return { p, values, miss: over(values(edge), number(weight)) - number(1) };
  };
  let a = at(number(start) - number(SECANT.gap));
  let b = at(number(start));
  for (let round = 0; round < SECANT.rounds && Math.abs(toNumber(b.miss)) > SECANT.miss; round++)
    [a, b] = [b, at(b.p - (b.miss * (b.p - a.p)) / (b.miss - a.miss))];
  return b.values;
}

/** The differences in δ cost 70 digits. The series cancel like wᵏ, and a share may be as small as wᵏ/k!. */
function digitsFor(oracle: Oracle, maxDegree: number): number {
  const perDegree = Math.log10(maxDegree * (1 + oracle("w") + 1 / oracle("w")));
  return 70 + maxDegree * perDegree + 6 * Math.abs(Math.log10(oracle("y")));
}

/**
 * π(0) … π(maxDegree) at a singular point. At a fixed edge weight the rooted series f and the vertex weight X are
 * analytic in δ with no linear term, and Σ π(k)·tᵏ is f₃ − f₂X₃/X₂, normalised.
 *
 * @example
 * degreeLaw("connected", singularPoint("connected"), 2); // [0, 0.0367…, 0.1625…]
 */
export function degreeLaw(graphClass: GraphClass, point: Point, maxDegree: number): number[] {
  const { vertex, edge } = VARIABLES[graphClass];
  const quick = quickOracle(point);
  const scalars = fixedPoint(digitsFor(quick, maxDegree));

  // For δ = −h, 0, h: X, f at t = 1, and then the coefficients of f.
  const [below, middle, above] = [-STEP, 0, STEP].map((delta) => {
    const oracle = oracleAt(scalars, edge, quick(edge), delta, point.p);
    const roots = planarRoots(graphClass, scalars, oracle as Values<string, bigint>, maxDegree);
    return [oracle(vertex), oracle(AT_ONE[graphClass]), ...roots];
  });
  const odd = (i: number): bigint => above[i] - below[i];
  const even = (i: number): bigint => above[i] + below[i] - 2n * middle[i];
  const singularPart = (i: number): bigint => odd(i) - (even(i) * odd(0)) / even(0);
  const least = minimumDegree(graphClass);
  return Array.from({ length: maxDegree + 1 }, (_, k) =>
    k < least ? 0 : scalars.toNumber(scalars.operations["/"](singularPart(k + 2), singularPart(1))),
  );
}

/** The least degree that a positive share of the vertices have. */
function minimumDegree(graphClass: GraphClass): number {
  return { planar: 1, connected: 1, biconnected: 2, triconnected: 3 }[graphClass];
}
