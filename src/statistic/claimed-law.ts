import { findChoice } from "../text/choices.js";
import { InputError } from "../text/error.js";
import type { Cell } from "./cell.js";
import { cellLimits, commonFacts, numericMu } from "./cell-theory.js";
import { type Conjecture, fittedNames, parseDegreeRange } from "./conjecture.js";
import { evaluator } from "./evaluate.js";
import { parseStatistic } from "./statistic.js";

/** A whole law is summed this far, or the shorter way while its parameters are sought. */
const SUMMED_DEGREES = { given: 10_000, fitted: 300 };

/** In every class, fewer than one vertex in 10¹¹ has a degree above this. */
const LAST_COMPUTED_DEGREE = 100;

/**
 * Reads a formula in k and in the parameters that are to be fitted.
 *
 * @example
 * parseDegreeFormula("c * q^k", ["c", "q"])([3, 0.5])(2); // 0.75
 */
export function parseDegreeFormula(
  source: string,
  fitted: readonly string[] = [],
): (parameters: readonly number[]) => (k: number) => number {
  const names = "a law is theory or a formula in k, with any parameters listed under fit";
  const { formula, reads } = parseStatistic(source, { columns: ["k", ...fitted], names });
  const unused = fitted.find((name) => !reads.has(name));
  if (unused !== undefined) throw new InputError(`the parameter ${unused} is not in the formula`);
  return (parameters) =>
    evaluator(formula, {
      column: (name) => (name === "k" ? (k) => k : () => parameters[fitted.indexOf(name)]),
    });
}

/** The claimed limit of π(k + 1)/π(k) in a cell. NaN where there is none. */
export function claimedTail({ tail }: Conjecture, cell: Cell): number {
  return (tail === "theory" ? cellLimits(cell, 3)?.tailRatio : tail) ?? Number.NaN;
}

export function claimedRange({ degrees }: Conjecture): [number, number] | undefined {
  return degrees === undefined ? undefined : parseDegreeRange(degrees);
}

/**
 * The claimed π(k) from k = 0, for given parameters. On a range of degrees, a formula gives the shares themselves.
 * Otherwise it holds from the least degree of the class, and is scaled to sum to 1. The theory's law is computed past
 * the greatest degree that was seen.
 */
export function claimedLaw(
  conjecture: Conjecture,
  cell: Cell,
  lastSeen: number,
): (parameters: readonly number[]) => readonly number[] {
  const law = conjecture.law as string;
  const names = fittedNames(conjecture);
  const range = claimedRange(conjecture);
  if (findChoice(law, ["theory"])) {
    const last = Math.min(LAST_COMPUTED_DEGREE, Math.max(lastSeen, range?.[1] ?? 0));
    return () => cellLimits(cell, last)?.degrees ?? [];
  }
  const formula = parseDegreeFormula(law, names);
  // With at most one edge a vertex, a share of the vertices may be isolated.
  const least = Math.max(commonFacts(cell, cell.n).degrees[0], numericMu(cell) <= 1 ? 0 : 1);
  const [first, last] = range ?? [least, SUMMED_DEGREES[names.length > 0 ? "fitted" : "given"]];
  return (parameters) => {
    const share = formula(parameters);
    const weights = Array.from({ length: last + 1 }, (_, k) => {
      const weight = k < first ? 0 : share(k);
      return weight > 0 && weight < Infinity ? weight : 0;
    });
    const total = range ? 1 : weights.reduce((a, b) => a + b);
    return weights.map((weight) => weight / total || 0);
  };
}
