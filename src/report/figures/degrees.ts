import type { CellSamples } from "../../analysis/samples.js";
import { meanWithInterval } from "../../analysis/statistics/moments.js";
import { cellLimits } from "../../statistic/typical.js";
import { chartSpec, DATA_COLOUR, type Figure, layer, MOST_POINTS, position, type Row, THEORY_COLOUR } from "./chart.js";
import { cellPanels, thinning } from "./panels.js";

/** On the linear scale nothing can be seen beyond this degree. */
const LAST_LINEAR_DEGREE = 20;
const LAST_LOG_DEGREE = 60;

function degreeRows(data: CellSamples, panel: string, last: number, most: number, log: boolean): Row[] {
  const theory = cellLimits(data.cell)?.degrees ?? [];
  const rows: Row[] = [];
  for (let k = 0; k < Math.min(data.degrees.length, last + 1); k++) {
    const shares = data.share(k);
    const { mean, low, high } = meanWithInterval(shares);
    for (const [row, share] of shares.subarray(0, most).entries())
      if (share > 0) rows.push({ panel, role: "graph", k, share, sample: data.column("sample")(row) });
    if (mean > 0)
      rows.push({ panel, role: "mean", k, share: mean, low: low > 0 ? low : log ? mean : 0, high: high || mean });
    if (theory[k] > 0) rows.push({ panel, role: "theory", k, share: theory[k] });
  }
  return rows;
}

/** The paper's second figure: Z(k) of each graph, against π(k). */
export function degreeFigure(cells: readonly CellSamples[], log: boolean): Figure {
  const { panels, notes } = cellPanels(cells);
  const last = log ? LAST_LOG_DEGREE : LAST_LINEAR_DEGREE;
  const degrees = Math.min(last, Math.max(...cells.map((data) => data.degrees.length)));
  const { most, note } = thinning(cells, (1.2 * MOST_POINTS) / degrees);
  const x = position("k", "degree k", { whole: true });
  const y = position("share", "Z(k), share of vertices", { log, zero: true });
  const layers = [
    layer(
      "graph",
      { type: "circle", color: DATA_COLOUR, size: panels.length > 4 ? 14 : 30, opacity: 0.3 },
      { x, y },
      { sample: "sample", k: "k", share: "Z(k)" },
    ),
    layer("theory", { type: "line", color: THEORY_COLOUR, strokeWidth: 1.5 }, { x, y }),
    layer(
      "theory",
      { type: "circle", color: THEORY_COLOUR, size: 10, opacity: 1 },
      { x, y },
      { k: "k", share: "π(k)" },
    ),
    layer("mean", { type: "rule", color: "black" }, { x, y: { ...y, field: "low" }, y2: { field: "high" } }),
    layer(
      "mean",
      { type: "tick", color: "black", orient: "horizontal", size: panels.length > 4 ? 5 : 9, opacity: 1 },
      { x, y },
      { k: "k", share: "mean", low: "low", high: "high" },
    ),
  ];
  const rows = panels.flatMap(({ data, panel }) => degreeRows(data, panel, last, most, log));
  return {
    id: log ? "degrees-log" : "degrees",
    caption: log
      ? "The same shares on a logarithmic scale, where the tail of π(k) is nearly straight. A graph has no point at a degree that it lacks, so the points level off at one vertex in n while the mean goes on."
      : "Z(k), the share of vertices of degree k, for each graph (blue) and on average (black, with its 95% interval). The orange line is the limit π(k), where the theory has one.",
    spec: chartSpec({
      title: log ? "Degree shares, logarithmic" : "Degree shares",
      notes: [...notes, note],
      rows,
      layers,
    }),
  };
}
