// The exponent of a power of n: the limit of the slope on log-log axes.

import { sum } from "simple-statistics";
import { ONSET } from "../../families/regimes.js";
import { rounded } from "../../text/rounded.js";
import type { FitPoint } from "../inference/line-fit.js";
import { combine, factorsAlong, fitLine, lineFactors, planeFactors, straightness } from "../inference/line-fit.js";
import { type Estimate, marginOf } from "../inference/point-estimate.js";
import { CHOICE_LEVEL, relativeCorrection } from "./extrapolation.js";
import type { Fit, IntervalEstimate, Outlook } from "./interval.js";
import { certainly, hullOf, noInterval, withForecast, withNotes } from "./interval.js";
import { describeRate, droppedNote } from "./limit.js";
import { leftOutNote, meanPoints, reachedSizes, type SizeSample, tooFewNote, tooSmallNote } from "./sizes.js";

/** What is known of a power beforehand. */
export interface GrowthKnowledge {
  /** The exponent that the declared orders give. */
  readonly order?: number;
  /** γ, if the power has relative corrections like n^−γ. */
  readonly rate?: number;
  readonly onset?: number;
  /** The formula has a factor like a logarithm. */
  readonly hasLogarithm?: boolean;
}

type Slope = Estimate & { readonly fit: Fit };

const PLAIN_POWER = "a power of n";
/** No correction is taken to be more than this share of the main term. */
const LARGEST_CORRECTION = 0.7;

/** The logarithm of a positive mean, against ln n. It is low by half its relative variance. */
export function logarithmicPoint({ n, count, y, variance, third, freedom }: FitPoint): FitPoint {
  const relative = variance / y ** 2;
  const logarithm = Math.log(y) + relative / 2;
  return { n, count, x: Math.log(n), y: logarithm, variance: relative, third: third / y ** 3, freedom };
}

/** The slope of a straight line, with all that a correction like n^−γ could do to it. */
function plainSlope(points: readonly FitPoint[], rate: number, onset: number): Slope {
  const factors = lineFactors(points, "slope");
  const shifts = points.map(({ n }) => Math.log1p(-Math.min(LARGEST_CORRECTION, relativeCorrection(n, rate, onset))));
  const along = factorsAlong(points);
  return {
    ...combine(points, factors),
    systematic: Math.abs(sum(factors.map((factor, i) => factor * shifts[i]))),
    fit: { points, form: PLAIN_POWER, factorsAt: (n) => along(Math.log(n)) },
  };
}

/** The slope beside a fitted term. The step from the plain slope may be wrong by the share `doubt` of its length. */
function slopeBeside(points: readonly FitPoint[], term: (n: number) => number, name: string, doubt: number): Slope {
  const terms = points.map(({ n }) => term(n));
  const { slope, at } = planeFactors(points, terms);
  const estimate = combine(points, slope);
  return {
    ...estimate,
    systematic: doubt * Math.abs(estimate.value - fitLine(points, "slope").value),
    fit: { points, form: `a power of n with ${name}`, factorsAt: (n) => at(Math.log(n), term(n)) },
  };
}

function correctedSlope(points: readonly FitPoint[], rate: number, onset: number): Slope {
  const doubt = relativeCorrection(points[0].n, rate, onset);
  return slopeBeside(points, (n) => n ** -rate, `a correction in ${describeRate(rate)}`, doubt);
}

/** The ways to allow for a correction like n^−γ: to bound it on a line through the larger sizes, or to fit it. */
function slopesAtRate(points: readonly FitPoint[], rate: number, onset: number): Slope[] {
  const lines = points.slice(1).map((_, first) => plainSlope(points.slice(first), rate, onset));
  return points.length > 2 && rate < Infinity ? [...lines, correctedSlope(points, rate, onset)] : lines;
}

function narrowest(slopes: readonly Slope[], width: (slope: Slope) => number): Slope {
  const widths = slopes.map(width);
  return slopes[widths.indexOf(Math.min(...widths))];
}

/** The slope that comes nearest to a declared order. The interval holds that order, so it needs no other allowance. */
function slopeToward(order: number, points: readonly FitPoint[], rate: number, onset: number): Slope {
  const slopes = slopesAtRate(points, rate, onset).map((slope) => ({ ...slope, systematic: 0 }));
  const fitting = slopes.filter(({ fit }) => fit.form !== PLAIN_POWER || straightness(fit.points) >= CHOICE_LEVEL);
  return narrowest(fitting, (slope) => {
    const margin = marginOf(slope, CHOICE_LEVEL);
    return margin + Math.max(margin, Math.abs(slope.value - order));
  });
}

/** The slopes whose hull is the interval, and their assumption. */
function slopesOf(points: readonly FitPoint[], known: GrowthKnowledge): [Slope[], string] {
  const { order, rate, onset = ONSET, hasLogarithm } = known;
  if (order !== undefined) {
    const reach = "and the interval reaches from there to what these sizes show";
    return [
      [slopeToward(order, points, rate ?? Infinity, onset)],
      `Its declared order gives the exponent ${rounded(order, 3)}, ${reach}.`,
    ];
  }
  if (rate !== undefined) {
    const best = narrowest(slopesAtRate(points, rate, onset), (slope) => marginOf(slope, CHOICE_LEVEL));
    return [[best], `It is a power of n with relative corrections like ${describeRate(rate)}.`];
  }
  // A constant beside n^β is a correction like n^−β. A second power is taken to be at least √n below the first.
  const line = plainSlope(points, Infinity, onset);
  const likely = Math.min(1 / 2, Math.max(1 / 4, Math.abs(line.value)));
  const assumption = "It is a power of n with a term of lower order, and goes on as it does over these sizes.";
  if (points.length === 2) return [[plainSlope(points, hasLogarithm ? 1 / 4 : likely, onset)], assumption];
  const corrected = correctedSlope(points, likely, onset);
  if (straightness(points) >= CHOICE_LEVEL && !hasLogarithm)
    return [[line, { ...corrected, systematic: 0 }], assumption];
  return [[corrected, line, slopeBeside(points, (n) => Math.log(Math.log(n)), "a power of ln n", 0)], assumption];
}

/** The y of a larger experiment, if the slope tends to the declared order. Its correction is fitted from the onset on. */
function curveToOrder(usable: readonly FitPoint[], known: GrowthKnowledge): Outlook["curve"] {
  const { order, rate, onset = ONSET } = known;
  if (order === undefined) return undefined;
  const correction = (n: number): number => (rate ? n ** -rate : Math.log(Math.log(n)));
  const reached = reachedSizes(usable, onset);
  const rest = (reached.length > 1 ? reached : usable.slice(-1)).map((point) => ({
    ...point,
    x: correction(point.n),
    y: point.y - order * Math.log(point.n),
  }));
  const along = factorsAlong(rest);
  return (n) => order * Math.log(n) + combine(rest, along(correction(n))).value;
}

/** The limit of the slope of y against ln n, where y is the logarithm of what grows. */
export function estimateExponent(usable: readonly FitPoint[], known: GrowthKnowledge, alpha: number): IntervalEstimate {
  const { order, onset = ONSET } = known;
  const quantity = "exponent";
  const estimator = (some: readonly FitPoint[]): IntervalEstimate => {
    const all = some.map((point) => ({ ...point, x: Math.log(point.n) }));
    const points = reachedSizes(all, onset);
    if (all.length < 2) return noInterval(quantity, "Growth needs two sizes or more.");
    if (points.length < 2) {
      const { value, fit } = plainSlope(all, Infinity, onset);
      return { ...noInterval(quantity, `${tooSmallNote(onset)} Growth needs two larger sizes.`, value), fit };
    }
    const [slopes, assumption] = slopesOf(points, known);
    const parts = order === undefined ? slopes : [...slopes, certainly(Number(order.toFixed(12)))];
    return { ...hullOf(parts, alpha), quantity, assumption, fit: slopes[0].fit };
  };
  const estimate = withForecast(usable, estimator, { curve: curveToOrder(usable, known) });
  return withNotes({ ...estimate, presumed: order, shown: Math.exp }, ...droppedNote(usable, estimate));
}

/** Estimates the β for which the mean grows like n^β. */
export function estimateGrowth(
  samples: readonly SizeSample[],
  known: GrowthKnowledge,
  alpha: number,
): IntervalEstimate {
  const means = meanPoints(samples);
  if (means.some(({ y }) => y < 0))
    return noInterval("exponent", "A power of n needs means above 0; change the sign, or leave sizes out with where.");
  // A mean within a few errors of 0 has no logarithm to speak of.
  const usable = means.filter(({ y, variance }) => y ** 2 > 9 * variance);
  if (usable.at(-1)?.n !== samples.at(-1)?.n) return noInterval("exponent", tooFewNote(samples));
  return withNotes(estimateExponent(usable.map(logarithmicPoint), known, alpha), ...leftOutNote(samples, usable));
}

/** Whether an exponent is above any that a logarithm shows at the sizes that can be drawn. */
export function isClearPower({ interval }: IntervalEstimate): boolean {
  return interval !== null && interval[0] > 0.2;
}
