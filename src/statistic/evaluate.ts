import { type Comparison, type Formula, type Operator, partsOf } from "../text/formula.js";

/** Gives the value of an input in each row. An input is a column, a count of a tally such as "N(3)", or a sum. */
export interface Rows {
  column(name: string): (row: number) => number;
}

function factorial(k: number): number {
  return !Number.isInteger(k) || k < 0 ? Number.NaN : k > 170 ? Infinity : k === 0 ? 1 : k * factorial(k - 1);
}

export const FUNCTIONS = new Map<string, (a: number, b: number) => number>([
  ...(["sqrt", "exp", "abs", "floor", "log2", "log10", "log", "min", "max"] as const).map(
    (name) => [name, Math[name]] as const,
  ),
  ["ln", Math.log],
  ["factorial", factorial],
]);

const OPERATIONS: Record<Operator, (a: number, b: number) => number> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "^": (a, b) => a ** b,
};

/** The sign of a − b. Numbers that differ only by rounding are equal, so that 2.3 * 100 == 230. */
export function compareNumbers(a: number, b: number): number {
  return a === b || Math.abs(a - b) < 4 * Number.EPSILON * Math.abs(a) ? 0 : Math.sign(a - b);
}

/** For each comparison, the signs of a − b at which it holds. */
export const HOLDS_AT: Record<Comparison, readonly number[]> = {
  "==": [0],
  "!=": [-1, 1],
  "<": [-1],
  "<=": [-1, 0],
  ">": [1],
  ">=": [0, 1],
};

function truth(value: number): number {
  return Number.isNaN(value) ? value : Number(value !== 0);
}

/** A function or an operator. What is undefined stays so, unless the left side of && or || decides alone. */
export function functionNamed(name: string): (a: number, b: number) => number {
  if (Object.hasOwn(OPERATIONS, name)) return OPERATIONS[name as Operator];
  if (name === "&&") return (a, b) => truth(a) && truth(b);
  if (name === "||") return (a, b) => (a === 0 ? truth(b) : truth(a));
  const signs = HOLDS_AT[name as Comparison];
  return (
    FUNCTIONS.get(name) ??
    ((a, b) => (Number.isNaN(a) || Number.isNaN(b) ? Number.NaN : Number(signs.includes(compareNumbers(a, b)))))
  );
}

/** The value of a formula in each row. `named` gives the meaning of its functions and operators. */
export function evaluator(
  formula: Formula,
  rows: Rows,
  named: typeof functionNamed = functionNamed,
): (row: number) => number {
  if (formula.kind === "number") return () => formula.value;
  if (formula.kind === "name") return rows.column(formula.name);
  const [name, inputs] = partsOf(formula);
  const [first, second = first] = inputs.map((input) => evaluator(input, rows, named));
  const apply = named(name);
  return inputs.length === 1 ? (row) => apply(first(row), 0) : (row) => apply(first(row), second(row));
}

/** The value of a formula, given that of each input. */
export function evaluateAt(formula: Formula, input: (name: string) => number): number {
  return evaluator(formula, { column: (name) => () => input(name) })(0);
}
