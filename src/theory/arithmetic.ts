import { Decimal } from "decimal.js";
import { type Formula, type Operator, parseFormula } from "../text/formula.js";

/** A number type, so that one set of equations serves numbers of any precision, and series. */
export interface Arithmetic<T> {
  number(value: number): T;
  readonly operations: Record<Exclude<Operator, "^">, (a: T, b: T) => T>;
  readonly functions: Record<string, (a: T) => T>;
}

/** An arithmetic that can serve for the coefficients of power series. */
export interface Scalars<T> extends Arithmetic<T> {
  /** Σ a(j)·b(j) for j from `low` to `high`. */
  dot(low: number, high: number, a: (j: number) => T, b: (j: number) => T): T;
}

export const DOUBLES: Scalars<number> = {
  number: (value) => value,
  operations: { "+": (a, b) => a + b, "-": (a, b) => a - b, "*": (a, b) => a * b, "/": (a, b) => a / b },
  functions: { exp: Math.exp, sqrt: Math.sqrt },
  dot: (low, high, a, b) => {
    let sum = 0;
    for (let j = low; j <= high; j++) sum += a(j) * b(j);
    return sum;
  },
};

/** Decimal arithmetic with this many significant digits. */
export function decimals(digits: number): Arithmetic<Decimal> {
  const Precise = Decimal.clone({ defaults: true, precision: digits });
  return {
    number: (value) => new Precise(value),
    operations: { "+": (a, b) => a.add(b), "-": (a, b) => a.sub(b), "*": (a, b) => a.mul(b), "/": (a, b) => a.div(b) },
    functions: { ln: (a) => a.ln(), exp: (a) => a.exp(), ln1p: (a) => a.add(1).ln(), expm1: (a) => a.exp().sub(1) },
  };
}

/** Exact for the decimals that users type, so that ⌊2.3 × 100⌋ is 230. */
export const EXACT: Arithmetic<Decimal> = decimals(60);

/** Reads the value of an input or of an equation by name. Each is computed at most once, when first read. */
export type Values<Name extends string, T> = (name: Name) => T;

type Compiled<T> = (values: Values<string, T>) => T;

const parsed = new Map<string, Formula>();

/** The right side of an equation. Each is parsed once, when it is first needed. */
export function formulaOf(equations: Readonly<Record<string, string>>, name: string): Formula {
  const source = equations[name];
  if (source === undefined) throw new Error(`No equation or input is named ${name}`);
  const formula = parsed.get(source) ?? parseFormula(source);
  parsed.set(source, formula);
  return formula;
}

/** Powers are whole, and made by repeated products, as Math.pow rounds differently from one Node release to the next. */
export function wholePower(exponent: Formula): number {
  if (exponent.kind !== "number") throw new Error("The power in an equation must be a whole number");
  return exponent.value;
}

/**
 * Turns named equations into a function of their inputs, which are a table or a lookup. An input takes the place of
 * an equation with its name. Powers must be positive whole numbers.
 *
 * @example
 * compileEquations({ r: "1 - p*q" }, EXACT)({ p: EXACT.number(0.5), q: EXACT.number(0.5) })("r").toNumber(); // 0.75
 */
export function compileEquations<Name extends string, T>(
  equations: Record<Name, string>,
  arithmetic: Arithmetic<T>,
): (inputs: Record<string, T> | Values<string, T | undefined>) => Values<Name, T> {
  const compiled = new Map<string, Compiled<T>>();
  const compileEquation = (name: string): Compiled<T> => {
    const equation = compile(formulaOf(equations, name), arithmetic);
    compiled.set(name, equation);
    return equation;
  };
  return (inputs) => {
    const known = new Map<string, T>();
    const values = (name: string): T => {
      let value = known.get(name);
      if (value === undefined) {
        const input = typeof inputs === "function" ? inputs(name) : inputs[name];
        value = input ?? (compiled.get(name) ?? compileEquation(name))(values);
        known.set(name, value);
      }
      return value;
    };
    return values;
  };
}

function compile<T>(formula: Formula, arithmetic: Arithmetic<T>): Compiled<T> {
  if (formula.kind === "name") return (values) => values(formula.name);
  if (formula.kind === "number") {
    const constant = arithmetic.number(formula.value);
    return () => constant;
  }
  if (formula.kind === "call") {
    const apply = arithmetic.functions[formula.name];
    const input = compile(formula.inputs[0], arithmetic);
    return (values) => apply(input(values));
  }
  const left = compile(formula.left, arithmetic);
  if (formula.operator !== "^") {
    const apply = arithmetic.operations[formula.operator];
    const right = compile(formula.right, arithmetic);
    return (values) => apply(left(values), right(values));
  }
  const exponent = wholePower(formula.right);
  const multiply = arithmetic.operations["*"];
  return (values) => {
    const base = left(values);
    let power = base;
    for (let k = 1; k < exponent; k++) power = multiply(power, base);
    return power;
  };
}
