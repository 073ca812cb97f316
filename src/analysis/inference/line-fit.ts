import { linearRegression, linearRegressionLine, sum } from "simple-statistics";
import type { Estimate, EventCount } from "./point-estimate.js";
import { fisherTail } from "./tail-probabilities.js";

/** A measurement at one size, such as a mean over `count` graphs. */
export interface FitPoint {
  readonly n: number;
  readonly count: number;
  readonly x: number;
  readonly y: number;
  /** The variance and third cumulant of y, and the degrees of freedom of that variance. */
  readonly variance: number;
  readonly third: number;
  readonly freedom: number;
  /** If given, these are all the error of y, and `variance` serves only as a weight. */
  readonly events?: readonly EventCount[];
}

export type Coefficient = "intercept" | "slope";

/** The factors by which the weighted least-squares coefficient is a sum over the y. */
function leastSquaresFactors(points: readonly FitPoint[], weights: number[], coefficient: Coefficient): number[] {
  const xs = points.map(({ x }) => x);
  if (xs.length === 1) return [1];
  const total = sum(weights);
  const centre = sum(xs.map((x, i) => weights[i] * x)) / total;
  const spread = sum(xs.map((x, i) => weights[i] * (x - centre) ** 2));
  const slope = xs.map((x, i) => (weights[i] * (x - centre)) / spread);
  return coefficient === "slope" ? slope : slope.map((factor, i) => weights[i] / total - centre * factor);
}

/** Welch and Satterthwaite's degrees of freedom for a sum of estimated variances. */
function pooledFreedom(variances: number[], freedoms: readonly number[]): number {
  return sum(variances) ** 2 / sum(variances.map((variance, i) => variance ** 2 / freedoms[i]));
}

/** The logarithm of the variance of one graph, as a line in ln n. */
export function varianceTrend(points: readonly FitPoint[]): { m: number; b: number } {
  return linearRegression(points.map(({ n, count, variance }) => [Math.log(n), Math.log(variance * count)]));
}

/** Inverse variances, smoothed as a power of n. Raw ones would favour the sizes whose spread is low by chance. */
function smoothedWeights(points: readonly FitPoint[]): number[] {
  if (points.length === 1) return [1];
  const line = linearRegressionLine(varianceTrend(points));
  return points.map(({ n, count }) => count / Math.exp(line(Math.log(n))));
}

/** The sum of factor·y over independent points. */
export function combine(points: readonly FitPoint[], factors: readonly number[]): Estimate {
  const variances = points.map(({ variance, events }, i) => (events ? 0 : factors[i] ** 2 * variance));
  const standardError = Math.sqrt(sum(variances));
  const freedoms = points.map(({ freedom }) => freedom);
  return {
    value: sum(points.map(({ y }, i) => factors[i] * y)),
    standardError,
    freedom: pooledFreedom(variances, freedoms) || Math.min(...freedoms),
    skewness: sum(points.map(({ third }, i) => factors[i] ** 3 * third)) / standardError ** 3 || 0,
    systematic: 0,
    events: points.flatMap(({ events = [] }, i) => events.map((part) => ({ ...part, step: factors[i] * part.step }))),
  };
}

/** The factors by which a coefficient of the fitted line is a sum over the y. */
export function lineFactors(points: readonly FitPoint[], coefficient: Coefficient): number[] {
  return leastSquaresFactors(points, smoothedWeights(points), coefficient);
}

/** One coefficient of the line through all the points. With one point, the intercept is that point. */
export function fitLine(points: readonly FitPoint[], coefficient: Coefficient): Estimate {
  return combine(points, lineFactors(points, coefficient));
}

/** The sum of the squared distances of the points from their line, in standard errors. */
export function misfit(points: readonly FitPoint[]): number {
  if (points.length <= 2) return 0;
  const weights = points.map(({ variance }) => 1 / variance);
  const [intercept, slope] = (["intercept", "slope"] as const).map(
    (coefficient) => combine(points, leastSquaresFactors(points, weights, coefficient)).value,
  );
  return sum(points.map(({ x, y }, i) => weights[i] * (y - intercept - slope * x) ** 2));
}

/** The p-value of "the points lie on a line". */
export function straightness(points: readonly FitPoint[]): number {
  const spare = points.length - 2;
  return spare > 0 ? fisherTail(misfit(points) / spare, spare, Math.min(...points.map(({ freedom }) => freedom))) : 1;
}

/** Points whose straightness is below this are clearly not on a line. */
const STRAIGHT_ABOVE = 0.01;

/**
 * The same for a law that holds only as n grows. The smallest sizes are dropped while the points are clearly not on
 * a line. If only two are left, nothing checks the line, and the last change counts as a systematic error.
 */
export function fitLargeSizes(points: readonly FitPoint[], coefficient: Coefficient): Estimate & { dropped: number[] } {
  let used = points;
  while (used.length > 2 && straightness(used) < STRAIGHT_ABOVE) used = used.slice(1);
  const estimate = fitLine(used, coefficient);
  const isUnchecked = used.length === 2 && points.length > 2;
  const systematic = isUnchecked ? Math.abs(estimate.value - fitLine(points.slice(-3), coefficient).value) : 0;
  return { ...estimate, systematic, dropped: points.slice(0, points.length - used.length).map(({ n }) => n) };
}

/** The factors by which the fitted line, at x, is a sum over the y. */
export function factorsAlong(points: readonly FitPoint[]): (x: number) => number[] {
  const intercept = lineFactors(points, "intercept");
  const slope = points.length > 1 ? lineFactors(points, "slope") : [0];
  return (x) => intercept.map((factor, i) => factor + x * slope[i]);
}

/**
 * Fits y = a + b·x + c·z to three points or more, and gives the factors of b and of the fitted y. By Frisch and Waugh's
 * theorem, b is the slope on what a line in z leaves of x.
 */
export function planeFactors(
  points: readonly FitPoint[],
  zs: readonly number[],
): { slope: number[]; at: (x: number, z: number) => number[] } {
  const alongZ = factorsAlong(points.map((point, i) => ({ ...point, x: zs[i] })));
  const leftOver = (x: number, z: number): number => x - sum(alongZ(z).map((factor, i) => factor * points[i].x));
  const slope = lineFactors(
    points.map((point, i) => ({ ...point, x: leftOver(point.x, zs[i]) })),
    "slope",
  );
  return { slope, at: (x, z) => alongZ(z).map((factor, i) => factor + leftOver(x, z) * slope[i]) };
}
