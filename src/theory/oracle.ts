import type { GraphClass } from "../graph/classes.js";
import { compileEquations, decimals, type Values } from "./arithmetic.js";
import { EQUATIONS, type Quantity } from "./equations.js";
import { compileInDoubles } from "./in-doubles.js";
import { findRoot } from "./solve.js";

/** The branching probabilities of the binary tree, which fix every Boltzmann parameter. */
export interface Point {
  readonly p: number;
  readonly q: number;
}

/** The value of each generating function at one point. */
export type Oracle = Values<Quantity, number>;

/** The envelope of the leap core at its smallest size, for 0, 1 and 2 marked edges. */
export type HoleBounds = readonly [number, number, number];

/** The weights of K4, the smallest core. They are close enough to the true bounds to tune with. */
export const K4_BOUNDS: HoleBounds = [2 / 4, 10 / 4, 20 / 4];

/** For each class: what marks a vertex, what marks an edge, and the edge ratio on the singular curve. */
export const VARIABLES: Record<GraphClass, { vertex: Quantity; edge: Quantity; ratio: Quantity }> = {
  planar: { vertex: "x", edge: "y", ratio: "muC" },
  connected: { vertex: "x", edge: "y", ratio: "muC" },
  biconnected: { vertex: "z", edge: "y", ratio: "muB" },
  triconnected: { vertex: "z", edge: "w", ratio: "muH" },
};

const inDoubles = compileInDoubles(EQUATIONS);
const PRECISE = decimals(50);
const inDecimals = compileEquations(EQUATIONS, PRECISE);

/** The oracle in doubles, for tuning. It loses digits at extreme densities, which costs speed and nothing else. */
export function quickOracle({ p, q }: Point): Oracle {
  return inDoubles({ p, q, b0: K4_BOUNDS[0], b1: K4_BOUNDS[1], b2: K4_BOUNDS[2] });
}

/** The oracle with 50 digits, each value rounded once at the end. Every branching probability comes from here. */
export function preciseOracle({ p, q }: Point, [b0, b1, b2]: HoleBounds = K4_BOUNDS): Oracle {
  const inputs = Object.entries({ p, q, b0, b1, b2 }).map(([name, value]) => [name, PRECISE.number(value)]);
  const values = inDecimals(Object.fromEntries(inputs));
  return (name) => values(name).toNumber();
}

/** The point with the given product pq at which D = w. */
export function pointWithNetworks(product: number, w: number): Point {
  const odds = (w + Math.sqrt(w * w + 4 * (1 - product) * w * product)) / (2 * (1 - product));
  const p = (product + odds) / (1 + odds);
  return { p, q: product / p };
}

/** The point with edge weight y at the distance δ = 1 − 4pq from the singularity, given as ln(δ/(1 − δ)). */
export function pointAt(graphClass: GraphClass, logitDelta: number, y: number): Point {
  const product = 0.25 / (1 + Math.exp(logitDelta));
  if (VARIABLES[graphClass].edge === "w") return pointWithNetworks(product, y);
  const point = (t: number): Point => pointWithNetworks(product, y * Math.exp(t));
  return point(findRoot((t) => quickOracle(point(t))("y") / y - 1, 0, 0.25));
}

/** The open range of edge ratios that large graphs of the class have at some edge weight. */
export function ratioRange(graphClass: GraphClass): [number, number] {
  return [graphClass === "triconnected" ? 1.5 : 1, 3];
}

/** Whether μ is far enough inside that range for its singular point to be computed. */
export function hasSingularPoint(graphClass: GraphClass, mu: number | undefined): boolean {
  const [low, high] = ratioRange(graphClass);
  return mu === undefined || (mu > low + 0.99e-4 && mu < high - 0.99e-4);
}

/** The singular point at which large graphs have μ edges a vertex; with no μ, the one with edge weight 1. */
export function singularPoint(
  graphClass: GraphClass,
  mu?: number,
  oracleAt: (point: Point) => Oracle = preciseOracle,
): Point {
  if (mu === undefined) return pointAt(graphClass, -Infinity, 1);
  const point = (t: number): Point => pointWithNetworks(0.25, Math.exp(t));
  const [low, high] = ratioRange(graphClass);
  const logit = (ratio: number): number => Math.log((ratio - low) / (high - ratio));
  return point(findRoot((t) => logit(oracleAt(point(t))(VARIABLES[graphClass].ratio)) - logit(mu), 0));
}
