// The picture of an estimate for n → ∞: the values at each size, the fit with its band, the interval, and any claim.

import { isEvent } from "../../analysis/cell-mean.js";
import { type Estimate, SCALES } from "../../analysis/estimates/estimate.js";
import { quantileIn } from "../../analysis/estimates/quantiles.js";
import { combineWithAllowances, type Fit, fittedAt, type Regressor } from "../../analysis/inference/line-fit.js";
import { intervalOf } from "../../analysis/inference/point-estimate.js";
import type { CellSamples } from "../../analysis/samples.js";
import { describeRate, quantileName } from "../../analysis/statements.js";
import type { Statistic } from "../../statistic/statistic.js";
import { hasRole, listed } from "./captions.js";
import {
  type Chart,
  DASHED,
  DATA_COLOUR,
  type Layer,
  LOG_LABEL,
  layer,
  position,
  type Row,
  THEORY_COLOUR,
  whisker,
} from "./chart.js";
import { type Mark, meanMarks } from "./marks.js";
import { AXIS_TITLES, fitToAxes } from "./trend.js";

/** One estimate, and the panel that it gets. */
export interface Trace {
  readonly panel: string;
  /** With a measure other than the mean, its name is enough. */
  readonly statistic: Statistic | Pick<Statistic, "label">;
  readonly group: readonly CellSamples[];
  readonly estimate: Estimate;
  /** The claimed limit, or the claimed slope on the scale of the fit. */
  readonly claimed?: number | null;
  readonly tolerance?: number;
}

export interface Picture {
  /** What each point is of its statistic. Default: "mean". */
  readonly measure?: string;
  /** The share of the quantile that each point is. */
  readonly summary?: number;
  /** A limit gets an axis that ends at n = ∞, and a power log-log axes. */
  readonly shape: "limit" | "power" | "logarithm";
  /** The α of the band. */
  readonly level: number;
}

type Datum = Record<string, string | number> & { role: string };

/** The axis goes on beyond the largest size by this share of its length, and by at least this factor. */
const BEYOND = { share: 0.4, factor: 4 };
const CURVE_STEPS = 24;

/** The places on the axis: the sizes, and its end, which for a limit stands for n = ∞. */
interface Axis {
  readonly sizes: readonly number[];
  readonly last: number;
  readonly end: number;
}

function axisOf(traces: readonly Trace[]): Axis {
  const sizes = [...new Set(traces.flatMap(({ group }) => group.map(({ cell }) => cell.n)))].sort((a, b) => a - b);
  const last = sizes[sizes.length - 1];
  return { sizes, last, end: Math.round(last * Math.max(BEYOND.factor, (last / sizes[0]) ** BEYOND.share)) };
}

/** The n that a place stands for. Past the largest size the axis is squeezed, so that its end is infinite. */
function sizeAt(place: number, { last, end }: Axis): number {
  const part = Math.log(place / last) / Math.log(end / last);
  return part <= 0 ? place : last * (end / last) ** (part / Math.max(0, 1 - part));
}

/** From the scale of the fit to that of the axis. */
function shownOf({ known }: Estimate, { shape }: Picture): (y: number) => number {
  return shape === "power" ? Math.exp : SCALES[known?.scale ?? "plain"].from;
}

/** The quantity at each size, with its 95% interval. */
function pointsOf({ statistic, group, estimate }: Trace, picture: Picture): Mark[] {
  const { measure, summary } = picture;
  if ("formula" in statistic && summary !== undefined)
    return group.map((data) => {
      const { value, interval } = quantileIn(data, statistic, summary, 0.05);
      return { role: "point", x: data.cell.n, y: value, low: interval[0], high: interval[1] };
    });
  if (measure === undefined && "formula" in statistic) return meanMarks(group, statistic, "n");
  const shown = shownOf(estimate, picture);
  return (estimate.points ?? []).map((point) => {
    const [low, high] = intervalOf(combineWithAllowances([point], [1]), 0.05).map(shown);
    return { role: "point", x: point.n, y: shown(point.y), low, high };
  });
}

/** Whether it has an interval that a fit leads to, and is not the slope of something that grows without bound. */
function reachesBeyond({ interval, basis }: Estimate): boolean {
  return interval !== null && basis.code !== "divergence" && basis.code !== "stillMoving";
}

function describeFit({ regressors: [first, second] }: Fit, { shape }: Picture): string {
  const term = (regressor: Regressor): string => (typeof regressor === "number" ? describeRate(regressor) : regressor);
  if (shape !== "power") return `a + b·${term(first)}`.replace("·1/", "/");
  if (second === undefined) return "a power of n";
  return `a power of n with ${second === "ln ln n" ? "a power of ln n" : `a correction in ${term(second)}`}`;
}

/** The fitted curve, with the band that chance alone gives it. */
function fittedCurve({ estimate }: Trace, axis: Axis, picture: Picture): Datum[] {
  const { fit } = estimate;
  if (!fit || fit.points.length < 2 || !reachesBeyond(estimate)) return [];
  const shown = shownOf(estimate, picture);
  const first = fit.points[0].n;
  return Array.from({ length: CURVE_STEPS + 1 }, (_, step) => {
    const place = step === CURVE_STEPS ? axis.end : first * (axis.end / first) ** (step / CURVE_STEPS);
    const fitted = fittedAt(fit, picture.shape === "limit" ? sizeAt(place, axis) : place);
    const [low, high] = intervalOf(fitted, picture.level).map(shown);
    return { role: "fit", x: place, y: shown(fitted.value), low, high };
  });
}

/** The claimed limit across the chart, and the interval at ∞. */
function limitData({ estimate, claimed = null, tolerance }: Trace, axis: Axis): Datum[] {
  const claim = claimed === null ? [] : [axis.sizes[0], axis.end].map((x) => ({ role: "theory", x, y: claimed }));
  const band = claim.flatMap(({ x, y }) =>
    tolerance ? [{ role: "tolerance", x, low: y - tolerance, high: y + tolerance }] : [],
  );
  const [low, high] = estimate.interval ?? [0, 0];
  const bar = reachesBeyond(estimate) ? [{ role: "verdict", x: axis.end, y: estimate.value as number, low, high }] : [];
  return [...claim, ...band, ...bar];
}

/** A line with the claimed slope, through the last point of the fit. */
function slopeData({ estimate, claimed = null }: Trace, axis: Axis, picture: Picture): Datum[] {
  const { fit } = estimate;
  const shown = shownOf(estimate, picture);
  if (!fit || claimed === null) return [];
  const last = fit.points[fit.points.length - 1];
  return [fit.points[0].n, axis.end].map((n) => ({
    role: "theory",
    x: n,
    y: shown(last.y + claimed * Math.log(n / last.n)),
  }));
}

function quantityTitle(traces: readonly Trace[], measure: string | undefined): string {
  const labels = [...new Set(traces.map(({ statistic }) => statistic.label))];
  const areEvents =
    !measure &&
    traces.every(({ statistic, group }) => group.every((data) => "formula" in statistic && isEvent(data, statistic)));
  if (labels.length > 1) return areEvents ? "share of graphs" : (measure ?? "mean");
  return areEvents ? `share of graphs with ${labels[0]}` : `${measure ?? "mean"} of ${labels[0]}`;
}

function layersFor(axis: Axis, isLimit: boolean, y: Layer["encoding"][string]): Layer[] {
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
  const [at, between] = [{ x, y }, whisker(x, y as Record<string, unknown>)];
  const tooltip = { x: "n", y: "value", low: "low", high: "high" };
  const fill = { condition: { test: "datum.fitted === 0", value: "white" }, value: DATA_COLOUR };
  return [
    layer("tolerance", { type: "area", color: THEORY_COLOUR, opacity: 0.1 }, between),
    layer("fit", { type: "area", color: DATA_COLOUR, opacity: 0.2 }, between),
    layer("theory", { type: "line", color: THEORY_COLOUR, ...DASHED }, at, { y: "claim" }),
    layer("fit", { type: "line", color: DATA_COLOUR, strokeWidth: 1.2 }, at),
    layer("point", { type: "rule", color: DATA_COLOUR }, between),
    layer(
      "point",
      { type: "point", stroke: DATA_COLOUR, strokeWidth: 1.3, size: 40, opacity: 1 },
      { ...at, fill },
      tooltip,
    ),
    layer("verdict", { type: "rule", color: "black", strokeWidth: 2.5 }, between),
    layer("verdict", { type: "square", color: "black", size: 45, opacity: 1 }, at, {
      y: "estimate",
      low: "low",
      high: "high",
    }),
  ];
}

/** The chart, and the first sentence of its caption. */
export function overSizesChart(
  traces: readonly Trace[],
  picture: Picture,
): Omit<Chart, "title" | "notes" | "caption"> & { shows: string } {
  const axis = axisOf(traces);
  const isLimit = picture.shape === "limit";
  const logY = picture.shape === "power";
  const rows = traces.flatMap((trace): Row[] => {
    const { fit, interval } = trace.estimate;
    const isFitted = (n: number): number => Number(!fit || !interval || fit.points.some((point) => point.n === n));
    const points = pointsOf(trace, picture).flatMap((mark) => fitToAxes(mark, { logY }));
    if (points.length === 0) return [];
    return [
      ...points.map((mark) => ({ ...mark, fitted: isFitted(mark.x) })),
      ...fittedCurve(trace, axis, picture),
      ...(isLimit ? limitData(trace, axis) : slopeData(trace, axis, picture)),
    ].map((datum) => ({ panel: trace.panel, ...datum }));
  });
  const quantity = quantityTitle(
    traces,
    picture.summary === undefined ? picture.measure : quantileName(picture.summary),
  );
  const forms = [
    ...new Set(
      traces.flatMap(
        ({ estimate }) => (reachesBeyond(estimate) && estimate.fit && describeFit(estimate.fit, picture)) || [],
      ),
    ),
  ];
  const marks = listed(
    rows.some(({ fitted }) => fitted === 0) ? "95% intervals (hollow where left out)" : "95% intervals",
    hasRole(rows, "fit") && (forms.length === 1 ? `a fit of ${forms[0]}` : "fits"),
    hasRole(rows, "verdict") && "the interval of the limit (black)",
    hasRole(rows, "theory") && `the ${isLimit ? "claim" : "claimed slope"} (dashed)`,
  );
  const layers = layersFor(axis, isLimit, position("y", quantity, { log: logY }));
  return { shows: `The ${quantity} at each size, with ${marks}`, rows, layers, independent: ["y"] };
}
