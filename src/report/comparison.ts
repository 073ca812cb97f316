// The report of a comparison.

import type {
  AspectResult,
  Comparison,
  FullComparison,
  StatisticResult,
  UniformValues,
} from "../analysis/comparison/comparison.js";
import type { GivenTable } from "../analysis/comparison/given-table.js";
import { comparisonTable, describeDifference, describeRange, verdictSentences } from "../analysis/comparison/words.js";
import { histogram } from "../analysis/inference/histogram.js";
import { familyOf } from "../families/families.js";
import { fileName } from "../text/escape.js";
import { rounded } from "../text/rounded.js";
import { VERSION } from "../version.js";
import { findingRow } from "./figures/captions.js";
import {
  BAR_COLOUR,
  DASHED,
  explained,
  type Figure,
  layer,
  position,
  type Row,
  singleFigure,
  THEORY_COLOUR,
} from "./figures/chart.js";
import { writePages } from "./pages.js";
import { figureParts, type Part, section } from "./part.js";
import { withRenderer } from "./renderer.js";
import type { ReportOptions } from "./report-options.js";

/** What a figure shows of a statistic. */
interface Shown {
  readonly aspect: AspectResult;
  readonly uniform: Float64Array;
  readonly quantity: string;
  /** That quantity in full. */
  readonly shows: string;
}

/** The spread if that alone differs, and else the mean. */
function shownOf(result: StatisticResult, { means, spreads }: UniformValues, graphs: number): Shown {
  const { statistic, differs, spread } = result;
  if (graphs === 1) return { aspect: result, uniform: means, quantity: statistic, shows: `The law of ${statistic}` };
  if (spreads && spread?.differs && !differs) {
    const shows = `The law of the mean distance of ${statistic} from the centre, in standard deviations`;
    return { aspect: spread, uniform: spreads, quantity: `spread of ${statistic} over ${graphs} graphs`, shows };
  }
  const quantity = `mean of ${statistic} over ${graphs} graphs`;
  return { aspect: result, uniform: means, quantity, shows: `The law of the mean of ${statistic}` };
}

function statisticFigure(result: StatisticResult, values: UniformValues, graphs: number): Figure {
  const { statistic } = result;
  const { aspect, uniform, quantity, shows } = shownOf(result, values, graphs);
  const bars = histogram(uniform).map(
    ({ from, to, hits }): Row => ({ panel: "", role: "bar", from, to, y: hits / uniform.length }),
  );
  const [x, y] = [position("from", quantity), position("y", "share under the uniform law", { zero: true })];
  const layers = [
    layer(
      "bar",
      { type: "rect", color: BAR_COLOUR, stroke: "#4f8fba", strokeWidth: 0.6 },
      { x, x2: { field: "to" }, y, y2: { datum: 0 } },
      { y: "share" },
    ),
    explained(
      `the value of the given ${graphs === 1 ? "graph" : "graphs"} (dashed)`,
      layer("given", { type: "rule", color: THEORY_COLOUR, ...DASHED, strokeWidth: 2.5 }, { x }, { from: "given" }),
    ),
  ];
  const difference = describeDifference(result);
  const finding =
    `given ${rounded(aspect.value, 4)}, against ${rounded(aspect.uniformMean, 4)} on average and ${describeRange(aspect)} in 95%; ` +
    `${difference || "no difference is shown"} (corrected p = ${rounded(aspect.adjustedP, 2)})`;
  return singleFigure(`compare-${fileName(statistic).toLowerCase()}`, {
    title: difference === "" ? statistic : `${statistic}: ${difference}`,
    shows,
    source: `${graphs === 1 ? "uniform graphs" : `sets of ${graphs} uniform graphs`} of the same size`,
    rows: [...bars, { panel: "", role: "given", from: aspect.value }, findingRow("", { finding })],
    layers,
  });
}

function span(values: readonly number[]): string {
  const [least, most] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
  return least === most ? String(least) : `${least} to ${most}`;
}

function methodSentences(comparison: Comparison, { groups }: GivenTable): string {
  const { graphs, samples, seed } = comparison;
  return (
    `${graphs === 1 ? "The graph" : `Each of the ${graphs} graphs`} (${span(groups.map(({ n }) => n))} vertices, ${span(groups.map(({ m }) => m))} edges) ` +
    `was held against ${samples} uniformly random labelled ${familyOf(comparison.class).words}${samples === 1 ? "" : "s"} with its numbers of vertices and edges, ` +
    `drawn by planarlab ${VERSION} (sampler version 2, seed ${seed}). ` +
    "The p-values are those of a two-sided Monte Carlo permutation test, corrected across statistics by Westfall and Young's step-down maxima."
  );
}

export async function writeComparisonReport(
  directory: string,
  name: string,
  { comparison, uniformValues }: FullComparison,
  given: GivenTable,
  { onStep, paperWidth }: ReportOptions,
): Promise<void> {
  const { graphs, statistics } = comparison;
  const method = methodSentences(comparison, given);
  const title = `${name} against the uniform law`;
  const [header, ...rows] = comparisonTable(comparison);
  const figures = statistics.map((result) =>
    statisticFigure(result, uniformValues.get(result.statistic) as UniformValues, graphs),
  );
  const parts: Part[] = [
    { kind: "title", text: title },
    ...verdictSentences(comparison).map((text): Part => ({ kind: "text", text })),
    { kind: "table", header, rows },
    { kind: "contents" },
    ...section("Figures", figureParts(figures)),
    { kind: "heading", text: "Method" },
    { kind: "text", text: method },
  ];
  await withRenderer((render) => writePages(directory, title, parts, render, onStep));
  if (paperWidth === undefined) return;
  const [{ writeComparisonTables }, { writePlates }] = await Promise.all([
    import("./paper/tables.js"),
    import("./paper/plates.js"),
  ]);
  writeComparisonTables(directory, header, rows, method);
  await writePlates(directory, parts, paperWidth, onStep);
}
