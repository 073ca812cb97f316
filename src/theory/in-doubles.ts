// Equations in doubles. Tuning evaluates them many thousand times, so they become lists of steps on one array of numbers.

import type { Formula } from "../text/formula.js";
import { formulaOf, type Values, wholePower } from "./arithmetic.js";

// A step is four numbers: what to do, the place of the result, and the places of two operands.
const ADD = 0;
const SUBTRACT = 1;
const MULTIPLY = 2;
const DIVIDE = 3;
const COPY = 4;
/** Computes the named value at the place of the result, unless it is known. */
const NEED = 5;
/** Its second operand is the number of a function. */
const CALL = 6;

const OPERATIONS = { "+": ADD, "-": SUBTRACT, "*": MULTIPLY, "/": DIVIDE };
const FUNCTION_NAMES = ["ln", "exp", "ln1p", "expm1"];
const FUNCTIONS = [Math.log, Math.exp, Math.log1p, Math.expm1];

class Evaluator {
  private readonly equations: Readonly<Record<string, string>>;
  private readonly placeByName: Map<string, number> = new Map();
  /** For each place: its number, its name and steps if it has them, and the last round in which it was computed. */
  private readonly numbers: number[] = [];
  private readonly names: (string | undefined)[] = [];
  private readonly programs: (Int32Array | undefined)[] = [];
  private readonly computedIn: number[] = [];
  /** A round lasts as long as the inputs stay the same object. */
  private round: number = 0;
  private inputs: Readonly<Record<string, number>> | undefined;

  constructor(equations: Readonly<Record<string, string>>) {
    this.equations = equations;
  }

  read(inputs: Readonly<Record<string, number>>, name: string): number {
    if (inputs !== this.inputs) {
      this.inputs = inputs;
      this.round++;
      for (const input in inputs) {
        const place = this.placeOf(input);
        this.numbers[place] = inputs[input];
        this.computedIn[place] = this.round;
      }
    }
    const place = this.placeOf(name);
    if (this.computedIn[place] !== this.round) this.compute(place);
    return this.numbers[place];
  }

  private compute(place: number): void {
    const { numbers, computedIn, round } = this;
    const steps = this.programs[place] ?? this.compileEquation(place);
    for (let at = 0; at < steps.length; at += 4) {
      const result = steps[at + 1];
      const a = numbers[steps[at + 2]];
      const b = numbers[steps[at + 3]];
      const operation = steps[at];
      if (operation === NEED) {
        if (computedIn[result] !== round) this.compute(result);
      } else if (operation === MULTIPLY) numbers[result] = a * b;
      else if (operation === ADD) numbers[result] = a + b;
      else if (operation === SUBTRACT) numbers[result] = a - b;
      else if (operation === DIVIDE) numbers[result] = a / b;
      else numbers[result] = operation === COPY ? a : FUNCTIONS[b](a);
    }
    computedIn[place] = round;
  }

  private newPlace(value: number = Number.NaN, name?: string): number {
    this.names.push(name);
    this.programs.push(undefined);
    this.computedIn.push(0);
    return this.numbers.push(value) - 1;
  }

  private placeOf(name: string): number {
    const known = this.placeByName.get(name);
    if (known !== undefined) return known;
    const place = this.newPlace(Number.NaN, name);
    this.placeByName.set(name, place);
    return place;
  }

  private compileEquation(place: number): Int32Array {
    const steps: number[] = [];
    const value = this.compile(formulaOf(this.equations, this.names[place] as string), steps);
    const program = Int32Array.of(...steps, COPY, place, value, value);
    this.programs[place] = program;
    return program;
  }

  /** Adds the steps of a formula, and returns the place that then has its value. */
  private compile(formula: Formula, steps: number[]): number {
    const step = (operation: number, a: number, b: number, result: number = this.newPlace()): number => {
      steps.push(operation, result, a, b);
      return result;
    };
    if (formula.kind === "number") return this.newPlace(formula.value);
    if (formula.kind === "name") return step(NEED, 0, 0, this.placeOf(formula.name));
    if (formula.kind === "call")
      return step(CALL, this.compile(formula.inputs[0], steps), this.newPlace(FUNCTION_NAMES.indexOf(formula.name)));
    const left = this.compile(formula.left, steps);
    if (formula.operator !== "^") return step(OPERATIONS[formula.operator], left, this.compile(formula.right, steps));
    let power = left;
    for (let k = 1; k < wholePower(formula.right); k++) power = step(MULTIPLY, power, left);
    return power;
  }
}

/**
 * As `compileEquations`, in doubles, but the inputs must not change afterwards. Values are kept for the latest inputs
 * only, and are computed again for others.
 *
 * @example
 * compileInDoubles({ r: "1 - p*q" })({ p: 0.5, q: 0.5 })("r"); // 0.75
 */
export function compileInDoubles<Name extends string>(
  equations: Record<Name, string>,
): (inputs: Readonly<Record<string, number>>) => Values<Name, number> {
  const evaluator = new Evaluator(equations);
  return (inputs) => (name) => evaluator.read(inputs, name);
}
