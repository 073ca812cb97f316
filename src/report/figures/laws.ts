// Histograms, alone or against a law.

import { histogram } from "../../analysis/inference/histogram.js";
import { momentsOf } from "../../analysis/inference/moments.js";
import { logPoissonProbability } from "../../random/probabilities.js";
import { cellLimits } from "../../statistic/cell-theory.js";
import { rounded } from "../../text/rounded.js";
import { findingRow, statisticsOf, textsOf } from "./captions.js";
import { statisticEncodings } from "./channels.js";
import {
  BAR_COLOUR,
  DASHED,
  explained,
  type Fragment,
  INK,
  type Layer,
  layer,
  position,
  type Row,
  THEORY_COLOUR,
  whisker,
} from "./chart.js";
import { type CellPanel, type Series, seriesFields, type Titled } from "./panels.js";

/** A bar for `hits` of `count` graphs, with Wilson's 95% interval; all divided by `width` for a density. */
function bar(panel: string, from: number, to: number, hits: number, count: number, width: number): Row {
  const z2 = 1.96 ** 2;
  const centre = (hits + z2 / 2) / (count + z2);
  const margin = Math.sqrt(z2 * ((hits * (count - hits)) / count + z2 / 4)) / (count + z2);
  return {
    panel,
    role: "bar",
    from,
    to,
    x: (from + to) / 2,
    graphs: hits,
    y: hits / count / width,
    low: Math.max(0, centre - margin) / width,
    high: (centre + margin) / width,
  };
}

function barLayers(x: Fragment, y: Fragment, color?: Fragment): Layer[] {
  const box = { x: { ...x, field: "from" }, x2: { field: "to" }, y, y2: { datum: 0 } };
  return [
    layer(
      "bar",
      { type: "rect", stroke: "white", strokeWidth: 0.5, opacity: color ? 0.45 : 1 },
      { ...box, color: color ?? { value: BAR_COLOUR } },
      { x: "centre", graphs: "graphs", y: "height" },
    ),
    explained(
      "95% intervals (lines)",
      layer("bar", { type: "rule" }, { ...whisker(x, y), color: color ?? { value: INK } }),
    ),
  ];
}

/**
 * The share of graphs in each bin of a statistic. Statistics in one panel have bins of their own, so there the share is
 * divided by the width.
 */
export function histogramChart(series: readonly Series[], title: string): Titled {
  const rows = series.flatMap((one): Row[] => {
    const { data, statistic, panel, colour } = one;
    const values = data.evaluate(statistic).filter(Number.isFinite);
    if (values.length === 0) return [];
    const { mean } = momentsOf(values);
    const bars = histogram(values).map(({ from, to, hits }) => ({
      ...bar(panel, from, to, hits, data.count, colour ? to - from : 1),
      colour,
    }));
    return [...bars, { ...seriesFields(one), role: "mean", x: mean, finding: `mean ${rounded(mean, 4)}` }];
  });
  const { color } = statisticEncodings(textsOf(rows, "colour"));
  const labels = textsOf(rows, "statistic");
  const quantity = series[0].colour ? "density" : "share of graphs";
  const x = position("x", labels.length === 1 ? labels[0] : "value");
  const layers = [
    ...barLayers(x, position("y", quantity, { zero: true }), color),
    explained(
      "the mean (dashed)",
      layer("mean", { type: "rule", ...DASHED }, { x, color: color ?? { value: INK } }, { x: "mean" }),
    ),
  ];
  const shows = (some: readonly Row[]): string => `The ${quantity} in each bin of ${statisticsOf(some)}`;
  return { title, shows, rows, layers, independent: ["x", "y"] };
}

/** The density of values that are centred on their mean and divided by `sd`, and the standard normal curve. */
export function normalRows(panel: string, values: Float64Array, sd: number): Row[] {
  const { mean } = momentsOf(values);
  const bins = histogram(values.map((value) => (value - mean) / (sd || 1)));
  const curve = Array.from({ length: 41 }, (_, i) => (i - 20) / 5);
  return [
    ...bins.map(({ from, to, hits }) => bar(panel, from, to, hits, values.length, to - from)),
    ...curve.map((x) => ({ panel, role: "theory", x, y: Math.exp((-x * x) / 2) / Math.sqrt(2 * Math.PI) })),
  ];
}

export function normalLayers(quantity: string): Layer[] {
  const [x, y] = [position("x", `${quantity}, standardised`), position("y", "density", { zero: true })];
  return [
    ...barLayers(x, y),
    explained(
      "the standard normal curve (dashed)",
      layer("theory", { type: "line", color: THEORY_COLOUR, interpolate: "monotone", ...DASHED }, { x, y }),
    ),
  ];
}

/** A Poisson law is marked at this many values at most. */
const MOST_MARKS = 60;

/** The share of each value, and the Poisson law with this mean. Many different values are binned, and shown per unit. */
export function poissonRows(panel: string, values: Float64Array, rate: number): Row[] {
  const hits = new Map<number, number>();
  for (const value of values) hits.set(value, (hits.get(value) ?? 0) + 1);
  const bars =
    hits.size <= MOST_MARKS / 2
      ? Array.from(hits, ([k, count]) => bar(panel, k - 0.45, k + 0.45, count, values.length, 1))
      : histogram(values).map(({ from, to, hits: count }) => bar(panel, from, to, count, values.length, to - from));
  if (!(rate >= 0)) return bars;
  const [first, last] = [
    Math.max(0, Math.floor(rate - 3 * Math.sqrt(rate))),
    Math.ceil(rate + 3 * Math.sqrt(rate) + 1),
  ];
  const stride = Math.ceil((last - first) / MOST_MARKS);
  const law = Array.from({ length: Math.floor((last - first) / stride) + 1 }, (_, i) => first + i * stride);
  return [
    ...bars,
    ...law.map((k) => ({
      panel,
      role: "theory",
      x: k,
      y: rate > 0 ? Math.exp(logPoissonProbability(k, rate)) : Number(k === 0),
    })),
  ];
}

export function poissonLayers(quantity: string, law: string): Layer[] {
  const [x, y] = [position("x", quantity, { whole: true }), position("y", "share of graphs", { zero: true })];
  const diamond = { type: "point", shape: "diamond", filled: true, color: THEORY_COLOUR, size: 50, opacity: 1 };
  return [
    ...barLayers(x, y),
    explained(`${law} (diamonds)`, layer("theory", diamond, { x, y }, { x: "value", y: "Poisson" })),
  ];
}

/** For cells whose edges are free. */
export function edgeLawChart(panels: readonly CellPanel[]): Titled {
  const rows = panels.flatMap(({ data, panel }) => {
    const { edgeRatio = 0, edgeVariance = 1 } = cellLimits(data.cell, 3) ?? {};
    const [edges, vertices] = [data.column("edges"), data.column("vertices")];
    const scaled = data.tabulate(
      (row) => (edges(row) - edgeRatio * vertices(row)) / Math.sqrt(edgeVariance * vertices(row)),
    );
    const finding = `standard deviation ${rounded(Math.sqrt(momentsOf(scaled).variance), 3)}`;
    return [...normalRows(panel, scaled, 1), findingRow(panel, { finding })];
  });
  return {
    title: "Edges against the normal law",
    shows: "The number of edges, centred on its mean and divided by the theory's standard deviation",
    rows,
    layers: normalLayers("edges"),
  };
}

/** For cells of the class `planar` that have a limit law. */
export function componentLawChart(panels: readonly CellPanel[]): Titled {
  const rows = panels.flatMap(({ data, panel }) => {
    const rate = cellLimits(data.cell, 3)?.extraComponents as number;
    const extras = data.tabulate(data.column("components")).map((count) => count - 1);
    const finding = `mean ${rounded(momentsOf(extras).mean, 3)} (limit ${rounded(rate, 3)})`;
    return [...poissonRows(panel, extras, rate), findingRow(panel, { finding })];
  });
  return {
    title: "Components against the Poisson law",
    shows: "The number of components beside the largest",
    rows,
    layers: poissonLayers("components − 1", "the Poisson law that it tends to"),
    independent: ["x", "y"],
  };
}
