import type { Scalars, Values } from "../arithmetic.js";
import { EQUATIONS } from "../equations.js";
import type { PowerSeries } from "../power-series.js";
import type { Series } from "./program.js";

/**
 * The series of the connected graphs of a class. The inputs are the weights of a vertex and of an edge, and the
 * unknowns. An input that also has an equation must agree with it, and that determines the unknowns. The function
 * `point` is x·d/dx, and `unpoint` its inverse.
 */
export interface System {
  /**
   * `graphs` counts the graphs. `triangles`, `k4s`, `blocks`, `cut_vertices`, and `edges` if those vary, count them with
   * one such thing marked.
   */
  readonly equations: Readonly<Record<string, string>>;
  readonly vertex: string;
  readonly edge: string;
  /** The constant term of each unknown, as a formula in the edge weight y. */
  readonly unknowns: Readonly<Record<string, string>>;
  /** The graphs with a marked vertex, by its degree up to `last`. */
  degrees(scalars: Scalars<Series>, values: Values<string, Series>, last: number): PowerSeries<Series>;
}

/** The marks of 2-connected graphs that need no equation. */
export const ONE_BLOCK = { blocks: "graphs", cut_vertices: "0" };

/** At p = 1 the cores are triangulations, and q·(1 − q)³ marks a vertex with three edges. F counts the rooted ones. */
export const TUTTE = { p: "1", F: EQUATIONS.F };
