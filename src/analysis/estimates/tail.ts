// The limit q of π(k + 1)/π(k) in a degree law.

import { Matrix, QrDecomposition } from "ml-matrix";
import { sum } from "simple-statistics";
import type { Conjecture } from "../../statistic/conjecture.js";
import { METHOD } from "../constants.js";
import { combineWithAllowances } from "../inference/line-fit.js";
import { momentsOf } from "../inference/moments.js";
import { allowing, certainly, type PointEstimate } from "../inference/point-estimate.js";
import { studentCritical } from "../inference/tail-probabilities.js";
import { observeDegrees } from "../observe.js";
import type { CellSamples } from "../samples.js";
import { type Statement, state } from "../statements.js";
import { type DegreeSample, type DegreeSetting, degreeSetting, meanShare, onsetOfDegree } from "./degree-classes.js";
import type { DegreeEstimate } from "./degree-law.js";
import { hullOf, noInterval } from "./estimate.js";
import { relativeCorrection } from "./extrapolation.js";

const QUANTITY = "tail ratio";
/** One more than the terms of the fit. */
const FEWEST_DEGREES = 5;

function dot(a: readonly number[], b: readonly number[]): number {
  return sum(a.map((value, i) => value * b[i]));
}

/** Weighted least squares: the factors by which each coefficient is a sum over the y, and the fitted y. */
function regress(rows: number[][], ys: number[], weights: number[]): { factors: number[][]; fitted: number[] } {
  const roots = Matrix.diag(weights.map(Math.sqrt));
  const factors = new QrDecomposition(roots.mmul(new Matrix(rows))).solve(roots).to2DArray();
  const coefficients = factors.map((row) => dot(row, ys));
  return { factors, fitted: rows.map((row) => dot(row, coefficients)) };
}

/** Σ factor(k)·Z(k) over the pooled sizes. The unit is the graph, with Welch's degrees of freedom. */
function pooledSum(sizes: readonly DegreeSample[], ks: readonly number[], factors: readonly number[]): PointEstimate {
  const vertices = sum(sizes.map(({ n, count }) => n * count));
  const parts = sizes.map((size) => {
    const values = new Float64Array(size.count);
    for (const [i, k] of ks.entries())
      if (k <= size.lastDegree) for (const [row, share] of size.share(k).entries()) values[row] += factors[i] * share;
    const { n, count } = size;
    const { mean, variance } = momentsOf(values);
    const allowances = size.allowances?.(values);
    return { n, count, x: 0, y: mean, variance: variance / count, third: 0, degreesOfFreedom: count - 1, allowances };
  });
  return combineWithAllowances(
    parts,
    sizes.map(({ n, count }) => (n * count) / vertices),
  );
}

/**
 * Estimates q from sizes in rising order. The interval is the hull of several estimates of ln q.
 *
 * Let K be the last degree that is common enough, and y(k) = ln Z(k) − power·ln k. Least squares, weighted by the
 * counts, give two slopes in k:
 *
 *     F  from y = a + F·k + b·ln k + c/k  on K/5 ≤ k ≤ K, with b = 0 if the power is given
 *     L  from y = a + L·k                 on K/2 ≤ k ≤ K
 *
 * So F − L is the fitted step from the last ratios to their limit. Another form of the law, such as a factor e^(c√k),
 * changes the length of that step. The estimates are therefore F, L and L + 2.5·(F − L). A given power may be wrong, or
 * set in late, so F with a free b is then a fourth.
 *
 * The ratios fall like k^d, where d comes from y = a + a′·k + d·ln k! on K/3 ≤ k ≤ K. Unless d is clearly above
 * −1/4, q may be 0, or the ratios may turn and rise, so the interval reaches 0, and L gets the allowance 3/(K/2).
 *
 * An estimate Σ f(k)·y(k) has a bias of at most onset/5n + |Σ f(k)·k²|/σ²n, scaled to (onset/5n)^γ at the rate γ. The
 * first part is a shift of the density. The second is there because the share of degree k falls short by up to about k²/σ²n
 * of itself, where σ² is the variance of the degrees.
 */
export function fitTail(
  samples: readonly DegreeSample[],
  setting: DegreeSetting,
  power: number | undefined,
  alpha: number,
): DegreeEstimate {
  const { rate } = setting;
  const none = (why: Statement): DegreeEstimate => noInterval(QUANTITY, why);
  const onset = onsetOfDegree(setting, 0);
  const usable = samples.filter(({ count }) => count >= METHOD.fewestForDegrees);
  if (usable.length === 0) return none(state("fewForDegrees"));
  const largest = usable[usable.length - 1];
  const sizes = usable.filter(({ n }) => n >= Math.max(onset, METHOD.tailSizeShare * largest.n));
  if (sizes.length === 0) return none(state("belowOnset", onset));
  const vertices = sum(sizes.map(({ n, count }) => n * count));
  const counts = Array.from({ length: largest.lastDegree + 1 }, (_, k) =>
    sum(sizes.map((size) => size.n * size.count * meanShare(size, k))),
  );
  if (counts.filter((count) => count > 0).length === 1) return none(state("regular"));
  if (rate === undefined) return none(state("tailRate"));

  const mode = counts.indexOf(Math.max(...counts));
  let last = mode;
  // The counts are whole numbers but for rounding.
  while (Math.round(counts[last + 1]) >= METHOD.fewestCounted && onsetOfDegree(setting, last + 1) <= largest.n) last++;
  const first = Math.max(3, mode + 1, Math.ceil(METHOD.tailStart * last));
  if (last - first + 1 < FEWEST_DEGREES) return none(state("fewDegrees"));
  const ks = Array.from({ length: last - first + 1 }, (_, i) => first + i);
  const shares = ks.map((k) => counts[k] / vertices);
  const ys = ks.map((k, i) => Math.log(shares[i]) - (power ?? 0) * Math.log(k));
  const weightsFrom = (from: number): number[] => ks.map((k) => (k >= from ? counts[k] : 0));
  const fitFrom = (from: number, terms: (k: number) => number[]): ReturnType<typeof regress> =>
    regress(
      ks.map((k) => [1, k, ...terms(k)]),
      ys,
      weightsFrom(from),
    );
  const errors = (factors: number[]): PointEstimate =>
    pooledSum(
      sizes,
      ks,
      factors.map((factor, i) => factor / shares[i]),
    );
  // Each of the shorter fits keeps four degrees.
  const [half, third] = [2, 3].map((part) => Math.min(last - 3, Math.ceil(last / part)));

  const bend = fitFrom(third, (k) => [sum(ks.filter((j) => j <= k).map(Math.log))]);
  const slope = errors(bend.factors[2]);
  // A misfit, as when even degrees are favoured, counts as noise.
  const misfit =
    dot(
      weightsFrom(third),
      ys.map((y, i) => (y - bend.fitted[i]) ** 2),
    ) /
    (last - Math.max(first, third) - 2);
  const margin = studentCritical(METHOD.tailLevel, slope.degreesOfFreedom) * slope.standardError;
  const isLevel = dot(bend.factors[2], ys) - margin * Math.sqrt(Math.max(1, misfit)) > METHOD.tailSlope;

  const free = fitFrom(first, (k) => [1 / k, Math.log(k)]);
  const full = power === undefined ? free : fitFrom(first, (k) => [1 / k]);
  const local = fitFrom(half, () => []).factors[1];
  const bias = sum(sizes.map(({ n, count }) => n * count * relativeCorrection(n, rate, onset))) / vertices;
  const [mean, meanSquare] = [1, 2].map((order) => sum(counts.map((count, k) => count * k ** order)) / vertices);
  const estimate = (factors: number[], next: number = 0): PointEstimate => {
    const shortfall = Math.abs(sum(ks.map((k, i) => factors[i] * k * k))) / (meanSquare - mean ** 2);
    const finite = bias * (1 + shortfall / relativeCorrection(1, 1, onset));
    return allowing({ ...errors(factors), value: dot(factors, ys) }, { "first term": finite, "next term": next });
  };
  const furthest = local.map((factor, i) => factor + METHOD.tailStep * (full.factors[1][i] - factor));
  const parts = [
    estimate(full.factors[1]),
    ...(isLevel ? [estimate(local)] : [estimate(local, METHOD.tailRise / half), certainly(-Infinity)]),
    estimate(furthest),
    ...(power === undefined ? [] : [estimate(free.factors[1])]),
  ];
  const classes = ks.map((k) => ({ first: k, isPool: false, limit: pooledSum(sizes, [k], [1]) }));
  const law = counts.map((_, k) => (k < first || k > last ? 0 : Math.exp(full.fitted[k - first]) * k ** (power ?? 0)));
  return {
    ...hullOf(parts, alpha, { scale: "logarithm", range: [0, 1] }),
    ...(!isLevel && { value: null }),
    quantity: QUANTITY,
    basis: state("tail", first, last, sizes[0].n, power, isLevel),
    remedy: state("longerTail", power === undefined),
    degrees: { classes, law },
  };
}

export function estimateTail(
  group: readonly CellSamples[],
  { bias, power }: Pick<Conjecture, "bias" | "power">,
  alpha: number,
): DegreeEstimate {
  return fitTail(group.map(observeDegrees), degreeSetting(group[0], bias), power, alpha);
}
