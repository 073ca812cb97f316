// From which size on graphs behave as in the limit, but for a term in 1/n.

import type { Limits } from "../theory/limits.js";
import type { Cell } from "./cell.js";
import { degreeOfInput } from "./evaluate.js";
import type { Statistic } from "./statistic.js";
import { cellLimits } from "./typical.js";

/** At the natural density, an expansion in 1/n says little below this size. */
export const ONSET = 100;

/** How many times more vertices than at the natural density give the giant core as much room to vary. */
function densityFactor(cell: Cell): number {
  const theory = cellLimits(cell, 3);
  if (!theory || cell.mu === "natural") return 1;
  const natural = cellLimits({ class: cell.class, mu: "natural" }, 3) as Limits;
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
  if (cell.mu === "natural" || cell.epsilon === 0) return 0;
  return (9 * (cellLimits(cell, 3)?.edgeVariance ?? 0)) / (cell.epsilon * cell.mu) ** 2;
}
