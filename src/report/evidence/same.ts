// The pictures of the claims that take no limit: that two cells have one law, and that a mean has a value.

import { worstOf } from "../../analysis/conjectures/verdict.js";
import { quantileName } from "../../analysis/statements.js";
import { type CellSetting, describeCell } from "../../statistic/cell.js";
import type { Conjecture } from "../../statistic/conjecture.js";
import { parseStatistic, type Vocabulary } from "../../statistic/statistic.js";
import { findingRow, joined, statisticsOf, textsOf } from "../figures/captions.js";
import {
  DASHED,
  DASHES,
  type Drawing,
  dotsOnBars,
  explained,
  layer,
  position,
  type Row,
  THEORY_COLOUR,
} from "../figures/chart.js";
import { cellsOf, findingOf, type Placed, statisticsIn, type Test } from "./entry.js";

/** A distribution function is drawn through this many of its quantiles at most. */
const MOST_STEPS = 100;

/**
 * A panel for each statistic, and a line in it for the first check of each test, less the claimed value. The label of
 * a panel is its worst test, which another check may have decided.
 */
function differencesChart(tests: readonly Test[], quantity: string, shows: Drawing["shows"], level: string): Drawing {
  const labels = statisticsIn(tests);
  const rows = labels.flatMap((statistic): Row[] => {
    const own = tests.filter((test) => test.statistic === statistic);
    const pairs = own.map(({ checks: [{ estimate, claim }], cells: words, verdict }): Row => {
      const [x, low, high] = [estimate.value ?? Number.NaN, ...(estimate.interval ?? [])].map(
        (end) => end - (claim.value ?? 0),
      );
      const fields = { panel: statistic, statistic, cells: words.replace(/^([^;]*), n =/, "$1; n =") };
      return Number.isFinite(x + low + high)
        ? { ...fields, role: "pair", x, low, high, verdict }
        : { ...fields, role: "none", x: 0 };
    });
    const worst = worstOf(own.map(({ verdict }) => verdict));
    const shown = own.find(({ isDeciding }) => isDeciding) ?? (own.find(({ verdict }) => verdict === worst) as Test);
    const row = findingRow(statistic, findingOf(shown, joined(labels.length > 1 && statistic, shown.name)));
    return [
      { panel: statistic, role: "claim", x: 0 },
      ...pairs,
      { ...row, label: joined(shown.name, row.label as string) },
    ];
  });
  const x = position("x", `${quantity}${labels.length === 1 ? ` of ${labels[0]}` : ""}`);
  const y = {
    field: "cells",
    type: "nominal",
    title: null,
    scale: { domain: textsOf(rows, "cells") },
    axis: { labelExpr: "split(datum.value, '; ')", labelBaseline: "bottom" },
  };
  const layers = [
    ...dotsOnBars("pair", x, y, `the ${level} interval that was tested (bars)`, { cells: "cells", x: "difference" }),
    explained("the claim (dashed)", layer("claim", { type: "rule", color: THEORY_COLOUR, ...DASHED }, { x })),
    layer("pair", { type: "text", fontSize: 10, dy: -9 }, { x, y, text: { field: "verdict" } }),
    layer("none", { type: "text", align: "left", dx: 4 }, { x, y, text: { value: "no closed interval" } }),
  ];
  return { shows, rows, layers, grid: undefined, independent: ["x"], isBare: tests.length === labels.length };
}

export function differenceChart(tests: readonly Test[], level: string): Drawing {
  const shows = (rows: readonly Row[]): string =>
    `The difference of the means of ${statisticsOf(rows)} in each pair of cells`;
  return differencesChart(tests, "difference of the means", shows, level);
}

export function equalsChart(tests: readonly Test[], { summary }: Conjecture, level: string): Drawing {
  const measure = summary === undefined ? "mean" : quantileName(summary);
  const shows = (rows: readonly Row[]): string =>
    `The ${measure} of ${statisticsOf(rows)} less the claimed one, in each cell`;
  return differencesChart(tests, `gap to the claim in the ${measure}`, shows, level);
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

/** The laws that some pairs compare. The pairs of one panel share their first cell. */
export function distributionChart(tests: readonly Placed[], setting: CellSetting, vocabulary: Vocabulary): Drawing {
  const rows = [...new Set(tests.map(({ panel }) => panel))].flatMap((panel) => {
    const own = tests.filter((test) => test.panel === panel);
    const { statistic } = own[0];
    return cellsOf(own).flatMap((data) => {
      const steps = distributionSteps(data.evaluate(parseStatistic(statistic, vocabulary)));
      return steps.map(
        (step): Row => ({ panel, role: "step", statistic, colour: describeCell(data.cell, [setting]), ...step }),
      );
    });
  });
  const labels = statisticsIn(tests);
  const key = { field: "colour", type: "nominal", title: null, sort: null };
  const encoding = {
    x: position("x", labels.length === 1 ? labels[0] : "the statistic"),
    y: position("y", "share of graphs up to it", { zero: true }),
    color: key,
    // PDF refuses the dashes by which Vega draws a solid line.
    strokeDash: { ...key, scale: { range: [[], ...DASHES] } },
    order: { field: "y" },
  };
  return {
    shows: (some) => `The distribution function of ${statisticsOf(some)}, with a curve for each ${setting}`,
    rows,
    layers: [layer("step", { type: "line", interpolate: "step-after" }, encoding)],
    independent: ["x"],
  };
}
