// What the theory expects of the inputs of a statistic in a large graph.

import type { Limits } from "../theory/limits.js";
import { DEFAULT_MAX_DEGREE, limits } from "../theory/limits.js";
import { hasSingularPoint } from "../theory/oracle.js";
import type { Cell } from "./cell.js";
import { degreeOfInput } from "./evaluate.js";
import type { Statistic } from "./statistic.js";
import { readsDegrees } from "./statistic.js";

const known = new Map<string, Limits>();

/** The limit laws for the class and density of a cell, computed once. Fewer degrees are quicker. */
export function cellLimits(
  cell: Pick<Cell, "class" | "mu">,
  maxDegree: number = DEFAULT_MAX_DEGREE,
): Limits | undefined {
  if (!hasSingularPoint(cell.class, cell.mu === "natural" ? undefined : cell.mu)) return undefined;
  const key = `${cell.class} ${cell.mu}`;
  if ((known.get(key)?.degrees.length ?? 0) <= maxDegree)
    known.set(key, limits({ class: cell.class, mu: cell.mu, maxDegree }));
  return known.get(key);
}

/** μ as a number: for the natural density, its limit. */
export function numericMu(cell: Cell): number {
  return cell.mu === "natural" ? (cellLimits(cell, 3)?.edgeRatio as number) : cell.mu;
}

/** The limit laws for a cell, with π(k) only if the statistic reads degrees. */
export function limitsFor(
  statistic: Statistic,
  cell: Pick<Cell, "class" | "mu">,
  maxDegree?: number,
): Limits | undefined {
  return cellLimits(cell, readsDegrees(statistic) ? maxDegree : 3);
}

/** The typical value of each input in a graph with n vertices, to first order; NaN where the theory has none. */
export function typicalInputs(theory: Limits, n: number): (name: string) => number {
  const columns = new Map(
    Object.entries({
      n,
      vertices: n,
      mu: theory.edgeRatio,
      ratio: theory.edgeRatio,
      edges: n * theory.edgeRatio,
      components: theory.class === "planar" ? 1 + (theory.extraComponents as number) : 1,
      largest_component: n,
      blocks: theory.blockRatio === undefined ? 1 : n * theory.blockRatio,
      cut_vertices: n * (theory.cutVertexRatio ?? 0),
      largest_block: n * (theory.largestBlockRatio ?? 1),
      largest_core: n * (theory.largestCoreRatio ?? 1),
    }),
  );
  return (name) => columns.get(name) ?? n * (theory.degrees[degreeOfInput(name) ?? -1] ?? Number.NaN);
}

/** Inputs that are the same for every graph of a given size. */
export const SETTINGS: readonly string[] = ["n", "vertices", "mu", "epsilon"];

/** Inputs that stay bounded and random in a large planar graph, since they count its small components. */
export const BOUNDED_COUNTS: readonly string[] = ["components", "N(0)"];
