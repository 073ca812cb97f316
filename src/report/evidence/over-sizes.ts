// The picture of an estimate for n → ∞: the values at each size, the fit with its band, the interval, and any claim.

import { isEvent } from "../../analysis/cell-mean.js";
import { quantileName } from "../../analysis/statements.js";
import { parseStatistic, type Statistic } from "../../statistic/statistic.js";
import { findingRow, statisticsOf, textsOf } from "../figures/captions.js";
import {
  DASHED,
  DATA_COLOUR,
  type Drawing,
  explained,
  type Fragment,
  INK,
  type Layer,
  LOG_LABEL,
  layer,
  position,
  type Row,
  THEORY_COLOUR,
  whisker,
} from "../figures/chart.js";
import { arrowLayers, fitToAxes, type Mark } from "../figures/intervals.js";
import { meanMarks, quantilePoint } from "../figures/marks.js";
import { AXIS_TITLES } from "../figures/trend-layers.js";
import { type Entry, findingOf, type Placed, type Quantity, statisticsIn } from "./entry.js";
import { type Axis, axisOf, extrapolationMarks, ownPoints, type Shape } from "./extrapolation.js";

export interface Picture<T extends Entry = Entry> {
  readonly shape: Shape;
  /** What each point is, of the statistics that are named. */
  readonly measure: (statistics: string) => string;
  /** The title of the vertical axis, if that measure is not. */
  readonly yTitle?: string;
  /** The quantity at each size, if the estimate's own points will not do, and the level of those intervals. */
  readonly pointsOf?: (entry: T) => Mark[];
  readonly pointLevel?: string;
  /** That of the estimate's interval. */
  readonly level: string;
  /** What the dashed line is. */
  readonly claim?: string;
}

function layersFor(
  axis: Axis,
  y: Fragment,
  { shape, level, pointLevel = "95%", claim }: Omit<Picture, "pointsOf">,
): Layer[] {
  const isLimit = shape === "limit";
  const ticks =
    axis.sizes.length > 6
      ? axis.sizes.filter((_, i) => (axis.sizes.length - 1 - i) % Math.ceil(axis.sizes.length / 5) === 0)
      : axis.sizes;
  const x = {
    ...position("x", AXIS_TITLES.n, { log: true }),
    axis: {
      values: isLimit ? [...ticks, axis.end] : ticks,
      // Vega drops values beyond the count of ticks.
      tickCount: ticks.length + 1,
      labelExpr: `datum.value == ${axis.end} ? '∞' : ${LOG_LABEL}`,
    },
  };
  const [at, between] = [{ x, y }, whisker(x, y)];
  const fill = { condition: { test: "datum.fitted === 0", value: "white" }, value: DATA_COLOUR };
  const dot = { type: "point", stroke: DATA_COLOUR, strokeWidth: 1.3, size: 40, opacity: 1 };
  const bars = (own: readonly Row[]): string =>
    `${pointLevel} intervals (thin bars${own.some(({ fitted }) => fitted === 0) ? ", hollow where left out" : ""})`;
  const fits = (own: readonly Row[]): string =>
    `a fit of ${textsOf(own, "form").join(" or ")} and its 95% band from chance alone (shaded)`;
  return [
    explained(bars, layer("point", { type: "rule", color: DATA_COLOUR }, between)),
    explained(fits, layer("fit", { type: "area", color: DATA_COLOUR, opacity: 0.2 }, between)),
    layer("fit", { type: "line", color: DATA_COLOUR, strokeWidth: 1.2 }, at),
    explained(
      `the slopes in the ${level} interval (grey fan)`,
      layer("slopes", { type: "area", color: INK, opacity: 0.25 }, between),
    ),
    explained(
      claim ?? `the ${isLimit ? "claim" : "claimed slope"} (dashed)`,
      layer("theory", { type: "line", color: THEORY_COLOUR, ...DASHED }, at, { y: "claim" }),
    ),
    explained(
      "its tolerance (level band)",
      layer("tolerance", { type: "area", color: THEORY_COLOUR, opacity: 0.1 }, between),
    ),
    layer("point", dot, { ...at, fill }, { x: "n", y: "value", low: "low", high: "high" }),
    explained(
      `the ${level} interval of the limit (thick bar at ∞)`,
      layer("verdict", { type: "rule", color: INK, strokeWidth: 2.5 }, between),
    ),
    layer("verdict", { type: "square", color: INK, size: 45, opacity: 1 }, at, {
      y: "estimate",
      low: "low",
      high: "high",
    }),
    ...arrowLayers(x, y, { value: INK }),
  ];
}

export function overSizesChart<T extends Entry>(entries: readonly Placed<T>[], picture: Picture<T>): Drawing {
  const { shape, measure, pointsOf = (entry: T): Mark[] => ownPoints(entry, shape) } = picture;
  const axis = axisOf(entries);
  const logY = shape === "power";
  const points = entries.map(pointsOf);
  const rows = entries.flatMap((entry, i): Row[] => {
    const { panel, statistic, estimate } = entry;
    const { fit, interval } = estimate;
    const isFitted = (n: number): number => Number(!fit || !interval || fit.points.some((point) => point.n === n));
    const marks = [
      ...points[i].map((mark) => ({ ...mark, fitted: isFitted(mark.x) })),
      ...extrapolationMarks(entry, axis, shape),
    ];
    const drawn = marks.flatMap((mark) => fitToAxes(mark, { logY })).map((mark) => ({ panel, ...mark }));
    return [...drawn, { ...findingRow(panel, findingOf(entry, panel)), statistic }];
  });
  const statistics = statisticsIn(entries);
  const yTitle = picture.yTitle ?? measure(statistics.length === 1 ? statistics[0] : "").replace(/ (of|with) $/, "");
  return {
    shows: (some) => `The ${measure(statisticsOf(some))} at each size`,
    rows,
    layers: layersFor(axis, position("y", yTitle, { log: logY }), picture),
    independent: ["y"],
    isBare: points.every((some) => new Set(some.map(({ y, low, high }) => `${y} ${low} ${high}`)).size <= 1),
  };
}

/** How to draw the estimates of one quantity. */
export function pictureOf(
  { of, with: other, summary, vocabulary }: Quantity,
  entries: readonly Entry[],
  level: string,
): Picture {
  const shape = of === "growth" || of === "fluctuations" ? "power" : "limit";
  const measuring = (measure: string): Picture => ({
    shape,
    level,
    measure: (statistics) => `${measure} of ${statistics}`,
  });
  if (of === "correlation")
    return {
      shape,
      level,
      measure: (statistics) => (statistics ? `correlation of ${statistics} with ${other}` : "correlation"),
    };
  if (of === "variance") return measuring("variance / n");
  if (of === "fluctuations") {
    const measures = new Set(entries.flatMap(({ estimate }) => estimate.known?.measure ?? []));
    return measuring([...measures].join(" or ") || "spread");
  }
  const parsed = ({ statistic }: Entry): Statistic => parseStatistic(statistic, vocabulary);
  const pointsOf = (entry: Entry): Mark[] => {
    const statistic = parsed(entry);
    return summary === undefined
      ? meanMarks(entry.group, statistic, "n")
      : entry.group.map((data) => quantilePoint(data, statistic, summary, "n"));
  };
  if (summary !== undefined) return { ...measuring(quantileName(summary)), pointsOf };
  const areEvents = entries.every((entry) => entry.group.every((data) => isEvent(data, parsed(entry))));
  return {
    ...(areEvents ? { shape, level, measure: (events) => `share of graphs with ${events}` } : measuring("mean")),
    pointsOf,
  };
}
