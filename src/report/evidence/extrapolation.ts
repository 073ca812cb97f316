// The marks that lead from the sizes to an estimate: the fit with its band, the interval, and the claim.

import { type Estimate, SCALES } from "../../analysis/estimates/estimate.js";
import { combineWithAllowances, type Fit, fittedAt, type Regressor } from "../../analysis/inference/line-fit.js";
import { intervalOf } from "../../analysis/inference/point-estimate.js";
import { describeRate } from "../../analysis/statements.js";
import type { Mark } from "../figures/intervals.js";
import { cellsOf, type Entry } from "./entry.js";

/** The axis goes on beyond the largest size by this share of its length, and by at least this factor. */
const BEYOND = { share: 0.4, factor: 4 };
const CURVE_STEPS = 24;

/** The places on the axis: the sizes, and its end, which for a limit stands for n = ∞. */
export interface Axis {
  readonly sizes: readonly number[];
  readonly last: number;
  readonly end: number;
}

export function axisOf(entries: readonly Entry[]): Axis {
  const sizes = [...new Set(cellsOf(entries).map(({ cell }) => cell.n))].sort((a, b) => a - b);
  const last = sizes[sizes.length - 1];
  return { sizes, last, end: Math.round(last * Math.max(BEYOND.factor, (last / sizes[0]) ** BEYOND.share)) };
}

/** The n that a place stands for. Past the largest size the axis is squeezed, so that its end is infinite. */
function sizeAt(place: number, { last, end }: Axis): number {
  const part = Math.log(place / last) / Math.log(end / last);
  return part <= 0 ? place : last * (end / last) ** (part / Math.max(0, 1 - part));
}

/** A limit gets an axis that ends at n = ∞, and a power log-log axes. */
export type Shape = "limit" | "power" | "logarithm";

/** From the scale of the fit to that of the axis. */
function shownOf({ known }: Estimate, shape: Shape): (y: number) => number {
  return shape === "power" ? Math.exp : SCALES[known?.scale ?? "plain"].from;
}

/** What each size gave the estimate, with its 95% interval. */
export function ownPoints({ estimate }: Entry, shape: Shape): Mark[] {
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

export function extrapolationMarks(entry: Entry, axis: Axis, shape: Shape): Mark[] {
  const claim = shape === "limit" ? claimMarks(entry, axis) : [];
  if (!fitsAxes(entry.estimate, shape)) return claim;
  return [
    ...claim,
    ...fittedCurve(entry, axis, shape),
    ...(shape === "limit" ? limitMarks(entry, axis) : slopeMarks(entry, axis, shape)),
  ];
}
