// Figures with a panel for each cell.

import type { CellSamples } from "../../analysis/samples.js";
import { CELL_SETTINGS, type Cell, type CellSetting, describeCell, varyingSettings } from "../../statistic/cell.js";
import { rounded } from "../../text/rounded.js";
import type { Caption } from "./captions.js";
import type { Chart, Figure } from "./chart.js";
import { figureOver, valuesOf } from "./views.js";

/** The most panels in a chart, and the most in a row or a column of a grid. */
export const PANELS = { most: 12, abreast: 4 };

/** Names cells by the settings in which they differ; `common` has the rest. Ignored settings are in neither. */
export function naming(
  cells: readonly CellSamples[],
  ...ignored: CellSetting[]
): { name: (cell: Cell) => string; common: string; varying: CellSetting[] } {
  const varying = varyingSettings(cells.map(({ cell }) => cell)).filter((setting) => !ignored.includes(setting));
  const first = cells[0].cell;
  const fixed = CELL_SETTINGS.filter(
    (setting) =>
      !varying.includes(setting) && !ignored.includes(setting) && (setting !== "epsilon" || first.epsilon > 0),
  );
  return { name: (cell) => describeCell(cell, varying), common: describeCell(first, fixed), varying };
}

/** The varying settings that panels cannot hold. One setting is wrapped, and two make a grid if they fit. */
export function selectorsBeside(
  cells: readonly CellSamples[],
  varying: readonly CellSetting[],
  most: number,
): CellSetting[] {
  const counts = varying.map((setting) => valuesOf(cells, setting).length);
  const isGrid = varying.length === 2 && Math.max(...counts) <= PANELS.abreast;
  if ((varying.length < 2 || isGrid) && counts.reduce((a, b) => a * b, 1) <= most) return [];
  const fitting = varying.filter((_, i) => counts[i] <= Math.min(most, 2 * PANELS.abreast));
  const kept = fitting.includes("n") ? "n" : fitting.at(-1);
  return varying.filter((setting) => setting !== kept);
}

/** The row and column of each panel, if two settings vary. Sizes run across. */
export function gridOf(cells: readonly CellSamples[], varying: readonly CellSetting[]): Chart["grid"] {
  if (varying.length !== 2) return undefined;
  const [row, column] = varying[0] === "n" ? varying.toReversed() : varying;
  return new Map(
    cells.map(({ cell }) => [describeCell(cell, varying), [describeCell(cell, [row]), describeCell(cell, [column])]]),
  );
}

export interface CellPanel {
  readonly data: CellSamples;
  readonly panel: string;
}

/** What a chart with a panel for each cell has of its own. Its caption is to be completed by the cells' settings. */
export type PanelChart = Omit<Chart, "grid" | "notes" | "caption"> & {
  readonly notes?: readonly string[];
  readonly caption: Caption;
};

export function panelFigure(
  id: string,
  cells: readonly CellSamples[],
  draw: (panels: readonly CellPanel[]) => PanelChart,
): Figure | undefined {
  if (cells.length === 0) return undefined;
  return figureOver(id, cells, selectorsBeside(cells, naming(cells).varying, PANELS.most), (slice) => {
    const { name, common, varying } = naming(slice);
    const { notes = [], caption, ...chart } = draw(slice.map((data) => ({ data, panel: name(data.cell) })));
    return {
      ...chart,
      notes: [common, ...notes],
      caption: captionOf(caption, slice),
      grid: gridOf(slice, varying),
    };
  });
}

/** A caption as text. Its first sentence ends by saying which graphs these are. */
export function captionOf({ shows, finds }: Caption, cells: readonly CellSamples[], ...ignored: CellSetting[]): string {
  const counts = cells.map(({ count }) => count);
  const graphs = `${spanOf(counts, String)} ${Math.max(...counts) === 1 ? "graph" : "graphs"}${cells.length > 1 ? " a cell" : ""}`;
  const { common } = naming(cells, ...ignored);
  const given = cells[0]?.condition ? ` in which ${cells[0].condition.given}` : "";
  return `${shows}, from ${graphs}${given}${common === "" ? "" : ` (${common})`}.${finds ? ` ${finds}.` : ""}`;
}

/** "3 to 5", or "3" if the ends read the same. */
export function spanOf(
  values: readonly number[],
  write: (value: number) => string = (value) => rounded(value, 3),
): string {
  const ends = [values.reduce((a, b) => Math.min(a, b), Infinity), values.reduce((a, b) => Math.max(a, b), -Infinity)];
  return [...new Set(ends.map(write))].join(" to ");
}

/** How many graphs of each cell a chart with this many points can show. The first ones are as random as any. */
export function thinning(panels: readonly CellPanel[], graphs: number): { most: number; note: string } {
  const most = Math.max(3, Math.floor(graphs / panels.length));
  const isThinned = panels.some(({ data }) => data.count > most);
  return { most, note: isThinned ? `Thinned: the points are the first ${most} graphs of each cell.` : "" };
}
