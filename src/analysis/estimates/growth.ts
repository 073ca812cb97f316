// The exponent of a power of n: the limit of the slope on log-log axes.

import { sum } from "simple-statistics";
import { ONSET } from "../../families/regimes.js";
import { METHOD } from "../constants.js";
import type { Fit, FitPoint, Regressor } from "../inference/line-fit.js";
import { along, combine, fitLine, lineFactors, partialSlopeFactors, straightness } from "../inference/line-fit.js";
import { allowing, certainly, intervalOf, marginOf, type PointEstimate } from "../inference/point-estimate.js";
import { leftOut, type Statement, state } from "../statements.js";
import { type Estimate, hullOf, type Knowledge, noInterval, SCALES, withNotes } from "./estimate.js";
import { relativeCorrection } from "./extrapolation.js";
import {
  meanPoints,
  otherSizes,
  quantilePoint,
  reachedSizes,
  type SizeSample,
  sizeNotes,
  whyUnusable,
} from "./sizes.js";

type Slope = PointEstimate & { readonly fit: Fit };

const QUANTITY = "exponent";

/** The logarithm of a positive mean, against ln n. It is low by half its relative variance, and its t is less skewed. */
export function logarithmicPoint({ n, count, y, variance, third, degreesOfFreedom }: FitPoint): FitPoint {
  const relative = variance / y ** 2;
  const logarithm = Math.log(y) + Math.log1p(relative) / 2;
  const skew = third / y ** 3 - (3 / 2) * relative ** 2;
  return { n, count, x: Math.log(n), y: logarithm, variance: relative, third: skew, degreesOfFreedom };
}

/** The slope of a straight line, with all that a correction like n^−γ could do to it. */
function plainSlope(points: readonly FitPoint[], rate: number, onset: number): Slope {
  const factors = lineFactors(points, "slope");
  const shifts = points.map(({ n }) =>
    Math.log1p(-Math.min(METHOD.largestCorrection, relativeCorrection(n, rate, onset))),
  );
  const allowances = { "first term": Math.abs(sum(factors.map((factor, i) => factor * shifts[i]))) };
  return { ...combine(points, factors), allowances, fit: { points, regressors: ["ln n"] } };
}

function slopeBeside(points: readonly FitPoint[], term: Regressor): Slope {
  const fit: Fit = { points, regressors: ["ln n", term] };
  return { ...combine(points, partialSlopeFactors(fit)), fit };
}

/** The slope beside a fitted correction. The next term may change the step from the plain slope in proportion. */
function correctedSlope(points: readonly FitPoint[], rate: number, onset: number): Slope {
  const slope = slopeBeside(points, rate);
  const step = Math.abs(slope.value - fitLine(points, "slope").value);
  return allowing(slope, { "next term": relativeCorrection(points[0].n, rate, onset) * step });
}

/** The ways to allow for a correction like n^−γ: to bound it on a line through the larger sizes, or to fit it. */
function slopesAtRate(points: readonly FitPoint[], rate: number, onset: number): Slope[] {
  const lines = points.slice(1).map((_, first) => plainSlope(points.slice(first), rate, onset));
  return points.length > 2 && rate < Infinity ? [...lines, correctedSlope(points, rate, onset)] : lines;
}

function narrowest(slopes: readonly Slope[], width: (slope: Slope, margin: number) => number): Slope {
  const widths = slopes.map((slope) => width(slope, marginOf(slope, METHOD.choiceLevel)));
  return slopes[widths.indexOf(Math.min(...widths))];
}

/** The slope that comes nearest to a declared order. The interval holds that order, so it needs no other allowance. */
function slopeToward(order: number, points: readonly FitPoint[], rate: number, onset: number): Slope {
  const slopes = slopesAtRate(points, rate, onset).map((slope) => ({ ...slope, allowances: {} }));
  const fitting = slopes.filter(
    ({ fit }) => fit.regressors.length > 1 || straightness(fit.points) >= METHOD.choiceLevel,
  );
  return narrowest(fitting, ({ value }, margin) => margin + Math.max(margin, Math.abs(value - order)));
}

/** The slopes whose hull is the interval, and their assumption. */
function slopesOf(points: readonly FitPoint[], known: Knowledge): [Slope[], Statement] {
  const { presumed: order, rate, onset = ONSET, hasLogarithm, scale = "plain" } = known;
  if (order !== undefined)
    return [[slopeToward(order, points, rate ?? Infinity, onset)], state("declaredOrder", SCALES[scale].from(order))];
  if (rate !== undefined)
    return [[narrowest(slopesAtRate(points, rate, onset), (_, margin) => margin)], state("powerAtRate", rate)];
  // A constant beside n^β is a correction like n^−β. A second power is taken to be at least √n below the first.
  const line = plainSlope(points, Infinity, onset);
  const [slowest, fastest] = METHOD.likelyCorrection;
  const likely = Math.min(fastest, Math.max(slowest, Math.abs(line.value)));
  const basis = state("power", points[0].n, points[points.length - 1].n);
  if (points.length === 2) return [[plainSlope(points, hasLogarithm ? slowest : likely, onset)], basis];
  if (straightness(points) >= METHOD.choiceLevel && !hasLogarithm) return [[line, slopeBeside(points, likely)], basis];
  return [[correctedSlope(points, likely, onset), line, slopeBeside(points, "ln ln n")], basis];
}

/** The limit of the slope of y against ln n, where y is the logarithm of what grows. */
export function exponentOfPoints(usable: readonly FitPoint[], known: Knowledge, alpha: number): Estimate {
  const { presumed: order, onset = ONSET, scale = "plain" } = known;
  const shown = SCALES[scale].from;
  const all = along(usable, "ln n");
  const points = reachedSizes(all, onset);
  if (points.length < 2) {
    const slope = all.length > 1 ? plainSlope(all, Infinity, onset) : undefined;
    return { ...noInterval(QUANTITY, state("twoSizes", onset), slope ? shown(slope.value) : null), fit: slope?.fit };
  }
  const [slopes, basis] = slopesOf(points, known);
  const common = { quantity: QUANTITY, basis, fit: slopes[0].fit };
  if (order === undefined) return { ...hullOf(slopes, alpha, known), ...common };
  const hull = hullOf([...slopes, certainly(Number(order.toFixed(12)))], alpha, known, "declared order");
  const line = fitLine(points, "slope");
  const [low, high] = intervalOf(line, alpha).map(shown);
  return { ...hull, ...common, notes: [state("slope", shown(line.value), low, high)] };
}

export function estimateExponent(points: readonly FitPoint[], known: Knowledge, alpha: number): Estimate {
  return { ...exponentOfPoints(points, known, alpha), known, points, outlook: { estimator: "exponent", known, alpha } };
}

/** Estimates the β for which the mean, or a quantile, grows like n^β. */
export function estimateGrowth(samples: readonly SizeSample[], known: Knowledge, alpha: number): Estimate {
  const largest = samples[samples.length - 1];
  const means = meanPoints(samples);
  if (means.some(({ y }) => y < 0)) return noInterval(QUANTITY, state("negative"));
  if (means.at(-1)?.n !== largest.n) return noInterval(QUANTITY, whyUnusable(largest));
  const points = means.flatMap((mean) => {
    const sample = samples.find(({ n }) => n === mean.n) as SizeSample;
    if (sample.quantile) return quantilePoint(sample, Math.log) ?? [];
    const isClear = mean.y ** 2 > METHOD.clearErrors ** 2 * mean.variance || sample.values.every((value) => value > 0);
    return isClear ? logarithmicPoint(mean) : [];
  });
  const nearZero = otherSizes(means, points);
  if (points.at(-1)?.n !== largest.n) return noInterval(QUANTITY, state("nearZero"));
  const estimate = estimateExponent(points, known, alpha);
  const fit = estimate.interval ? estimate.fit : undefined;
  const rest = otherSizes(samples, nearZero);
  return withNotes(estimate, ...leftOut(nearZero, state("nearZero")), ...sizeNotes(rest, points, fit));
}

/** Whether an exponent is above any that a logarithm shows at the sizes that can be drawn. */
export function isClearPower({ interval }: Estimate): boolean {
  return interval !== null && interval[0] > METHOD.clearPower;
}
