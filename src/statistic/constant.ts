import { InputError } from "../text/error.js";
import { describeValue, parseNumber } from "../text/numbers.js";
import { evaluateAt } from "./evaluate.js";
import { parseStatistic } from "./statistic.js";

/**
 * Reads a formula in some variables, all of which must be in it but n and mu. Its value may be no finite number.
 *
 * @example
 * parseFunction("a * mu", ["mu", "a"])([2, 3]); // 6
 */
export function parseFunction(source: string, variables: readonly string[]): (values: readonly number[]) => number {
  const names = `a formula here may use ${variables.join(", ")}, pi and e${variables.includes("n") ? "" : ", and parameters that are listed under fit"}`;
  const { formula, reads } = parseStatistic(source.replace(/[μµ]/g, "mu"), { columns: variables, names });
  const unused = variables.find((name) => name !== "n" && name !== "mu" && !reads.has(name));
  if (unused !== undefined) throw new InputError(`the parameter ${unused} is not in the formula`);
  return (values) => evaluateAt(formula, (name) => values[variables.indexOf(name)]);
}

/**
 * Reads a number, a fraction, or a formula with no variable. Throws an `InputError` for anything else.
 *
 * @example
 * ["5%", "1/4", "sqrt(pi/2)"].map(parseConstant); // [0.05, 0.25, 1.2533…]
 */
export function parseConstant(input: unknown): number {
  const parts = typeof input === "string" ? input.split("/") : [];
  try {
    return parseNumber(parts.length === 2 ? parseNumber(parts[0]) / parseNumber(parts[1]) : input);
  } catch (error) {
    // Text of digits and commas is an ambiguous number, and has a better message as such.
    if (typeof input !== "string" || /^[\s\d.,+-]*$/.test(input)) throw error;
  }
  const names = "expected a number, or a formula in pi and e such as sqrt(pi/2)";
  const value = evaluateAt(parseStatistic(input, { columns: [], names }).formula, () => Number.NaN);
  if (Number.isFinite(value)) return value;
  throw new InputError(`the formula ${describeValue(input)} gives no finite number`);
}
