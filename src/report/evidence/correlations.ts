// The limits of many correlations, as a matrix.

import type { Answer } from "../../analysis/estimates/requests.js";
import { type Chart, type Figure, type Fragment, layer, type Row } from "../figures/chart.js";
import { chartOf, naming } from "../figures/panels.js";
import { figureOver } from "../figures/views.js";
import { cellsOf, within } from "./entry.js";

/** With more rows or columns than this, the squares are too small for their numbers. */
const MOST_LABELLED = 10;

function categories(field: "first" | "second", rows: readonly Row[]): Fragment {
  return { field, type: "nominal", title: null, sort: [...new Set(rows.map((row) => row[field]))] };
}

function matrixChart(entries: readonly Answer[]): Chart {
  const rows = entries.flatMap(({ result: { statistic, with: other = "", estimate, interval } }): Row[] => {
    if (!interval || estimate === null) return [];
    const [low, high] = interval;
    const digits = estimate.toFixed(2).replace("0.", ".").replace("-", "−");
    return [{ panel: "", role: "pair", first: statistic, second: other, estimate, low, high, digits }];
  });
  const [x, y] = [categories("second", rows), categories("first", rows)];
  const scale = { domain: [-1, 0, 1], range: ["#e69f00", "#f7f7f7", "#56b4e9"], interpolate: "lab" };
  const color = { field: "estimate", type: "quantitative", title: "correlation", scale };
  const tooltip = { first: "statistic", second: "with", estimate: "estimate", low: "low", high: "high" };
  const hasRoom = [x, y].every(({ sort }) => (sort as unknown[]).length <= MOST_LABELLED);
  const layers = [
    layer("pair", { type: "rect", stroke: "white" }, { x, y, color }, tooltip),
    ...(hasRoom ? [layer("pair", { type: "text", color: "#111111" }, { x, y, text: { field: "digits" } })] : []),
  ];
  const shows = "The estimated limit of the correlation of each pair that has one";
  return chartOf(
    { title: "Correlations", shows, remarks: ["The table of estimates has their intervals"], rows, layers },
    entries[0].group,
  );
}

/** One figure for the pairs of a request, with a view for each group of cells. */
export function correlationFigures(id: string, estimated: readonly Answer[]): Figure[] {
  const cells = cellsOf(estimated);
  if (cells.length === 0) return [];
  return figureOver(id, cells, naming(cells, "n").varying, (slice) => matrixChart(within(estimated, slice)));
}
