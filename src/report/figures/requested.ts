import { sum } from "simple-statistics";
import { describeGaps } from "../../analysis/gaps.js";
import { chosenCells } from "../../analysis/groups.js";
import type { CellSamples, Samples } from "../../analysis/samples.js";
import type { FigureRequest } from "../../experiment/definition/experiment.js";
import { rangeOf } from "../../statistic/behaviour.js";
import type { Statistic } from "../../statistic/statistic.js";
import { parseStatistic, parseStatistics, type Vocabulary } from "../../statistic/statistic.js";
import { findChoice } from "../../text/choices.js";
import { fileName } from "../../text/escape.js";
import type { Figure, View } from "./chart.js";
import { histogramChart } from "./laws.js";
import { meanMarks, meansAlong, meansWithCurve, meansWithLimit, meansWithPower } from "./marks.js";
import { type CellPanel, type PanelChart, panelFigure } from "./panels.js";
import { scatterChart } from "./scatter.js";
import { trendFigure } from "./trend.js";

/** Whether every cell fixes the statistic by its edges, as it does (edges − n/2) / n^(2/3). */
function isSetByDensity(statistic: Statistic, cells: readonly CellSamples[]): boolean {
  const isFixed = ({ cell }: CellSamples): boolean => new Set(rangeOf(statistic, cell)).size === 1;
  return ["edges", "ratio", "mu"].some((name) => statistic.reads.has(name)) && cells.every(isFixed);
}

/** Means along a setting where there are such; or else single graphs, in a figure for each statistic. */
function figuresFor(
  id: string,
  request: FigureRequest,
  cells: readonly CellSamples[],
  vocabulary: Vocabulary,
): Figure[] {
  const statistics = parseStatistics(request.y, vocabulary);
  const forEach = (draw: (panels: readonly CellPanel[], y: Statistic) => PanelChart): Figure[] =>
    statistics.flatMap(
      (y, part) =>
        panelFigure(statistics.length > 1 ? `${id}-${part + 1}` : id, cells, (panels) => draw(panels, y)) ?? [],
    );
  if (request.x === undefined) return forEach((panels, y) => histogramChart(panels, y, request.title ?? y.label));
  const [x, along] = [parseStatistic(request.x, vocabulary), findChoice(request.x, ["n", "mu", "epsilon"] as const)];
  const { log = along === "n" ? "x" : "none", title = `${request.y} against ${along ?? request.x}` } = request;
  const trend = { title, statistics, logX: log === "x" || log === "both", logY: log === "y" || log === "both" };
  // The theory knows nothing of the graphs that a condition keeps.
  const withTheory =
    along && (request.given ? meanMarks : { n: meansWithLimit, mu: meansWithCurve, epsilon: meanMarks }[along]);
  const means = withTheory
    ? trendFigure(id, cells, { ...trend, along, marks: log === "both" ? meansWithPower : withTheory })
    : isSetByDensity(x, cells) && trendFigure(id, cells, { ...trend, along: "mu", x, marks: meansAlong(x) });
  if (means) return [means];
  return forEach((panels, y) =>
    scatterChart(panels, { ...trend, title: request.title ?? `${y.label} against ${request.x}`, x, y }),
  );
}

/** The user's own words come first, then the numbers of each view, and then what its cells lack. */
function withCaption(figure: Figure, caption: string | undefined, gaps: string | undefined): Figure {
  if (caption === undefined && gaps === undefined) return figure;
  const views = figure.views.map(({ choice, chart }): View => {
    const sentences = [caption, chart.caption, gaps && `${gaps}.`].filter((part) => part !== undefined);
    return { choice, chart: { ...chart, caption: sentences.join(" ") } };
  });
  return { ...figure, views, shown: views[figure.views.indexOf(figure.shown)] };
}

/** What a condition kept in all. */
function describeKept(cells: readonly CellSamples[], given: string | undefined): string | undefined {
  const [kept, drawn] = [
    sum(cells.map(({ count }) => count)),
    sum(cells.map(({ condition }) => condition?.drawn ?? 0)),
  ];
  return given && `The condition ${given} kept ${kept} of ${drawn} graphs`;
}

/** The figures that the experiment file asks for. */
export function requestedFigures(samples: Samples): Figure[] {
  const { manifest, vocabulary } = samples;
  return manifest.experiment.figures.flatMap((request, index) => {
    const all = chosenCells(samples, request);
    const chosen = all.filter(({ count }) => count > 0);
    const id = `figure-${index + 1}-${fileName(request.y).toLowerCase()}`;
    const statistics = [request.y, request.x ?? "n"].flatMap((source) => parseStatistics(source, vocabulary));
    const reads = statistics.flatMap((statistic) => [...statistic.reads]);
    const lacks = [describeKept(all, request.given), describeGaps(chosen, reads)].filter((part) => !!part).join(". ");
    return figuresFor(id, request, chosen, vocabulary).map((figure) =>
      withCaption(figure, request.caption, lacks || undefined),
    );
  });
}
