// The number that a claim names for one cell.

import { FAR_SIZES } from "./behaviour.js";
import type { Cell } from "./cell.js";
import { numericMu } from "./cell-theory.js";
import { type Conjecture, fittedNames } from "./conjecture.js";
import { parseFunction } from "./constant.js";
import type { ExactTable } from "./exact-table.js";
import { theoryLimit, varianceLimit } from "./limit.js";
import type { Statistic } from "./statistic.js";

/** The key of the claim whose value may be `theory` or a formula, if it has one. */
export function valueKey(conjecture: Conjecture): "limit" | "variance" | "mean" | "equals" | undefined {
  return (["limit", "variance", "mean", "equals"] as const).find((key) => conjecture[key] !== undefined);
}

/**
 * The claimed value in a cell, for given values of the fitted parameters. NaN where there is none. Only
 * `equals: theory` needs the table.
 */
export function claimedValue(
  conjecture: Conjecture,
  statistic: Statistic,
  cell: Cell,
  exact?: ExactTable,
): (parameters: readonly number[]) => number {
  const key = valueKey(conjecture);
  const claimed = key && conjecture[key];
  if (typeof claimed !== "string") return () => claimed ?? Number.NaN;
  if (claimed === "theory" && key === "equals") return () => exact?.mean(statistic, cell) ?? Number.NaN;
  if (claimed === "theory")
    return () => (key === "variance" ? varianceLimit : theoryLimit)(statistic, cell) ?? Number.NaN;
  if (key === "equals") return () => parseFunction(claimed, ["n", "mu"])([cell.n, numericMu(cell)]);
  const formula = parseFunction(claimed, ["mu", ...fittedNames(conjecture)]);
  const mu = numericMu(cell, FAR_SIZES[2]);
  return (parameters) => formula([mu, ...parameters]);
}

/** The cells that share this differ only in n and μ, and are fitted by one curve. */
export function curveKey(cell: Cell): string {
  return `${cell.class} ${cell.method} ${cell.epsilon}`;
}
