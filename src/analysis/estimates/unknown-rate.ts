// The limit of means whose rate of approach is not known. The interval holds the limit of every rate that fits them.

import { METHOD } from "../constants.js";
import { along, type FitPoint, fitLine, misfit, type Regressor, straightness } from "../inference/line-fit.js";
import { allowing, pValueOf } from "../inference/point-estimate.js";
import { chiSquareTail } from "../inference/tail-probabilities.js";
import { type Statement, state } from "../statements.js";
import { type Extrapolation, interceptOf } from "./extrapolation.js";

/** From 1/n² down to n^−1/4, and then the logarithms. */
const FORMS: readonly Regressor[] = [...Array.from({ length: 25 }, (_, i) => 2 ** (1 - i / 8)), "1/ln n", "ln n"];

export interface Approach {
  /** The limits that the forms lead to, the best first; or the last mean alone, if they may diverge. */
  readonly parts: readonly Extrapolation[];
  readonly points: readonly FitPoint[];
  readonly form: Regressor;
  /** 1 if the means may rise without bound, −1 if they may fall so, and else 0. */
  readonly drift: number;
}

/** The sign of the slope, if it is significant; or else 0. */
function trendOf(points: readonly FitPoint[]): number {
  const slope = fitLine(points, "slope");
  return pValueOf(slope, 0) < METHOD.choiceLevel ? Math.sign(slope.value) : 0;
}

/** Where the means clearly move, the step from the last of them may be wrong by all its length. */
function extrapolateAlong(points: readonly FitPoint[]): Extrapolation {
  const fit = interceptOf(points);
  return allowing(fit, { "extrapolation step": Math.abs(trendOf(points) * (fit.value - points[points.length - 1].y)) });
}

function approachOf(points: readonly FitPoint[]): Approach {
  const last = points[points.length - 1];
  const loose = points.map((point) => ({
    ...point,
    variance: point.variance + (METHOD.formError * (point.y - last.y)) ** 2,
  }));
  const fits = FORMS.map((form) => ({ form, misfit: misfit(along(loose, form)) })).sort((a, b) => a.misfit - b.misfit);
  if (straightness(along(loose, fits[0].form)) < METHOD.rejectionLevel) return approachOf(points.slice(1));
  const kept = fits
    .filter((fit) => chiSquareTail(fit.misfit - fits[0].misfit, 1) >= METHOD.choiceLevel)
    .map(({ form }) => form);
  // Among forms that fit alike, 1/n is the usual one.
  const form = kept.includes(1) ? 1 : kept[0];
  const isSlow = kept.some((one) => typeof one !== "number" || one < METHOD.slowestPower);
  // The means have settled if the upper half of the sizes is level, and 1/n fits better than ln n.
  const upper = points.filter(({ n }, i) => n * n >= points[0].n * last.n || i === points.length - 2);
  const isMoving = trendOf(along(upper, "ln n")) !== 0 || misfit(along(loose, "ln n")) <= misfit(along(loose, 1));
  const drift = isSlow && isMoving ? trendOf(along(points, "ln n")) : 0;
  const limits = FORMS.filter((one) => one !== "ln n" && kept.includes(one));
  if (drift !== 0 || limits.length === 0) {
    const sign = drift || Math.sign(last.y - points[0].y);
    return { parts: [interceptOf([last])], points, form, drift: sign };
  }
  // The limit moves steadily with the rate, so the fastest and the slowest form are enough.
  const forms = [form === "ln n" ? limits[0] : form, limits[0], ...limits.slice(-2)];
  return { parts: forms.map((one) => extrapolateAlong(along(points, one))), points, form: forms[0], drift };
}

/** How the means approach their limit, or why they do not show it. */
export function extrapolateAtAnyRate(means: readonly FitPoint[]): Approach | Statement {
  const { n, events = [] } = means[means.length - 1];
  if (n < METHOD.leastSpan * means[0].n) return state("narrowSpan", means[0].n);
  const isRare = events.some(({ hits, count }) => Math.min(hits, count - hits) < METHOD.manyEvents);
  return isRare ? state("nearlyConstant") : approachOf(means);
}
