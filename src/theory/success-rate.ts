// Saddle-point estimates of how often an attempt hits its target. They are good to a small factor, which is enough
// to choose between two tunings, to balance shards and to tell a slow request from a hopeless one.

import { type GraphClass, linearEdgeMinimum } from "../graph/classes.js";
import {
  attemptSeries,
  interiorSizes,
  type Order,
  type Position,
  type Series,
  saddleInX,
  saddleInXY,
} from "./tuning.js";

const STEP = 0.05;

function around(series: Series, { logitDelta, y }: Position, step: number): ReturnType<Series> {
  return series({ logitDelta: logitDelta + step, y });
}

function slope(a: ReturnType<Series>, b: ReturnType<Series>): number {
  return (a.logValue - b.logValue) / (a.logX - b.logX);
}

/** The mean number of vertices under the Boltzmann law of a series. */
export function meanSize(series: Series, position: Position): number {
  return slope(around(series, position, -STEP), around(series, position, STEP));
}

/** The true third derivative of the class, whose sizes follow a gamma law that the saddle point fits well. */
function thirdDerivative(graphClass: GraphClass): Series {
  const second = attemptSeries(graphClass, 2);
  return (position) => {
    const [near, far] = [around(second, position, -STEP), around(second, position, STEP)];
    const { logValue, logX } = second(position);
    return { logValue: logValue + Math.log(slope(near, far) - 2), logX };
  };
}

/** ln of the largest probability of a near-normal law on the integers. */
function logPeak(variance: number): number {
  return -Math.log(1 + 2 * Math.PI * variance) / 2;
}

function logPeakOfSize(series: Series, position: Position): number {
  const [near, middle, far] = [-2 * STEP, 0, 2 * STEP].map((step) => around(series, position, step));
  return logPeak((2 * (slope(near, middle) - slope(middle, far))) / (near.logX - far.logX));
}

/** ln of the weight, at the edge weight y, of the thrice derived graphs with n vertices and edges in the window. */
function logCoefficient(graphClass: GraphClass, n: number, window?: readonly [number, number]): (y: number) => number {
  const series = thirdDerivative(graphClass);
  if (!window) {
    const saddle = saddleInX(series, n, 1, 0);
    const log = saddle.value + logPeakOfSize(series, saddle);
    return () => log;
  }
  const [low, high] = window.map((edges) => interiorSizes(graphClass, n, edges).m);
  const m = (low + high) / 2;
  const saddle = saddleInXY(series, n, m, 0);
  const step = 1 / Math.sqrt(1 + Math.min(m - linearEdgeMinimum(graphClass, n), 3 * n - 6 - m));
  const profile = (t: number): number =>
    saddleInX(series, n, saddle.y * Math.exp(t), 0).value - m * (Math.log(saddle.y) + t);
  const variance = Math.max(0.1, (profile(-step) + profile(step) - 2 * saddle.value) / (step * step));
  const logSize = logPeakOfSize(series, saddle);
  const logHits = Math.min(0, logPeak(variance) + Math.log(high - low + 1));
  return (y) => {
    const tilt = Math.log(y / saddle.y);
    const shift = Math.min(high - m, Math.max(low - m, variance * tilt));
    return saddle.value + logSize + logHits + m * Math.log(y) + shift * tilt - (shift * shift) / (2 * variance);
  };
}

/** For any position, the expected number of attempts until one has n vertices and its edges in the window. */
export function attemptEstimator(
  graphClass: GraphClass,
  order: Order,
  vertices: number,
  window?: readonly [number, number],
): (position: Position) => number {
  const { n } = interiorSizes(graphClass, vertices, 0);
  const coefficient = logCoefficient(graphClass, n, window);
  const series = attemptSeries(graphClass, order);
  return (position) => {
    const { logValue, logX } = series(position);
    const attempts = Math.exp(logValue - n * logX - coefficient(position.y)) * (order === 2 ? n - 2 : 1);
    return Number.isNaN(attempts) ? Infinity : Math.max(1, attempts);
  };
}
