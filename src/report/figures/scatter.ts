import type { Curve } from "../../experiment/definition/figure.js";
import { theoryLimit } from "../../statistic/limit.js";
import type { Statistic } from "../../statistic/statistic.js";
import { rounded } from "../../text/rounded.js";
import { listed, numbersOf, textsOf } from "./captions.js";
import { statisticEncodings } from "./channels.js";
import { DASHED, DATA_COLOUR, explained, layer, MOST_POINTS, position, type Row, THEORY_COLOUR } from "./chart.js";
import { curveLayer, curveRows } from "./curve.js";
import type { Scales } from "./intervals.js";
import { type Series, seriesFields, spanOf, type Titled, thinning } from "./panels.js";

export interface Scatter extends Scales {
  readonly title: string;
  readonly x: Statistic;
  readonly xTitle?: string;
  readonly yTitle?: string;
  readonly curve?: Curve;
}

function seriesRows(series: Series, { x, logX, logY }: Scatter, most: number): Row[] {
  const { data, statistic, panel, colour } = series;
  const [xs, ys] = [data.evaluate(x), data.evaluate(statistic)];
  const graphs = Array.from(ys.subarray(0, most), (y, row) => ({
    panel,
    role: "graph",
    ...(colour && { colour }),
    x: xs[row],
    y,
    sample: data.column("sample")(row),
    vertices: data.column("vertices")(row),
  })).filter((row) => Number.isFinite(row.x + row.y) && (!logX || row.x > 0) && (!logY || row.y > 0));
  // The theory knows nothing of the graphs that a condition keeps.
  const limit = data.condition ? undefined : theoryLimit(statistic, data.cell);
  const isShown = limit !== undefined && graphs.length > 0 && (!logY || limit > 0);
  const level = isShown
    ? [{ ...seriesFields(series), role: "limit", y: limit, finding: `the limit in theory is ${rounded(limit)}` }]
    : [];
  return [...graphs, ...level];
}

/** A point for each graph, with a line at the limit of each statistic where the theory has one. */
export function scatterChart(series: readonly Series[], scatter: Scatter): Titled {
  const { title, x, xTitle = x.label, logX, logY, curve } = scatter;
  const { most, notes, key } = thinning(series, MOST_POINTS);
  const rows = [...new Map(series.map(({ panel, data }) => [panel, data]))].flatMap(([panel, data]) => {
    const own = series.filter((one) => one.panel === panel).flatMap((one) => seriesRows(one, scatter, most));
    return [...own, ...curveRows(curve, data, own, scatter)];
  });
  const labels = [...new Set(series.map(({ statistic }) => statistic.label))];
  const yTitle = scatter.yTitle ?? (labels.length === 1 ? labels[0] : "value");
  const [xAxis, y] = [position("x", xTitle, { log: logX }), position("y", yTitle, { log: logY })];
  const { color, shape } = statisticEncodings(textsOf(rows, "colour"));
  const isSparse = rows.length <= 300;
  const dot = { type: "point", filled: true, size: isSparse ? 36 : 14, opacity: isSparse ? 0.85 : 0.5 };
  const encoding = { x: xAxis, y, color: color ?? { value: DATA_COLOUR }, ...(shape && { shape }) };
  const layers = [
    explained(key, layer("graph", dot, encoding, { sample: "sample", vertices: "vertices", x: "x", y: "y" })),
    explained(
      "the limit in theory (dashed)",
      layer("limit", { type: "rule", ...DASHED }, { y, color: color ?? { value: THEORY_COLOUR } }, { y: "limit" }),
    ),
    curveLayer(xAxis, y, rows),
  ];
  const shows = (some: readonly Row[]): string =>
    labels.length === 1
      ? `The values of ${yTitle} (${spanOf(numbersOf(some, "graph", "y"))}) against ${xTitle}`
      : `The values of ${listed(textsOf(some, color ? "colour" : "panel"))} against ${xTitle}`;
  return { title, notes, shows, rows, layers, independent: ["x", "y"] };
}
