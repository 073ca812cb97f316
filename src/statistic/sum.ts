// A sum over k is one input of a statistic, as a count is. Its name holds its summand, so the name is enough to compute it.

import { countName } from "../collectors/tally.js";
import { type Formula, LOGICAL_OPERATORS, parseFormula, partsOf } from "../text/formula.js";
import { evaluator, FUNCTIONS, functionNamed, type Rows } from "./evaluate.js";

export const SUM = "sum";

/** In a summand, the name k is the index, and a name such as "N(k)" is the count of a tally at it. */
export const INDEX = "k";

export interface Sum {
  readonly summand: Formula;
  /** Those that it reads at k. It runs over the k at which one of them is not 0. */
  readonly tallies: readonly string[];
  /** The columns, and the counts such as "N(3)", that it reads. */
  readonly others: readonly string[];
}

/** Rows that also give whole tallies. */
export interface TalliedRows extends Rows {
  tally(name: string): { row(row: number): [ks: Float64Array, counts: Float64Array] };
}

export function namesIn(formula: Formula): string[] {
  return formula.kind === "name" ? [formula.name] : partsOf(formula)[1].flatMap(namesIn);
}

/**
 * The tally of a count at the index.
 *
 * @example
 * ["D(k)", "D(3)"].map(tallyAtIndex); // ["D", undefined]
 */
export function tallyAtIndex(name: string): string | undefined {
  return /^(.+)\(k\)$/.exec(name)?.[1];
}

export function sumOf(summand: Formula): Sum {
  const names = [...new Set(namesIn(summand))].filter((name) => name !== INDEX);
  return {
    summand,
    tallies: names.flatMap((name) => tallyAtIndex(name) ?? []),
    others: names.filter((name) => tallyAtIndex(name) === undefined),
  };
}

function written(formula: Formula): string {
  if (formula.kind === "number") return formula.value === Infinity ? "1e999" : String(formula.value);
  if (formula.kind === "name") return formula.name;
  const [name, inputs] = partsOf(formula);
  return FUNCTIONS.has(name) ? `${name}(${inputs.map(written).join(",")})` : `(${inputs.map(written).join(name)})`;
}

/** The formula with each count as a name again. */
function withCountNames(formula: Formula): Formula {
  if (formula.kind === "number" || formula.kind === "name") return formula;
  if (formula.kind === "operation")
    return { ...formula, left: withCountNames(formula.left), right: withCountNames(formula.right) };
  if (FUNCTIONS.has(formula.name) || LOGICAL_OPERATORS.includes(formula.name))
    return { ...formula, inputs: formula.inputs.map(withCountNames) };
  return { kind: "name", name: `${formula.name}(${written(formula.inputs[0])})` };
}

/** The name under which a statistic reads a sum, such as "Σ [k*D[k]]". Square brackets keep it from being a count's. */
export function sumName(summand: Formula): string {
  return `Σ ${written(summand).replaceAll("(", "[").replaceAll(")", "]")}`;
}

/** The sum of such a name. */
export function sumOfName(name: string): Sum | undefined {
  if (!name.startsWith("Σ ")) return undefined;
  return sumOf(withCountNames(parseFormula(name.slice(2).replaceAll("[", "(").replaceAll("]", ")"))));
}

/** The names, with each sum replaced by the tallies that it runs over, written as "N(k)". */
export function withoutSums(names: Iterable<string>): string[] {
  return [...names].flatMap((name) => sumOfName(name)?.tallies.map((tally) => countName(tally, INDEX)) ?? [name]);
}

/** The sum of the terms. Fractions that cancel but for rounding give 0, so that the rounding does not pass for a mean. */
export function totalOf(terms: readonly number[]): number {
  const total = terms.reduce((sum, term) => sum + term, 0);
  const size = terms.reduce((sum, term) => sum + Math.abs(term), 0);
  return Math.abs(total) < 1e-12 * size && !terms.every(Number.isInteger) ? 0 : total;
}

/** In a summand, a product with a factor 0 is 0, as in 0·ln 0. */
function functionInSum(name: string): (a: number, b: number) => number {
  return name === "*" ? (a, b) => (a === 0 || b === 0 ? 0 : a * b) : functionNamed(name);
}

/**
 * The value of a sum in each row, or NaN if one of its inputs is not known there. It merges the entries of the tallies,
 * in time linear in their number.
 */
export function sumEvaluator({ summand, tallies, others }: Sum, rows: TalliedRows): (row: number) => number {
  // Any one count of a tally shows whether the tally is known.
  const inputs = [...others, ...tallies.map((tally) => countName(tally, 0))].map((name) => rows.column(name));
  const counts = new Float64Array(tallies.length);
  let k = 0;
  const column = (name: string): ((row: number) => number) => {
    if (name === INDEX) return () => k;
    const place = tallies.indexOf(tallyAtIndex(name) as string);
    return place < 0 ? rows.column(name) : () => counts[place];
  };
  const term = evaluator(summand, { column }, functionInSum);
  return (row) => {
    if (inputs.some((input) => Number.isNaN(input(row)))) return Number.NaN;
    const entries = tallies.map((tally) => rows.tally(tally).row(row));
    const next = new Int32Array(tallies.length);
    const terms: number[] = [];
    for (;;) {
      k = entries.reduce((least, [ks], i) => Math.min(least, ks[next[i]] ?? Infinity), Infinity);
      if (k === Infinity) return totalOf(terms);
      for (let i = 0; i < entries.length; i++) counts[i] = entries[i][0][next[i]] === k ? entries[i][1][next[i]++] : 0;
      terms.push(term(row));
    }
  };
}
