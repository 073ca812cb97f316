import type { CellSamples, Samples } from "../../analysis/samples.js";
import { rejectionCollector } from "../../collectors/rejection.js";
import { hasFixedEdges } from "../../statistic/cell.js";
import { parseStatistics, type Statistic } from "../../statistic/statistic.js";
import { cellLimits, hasFewComponents, numericMu } from "../../statistic/typical.js";
import { type Chart, chartSpec, type Figure } from "./chart.js";
import { degreeFigure } from "./degrees.js";
import { componentLawFigure, edgeLawFigure } from "./laws.js";
import { rejectionFigure } from "./rejection.js";
import { scatterChart } from "./scatter.js";
import { spreadMarks } from "./spread.js";
import { meansWithCurve, meansWithLimit, meansWithPower, type Trend, trendChart } from "./trend.js";

/** The cells that have graphs, and the statistics of a collector if the experiment has it. */
interface Context {
  readonly cells: readonly CellSamples[];
  readonly of: (collector: string, ...sources: string[]) => Statistic[];
}

type Maybe = Figure | false | undefined;

export function figureOf(id: string, caption: string, chart: Chart | undefined): Figure | undefined {
  return chart && chart.rows.length > 0 ? { id, caption, spec: chartSpec(chart) } : undefined;
}

function againstN(title: string, statistics: Statistic[], rest: Partial<Trend> = {}): Trend {
  return { title, statistics, along: "n", logX: true, marks: meansWithLimit, ...rest };
}

const MEANS = "Means with 95% intervals";

function edgeFigures({ cells, of }: Context): Maybe[] {
  const [ratio, sample] = of("edges", "ratio", "sample");
  const varying = cells.filter(({ cell }) => !hasFixedEdges(cell));
  if (!ratio || varying.length === 0) return [];
  const free = varying.filter(({ cell, count }) => cell.mu === "natural" && cell.n >= 10 && count >= 30);
  const yTitle = "edges / vertices";
  return [
    figureOf(
      "edge-ratio",
      "Edges over vertices for each graph. The orange line is the limit μ.",
      scatterChart(varying, { title: "Edges per vertex", x: sample, y: ratio, xTitle: "sample number", yTitle }),
    ),
    figureOf(
      "edge-ratio-by-size",
      `${MEANS}, against the limit (dashed). The gap closes like 1/n.`,
      trendChart(varying, againstN("Edges per vertex against n", [ratio], { yTitle })),
    ),
    free.length > 0 && edgeLawFigure(free),
  ];
}

function degreeFigures({ cells, of }: Context): Maybe[] {
  const shares = of("degrees", "Z(1..6)");
  if (shares.length === 0) return [];
  return [
    degreeFigure(cells, false),
    degreeFigure(cells, true),
    figureOf(
      "degrees-by-size",
      `${MEANS}, against the limits π(k) (dashed).`,
      trendChart(cells, againstN("Degree shares against n", shares, { yTitle: "mean share" })),
    ),
  ];
}

function lawAndSpreadFigures({ cells, of }: Context): Maybe[] {
  const planar = cells.filter(({ cell }) => hasFewComponents(cellLimits(cell, 3)));
  const spread = againstN("Spread against n", [...of("edges", "ratio"), ...of("degrees", "Z(1..3)")], {
    yTitle: "standard deviation",
    logY: true,
    marks: spreadMarks,
  });
  return [
    of("components", "components").length > 0 && planar.length > 0 && componentLawFigure(planar),
    figureOf(
      "spread",
      "The standard deviation between graphs with its 95% interval, on log-log axes. The fitted slope is −0.5 for Gaussian fluctuations.",
      trendChart(cells, spread),
    ),
  ];
}

function structureFigures({ cells, of }: Context): Maybe[] {
  const shares = [
    ...of("blocks", "largest_block / vertices", "blocks / vertices", "cut_vertices / vertices"),
    ...of("cores", "largest_core / vertices"),
  ];
  const distances = againstN("Distances against n", of("distances", "diameter", "mean_distance"), {
    logY: true,
    marks: meansWithPower,
  });
  return [
    figureOf(
      "structure",
      `${MEANS}, against their limits (dashed).`,
      trendChart(cells, againstN("Blocks and cores against n", shares)),
    ),
    figureOf(
      "max-degree",
      `${MEANS}. Growth like c·ln n is a straight line here.`,
      trendChart(
        cells,
        againstN("Maximum degree against n", of("degrees", "max_degree"), { yTitle: "maximum degree" }),
      ),
    ),
    figureOf("distances", `${MEANS} on log-log axes. The numbers are the fitted slopes.`, trendChart(cells, distances)),
  ];
}

function densityFigures({ cells, of }: Context): Maybe[] {
  const largest = Math.max(...cells.map(({ cell }) => cell.n));
  const chosen = cells.filter(({ cell }) => cell.n === largest);
  const againstMu = (title: string, statistics: Statistic[]): Trend => ({
    title,
    statistics,
    along: "mu",
    marks: meansWithCurve,
  });
  const hasManyComponents = chosen.some(({ cell }) => numericMu(cell) <= 1);
  const others = [
    ...(chosen.some(({ cell }) => cell.class === "planar")
      ? of("components", hasManyComponents ? "components / vertices" : "components")
      : []),
    ...of("blocks", "largest_block / vertices", "blocks / vertices"),
    ...of("cores", "largest_core / vertices"),
  ];
  const caption = `${MEANS} at the largest size, against the curve of the theory (dashed). The natural density stands at its limit.`;
  return [
    figureOf(
      "degrees-by-density",
      caption,
      trendChart(chosen, { ...againstMu("Degree shares against μ", of("degrees", "Z(1..6)")), yTitle: "mean share" }),
    ),
    figureOf("structure-by-density", caption, trendChart(chosen, againstMu("Connectivity against μ", others))),
  ];
}

function costFigures({ cells, of }: Context): Maybe[] {
  const costs = of("rejection", "attempts", "seconds");
  if (costs.length === 0) return [];
  const yTitle = "mean for one graph";
  const againstEpsilon: Trend = {
    title: "Cost against ε",
    statistics: costs,
    along: "epsilon",
    yTitle,
    logX: true,
    logY: true,
    marks: meansWithPower,
  };
  return [
    rejectionFigure(cells, of("rejection", ...rejectionCollector.columns)),
    figureOf(
      "cost-by-size",
      `${MEANS} on log-log axes, with fitted slopes. Seconds depend on the machine.`,
      trendChart(cells, againstN("Cost against n", costs, { yTitle, logY: true, marks: meansWithPower })),
    ),
    figureOf(
      "cost-by-tolerance",
      `${MEANS} on log-log axes, with fitted slopes. The paper's method should have −1.`,
      trendChart(
        cells.filter(({ cell }) => cell.epsilon > 0),
        againstEpsilon,
      ),
    ),
  ];
}

/** The figures that the collectors and the cells of an experiment call for. */
export function standardFigures({ manifest, vocabulary, cells }: Samples): Figure[] {
  const context: Context = {
    cells: cells.filter(({ count }) => count > 0),
    of: (collector, ...sources) =>
      manifest.experiment.collectors.includes(collector)
        ? sources.flatMap((source) => parseStatistics(source, vocabulary))
        : [],
  };
  if (context.cells.length === 0) return [];
  const makers = [densityFigures, edgeFigures, degreeFigures, lawAndSpreadFigures, structureFigures, costFigures];
  return makers.flatMap((make) => make(context)).filter((figure) => !!figure);
}
