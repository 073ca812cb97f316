import type { GraphClass } from "../graph/classes.js";
import type { Method } from "../sampler/target.js";

export type Mu = number | "natural";
export type OneOrMany<T> = T | readonly T[];

/** Picks cells. A cell must match every key that is given. */
export interface Where {
  readonly class?: OneOrMany<GraphClass>;
  readonly method?: OneOrMany<Method>;
  readonly mu?: OneOrMany<Mu>;
  readonly epsilon?: OneOrMany<number>;
  readonly n?: OneOrMany<number> | { readonly from?: number; readonly to?: number };
}

/** One combination of settings. It is a request to the sampler as it stands. */
export interface Cell {
  readonly class: GraphClass;
  readonly method: Method;
  readonly n: number;
  readonly mu: Mu;
  readonly epsilon: number;
}

export type CellSetting = keyof Cell;
export const CELL_SETTINGS: readonly CellSetting[] = ["class", "method", "n", "mu", "epsilon"];

/** Names a cell; also the first five fields of its rows in `samples.csv`. */
export function cellKey(cell: Cell): string {
  return CELL_SETTINGS.map((setting) => cell[setting]).join(",");
}

export function matches(cell: Cell, where: Where = {}): boolean {
  return CELL_SETTINGS.every((setting) => {
    const wanted = where[setting];
    if (wanted === undefined) return true;
    if (Array.isArray(wanted)) return wanted.includes(cell[setting]);
    if (typeof wanted !== "object") return wanted === cell[setting];
    const { from = 0, to = Infinity } = wanted as { from?: number; to?: number };
    return from <= cell.n && cell.n <= to;
  });
}

/**
 * A cell in words, or only some of its settings.
 *
 * @example
 * describeCell(cell); // "connected, leap, n = 1000, μ = 2"
 */
export function describeCell(cell: Cell, settings?: readonly CellSetting[]): string {
  const words: Record<CellSetting, string> = {
    class: cell.class,
    method: cell.method,
    n: `n = ${cell.n}`,
    mu: cell.mu === "natural" ? "natural μ" : `μ = ${cell.mu}`,
    epsilon: `ε = ${cell.epsilon}`,
  };
  const shown = settings ?? CELL_SETTINGS.filter((setting) => setting !== "epsilon" || cell.epsilon > 0);
  return shown.map((setting) => words[setting]).join(", ");
}

/** The settings in which these cells differ. */
export function varyingSettings(cells: readonly Cell[]): CellSetting[] {
  return CELL_SETTINGS.filter((setting) => cells.some((cell) => cell[setting] !== cells[0][setting]));
}

/** Whether every graph of the cell has the same numbers of vertices and of edges. */
export function hasFixedEdges(cell: Cell): boolean {
  return cell.mu !== "natural" && cell.epsilon === 0;
}

/** Whether the graphs of the cell have different numbers of vertices, so that n is only their target. */
export function differInSize(cell: Cell): boolean {
  return cell.method === "boltzmann" && cell.epsilon > 0;
}
