import type { CellSamples, Samples } from "../../analysis/samples.js";
import type { FigureRequest } from "../../experiment/definition/experiment.js";
import { matches } from "../../statistic/cell.js";
import { rangeOf } from "../../statistic/range.js";
import type { Statistic } from "../../statistic/statistic.js";
import { parseStatistic, parseStatistics, type Vocabulary } from "../../statistic/statistic.js";
import { findChoice } from "../../text/choices.js";
import { fileName } from "../../text/escape.js";
import type { Chart, Figure } from "./chart.js";
import { histogramChart } from "./laws.js";
import { scatterChart } from "./scatter.js";
import { figureOf } from "./standard.js";
import { meanMarks, meansAlong, meansWithCurve, meansWithLimit, meansWithPower, trendChart } from "./trend.js";

/** Whether every cell fixes the statistic by its edges, as it does (edges − n/2) / n^(2/3). */
function isSetByDensity(statistic: Statistic, cells: readonly CellSamples[]): boolean {
  const isFixed = ({ cell }: CellSamples): boolean => new Set(rangeOf(statistic, cell)).size === 1;
  return ["edges", "ratio", "mu"].some((name) => statistic.reads.has(name)) && cells.every(isFixed);
}

/** The charts for one request, each with its default caption. */
function charts(request: FigureRequest, cells: readonly CellSamples[], vocabulary: Vocabulary): [Chart, string][] {
  const statistics = parseStatistics(request.y, vocabulary);
  const { x } = request;
  if (x === undefined)
    return statistics.map((y) => [
      histogramChart(cells, y, request.title ?? y.label),
      "The share of graphs in each bin, with 95% intervals.",
    ]);
  const along = findChoice(x, ["n", "mu", "epsilon"] as const);
  const { log = along === "n" ? "x" : "none" } = request;
  const [logX, logY] = [log === "x" || log === "both", log === "y" || log === "both"];
  if (along) {
    const withTheory = { n: meansWithLimit, mu: meansWithCurve, epsilon: meanMarks }[along];
    const marks = logX && logY ? meansWithPower : withTheory;
    const chart = trendChart(cells, {
      title: request.title ?? `${request.y} against ${along}`,
      along,
      statistics,
      logX,
      logY,
      marks,
    });
    if (chart)
      return [
        [
          chart,
          logX && logY
            ? "Means with 95% intervals, and the fitted slopes."
            : "Means with 95% intervals; the limit is dashed where the theory has one.",
        ],
      ];
  }
  const horizontal = parseStatistic(x, vocabulary);
  if (!along && isSetByDensity(horizontal, cells)) {
    const title = request.title ?? `${request.y} against ${x}`;
    const chart = trendChart(cells, {
      title,
      along: "mu",
      x: horizontal,
      statistics,
      logX,
      logY,
      marks: meansAlong(horizontal),
    });
    if (chart) return [[chart, "Means with 95% intervals."]];
  }
  return statistics.map((y) => [
    scatterChart(cells, { title: request.title ?? `${y.label} against ${x}`, x: horizontal, y, logX, logY }),
    "A point for each graph.",
  ]);
}

/** The figures that the experiment file asks for. */
export function requestedFigures({ manifest, vocabulary, cells }: Samples): Figure[] {
  return manifest.experiment.figures.flatMap((request, index) => {
    const chosen = cells.filter(({ cell, count }) => count > 0 && matches(cell, request.where));
    const made = chosen.length > 0 ? charts(request, chosen, vocabulary) : [];
    const id = (part: number): string =>
      `figure-${index + 1}-${fileName(request.y).toLowerCase()}${made.length > 1 ? `-${part + 1}` : ""}`;
    return made.flatMap(([chart, caption], part) => figureOf(id(part), request.caption ?? caption, chart) ?? []);
  });
}
