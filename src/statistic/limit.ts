// What the class and the theory say of the limit of a statistic.

import { countName, DEGREE_TALLY } from "../collectors/tally.js";
import { logPoissonProbability } from "../random/probabilities.js";
import { compareOrders, constant, isOfOrderOne, type Term } from "./asymptotics.js";
import { behaviourOf, FAR_SIZES, rangeOf } from "./behaviour.js";
import { type Cell, differInSize, hasFixedEdges } from "./cell.js";
import { cellLimits, densityOf, smallComponentMean } from "./cell-theory.js";
import type { Range } from "./range.js";
import type { Statistic } from "./statistic.js";

/** The range of the limit of a statistic. An end that still moves at the far sizes bounds nothing but the sign. */
export function rangeOfLimit(statistic: Statistic, cell: Cell): Range {
  const [before, [low, high]] = FAR_SIZES.slice(1).map((n) => rangeOf(statistic, cell, n));
  const end = (value: number, earlier: number, otherwise: number): number =>
    Math.abs(value - earlier) < 1e-8 ? Number(value.toFixed(9)) + 0 : otherwise;
  return [end(low, before[0], low >= 0 ? 0 : -Infinity), end(high, before[1], high <= 0 ? 0 : Infinity)];
}

/**
 * If the cell leaves the statistic no freedom at large n, and its values there converge: their limit, with a bound
 * on the error of that.
 *
 * @example
 * forcedLimit(parseStatistic("1 / sqrt(n)", vocabulary), cell); // { value: 2.4e-7, error: 3.6e-6 }
 */
export function forcedLimit(statistic: Statistic, cell: Cell): { value: number; error: number } | undefined {
  const ranges = FAR_SIZES.map((n) => rangeOf(statistic, cell, n));
  if (ranges.some(([low, high]) => low !== high)) return undefined;
  const [first, second, value] = ranges.map(([low]) => low);
  const error = Math.abs(value - second);
  const scale = Math.max(1, Math.abs(value));
  // Steps that at least halve add up to less than the last. Tiny ones are the rounding of ⌊μn⌋, which is erratic.
  if (error <= 1e-9 * scale) return { value, error: value === first && error === 0 ? 0 : 1e-9 * scale };
  return error <= Math.abs(second - first) / 2 && error < 1e-3 * scale ? { value, error } : undefined;
}

/** The limit of the mean, as the order or the coefficient gives it; NaN if they do not. */
export function limitOfTerm(term: Term): number {
  if (compareOrders(term, constant(1)) < 0) return 0;
  return isOfOrderOne(term) ? term.coefficient : Number.NaN;
}

/**
 * The limit of the mean of a statistic, if the theory gives one. The number of components stays random, so a function
 * of it is averaged over their Poisson law.
 *
 * @example
 * ["blocks / n", "components == 1"].map((text) => theoryLimit(parse(text), cell)); // [0.03905…, 0.96325…]
 */
export function theoryLimit(statistic: Statistic, cell: Cell): number | undefined {
  const given = (components?: number): number => limitOfTerm(behaviourOf(statistic, cell, components));
  const mean = statistic.reads.has("components") ? smallComponentMean(cell) : undefined;
  let limit = mean === undefined ? given() : 0;
  if (mean !== undefined) {
    const reach = 12 * Math.sqrt(mean) + 30;
    for (let extra = Math.max(0, Math.floor(mean - reach)); extra < mean + reach; extra++)
      limit += Math.exp(logPoissonProbability(extra, mean)) * given(1 + extra);
  }
  if (Number.isFinite(limit)) return limit;
  const forced = forcedLimit(statistic, cell);
  return forced?.error === 0 ? forced.value : undefined;
}

/**
 * The limit of the variance over n. It is known for the number of edges when they are free, and for N(1) when they are
 * free or fixed. A window on n or on μ gives other variances.
 */
export function varianceLimit({ formula }: Statistic, cell: Cell): number | undefined {
  if (formula.kind !== "name" || differInSize(cell)) return undefined;
  const isFree = densityOf(cell)?.mu === "natural";
  if (formula.name === "edges" && isFree) return cellLimits(cell, 3)?.edgeVariance;
  const isOfLeaves = formula.name === countName(DEGREE_TALLY, 1);
  return isOfLeaves && (isFree || hasFixedEdges(cell)) ? cellLimits(cell, 3)?.leafVariance : undefined;
}
