import { meanWithInterval } from "../../analysis/inference/moments.js";
import type { CellSamples } from "../../analysis/samples.js";
import { cellLimits } from "../../statistic/cell-theory.js";
import { rounded } from "../../text/rounded.js";
import { findingRow } from "./captions.js";
import { MOST_POINTS, position, type Row } from "./chart.js";
import { curveRows } from "./curve.js";
import { type CellPanel, type Titled, thinning } from "./panels.js";
import { type TallyOptions, tallyLayers } from "./tallies.js";

/** On the linear scale nothing can be seen beyond this degree. */
const LAST_LINEAR_DEGREE = 20;
const LAST_LOG_DEGREE = 60;

function degreeRows(data: CellSamples, panel: string, last: number, most: number, log: boolean): Row[] {
  const theory = (!data.condition && cellLimits(data.cell, Math.min(last, data.lastDegree))?.degrees) || [];
  const rows: Row[] = [];
  for (let k = 0; k <= Math.min(data.lastDegree, last); k++) {
    const shares = data.share(k);
    const { mean, low, high } = meanWithInterval(shares);
    for (const [row, share] of shares.subarray(0, most).entries())
      if (share > 0) rows.push({ panel, role: "graph", k, share, sample: data.column("sample")(row) });
    if (mean > 0)
      rows.push({ panel, role: "mean", k, share: mean, low: low > 0 ? low : log ? mean : 0, high: high || mean });
    if (theory[k] > 0) rows.push({ panel, role: "theory", k, share: theory[k] });
    const exact = data.exact?.share(k, data.cell);
    if (exact) rows.push({ panel, role: "exact", k, share: exact });
  }
  return rows;
}

/** The largest gap between a mean share of one panel and its limit, and the degree that has it. */
function describeGap(rows: readonly Row[]): string | undefined {
  const limits = new Map(rows.filter(({ role }) => role === "theory").map(({ k, share }) => [k, share as number]));
  const gaps = rows
    .filter(({ role, k }) => role === "mean" && limits.has(k))
    .map(({ k, share }) => ({ k, gap: Math.abs((share as number) - (limits.get(k) as number)) }));
  const [widest] = gaps.sort((a, b) => b.gap - a.gap);
  return widest && `widest gap to the limit ${rounded(widest.gap, 2)}, at k = ${widest.k}`;
}

/** The paper's second figure: Z(k) of each graph, against π(k). */
export function degreeChart(panels: readonly CellPanel[], { logY = false, curve }: TallyOptions = {}): Titled {
  const last = logY ? LAST_LOG_DEGREE : LAST_LINEAR_DEGREE;
  const largest = Math.max(...panels.map(({ data }) => data.lastDegree));
  const isSmall = panels.length > 2;
  const { most, notes, key } = thinning(panels, ((isSmall ? 0.4 : 1.2) * MOST_POINTS) / Math.min(last, largest + 1));
  const rows = panels.flatMap(({ data, panel }) => {
    const own = degreeRows(data, panel, last, most, logY);
    const finding = (!logY && describeGap(own)) || `largest degree ${data.lastDegree}`;
    return [...own, ...curveRows(curve, data, own, { logY }, ["k", "share"]), findingRow(panel, { finding })];
  });
  const x = position("k", "degree k", { whole: true });
  const y = position("share", "Z(k), share of vertices", { log: logY, zero: true });
  const keys = { graph: key, theory: "the limit π(k) (dashed)" };
  const layers = tallyLayers(x, y, rows, keys, isSmall);
  const title = logY ? "Degree shares, logarithmic" : "Degree shares";
  return { title, notes, shows: "The share Z(k) of vertices of degree k", rows, layers };
}
