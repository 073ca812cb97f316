// Settings that have no channel left become selectors: a view of the figure for each of their values.

import type { CellSamples } from "../../analysis/samples.js";
import { type CellSetting, describeCell } from "../../statistic/cell.js";
import { fileName } from "../../text/escape.js";
import type { Chart, Figure, View } from "./chart.js";

const MOST_VIEWS = 60;

/** The values of a setting in words, in the order of the cells. */
export function valuesOf(cells: readonly CellSamples[], setting: CellSetting): string[] {
  return [...new Set(cells.map(({ cell }) => describeCell(cell, [setting])))];
}

/** The cell that shows an experiment best: of the first class and method, the largest, at a natural or middling μ. */
function typicalCell(cells: readonly CellSamples[]): CellSamples {
  const first = cells.filter(({ cell }) => cell.class === cells[0].cell.class && cell.method === cells[0].cell.method);
  const largest = Math.max(...first.map(({ cell }) => cell.n));
  const large = first.filter(({ cell }) => cell.n === largest);
  const byDensity = large.toSorted((a, b) => a.column("mu")(0) - b.column("mu")(0));
  return large.find(({ cell }) => cell.mu === "natural") ?? byDensity[Math.ceil(0.7 * (byDensity.length - 1))];
}

/** The name of a view's files, in ASCII, which alone is safe for LaTeX. The view that is shown first has the figure's own. */
export function viewName({ id, views, shown }: Figure, view: View): string {
  const words = fileName(Object.values(view.choice).join("-").replace("μ", "mu").replace("ε", "epsilon"));
  return (view === shown ? id : `${id}-view-${views.indexOf(view) + 1}-${words}`).replace(/[^\w-]/g, "_");
}

/** The figure with a change to each of its charts. */
export function withCharts(figure: Figure, change: (chart: Chart) => Chart): Figure {
  const views = figure.views.map(({ choice, chart }) => ({ choice, chart: change(chart) }));
  return { ...figure, views, shown: views[figure.views.indexOf(figure.shown)] };
}

/**
 * One figure, or none if there is nothing to draw. `draw` gets the cells that agree in the selectors. The view that has
 * `first` is shown first.
 */
export function figureOver(
  id: string,
  cells: readonly CellSamples[],
  selectors: readonly CellSetting[],
  draw: (cells: readonly CellSamples[]) => Chart,
  first?: CellSamples,
): Figure[] {
  if (cells.length === 0) return [];
  const slices = new Map<string, CellSamples[]>();
  for (const data of cells) {
    const key = describeCell(data.cell, selectors);
    slices.set(key, [...(slices.get(key) ?? []), data]);
  }
  const wanted = slices.get(describeCell((first ?? typicalCell(cells)).cell, selectors));
  const kept = [...slices.values()].filter((slice, i) => i < MOST_VIEWS || slice === wanted);
  let shown: View | undefined;
  const views = kept.flatMap((slice): View[] => {
    const chart = draw(slice);
    if (chart.rows.length === 0) return [];
    const choice = Object.fromEntries(selectors.map((setting) => [setting, valuesOf(slice, setting)[0]]));
    const view = { choice, chart };
    if (slice === wanted) shown = view;
    return [view];
  });
  if (views.every(({ chart }) => chart.rows.every(({ role }) => role === "label"))) return [];
  const isLeftOff = views.every(({ chart }) => chart.isBare);
  return [{ id, views, shown: shown ?? views[0], omitted: slices.size - kept.length, isLeftOff }];
}
