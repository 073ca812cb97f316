import type { Cell } from "../../statistic/cell.js";
import { matches } from "../../statistic/cell.js";
import type { Experiment } from "./experiment.js";

export type CellGrid = Pick<Experiment, "class" | "method" | "sizes" | "mu" | "epsilon" | "exclude">;

export function listCells(grid: CellGrid): Cell[] {
  const cells: Cell[] = [];
  for (const graphClass of grid.class) {
    for (const method of grid.method) {
      for (const n of grid.sizes) {
        for (const mu of grid.mu)
          for (const epsilon of grid.epsilon) cells.push({ class: graphClass, method, n, mu, epsilon });
      }
    }
  }
  return cells.filter((cell) => !grid.exclude.some((where) => matches(cell, where)));
}
