// How often a large planar graph has a marked thing, from the singular expansion of the series that marks it.

import type { GraphClass } from "../graph/classes.js";
import { compileEquations, type Values } from "./arithmetic.js";
import { EQUATIONS, type Quantity } from "./equations.js";
import type { FixedPoint } from "./fixed-point.js";
import { type Point, quickOracle, VARIABLES } from "./oracle.js";

/** The value of each generating function at one point, in fixed point. */
export type FixedOracle = Values<Quantity, bigint>;

/** The graphs with a root vertex, which has no weight. */
const ROOTED: Record<GraphClass, Quantity> = { planar: "C1", connected: "C1", biconnected: "B1", triconnected: "T1" };

/**
 * The secant method starts from two values of p this far apart. It ends when the edge weight is off by this share of
 * the cube of the step, which is the size of the term that is sought.
 */
const SECANT = { gap: 1e-12, miss: 1e-26, rounds: 20 };

/** The oracle at δ = −step, 0 and step, all with the edge weight of a singular point, by the secant method in p. */
function oraclesAround(scalars: FixedPoint, edge: Quantity, point: Point, step: number): FixedOracle[] {
  const { number, toNumber } = scalars;
  const over = scalars.operations["/"];
  const evaluate = compileEquations(EQUATIONS, scalars);
  const weight = number(quickOracle(point)(edge));
  return [-step, 0, step].map((delta) => {
    const at = (p: bigint): { p: bigint; miss: bigint; values: FixedOracle } => {
      const values = evaluate({ p, q: over(number(1) - number(delta), 4n * p) });
      return { p, values, miss: over(values(edge), weight) - number(1) };
    };
    let a = at(number(point.p) - number(SECANT.gap));
    let b = at(number(point.p));
    for (let round = 0; round < SECANT.rounds && Math.abs(toNumber(b.miss)) > SECANT.miss * step ** 3; round++)
      [a, b] = [b, at(b.p - (b.miss * (b.p - a.p)) / (b.miss - a.miss))];
    return b.values;
  });
}

/** The generating functions of a class near one of its singular points. */
export interface Expansion {
  /** The oracle at the singularity. */
  readonly oracle: FixedOracle;
  /** For each series of rooted graphs, the limit of its coefficients over those of all rooted graphs. */
  shares(series: (oracle: FixedOracle) => readonly bigint[]): number[];
}

/**
 * At a fixed edge weight a series f and the vertex weight X are analytic in δ = 1 − 4pq, with no linear term. So the
 * coefficients of f in X are asymptotically proportional to f₃ − f₂X₃/X₂. This is found by central differences, with
 * a relative error of about the square of their step.
 */
export function expandAt(graphClass: GraphClass, point: Point, scalars: FixedPoint, step: number): Expansion {
  const { vertex, edge } = VARIABLES[graphClass];
  const oracles = oraclesAround(scalars, edge, point, step);
  return {
    oracle: oracles[1],
    shares: (series) => {
      const [below, middle, above] = oracles.map((oracle) => [
        oracle(vertex),
        oracle(ROOTED[graphClass]),
        ...series(oracle),
      ]);
      const odd = (i: number): bigint => above[i] - below[i];
      const even = (i: number): bigint => above[i] + below[i] - 2n * middle[i];
      const [, whole, ...parts] = middle.map((_, i) => odd(i) - (even(i) * odd(0)) / even(0));
      return parts.map((part) => scalars.toNumber(scalars.operations["/"](part, whole)));
    },
  };
}
