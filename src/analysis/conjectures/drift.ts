// The limit of means whose rate of approach is not known.

import type { Range } from "../../statistic/range.js";
import type { Estimate } from "../statistics/estimate.js";
import { intervalOf } from "../statistics/estimate.js";
import type { FitPoint } from "../statistics/line-fit.js";
import { combine, fitLargeSizes } from "../statistics/line-fit.js";
import type { MeanPoint } from "./sizes.js";

/** The sizes must span this factor to show a drift. */
export const LEAST_SPAN = 10;
/** The means may yet move this many times as far as they would if they went on like 1/ln n. */
const SAFETY = 2;
/** A gap that falls more slowly than n to the minus this counts as staying. */
const SLOWEST_RATE = 0.02;

/** How far the mean at the largest size may still be from the limit, if the drift from `first` on is all it has. */
function remainingDrift(points: readonly MeanPoint[], first: number, alpha: number): number {
  const last = points.at(-1) as MeanPoint;
  const drifts = points
    .slice(first, -1)
    .flatMap((point) => intervalOf(combine([point, last], [1, -1]), alpha).map(Math.abs));
  return (SAFETY * Math.max(...drifts)) / (Math.log(last.n) / Math.log(points[first].n) - 1);
}

/**
 * The mean at the largest size, with all that it may still drift as its systematic error. Undefined if the sizes are
 * too close together. With a logarithm in the statistic, a term in ln ln n / ln n can hold the means level far from
 * their limit, as it does those of max_degree / ln(n) at n = 100.
 */
export function settledMean(points: readonly MeanPoint[], hasLogarithm: boolean, alpha: number): Estimate | undefined {
  const last = points.at(-1) as MeanPoint;
  const bounds = points.flatMap(({ n }, first) =>
    LEAST_SPAN * n <= last.n ? [remainingDrift(points, first, alpha)] : [],
  );
  if (bounds.length === 0) return undefined;
  const hidden = hasLogarithm ? (Math.abs(last.y) * Math.log(Math.log(last.n))) / Math.log(last.n) : 0;
  return { ...combine([last], [1]), systematic: Math.min(...bounds) + hidden + last.slack };
}

/** γ, if the gap between the means and a limit is clearly closing, like n^−γ. */
export function closingRate(points: readonly MeanPoint[], limit: number, alpha: number): number | undefined {
  const side = Math.sign((points.at(-1) as MeanPoint).y - limit);
  const gaps = points.slice(points.findLastIndex(({ y }) => side * (y - limit) <= 0) + 1).map(
    ({ n, count, y, variance, freedom }): FitPoint => ({
      n,
      count,
      x: Math.log(n),
      y: Math.log(side * (y - limit)),
      variance: variance / (y - limit) ** 2,
      third: 0,
      freedom,
    }),
  );
  if (gaps.length < 2) return undefined;
  const slope = fitLargeSizes(gaps, "slope");
  return slope.value < -SLOWEST_RATE && intervalOf({ ...slope, systematic: 0 }, alpha)[1] < 0
    ? -slope.value
    : undefined;
}

/** Whether the gap at the largest size is clearly on this side of a limit, and above `factor` times the first gap. */
export function gapExceeds(
  points: readonly MeanPoint[],
  limit: number,
  side: number,
  factor: number,
  alpha: number,
): boolean {
  const ends = [points[0], points.at(-1) as MeanPoint].map((point) => ({ ...point, y: point.y - limit }));
  return intervalOf(combine(ends, [-side * factor, side]), alpha)[0] > 0;
}

/**
 * Whether the means clearly move toward a limit, and show no sign of slowing: the last step is the steepest, or they
 * have doubled their distance from the end of the range behind them, as a small probability does for long.
 */
export function gathersPace(
  points: readonly MeanPoint[],
  limit: number,
  range: Range | undefined,
  alpha: number,
): boolean {
  const [first, middle, last] = [points[0], ...points.slice(-2)];
  const toward = Math.sign(limit - last.y);
  if (intervalOf(combine([first, last], [-toward, toward]), alpha)[0] <= 0) return false;
  const behind = range?.[toward > 0 ? 0 : 1];
  const origin = Number.isFinite(behind) ? (behind as number) : 0;
  const pace = (from: MeanPoint, to: MeanPoint): number => (toward * (to.y - from.y)) / Math.log(to.n / from.n);
  return pace(middle, last) > pace(first, middle) || toward * (last.y - origin) >= 2 * Math.abs(first.y - origin);
}
