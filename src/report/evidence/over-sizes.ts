// The picture of an estimate for n → ∞: the values at each size, the fit with its band, the interval, and any claim.

import { isEvent } from "../../analysis/cell-mean.js";
import { type Estimate, SCALES } from "../../analysis/estimates/estimate.js";
import { combineWithAllowances, type Fit, fittedAt, type Regressor } from "../../analysis/inference/line-fit.js";
import { intervalOf } from "../../analysis/inference/point-estimate.js";
import { describeRate, quantileName } from "../../analysis/statements.js";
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
import { meanMarks, quantileMarks } from "../figures/marks.js";
import { AXIS_TITLES } from "../figures/trend-layers.js";
import { cellsOf, type Entry, findingOf, type Placed, type Quantity, statisticsIn } from "./entry.js";

export interface Picture<T extends Entry = Entry> {
  /** A limit gets an axis that ends at n = ∞, and a power log-log axes. */
  readonly shape: "limit" | "power" | "logarithm";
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

/** The axis goes on beyond the largest size by this share of its length, and by at least this factor. */
const BEYOND = { share: 0.4, factor: 4 };
const CURVE_STEPS = 24;

/** The places on the axis: the sizes, and its end, which for a limit stands for n = ∞. */
interface Axis {
  readonly sizes: readonly number[];
  readonly last: number;
  readonly end: number;
}

function axisOf(entries: readonly Entry[]): Axis {
  const sizes = [...new Set(cellsOf(entries).map(({ cell }) => cell.n))].sort((a, b) => a - b);
  const last = sizes[sizes.length - 1];
  return { sizes, last, end: Math.round(last * Math.max(BEYOND.factor, (last / sizes[0]) ** BEYOND.share)) };
}

/** The n that a place stands for. Past the largest size the axis is squeezed, so that its end is infinite. */
function sizeAt(place: number, { last, end }: Axis): number {
  const part = Math.log(place / last) / Math.log(end / last);
  return part <= 0 ? place : last * (end / last) ** (part / Math.max(0, 1 - part));
}

type Shape = Picture["shape"];

/** From the scale of the fit to that of the axis. */
function shownOf({ known }: Estimate, shape: Shape): (y: number) => number {
  return shape === "power" ? Math.exp : SCALES[known?.scale ?? "plain"].from;
}

/** What each size gave the estimate, with its 95% interval. */
function ownPoints({ estimate }: Entry, shape: Shape): Mark[] {
  const shown = shownOf(estimate, shape);
  return (estimate.points ?? []).map((point) => {
    const [low, high] = intervalOf(combineWithAllowances([point], [1]), 0.05).map(shown);
    return { role: "point", x: point.n, y: shown(point.y), low, high };
  });
}

/** A claim may be refuted by another quantity than its own, as a limit is by a slope. These axes cannot show that one. */
function fitsAxes({ quantity, basis }: Estimate, shape: Shape): boolean {
  return basis.code !== "divergence" && quantity.startsWith("exponent") === (shape === "power");
}

function describeFit({ regressors: [first, second] }: Fit, shape: Shape): string {
  const term = (regressor: Regressor): string => (typeof regressor === "number" ? describeRate(regressor) : regressor);
  if (shape !== "power") return `a + b·${term(first)}`.replace("·1/", "/");
  if (second === undefined) return "a power of n";
  return `a power of n with ${second === "ln ln n" ? "a power of ln n" : `a correction in ${term(second)}`}`;
}

/** The fitted curve, with the band that chance alone gives it. That of a slope ends with the sizes. */
function fittedCurve({ estimate }: Entry, axis: Axis, shape: Shape): Mark[] {
  const { fit, interval, basis } = estimate;
  if (!fit || fit.points.length < 2 || !interval || basis.code === "stillMoving") return [];
  const shown = shownOf(estimate, shape);
  const first = fit.points[0].n;
  const end = shape === "limit" ? axis.end : fit.points[fit.points.length - 1].n;
  return Array.from({ length: CURVE_STEPS + 1 }, (_, step) => {
    const place = step === CURVE_STEPS ? end : first * (end / first) ** (step / CURVE_STEPS);
    const fitted = fittedAt(fit, sizeAt(place, axis));
    const [low, high] = intervalOf(fitted, 0.05).map(shown);
    return {
      role: "fit",
      x: place,
      y: shown(fitted.value),
      low,
      high,
      ...(step === 0 && { form: describeFit(fit, shape) }),
    };
  });
}

/** The claimed limit across the chart. */
function claimMarks({ claimed = null, tolerance }: Entry, axis: Axis): Mark[] {
  if (claimed === null) return [];
  return [axis.sizes[0], axis.end].flatMap((x): Mark[] => [
    { role: "theory", x, y: claimed },
    ...(tolerance ? [{ role: "tolerance", x, y: claimed, low: claimed - tolerance, high: claimed + tolerance }] : []),
  ]);
}

/** The interval at ∞. */
function limitMarks({ estimate: { value, interval } }: Entry, axis: Axis): Mark[] {
  if (!interval) return [];
  const y = interval.every(Number.isFinite) ? (value ?? Number.NaN) : Number.NaN;
  return [{ role: "verdict", x: axis.end, y, low: interval[0], high: interval[1] }];
}

/** From the last point of the fit: the fan of the slopes in the interval, and a line with the claimed slope. */
function slopeMarks({ estimate, claimed = null }: Entry, axis: Axis, shape: Shape): Mark[] {
  const { fit, interval, known } = estimate;
  if (!fit || fit.points.length === 0) return [];
  const last = fit.points[fit.points.length - 1];
  const shown = shownOf(estimate, shape);
  const at = (x: number, slope: number): number =>
    shown(last.y + SCALES[known?.scale ?? "plain"].to(slope) * Math.log(x / last.n));
  const fan = interval?.every(Number.isFinite)
    ? [last.n, axis.end].map((x) => ({
        role: "slopes",
        x,
        y: at(x, interval[0]),
        low: at(x, interval[0]),
        high: at(x, interval[1]),
      }))
    : [];
  const line =
    claimed === null ? [] : [fit.points[0].n, axis.end].map((x) => ({ role: "theory", x, y: at(x, claimed) }));
  return [...fan, ...line];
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
    const beyond = shape === "limit" ? limitMarks(entry, axis) : slopeMarks(entry, axis, shape);
    const marks = [
      ...points[i].map((mark) => ({ ...mark, fitted: isFitted(mark.x) })),
      ...(shape === "limit" ? claimMarks(entry, axis) : []),
      ...(fitsAxes(estimate, shape) ? [...fittedCurve(entry, axis, shape), ...beyond] : []),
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
  const marker = summary === undefined ? meanMarks : quantileMarks(summary);
  const pointsOf = (entry: Entry): Mark[] =>
    marker(entry.group, parsed(entry), "n").filter(({ role }) => role === "point");
  if (summary !== undefined) return { ...measuring(quantileName(summary)), pointsOf };
  const areEvents = entries.every((entry) => entry.group.every((data) => isEvent(data, parsed(entry))));
  return {
    ...(areEvents ? { shape, level, measure: (events) => `share of graphs with ${events}` } : measuring("mean")),
    pointsOf,
  };
}
