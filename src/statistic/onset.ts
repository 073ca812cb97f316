// How fast, and from which size on, graphs behave as in the limit.

import type { Limits } from "../theory/limit-values.js";
import type { Cell } from "./cell.js";
import { hasFixedEdges } from "./cell.js";
import { degreeOfInput } from "./evaluate.js";
import type { Statistic } from "./statistic.js";
import { cellLimits, limitDensity, numericMu } from "./typical.js";

/** At the natural density, an expansion in 1/n says little below this size. */
export const ONSET = 100;

/**
 * γ, if the shares of a cell's kind of graph approach their limits like n^−γ. With μ ≤ 1 it is that of the trunk, the
 * part that is not trees: n^(2/3) vertices between the critical windows, n^(4/5) in the second, and √n in a connected
 * graph with a few cycles. In the first window the largest component has n^(2/3).
 */
export function rateOfShares(cell: Cell): number | undefined {
  const theory = cellLimits(cell, 3);
  if (!theory || !limitDensity(cell)?.isLinear) return undefined;
  const mu = theory.edgeRatio;
  if (mu > 1 || mu < 1 / 2 || theory.class === "biconnected") return 1;
  if (theory.class === "connected") return numericMu(cell) < 1 ? 1 : 1 / 2;
  return mu < 1 ? 1 / 3 : 1 / 5;
}

/** The same factor for a planar graph with μ ≤ 1. It grows toward the two critical windows. */
function sparseFactor(mu: number): number {
  if (mu === 1 / 2 || mu === 1) return 10;
  return mu < 1 / 2 ? Math.max(1, 0.1 / (1 - 2 * mu) ** 3) : Math.max(0.3 / (mu - 1 / 2) ** 3, 0.1 / (1 - mu) ** 4);
}

/** How many times more vertices than at the natural density give the giant core as much room to vary. */
function densityFactor(cell: Cell): number {
  const theory = cellLimits(cell, 3);
  if (!theory || theory.mu === null) return 1;
  if (theory.y === 0) {
    // The constant c in m = μn + c acts through c/n.
    const constant = limitDensity(cell)?.isLinear ? Math.abs(numericMu(cell) - theory.mu) * cell.n : 0;
    return Math.max(constant, theory.class === "planar" ? sparseFactor(theory.mu) : 1);
  }
  const natural = cellLimits({ class: theory.class, mu: "natural" }, 3) as Limits;
  const room = ({ edgeRatio, largestCoreRatio }: Limits): number[] => [
    largestCoreRatio ?? edgeRatio - 1.5,
    3 - edgeRatio,
  ];
  return Math.max(1, ...room(natural).map((usual, i) => usual / room(theory)[i]));
}

/**
 * The onset for a cell's class and density, and for vertices of degree up to k. At size n the share of degree k falls
 * short of π(k) by about k²/5n of itself.
 *
 * @example
 * [3, 30].map((k) => onsetAt(cell, k)); // [100, 450] at the natural density
 */
export function onsetAt(cell: Cell, k: number = 0): number {
  return densityFactor(cell) * Math.max(ONSET, (k * k) / 2);
}

/** The onset for the mean of a statistic. */
export function onsetOf({ reads }: Statistic, cell: Cell): number {
  return onsetAt(cell, Math.max(0, ...[...reads].map((name) => degreeOfInput(name) ?? 0)));
}

/** Below this size a window on μ is less than three standard deviations of edges/n wide, and so shapes their law. */
export function windowOnset(cell: Cell): number {
  if (cell.mu === "natural" || hasFixedEdges(cell)) return 0;
  return (9 * (cellLimits(cell, 3)?.edgeVariance || 0)) / (cell.epsilon * numericMu(cell)) ** 2;
}
