import { meanWithInterval } from "../../analysis/inference/moments.js";
import type { Statistic } from "../../statistic/statistic.js";
import { dotsOnBars, position } from "./chart.js";
import { type CellPanel, type PanelChart, spanOf } from "./panels.js";

/** The mean of each rejection count, cell by cell. */
export function rejectionChart(panels: readonly CellPanel[], counts: readonly Statistic[]): PanelChart {
  const names = counts.map(({ label }) => label.replace("_", " "));
  const rows = panels.flatMap(({ data, panel }) =>
    counts.flatMap((statistic, i) => {
      const { mean, low, high } = meanWithInterval(data.evaluate(statistic));
      return mean > 0
        ? [{ panel, role: "mean", name: names[i], mean, low: low > 0 ? low : mean, high: high || mean }]
        : [];
    }),
  );
  const x = position("mean", "mean number for one graph", { log: true });
  const y = {
    field: "name",
    type: "nominal",
    title: "kind of work",
    sort: names,
    axis: { grid: true, labelOverlap: false },
  };
  const layers = dotsOnBars("mean", x, y, { name: "kind", mean: "mean" });
  const attempts = rows.filter(({ name }) => name === "attempts").map(({ mean }) => mean);
  return {
    title: "Rejection statistics",
    caption: {
      shows: "What the sampler tries and throws away for each graph that it returns, with 95% intervals",
      finds: `The mean number of attempts is ${spanOf(attempts)}`,
    },
    rows,
    layers,
  };
}
