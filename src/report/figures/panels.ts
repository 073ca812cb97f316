import type { CellSamples } from "../../analysis/samples.js";
import { CELL_SETTINGS, type Cell, type CellSetting, describeCell, varyingSettings } from "../../statistic/cell.js";
import { MOST_PANELS } from "./chart.js";

/** Names cells by the settings in which they differ; `common` has the rest. Ignored settings are in neither. */
export function naming(
  cells: readonly CellSamples[],
  ...ignored: CellSetting[]
): { name: (cell: Cell) => string; common: string } {
  const varying = varyingSettings(cells.map(({ cell }) => cell)).filter((setting) => !ignored.includes(setting));
  const first = cells[0].cell;
  const fixed = CELL_SETTINGS.filter(
    (setting) =>
      !varying.includes(setting) && !ignored.includes(setting) && (setting !== "epsilon" || first.epsilon > 0),
  );
  return { name: (cell) => describeCell(cell, varying), common: describeCell(first, fixed) };
}

/** One panel for each cell, as far as they fit; the largest sizes are kept. */
export function cellPanels(cells: readonly CellSamples[]): {
  panels: { data: CellSamples; panel: string }[];
  notes: string[];
} {
  const { name, common } = naming(cells);
  const kept = new Set(cells.toSorted((a, b) => b.cell.n - a.cell.n).slice(0, MOST_PANELS));
  const panels = cells.filter((data) => kept.has(data)).map((data) => ({ data, panel: name(data.cell) }));
  return {
    panels,
    notes: [common, kept.size < cells.length ? `The ${kept.size} largest of ${cells.length} cells.` : ""],
  };
}

/** How many graphs of each cell a figure with this many points can show. The first ones are as random as any. */
export function thinning(cells: readonly CellSamples[], graphs: number): { most: number; note: string } {
  const most = Math.max(3, Math.floor(graphs / Math.min(MOST_PANELS, cells.length)));
  return {
    most,
    note: cells.some(({ count }) => count > most)
      ? `Thinned: the points are the first ${most} graphs of each cell.`
      : "",
  };
}
