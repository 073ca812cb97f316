import type { Cell, Mu } from "../../statistic/cell.js";
import { matches, muOfEdges } from "../../statistic/cell.js";
import type { Experiment } from "./experiment.js";

export type CellGrid = Pick<Experiment, "class" | "method" | "sizes" | "mu" | "edges" | "epsilon" | "exclude">;

/** The values that `mu` or `edges` gives the cells. */
export function densitiesOf({ mu, edges }: Pick<CellGrid, "mu" | "edges">): readonly Mu[] {
  return edges?.map(muOfEdges) ?? mu;
}

export function listCells(grid: CellGrid): Cell[] {
  const cells: Cell[] = [];
  for (const graphClass of grid.class) {
    for (const method of grid.method) {
      for (const n of grid.sizes) {
        for (const mu of densitiesOf(grid))
          for (const epsilon of grid.epsilon) cells.push({ class: graphClass, method, n, mu, epsilon });
      }
    }
  }
  return cells.filter((cell) => !grid.exclude.some((where) => matches(cell, where)));
}
