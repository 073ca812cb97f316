// Interval arithmetic: the range of an operator or a function, from the ranges of its inputs.

import type { Range } from "../collectors/declaration.js";
import { type Comparison, type Formula, LOGICAL_OPERATORS, partsOf } from "../text/formula.js";
import { compareNumbers, functionNamed, HOLDS_AT } from "./evaluate.js";

export type { Range };

export const ANY: Range = [-Infinity, Infinity];

export function spanning(values: readonly number[]): Range {
  return values.some(Number.isNaN) ? ANY : [Math.min(...values), Math.max(...values)];
}

function absolute([low, high]: Range): Range {
  return [Math.max(0, low, -high), Math.max(-low, high)];
}

/** A function of one input gets it twice. */
export function rangeAfter(name: string, left: Range, right: Range): Range {
  const atCorners = (first: Range, second: Range = right): Range =>
    spanning(first.flatMap((a) => second.map((b) => functionNamed(name)(a, b))));
  const holdsAt = HOLDS_AT[name as Comparison];
  if (holdsAt) {
    const least = compareNumbers(left[0], right[1]);
    const most = compareNumbers(left[1], right[0]);
    const signs = [-1, 0, 1].filter((sign) => !(sign < least || sign > most));
    return spanning(signs.map((sign) => Number(holdsAt.includes(sign))));
  }
  if (name === "abs") return absolute(left);
  if (LOGICAL_OPERATORS.includes(name)) return atCorners(absolute(left), absolute(right));
  if (name === "/" && left[0] === 0 && left[1] === 0 && absolute(right)[1] > 0) return left;
  if (name === "/" && right[0] <= 0 && right[1] >= 0) return left[0] >= 0 && right[0] === 0 ? [0, Infinity] : ANY;
  // All else is monotone in each input, but for a power of what may be negative.
  if (name !== "^" || left[0] >= 0) return atCorners(left);
  if (right[0] !== right[1] || right[0] < 0) return ANY;
  if (!Number.isInteger(right[0])) return atCorners([0, Math.max(0, left[1])]);
  return atCorners(right[0] % 2 === 0 ? absolute(left) : left);
}

/** The range of a formula, given that of each input. */
export function rangeOfFormula(formula: Formula, ofInput: (name: string) => Range): Range {
  if (formula.kind === "number") return [formula.value, formula.value];
  if (formula.kind === "name") return ofInput(formula.name);
  const [name, inputs] = partsOf(formula);
  const [a, b = a] = inputs.map((input) => rangeOfFormula(input, ofInput));
  return rangeAfter(name, a, b);
}
