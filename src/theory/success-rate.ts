// Saddle-point estimates of how often an attempt hits its target. They are good to a small factor, which is enough
// to choose between two tunings, to balance shards and to tell a slow request from a hopeless one.

import { type GraphClass, linearEdgeMinimum } from "../graph/classes.js";
import {
  attemptSeries,
  interiorSizes,
  type Order,
  type Position,
  type Series,
  type SeriesValue,
  saddleInX,
  saddleInXY,
} from "./tuning.js";

const STEP = 0.1;

/** The value of a series, with the mean and variance of the number of vertices under its Boltzmann law. */
export function sizeMoments(
  series: Series,
  { logitDelta, y }: Position,
): SeriesValue & { mean: number; variance: number } {
  const [near, middle, far] = [-STEP, 0, STEP].map((step) => series({ logitDelta: logitDelta + step, y }));
  const slope = (a: typeof near, b: typeof near): number => (a.logValue - b.logValue) / (a.logX - b.logX);
  const variance = (2 * (slope(near, middle) - slope(middle, far))) / (near.logX - far.logX);
  const mean = slope(near, middle) - (variance * (near.logX - middle.logX)) / 2;
  return { ...middle, mean: mean + middle.logG[1], variance: variance + middle.logG[2] };
}

/** The fourth derivative of the class: the first whose sizes are near enough a gamma law for the saddle point. */
function fourthDerivative(graphClass: GraphClass): Series {
  const second = attemptSeries(graphClass, 2);
  return (position) => {
    const { logValue, logX, logG, mean, variance } = sizeMoments(second, position);
    return { logValue: logValue + Math.log(variance + (mean - 2) * (mean - 3)), logX, logG };
  };
}

/** ln of the largest probability of a near-normal law on the integers. */
function logPeak(variance: number): number {
  return -Math.log(1 + 2 * Math.PI * variance) / 2;
}

/** ln of the weight, at the edge weight y, of the fourth derivative’s graphs with n vertices and edges in the window. */
function logCoefficient(graphClass: GraphClass, n: number, window?: readonly [number, number]): (y: number) => number {
  const series = fourthDerivative(graphClass);
  if (!window) {
    const saddle = saddleInX(series, n, 1, 0);
    const log = saddle.value + logPeak(sizeMoments(series, saddle).variance);
    return () => log;
  }
  const [low, high] = window.map((edges) => interiorSizes(graphClass, n, edges).m);
  const m = (low + high) / 2;
  const saddle = saddleInXY(series, n, m, 0);
  const step = 1 / Math.sqrt(1 + Math.min(m - linearEdgeMinimum(graphClass, n), 3 * n - 6 - m));
  const profile = (t: number): number =>
    saddleInX(series, n, saddle.y * Math.exp(t), 0).value - m * (Math.log(saddle.y) + t);
  const variance = Math.max(0.1, (profile(-step) + profile(step) - 2 * saddle.value) / (step * step));
  const logSize = logPeak(sizeMoments(series, saddle).variance);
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
  const n = Math.max(5, vertices);
  const coefficient = logCoefficient(graphClass, n, window);
  const series = attemptSeries(graphClass, order);
  return (position) => {
    const { logValue, logX, logG } = series(position);
    const attempts =
      Math.exp(logValue + logG[0] - n * logX - coefficient(position.y)) * (n - 3) * (order === 2 ? n - 2 : 1);
    return Number.isNaN(attempts) ? Infinity : Math.max(1, attempts);
  };
}
