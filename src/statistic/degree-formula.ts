import { InputError } from "../text/error.js";
import { degreeOfInput, evaluator } from "./evaluate.js";
import { parseStatistic } from "./statistic.js";

/** The formula of a degree law, for given values of its parameters. */
export type DegreeFormula = (parameters: readonly number[]) => (k: number) => number;

/**
 * Reads a formula in k and in the parameters that are to be fitted.
 *
 * @example
 * parseDegreeFormula("c * q^k", ["c", "q"])([3, 0.5])(2); // 0.75
 */
export function parseDegreeFormula(source: string, names: readonly string[] = []): DegreeFormula {
  const { formula, reads } = parseStatistic(source, { columns: ["k", ...names], hasDegrees: true, isLaw: true });
  for (const name of reads)
    if (degreeOfInput(name) !== undefined) throw new InputError("a law is a formula in k, and cannot read the samples");
  const unused = names.find((name) => !reads.has(name));
  if (unused !== undefined) throw new InputError(`the parameter ${unused} is not in the formula`);
  return (parameters) =>
    evaluator(formula, {
      column: (name) => (name === "k" ? (k) => k : () => parameters[names.indexOf(name)]),
      degreeCount: () => () => Number.NaN,
    });
}
