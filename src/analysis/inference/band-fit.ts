// Parameters that take a model through several intervals at once.

import { Matrix, pseudoInverse } from "ml-matrix";
import { sum } from "simple-statistics";
import { fitInStages, fromCoordinate, startsOf } from "./curve-fit.js";

/** The distances from the centres of the intervals, in units of their half-widths. */
type Residuals = (parameters: readonly number[]) => number[];

const MOST_STEPS = 200;
/** The relative step of the numerical derivatives, and the least gain that counts. */
const SMALL = 1e-7;

function squares(values: readonly number[]): number {
  const total = sum(values.map((value) => value ** 2));
  return Number.isNaN(total) ? Infinity : total;
}

/** Gauss and Newton's step, which is exact for a linear model, and the sum of squares that it should leave. */
function newtonStep(residuals: Residuals, at: number[]): { step: number[]; left: number } {
  const slopes = at.map((parameter, j) => {
    const shift = SMALL * (Math.abs(parameter) + 1);
    const [below, above] = [-shift, shift].map((by) => residuals(at.with(j, parameter + by)));
    return above.map((value, i) => (value - below[i]) / (2 * shift));
  });
  if (!(squares(slopes.flat()) < Infinity)) return { step: at.map(() => 0), left: 0 };
  const lengths = slopes.map((slope) => Math.hypot(...slope) || 1);
  const scaled = new Matrix(slopes).divColumnVector(lengths).transpose();
  const gaps = Matrix.columnVector(residuals(at));
  const solution = pseudoInverse(scaled, SMALL / gaps.rows).mmul(gaps);
  const step = solution.to1DArray().map((value, j) => -value / lengths[j]);
  return { step, left: squares(gaps.sub(scaled.mmul(solution)).to1DArray()) };
}

/** Takes such steps, each halved until it gains. */
function leastSquares(residuals: Residuals, start: number[]): number[] {
  let at = start;
  for (let round = 0; round < MOST_STEPS; round++) {
    const error = squares(residuals(at));
    if (error === Infinity) break;
    const { step } = newtonStep(residuals, at);
    const moved = (share: number): number[] => at.map((parameter, j) => parameter + share * step[j]);
    let share = 1;
    while (share > SMALL && !(squares(residuals(moved(share))) < (1 - SMALL) * error)) share /= 2;
    if (share <= SMALL) break;
    at = moved(share);
  }
  return at;
}

/**
 * Fits by least squares from several starts, which gives `best`. While that misses an interval, Lawson's algorithm
 * (1961) moves weight to the worst misses, and ends at `nearest`. A weighted mean of squares that cannot be brought
 * down to 1 shows that no parameters near these pass. Undefined if the fit neither passes nor shows that.
 */
export function fitThrough(residuals: Residuals, count: number): { best: number[]; nearest: number[] } | undefined {
  const inCoordinates: Residuals = (at) => residuals(at.map(fromCoordinate));
  const staged = fitInStages((at) => inCoordinates(at).map(Math.asinh), inCoordinates, count);
  const best = [...(staged ? [staged.map(fromCoordinate)] : []), ...startsOf(count)]
    .map((start) => leastSquares(residuals, start))
    .reduce((a, b) => (squares(residuals(b)) < (1 - SMALL) * squares(residuals(a)) - SMALL ? b : a));
  if (squares(residuals(best)) === Infinity) return undefined;
  let nearest = best;
  let weights = residuals(best).map((_, __, { length }) => 1 / length);
  const weighted: Residuals = (at) => residuals(at).map((gap, i) => gap * Math.sqrt(weights[i]));
  for (let round = 0; round < MOST_STEPS; round++) {
    const gaps = residuals(nearest).map(Math.abs);
    if (Math.max(...gaps) <= 1 || newtonStep(weighted, nearest).left > 1) return { best, nearest };
    const total = sum(gaps.map((gap, i) => gap * weights[i]));
    weights = weights.map((weight, i) => Math.max(SMALL, (weight * gaps[i]) / total));
    nearest = leastSquares(weighted, nearest);
  }
  return undefined;
}
