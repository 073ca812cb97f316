// Histograms, alone or against a law.

import { histogram } from "../../analysis/inference/histogram.js";
import { momentsOf } from "../../analysis/inference/moments.js";
import { logPoissonProbability } from "../../random/probabilities.js";
import { cellLimits } from "../../statistic/cell-theory.js";
import type { Statistic } from "../../statistic/statistic.js";
import {
  BAR_COLOUR,
  DASHED,
  type Fragment,
  type Layer,
  layer,
  position,
  type Row,
  THEORY_COLOUR,
  whisker,
} from "./chart.js";
import { type CellPanel, type PanelChart, spanOf } from "./panels.js";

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

function barLayers(x: Fragment, y: Fragment): Layer[] {
  return [
    layer(
      "bar",
      { type: "rect", color: BAR_COLOUR, stroke: "white", strokeWidth: 0.5 },
      { x: { ...x, field: "from" }, x2: { field: "to" }, y, y2: { datum: 0 } },
      { x: "centre", graphs: "graphs", y: "height" },
    ),
    layer("bar", { type: "rule", color: "#333" }, whisker(x, y)),
  ];
}

/** The share of graphs in each bin of a statistic. */
export function histogramChart(panels: readonly CellPanel[], statistic: Statistic, title: string): PanelChart {
  const values = panels.map(({ data }) => data.evaluate(statistic));
  const rows = panels.flatMap(({ data, panel }, i) =>
    histogram(values[i]).map(({ from, to, hits }) => bar(panel, from, to, hits, data.count, 1)),
  );
  const means = values.map((some) => momentsOf(some.filter(Number.isFinite)).mean).filter(Number.isFinite);
  const layers = barLayers(position("x", statistic.label), position("y", "share of graphs", { zero: true }));
  const caption = {
    shows: `The share of graphs in each bin of ${statistic.label}, with 95% intervals`,
    finds: `The mean is ${spanOf(means)}`,
  };
  return { title, caption, rows, layers, independent: ["x", "y"] };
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
    layer("theory", { type: "line", color: THEORY_COLOUR, interpolate: "monotone", ...DASHED }, { x, y }),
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

export function poissonLayers(quantity: string): Layer[] {
  const [x, y] = [position("x", quantity, { whole: true }), position("y", "share of graphs", { zero: true })];
  const diamond = { type: "point", shape: "diamond", filled: true, color: THEORY_COLOUR, size: 50, opacity: 1 };
  return [...barLayers(x, y), layer("theory", diamond, { x, y }, { x: "value", y: "Poisson" })];
}

/** For cells whose edges are free. */
export function edgeLawChart(panels: readonly CellPanel[]): PanelChart {
  const scaled = panels.map(({ data }) => {
    const { edgeRatio = 0, edgeVariance = 1 } = cellLimits(data.cell, 3) ?? {};
    const [edges, vertices] = [data.column("edges"), data.column("vertices")];
    return data.tabulate((row) => (edges(row) - edgeRatio * vertices(row)) / Math.sqrt(edgeVariance * vertices(row)));
  });
  const spreads = scaled.map((values) => Math.sqrt(momentsOf(values).variance));
  return {
    title: "Edges against the normal law",
    caption: {
      shows:
        "The number of edges (bars, with 95% intervals), centred on its mean and divided by the theory's standard deviation, against the standard normal curve (dashed)",
      finds: `Its standard deviation on this scale is ${spanOf(spreads)}`,
    },
    rows: panels.flatMap(({ panel }, i) => normalRows(panel, scaled[i], 1)),
    layers: normalLayers("edges"),
  };
}

/** For cells of the class `planar` that have a limit law. */
export function componentLawChart(panels: readonly CellPanel[]): PanelChart {
  const rates = panels.map(({ data }) => cellLimits(data.cell, 3)?.extraComponents as number);
  const extras = panels.map(({ data }) => data.tabulate(data.column("components")).map((count) => count - 1));
  return {
    title: "Components against the Poisson law",
    caption: {
      shows:
        "The number of components beside the largest (bars, with 95% intervals), against the Poisson law that it tends to (diamonds)",
      finds: `Its mean is ${spanOf(extras.map((values) => momentsOf(values).mean))}, and that of the law ${spanOf(rates)}`,
    },
    rows: panels.flatMap(({ panel }, i) => poissonRows(panel, extras[i], rates[i])),
    layers: poissonLayers("components − 1"),
    independent: ["x", "y"],
  };
}
