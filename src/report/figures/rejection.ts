import type { CellSamples } from "../../analysis/samples.js";
import { meanWithInterval } from "../../analysis/statistics/moments.js";
import type { Statistic } from "../../statistic/statistic.js";
import { chartSpec, DATA_COLOUR, type Figure, layer, position } from "./chart.js";
import { cellPanels } from "./panels.js";

/** The mean of each rejection count, cell by cell. */
export function rejectionFigure(cells: readonly CellSamples[], counts: readonly Statistic[]): Figure {
  const { panels, notes } = cellPanels(cells);
  const rows = panels.flatMap(({ data, panel }) =>
    counts
      .map((statistic) => ({
        panel,
        role: "mean",
        ...meanWithInterval(data.evaluate(statistic)),
        name: statistic.label.replace("_", " "),
      }))
      .filter(({ mean }) => mean > 0)
      .map(({ name, mean, low, high, role }) => ({
        panel,
        role,
        name,
        mean,
        low: low > 0 ? low : mean,
        high: high || mean,
      })),
  );
  const x = position("mean", "mean for one graph", { log: true });
  const y = {
    field: "name",
    type: "nominal",
    title: "count",
    sort: counts.map(({ label }) => label.replace("_", " ")),
    axis: { grid: true, labelOverlap: false },
  };
  const layers = [
    layer("mean", { type: "rule", color: DATA_COLOUR }, { x: { ...x, field: "low" }, x2: { field: "high" }, y }),
    layer(
      "mean",
      { type: "circle", color: DATA_COLOUR, size: 50, opacity: 1 },
      { x, y },
      { name: "count", mean: "mean", low: "low", high: "high" },
    ),
  ];
  return {
    id: "rejection",
    caption:
      "What the sampler throws away for each graph that it returns, with 95% intervals. Failed attempts are too small, too large, of the wrong ratio or thinned, and counts that are always 0 are left out.",
    spec: chartSpec({ title: "Rejection statistics", notes, rows, layers }),
  };
}
