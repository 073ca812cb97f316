import type { CellSamples } from "../../analysis/samples.js";
import { statisticLimit } from "../../statistic/limit.js";
import type { Statistic } from "../../statistic/statistic.js";
import { type Chart, DATA_COLOUR, layer, MOST_POINTS, position, type Row, THEORY_COLOUR } from "./chart.js";
import { cellPanels, thinning } from "./panels.js";

export interface Scatter {
  readonly title: string;
  readonly x: Statistic;
  readonly y: Statistic;
  readonly xTitle?: string;
  readonly yTitle?: string;
  readonly logX?: boolean;
  readonly logY?: boolean;
}

/** A point for each graph and a panel for each cell, with a line at the limit of y where the theory has one. */
export function scatterChart(
  cells: readonly CellSamples[],
  { title, x, y, xTitle = x.label, yTitle = y.label, logX, logY }: Scatter,
): Chart {
  const { panels, notes } = cellPanels(cells);
  const { most, note } = thinning(cells, MOST_POINTS);
  const rows = panels.flatMap(({ data, panel }): Row[] => {
    const [xs, ys] = [data.evaluate(x), data.evaluate(y)];
    const graphs = Array.from(ys.subarray(0, most), (value, row) => ({
      panel,
      role: "graph",
      x: xs[row],
      y: value,
      sample: data.column("sample")(row),
      vertices: data.column("vertices")(row),
    }));
    const limit = statisticLimit(y, data.cell);
    const marks =
      limit === undefined
        ? []
        : [{ panel, role: "limit", x: 1, y: limit, label: `limit ${Number(limit.toPrecision(5))}` }];
    return [...graphs, ...marks].filter(
      (row) => Number.isFinite(row.x + row.y) && (!logX || row.x > 0) && (!logY || row.y > 0),
    );
  });
  const yAxis = position("y", yTitle, { log: logY });
  const isSparse = rows.length <= 300;
  const layers = [
    layer(
      "graph",
      { type: "circle", color: DATA_COLOUR, size: isSparse ? 36 : 14, opacity: isSparse ? 0.85 : 0.5 },
      { x: position("x", xTitle, { log: logX }), y: yAxis },
      { sample: "sample", vertices: "vertices", x: "x", y: "y" },
    ),
    layer("limit", { type: "rule", color: THEORY_COLOUR, strokeWidth: 1.5 }, { y: yAxis }, { y: "limit" }),
  ];
  const label = layer(
    "limit",
    { type: "text", color: THEORY_COLOUR, align: "left", x: "width", dx: 5 },
    { y: yAxis, text: { field: "label" } },
  );
  return {
    title,
    notes: [...notes, note],
    rows,
    layers: panels.length === 1 ? [...layers, label] : layers,
    independent: ["x", "y"],
  };
}
