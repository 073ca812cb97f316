import { findChoice, nearestChoice } from "../text/choices.js";
import { InputError, messageOf } from "../text/error.js";
import { type Formula, type Operator, parseFormula } from "../text/formula.js";

/** Bounds on a statistic, all far above real use. docs/experiments.md lists them. */
export const EXPRESSION_LIMITS = { length: 500, nesting: 20, degreeRange: 100 } as const;

/** A checked arithmetic expression over the columns of a sample. */
export interface Statistic {
  readonly label: string;
  readonly formula: Formula;
  /** The columns that it reads, with "Z" among them if it reads degrees. */
  readonly reads: ReadonlySet<string>;
}

/** What a statistic may name. */
export interface Vocabulary {
  readonly columns: readonly string[];
  readonly hasDegrees: boolean;
}

/** Gives the value of a name, or the number of vertices of a degree, in each row. */
export interface Rows {
  column(name: string): (row: number) => number;
  degreeCount(k: number): (row: number) => number;
}

/** The settings of a cell and the sample number, which every statistic may use beside the measured columns. */
export const NUMERIC_KEYS: readonly string[] = ["n", "mu", "epsilon", "sample"];

const CONSTANTS = new Map([
  ["pi", Math.PI],
  ["e", Math.E],
]);

function factorial(k: number): number {
  return !Number.isInteger(k) || k < 0 ? Number.NaN : k > 170 ? Infinity : k === 0 ? 1 : k * factorial(k - 1);
}

const FUNCTIONS = new Map<string, (a: number, b: number) => number>([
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

const RANGE = /(?<=\b[ZN]\s*\()\s*(\d+)\s*\.\.\s*(\d+)\s*(?=\))/gi;

/**
 * Reads a statistic. One with a range of degrees stands for several. Throws an `InputError` that names the fault.
 *
 * @example
 * parseStatistics("Z(1..3)", vocabulary).map((statistic) => statistic.label); // ["Z(1)", "Z(2)", "Z(3)"]
 */
export function parseStatistics(source: string, vocabulary: Vocabulary): Statistic[] {
  const ranges = [...source.matchAll(RANGE)];
  if (ranges.length === 0) return [parseStatistic(source, vocabulary)];
  const [from, to] = [Number(ranges[0][1]), Number(ranges[0][2])];
  if (ranges.length > 1 || from > to || to - from >= EXPRESSION_LIMITS.degreeRange) {
    throw new InputError(
      `a statistic may hold one rising range of at most ${EXPRESSION_LIMITS.degreeRange} degrees, such as Z(1..8)`,
    );
  }
  return Array.from({ length: to - from + 1 }, (_, i) =>
    parseStatistic(source.replace(RANGE, `${from + i}`), vocabulary),
  );
}

export function parseStatistic(source: string, vocabulary: Vocabulary): Statistic {
  if (source.length > EXPRESSION_LIMITS.length)
    throw new InputError(`an expression has at most ${EXPRESSION_LIMITS.length} characters`);
  if (nestingDepth(source) > EXPRESSION_LIMITS.nesting)
    throw new InputError(`brackets may nest ${EXPRESSION_LIMITS.nesting} deep at most`);
  let formula: Formula;
  try {
    formula = parseFormula(source.replaceAll("−", "-").replace(/[×·]/g, "*"));
  } catch (error) {
    throw new InputError(`cannot read "${source}": ${messageOf(error).replace(/ at character \d+$/, "")}`);
  }
  const reads = new Set<string>();
  return { label: source.trim(), formula: resolve(formula, vocabulary, reads), reads };
}

function nestingDepth(source: string): number {
  let [depth, deepest] = [0, 0];
  for (const character of source) {
    depth += character === "(" ? 1 : character === ")" ? -1 : 0;
    deepest = Math.max(deepest, depth);
  }
  return deepest;
}

function spelling(kind: string, word: string, choices: readonly string[]): string {
  const choice = findChoice(word, choices);
  if (choice !== undefined) return choice;
  throw new InputError(
    `unknown ${kind} "${word}"; did you mean "${nearestChoice(word, choices)}"? Known here: ${choices.join(", ")}`,
  );
}

/** Checks the names, gives them their proper spelling, and writes Z(k) as N(k)/vertices. */
function resolve(formula: Formula, vocabulary: Vocabulary, reads: Set<string>): Formula {
  if (formula.kind === "number") return formula;
  if (formula.kind === "operation") {
    return {
      ...formula,
      left: resolve(formula.left, vocabulary, reads),
      right: resolve(formula.right, vocabulary, reads),
    };
  }
  if (formula.kind === "name") {
    const name = spelling("column", formula.name, [...vocabulary.columns, ...CONSTANTS.keys()]);
    if (!vocabulary.columns.includes(name)) return { kind: "number", value: CONSTANTS.get(name) as number };
    reads.add(name);
    return { kind: "name", name };
  }
  const name = spelling("function", formula.name, ["Z", "N", ...FUNCTIONS.keys()]);
  const needed = name === "min" || name === "max" ? 2 : 1;
  if (formula.inputs.length !== needed)
    throw new InputError(`${name} takes ${needed === 1 ? "one input" : "two inputs"}`);
  if (FUNCTIONS.has(name))
    return { ...formula, name, inputs: formula.inputs.map((input) => resolve(input, vocabulary, reads)) };

  const [k] = formula.inputs;
  if (!vocabulary.hasDegrees) throw new InputError(`${name}(k) needs the collector "degrees"`);
  if (k.kind !== "number" || !Number.isInteger(k.value))
    throw new InputError(`${name} takes a whole number or a range, as in ${name}(3) or ${name}(1..8)`);
  reads.add("Z");
  if (name === "Z") reads.add("vertices");
  const count: Formula = { kind: "call", name: "N", inputs: [k] };
  return name === "N"
    ? count
    : { kind: "operation", operator: "/", left: count, right: { kind: "name", name: "vertices" } };
}

/** The value of a formula in each row. */
export function evaluator(formula: Formula, rows: Rows): (row: number) => number {
  if (formula.kind === "number") return () => formula.value;
  if (formula.kind === "name") return rows.column(formula.name);
  const inputs = formula.kind === "call" ? formula.inputs : [formula.left, formula.right];
  const [first, second = first] = inputs.map((input) => evaluator(input, rows));
  if (formula.kind === "call" && formula.name === "N") return rows.degreeCount(first(0));
  const apply =
    formula.kind === "call"
      ? (FUNCTIONS.get(formula.name) as (a: number, b: number) => number)
      : OPERATIONS[formula.operator];
  return inputs.length === 1 ? (row) => apply(first(row), 0) : (row) => apply(first(row), second(row));
}

/** Whether the text is Z(k), which stands for the whole degree distribution. */
export function isWholeDistribution(source: string): boolean {
  return /^\s*Z\s*\(\s*k\s*\)\s*$/i.test(source);
}

/** Reads a formula in k. */
export function parseDegreeFormula(source: string): (k: number) => number {
  const { formula } = parseStatistic(source, { columns: ["k"], hasDegrees: false });
  return evaluator(formula, { column: () => (k) => k, degreeCount: () => () => Number.NaN });
}
