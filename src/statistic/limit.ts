import { DEFAULT_MAX_DEGREE, type Limits, limits } from "../theory/limits.js";
import { hasSingularPoint } from "../theory/oracle.js";
import type { Cell } from "./cell.js";
import { evaluator, type Statistic } from "./statistic.js";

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

/** The typical value of each column in a graph with n vertices, to first order. */
function typicalColumns(cell: Pick<Cell, "class">, theory: Limits, n: number): Map<string, number> {
  return new Map(
    Object.entries({
      n,
      vertices: n,
      mu: theory.edgeRatio,
      ratio: theory.edgeRatio,
      edges: n * theory.edgeRatio,
      components: cell.class === "planar" ? 1 + (theory.extraComponents as number) : 1,
      largest_component: n,
      blocks: theory.blockRatio === undefined ? 1 : n * theory.blockRatio,
      cut_vertices: n * (theory.cutVertexRatio ?? 0),
      largest_block: n * (theory.largestBlockRatio ?? 1),
      largest_core: n * (theory.largestCoreRatio ?? 1),
    }),
  );
}

/**
 * The limit of the mean of a statistic, if the theory gives one: the value that it takes at two huge sizes alike.
 *
 * @example
 * statisticLimit(parseStatistic("blocks / n", vocabulary), cell); // 0.03905…
 */
export function statisticLimit(
  { formula, reads }: Statistic,
  cell: Pick<Cell, "class" | "mu">,
  maxDegree?: number,
): number | undefined {
  const theory = cellLimits(cell, reads.has("Z") ? maxDegree : 3);
  if (!theory) return undefined;
  const at = (n: number, changed: string = "", change: number = 0): number => {
    const columns = typicalColumns(cell, theory, n);
    return evaluator(formula, {
      column: (name) => () => (columns.get(name) ?? Number.NaN) + (name === changed ? change : 0),
      degreeCount: (k) => () => n * (theory.degrees[k] ?? Number.NaN) + (changed === "Z" ? change : 0),
    })(0);
  };
  const huge = 2 ** 100;
  const value = at(huge);
  const agrees = (other: number): boolean => Math.abs(other - value) <= 1e-9 * (1 + Math.abs(value));
  if (!agrees(at(huge * huge))) return undefined;
  // First order says nothing of a statistic that feels the fluctuations, such as n − largest_component.
  const counts = [...reads].filter(
    (name) =>
      name === "Z" || (!["n", "vertices"].includes(name) && (typicalColumns(cell, theory, huge).get(name) ?? 0) > 1e9),
  );
  if (!counts.every((name) => agrees(at(huge, name, 2 ** 55)))) return undefined;
  // The number of components stays random, so only a linear function of it has its limit at the mean.
  if (cell.class === "planar" && !agrees((at(huge, "components", 0.5) + at(huge, "components", -0.5)) / 2))
    return undefined;
  return Math.abs(value) < 1e-25 ? 0 : value;
}

/** The limit of the variance over n, known for the number of edges when they are free. */
export function varianceLimit({ formula }: Statistic, cell: Cell): number | undefined {
  const isFree = cell.mu === "natural" && (cell.epsilon === 0 || cell.method === "leap");
  return isFree && formula.kind === "name" && formula.name === "edges" ? cellLimits(cell, 3)?.edgeVariance : undefined;
}
