// Two cells that are claimed to have one law.

import { differenceAcross } from "../../analysis/conjectures/across-cells.js";
import type { TestedCells } from "../../analysis/conjectures/conjectures.js";
import type { CellSetting } from "../../statistic/cell.js";
import { describeCell } from "../../statistic/cell.js";
import type { Statistic } from "../../statistic/statistic.js";
import type { Chart, Row } from "./chart.js";
import { DATA_COLOUR, layer, position, THEORY_COLOUR } from "./chart.js";
import { naming } from "./panels.js";

/** The most pairs of cells in one panel. */
const MOST_PAIRS = 40;
/** A distribution function is drawn through this many of its quantiles at most. */
const MOST_STEPS = 100;

export function differenceChart(
  title: string,
  statistics: readonly Statistic[],
  pairs: readonly TestedCells[],
): [Chart, string] {
  const rows = statistics.flatMap((statistic): Row[] => [
    { panel: statistic.label, role: "claim", x: 0 },
    ...pairs.slice(0, MOST_PAIRS).flatMap(({ group, name }) => {
      const { estimate, interval } = differenceAcross(statistic, group, 0.05);
      return interval
        ? [{ panel: statistic.label, role: "pair", cells: name, x: estimate, low: interval[0], high: interval[1] }]
        : [];
    }),
  ]);
  const x = position("x", `difference of the means${statistics.length === 1 ? ` of ${statistics[0].label}` : ""}`);
  const y = { field: "cells", type: "nominal", title: null, sort: null, axis: { labelLimit: 400 } };
  const layers = [
    layer("claim", { type: "rule", color: THEORY_COLOUR, strokeDash: [5, 3] }, { x }),
    layer("pair", { type: "rule", color: DATA_COLOUR }, { x: { ...x, field: "low" }, x2: { field: "high" }, y }),
    layer(
      "pair",
      { type: "circle", color: DATA_COLOUR, size: 45, opacity: 1 },
      { x, y },
      { cells: "cells", x: "difference", low: "low", high: "high" },
    ),
  ];
  const notes = [pairs.length > MOST_PAIRS ? `The first ${MOST_PAIRS} of ${pairs.length} pairs.` : ""];
  return [
    { title, notes, rows: rows.some(({ role }) => role === "pair") ? rows : [], layers, independent: ["x"] },
    "The difference of the means in each pair of cells, with its 95% interval. One law would make it 0 (dashed).",
  ];
}

/** Points on the distribution function of the finite values. */
function distributionSteps(values: Float64Array): { x: number; y: number }[] {
  const sorted = values.filter(Number.isFinite).sort();
  if (sorted.length === 0) return [];
  const steps = [{ x: sorted[0], y: 0 }];
  for (const [i, x] of sorted.entries()) {
    const y = (i + 1) / sorted.length;
    const isWorthDrawing = y === 1 || y - (steps.at(-1) as { y: number }).y >= 1 / MOST_STEPS;
    if (x !== sorted[i + 1] && isWorthDrawing) steps.push({ x, y });
  }
  return steps;
}

export function distributionChart(
  title: string,
  statistics: readonly Statistic[],
  pairs: readonly TestedCells[],
  setting: CellSetting,
): [Chart, string] {
  const cells = [...new Set(pairs.flatMap(({ group }) => group))];
  const { name, common } = naming(cells, setting);
  const rows = statistics.flatMap((statistic) =>
    cells.flatMap((data) => {
      const panel = [statistics.length > 1 ? statistic.label : "", name(data.cell)]
        .filter((part) => part !== "")
        .join(", ");
      const series = describeCell(data.cell, [setting]);
      return distributionSteps(data.evaluate(statistic)).map((step): Row => ({ panel, role: "step", series, ...step }));
    }),
  );
  const key = { field: "series", type: "nominal", title: null, sort: null };
  const encoding = {
    x: position("x", statistics.length === 1 ? statistics[0].label : "value"),
    y: position("y", "share of graphs up to it", { zero: true }),
    color: key,
    strokeDash: key,
    order: { field: "y" },
  };
  return [
    {
      title,
      notes: [common],
      rows,
      layers: [layer("step", { type: "line", interpolate: "step-after" }, encoding)],
      independent: ["x"],
    },
    `The distribution function for each ${setting}. One law would make the curves of a panel agree, but for chance.`,
  ];
}
