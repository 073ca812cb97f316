// The limit of means whose rate of approach is not known: every rate that fits them has its say.

import { combine, fitLine, lineFactors, misfit, straightness } from "../inference/line-fit.js";
import { pValueOf } from "../inference/point-estimate.js";
import { CHOICE_LEVEL, type Extrapolation } from "./extrapolation.js";
import { MANY_EVENTS, type MeanPoint } from "./sizes.js";

/** The sizes must span this factor to show how the means move. */
export const LEAST_SPAN = 10;
/** A form is kept if its χ² is within this of the best: the quantile of one degree of freedom at the level of choices. */
const TOLERATED_MISFIT = 6.63;
/** The best form is rejected below this p-value. */
const LEAST_FIT = 1e-3;

/** A drift is large if, kept up until n is squared, it would move the mean by this share of itself. */
const LARGE_DRIFT = 0.1;

type Form = (n: number) => number;

const RECIPROCAL: Form = (n) => 1 / n;

/** f·(1 + t·f/f(20)), for f from 1/n² down to 1/ln n and t from −1/2 to 1/2. */
const FORMS: readonly Form[] = [
  ...Array.from({ length: 17 }, (_, i) => (n: number) => n ** -(2 ** (1 - i / 4))),
  (n: number) => 1 / Math.log(n),
].flatMap((f) => [0, -1 / 2, 1 / 2].map((t) => (n: number) => f(n) * (1 + (t * f(n)) / f(20))));

/** Means that drift far, and fit one of these, may end anywhere. */
const TOO_SLOW: readonly Form[] = [Math.log, (n) => n ** (-1 / 16)];

function along(means: readonly MeanPoint[], form: Form): MeanPoint[] {
  return means.map((point) => ({ ...point, x: form(point.n) }));
}

function moves(points: readonly MeanPoint[]): boolean {
  return pValueOf(fitLine(points, "slope"), 0) < CHOICE_LEVEL;
}

/** Where the means clearly move, the step from the last of them may be wrong by all its length. */
function extrapolateAlong(points: readonly MeanPoint[]): Extrapolation {
  const factors = lineFactors(points, "intercept");
  const fit = combine(points, factors);
  const last = points.at(-1) as MeanPoint;
  return { ...fit, points, factors, systematic: last.slack + (moves(points) ? Math.abs(fit.value - last.y) : 0) };
}

/** The limits that the forms lead to, the best first; or why there are none. `form` is the one to draw. */
export function extrapolateAtAnyRate(means: readonly MeanPoint[]): { parts: Extrapolation[] | string; form?: Form } {
  const last = means.at(-1) as MeanPoint;
  if (last.n < LEAST_SPAN * means[0].n)
    return { parts: `The rate of approach is not known, so the sizes must span a factor of ${LEAST_SPAN}.` };
  if (last.events?.some(({ hits, count }) => Math.min(hits, count - hits) < MANY_EVENTS))
    return { parts: "Nearly all graphs agree, and at an unknown rate larger ones may not." };
  const fits = FORMS.map((form) => ({ form, misfit: misfit(along(means, form)) })).sort((a, b) => a.misfit - b.misfit);
  const tolerated = fits[0].misfit + TOLERATED_MISFIT;
  const line = along(means, Math.log);
  const drift = Math.abs(fitLine(line, "slope").value) * Math.log(last.n);
  const isDrifting = moves(line) && drift > LARGE_DRIFT * Math.abs(last.y);
  if (isDrifting && TOO_SLOW.some((form) => misfit(along(means, form)) <= tolerated))
    return { parts: "The means still move, and are not seen to slow down.", form: Math.log };
  if (straightness(along(means, fits[0].form)) < LEAST_FIT) {
    const canDrop = means.length > 3 && last.n >= LEAST_SPAN * means[1].n;
    return canDrop
      ? extrapolateAtAnyRate(means.slice(1))
      : { parts: "No approach from 1/n² down to 1/ln n fits the means.", form: Math.log };
  }
  const kept = fits.filter((fit) => fit.misfit <= tolerated);
  // Among forms that fit alike, 1/n is the usual one.
  const form = misfit(along(means, RECIPROCAL)) <= tolerated ? RECIPROCAL : fits[0].form;
  return { parts: [form, ...kept.map((fit) => fit.form)].map((one) => extrapolateAlong(along(means, one))), form };
}
