import { meanWithInterval } from "../../analysis/inference/moments.js";
import type { CellSamples } from "../../analysis/samples.js";
import { cellLimits } from "../../statistic/cell-theory.js";
import { rounded } from "../../text/rounded.js";
import { hasRole, listed } from "./captions.js";
import { DASHED, DATA_COLOUR, layer, MOST_POINTS, position, type Row, THEORY_COLOUR, whisker } from "./chart.js";
import { type CellPanel, type PanelChart, thinning } from "./panels.js";

/** On the linear scale nothing can be seen beyond this degree. */
const LAST_LINEAR_DEGREE = 20;
const LAST_LOG_DEGREE = 60;

function degreeRows(data: CellSamples, panel: string, last: number, most: number, log: boolean): Row[] {
  const theory = cellLimits(data.cell, Math.min(last, data.lastDegree))?.degrees ?? [];
  const rows: Row[] = [];
  for (let k = 0; k <= Math.min(data.lastDegree, last); k++) {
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

/** The largest gap between a mean share and its limit, and the degree that has it. */
function describeGap(rows: readonly Row[]): string | undefined {
  const limits = new Map(
    rows.filter(({ role }) => role === "theory").map((row) => [`${row.panel} ${row.k}`, row.share as number]),
  );
  const gaps = rows
    .filter(({ role, panel, k }) => role === "mean" && limits.has(`${panel} ${k}`))
    .map(({ panel, k, share }) => ({ k, gap: Math.abs((share as number) - (limits.get(`${panel} ${k}`) as number)) }));
  const [widest] = gaps.sort((a, b) => b.gap - a.gap);
  return (
    widest && `The means are within ${rounded(widest.gap, 2)} of the limit, with the widest gap at k = ${widest.k}`
  );
}

/** The paper's second figure: Z(k) of each graph, against π(k). */
export function degreeChart(panels: readonly CellPanel[], log: boolean): PanelChart {
  const last = log ? LAST_LOG_DEGREE : LAST_LINEAR_DEGREE;
  const largest = Math.max(...panels.map(({ data }) => data.lastDegree));
  const isSmall = panels.length > 2;
  const { most, note } = thinning(panels, ((isSmall ? 0.4 : 1.2) * MOST_POINTS) / Math.min(last, largest + 1));
  const x = position("k", "degree k", { whole: true });
  const y = position("share", "Z(k), share of vertices", { log, zero: true });
  const layers = [
    layer(
      "graph",
      { type: "circle", color: DATA_COLOUR, size: isSmall ? 14 : 30, opacity: 0.25 },
      { x, y },
      { sample: "sample", k: "k", share: "Z(k)" },
    ),
    layer("theory", { type: "line", color: THEORY_COLOUR, ...DASHED }, { x, y }, { k: "k", share: "π(k)" }),
    layer("mean", { type: "rule", color: "black" }, whisker(x, y)),
    layer(
      "mean",
      { type: "tick", color: "black", orient: "horizontal", size: isSmall ? 6 : 9, thickness: 1.5, opacity: 1 },
      { x, y },
      { k: "k", share: "mean", low: "low", high: "high" },
    ),
  ];
  const rows = panels.flatMap(({ data, panel }) => degreeRows(data, panel, last, most, log));
  const marks = listed(
    `${note ? `the first ${most}` : "single"} graphs (dots)`,
    "the mean with its 95% interval (black)",
    hasRole(rows, "theory") && "the limit π(k) (dashed)",
  );
  const greatest = `The largest degree is ${largest}`;
  const caption = {
    shows: `The share Z(k) of vertices of degree k: ${marks}`,
    finds: log ? `${greatest}; a graph has no dot at a degree that it lacks` : (describeGap(rows) ?? greatest),
  };
  return { title: log ? "Degree shares, logarithmic" : "Degree shares", notes: [note], caption, rows, layers };
}
