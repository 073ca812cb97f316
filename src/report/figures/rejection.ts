import { meanWithInterval } from "../../analysis/inference/moments.js";
import type { Statistic } from "../../statistic/statistic.js";
import { rounded } from "../../text/rounded.js";
import { CUT_AT_ZERO } from "./captions.js";
import { dotsOnBars, position, type Row } from "./chart.js";
import type { CellPanel, Titled } from "./panels.js";

/** The mean of each rejection count, cell by cell. */
export function rejectionChart(panels: readonly CellPanel[], counts: readonly Statistic[]): Titled {
  const names = counts.map(({ label }) => label.replace("_", " "));
  const rows = panels.flatMap(({ data, panel }) =>
    counts.flatMap((statistic, i): Row[] => {
      const { mean, low, high } = meanWithInterval(data.evaluate(statistic));
      const row = { panel, role: "mean", kind: names[i], mean, low: low > 0 ? low : mean, high: high || mean };
      const finding = names[i] === "attempts" && { name: panel, finding: `${rounded(mean, 3)} attempts` };
      return mean > 0 ? [{ ...row, ...finding }] : [];
    }),
  );
  const x = position("mean", "mean number for one graph", { log: true });
  const y = {
    field: "kind",
    type: "nominal",
    title: "kind of work",
    sort: names,
    axis: { grid: true, labelOverlap: false },
  };
  return {
    title: "Rejection statistics",
    shows: "What the sampler tries and throws away for each graph that it returns",
    rows,
    layers: dotsOnBars("mean", x, y, `95% intervals (bars${CUT_AT_ZERO})`, { kind: "kind", mean: "mean" }),
  };
}
