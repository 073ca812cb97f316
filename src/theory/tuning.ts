// Tuning picks the Boltzmann parameters. The samplers are uniform for each (n, m) at any point: it only sets speed.

import { type GraphClass, linearEdgeMinimum } from "../graph/classes.js";
import { type Oracle, type Point, pointAt, quickOracle, VARIABLES } from "./oracle.js";
import { findMinimum, findRoot } from "./solve.js";

/** How often a class is derived: twice for the paper's method, three times for the leap. */
export type Order = 2 | 3;

/** A point, named by its distance from the singularity as ln(δ/(1 − δ)) and by its edge weight. */
export interface Position {
  readonly logitDelta: number;
  readonly y: number;
}

/** A generating function at a position. */
export interface SeriesValue {
  /** Its logarithm, without the factor G. */
  readonly logValue: number;
  readonly logX: number;
  /** ln G, with its first two derivatives in ln x. It is kept apart as it is huge, and noisy, for sparse graphs. */
  readonly logG: readonly [number, number, number];
}

export type Series = (position: Position) => SeriesValue;

function logAttemptWeight(graphClass: GraphClass, order: Order, { p }: Point, oracle: Oracle): number {
  const logX = Math.log(oracle(VARIABLES[graphClass].vertex));
  // For 3-connected graphs an attempt is one binary tree.
  if (graphClass === "triconnected") return 4 * logX + 5 * Math.log(oracle("w")) - 3 * Math.log1p(-p);
  const names = { planar: ["G2", "G3"], connected: ["C2", "C3"], biconnected: ["rootedB2", "B3"] } as const;
  return order * logX + Math.log(oracle(names[graphClass][order - 2]));
}

/** The total weight of all that an attempt can draw. A graph comes out in proportion to xⁿyᵐ over this total. */
export function attemptSeries(graphClass: GraphClass, order: Order): Series {
  return ({ logitDelta, y }) => {
    const point = pointAt(graphClass, logitDelta, y);
    const oracle = quickOracle(point);
    const logX = Math.log(oracle(VARIABLES[graphClass].vertex));
    const logG =
      graphClass === "planar"
        ? ([oracle("C0"), oracle("z"), oracle("x") * oracle("V1")] as const)
        : ([0, 0, 0] as const);
    return { logValue: logAttemptWeight(graphClass, order, point, oracle), logX, logG };
  };
}

/** The paper's x = ρ(y)·(1 − 1/(2n)). */
export function paperPosition(graphClass: GraphClass, n: number, y: number): Position {
  const x = (logitDelta: number): number =>
    quickOracle(pointAt(graphClass, logitDelta, y))(VARIABLES[graphClass].vertex);
  const rho = x(-Infinity);
  const logitDelta = findRoot((t) => 2 * n * (1 - x(t) / rho) - 1, 0);
  return { logitDelta: Math.round(logitDelta * 2 ** 20) / 2 ** 20, y };
}

/** Sizes moved half a unit inside what the class allows. On the boundary the best parameters are 0 or infinite. */
export function interiorSizes(graphClass: GraphClass, vertices: number, edges: number): { n: number; m: number } {
  const n = Math.max(vertices, graphClass === "triconnected" ? 5 : 4);
  return { n, m: Math.min(3 * n - 6.5, Math.max(linearEdgeMinimum(graphClass, n) + 0.5, edges)) };
}

/** The least value of ln(series/xⁿ) − penalty·ln δ at the edge weight y, and where it is. */
export function saddleInX(series: Series, n: number, y: number, penalty: number): Position & { value: number } {
  const height = (logitDelta: number): number => {
    const { logValue, logX, logG } = series({ logitDelta, y });
    return logValue + logG[0] - n * logX + penalty * Math.log1p(Math.exp(-logitDelta));
  };
  // At small y most of the size is a sum of many small components, and the minimum is sharp.
  const { at, value } = findMinimum(height, 0.05 / Math.sqrt(Math.min(n, 1 + 1 / y)));
  return { logitDelta: at, y, value };
}

/** The same over both variables, of ln(series/(xⁿyᵐ)). */
export function saddleInXY(series: Series, n: number, m: number, penalty: number): Position & { value: number } {
  const height = (logY: number): number => saddleInX(series, n, Math.exp(logY), penalty).value - m * logY;
  const { at, value } = findMinimum(height, 0.1 / Math.sqrt(n));
  return { ...saddleInX(series, n, Math.exp(at), penalty), value };
}

/**
 * Success is likeliest very near the singularity, but there the candidates that cannot be cut short grow like 1/δ.
 * These penalties on −ln δ settle, for large n, at x = ρ(1 − c/n) with the paper's c = 1/2, and c = 0.1 for the leap.
 */
const PENALTY: Record<Order, number> = { 2: 1, 3: 0.2 };

/** The best position for n vertices at a given edge weight. */
export function tuneVertices(graphClass: GraphClass, order: Order, vertices: number, y: number): Position {
  return saddleInX(attemptSeries(graphClass, order), interiorSizes(graphClass, vertices, 0).n, y, PENALTY[order]);
}

/** The best position for n vertices and m edges. */
export function tuneVerticesAndEdges(graphClass: GraphClass, order: Order, vertices: number, edges: number): Position {
  const { n, m } = interiorSizes(graphClass, vertices, edges);
  return saddleInXY(attemptSeries(graphClass, order), n, m, PENALTY[order]);
}
