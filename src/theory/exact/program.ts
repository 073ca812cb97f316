// An arithmetic of power series in x that only records its steps. The list is then run modulo each prime.

import type { Scalars } from "../arithmetic.js";

/** A series, as the place of the step that computes it. */
export type Series = number;

/** The whole number `a`. */
export const NUMBER = 0;
export const EDGE_WEIGHT = 1;
export const VARIABLE = 2;
/** A series whose constant term is that of `a`, and whose other terms follow from the constraints. */
export const UNKNOWN = 3;
export const SUM = 4;
export const DIFFERENCE = 5;
/** a·b + c. */
export const PRODUCT = 6;
export const QUOTIENT = 7;
/** The exponential of the series whose pointing is `a`. */
export const EXPONENTIAL = 8;
/** x·d/dx, which marks a vertex. */
export const POINT = 9;
/** Its inverse, with the constant term 0. */
export const UNPOINT = 10;

export const ZERO: Series = 0;
const ONE: Series = 1;

export interface Step {
  readonly operation: number;
  readonly a: number;
  readonly b: Series;
  readonly c: Series;
  /** No later coefficient differs from 0. */
  readonly degree: number;
}

export interface Program {
  /** Each step comes after its operands. Those before `looped` are what the constraints need. */
  readonly steps: readonly Step[];
  readonly looped: number;
  readonly unknowns: readonly Series[];
  /** As many series as there are unknowns, which must all be constant. */
  readonly constraints: readonly Series[];
  readonly outputs: readonly Series[];
}

/**
 * Records a program. Equal steps are recorded once.
 *
 * Coefficients stay rational, so `ln` and `sqrt` divide their argument by its constant term, and `exp` leaves that term
 * out. In our equations the logarithms of constants cancel, and the other constant terms are 1 and 0.
 */
export class Recorder {
  private readonly steps: Step[] = [];
  private readonly places: Map<string, Series> = new Map();
  private readonly unknowns: Series[] = [];

  readonly scalars: Scalars<Series> = {
    number: (value) => this.record(NUMBER, 0, value),
    operations: {
      "+": (a, b) => (a === ZERO ? b : b === ZERO ? a : this.record(SUM, this.degreeOf(a, b), a, b)),
      "-": (a, b) => (b === ZERO ? a : this.record(DIFFERENCE, this.degreeOf(a, b), a, b)),
      "*": (a, b) => this.multiplyAdd(a, b, ZERO),
      "/": (a, b) => this.divide(a, b),
    },
    functions: {
      point: (a) => this.point(a),
      unpoint: (a) => this.unpoint(a),
      exp: (a) => this.exp(a),
      ln: (a) => this.ln(a),
      sqrt: (a) => this.exp(this.divide(this.ln(a), this.scalars.number(2))),
      expm1: (a) => this.scalars.operations["-"](this.exp(a), ONE),
      ln1p: (a) => this.ln(this.scalars.operations["+"](ONE, a)),
    },
    dot: (low, high, a, b) => {
      let sum = ZERO;
      for (let j = low; j <= high; j++) sum = this.multiplyAdd(a(j), b(j), sum);
      return sum;
    },
  };

  readonly x: Series;
  readonly y: Series;

  constructor() {
    for (const value of [0, 1]) this.scalars.number(value);
    this.x = this.record(VARIABLE, 1, ZERO);
    this.y = this.record(EDGE_WEIGHT, 0, ZERO);
  }

  /** A new unknown series with a given constant term. */
  unknown(start: Series): Series {
    this.unknowns.push(this.steps.length);
    return this.steps.push({ operation: UNKNOWN, a: start, b: ZERO, c: ZERO, degree: Infinity }) - 1;
  }

  /** The steps that the constraints and the outputs need. */
  finish(constraints: readonly Series[], outputs: readonly Series[]): Program {
    const places = new Int32Array(this.steps.length).fill(-1);
    const steps: Step[] = [];
    const keep = (roots: readonly Series[]): Series[] => {
      const needed = new Set(roots);
      for (const place of needed) {
        const { operation, a, b, c } = this.steps[place];
        if (operation !== NUMBER) needed.add(a).add(b).add(c);
      }
      for (const place of Int32Array.from(needed).sort()) {
        if (places[place] >= 0) continue;
        const step = this.steps[place];
        places[place] = steps.length;
        steps.push(
          step.operation === NUMBER ? step : { ...step, a: places[step.a], b: places[step.b], c: places[step.c] },
        );
      }
      return roots.map((place) => places[place]);
    };
    const kept = keep([ZERO, ...constraints]).slice(1);
    return { looped: steps.length, constraints: kept, unknowns: keep(this.unknowns), outputs: keep(outputs), steps };
  }

  private record(operation: number, degree: number, a: number, b: Series = ZERO, c: Series = ZERO): Series {
    const key = `${operation} ${a} ${b} ${c}`;
    const place = this.places.get(key) ?? this.steps.push({ operation, a, b, c, degree }) - 1;
    this.places.set(key, place);
    return place;
  }

  private degreeOf(a: Series, b: Series = ZERO): number {
    return Math.max(this.steps[a].degree, this.steps[b].degree);
  }

  private multiplyAdd(a: Series, b: Series, c: Series): Series {
    if (a > b) return this.multiplyAdd(b, a, c);
    if (a === ZERO) return c;
    if (a === ONE) return this.scalars.operations["+"](b, c);
    return this.record(PRODUCT, Math.max(this.degreeOf(a) + this.degreeOf(b), this.degreeOf(c)), a, b, c);
  }

  private divide(a: Series, b: Series): Series {
    if (a === ZERO || b === ONE) return a;
    return this.record(QUOTIENT, this.degreeOf(b) === 0 ? this.degreeOf(a) : Infinity, a, b);
  }

  private point(a: Series): Series {
    return this.degreeOf(a) === 0 ? ZERO : this.record(POINT, this.degreeOf(a), a);
  }

  private unpoint(a: Series): Series {
    return this.degreeOf(a) === 0 ? ZERO : this.record(UNPOINT, this.degreeOf(a), a);
  }

  private exp(a: Series): Series {
    return this.degreeOf(a) === 0 ? ONE : this.record(EXPONENTIAL, Infinity, this.point(a));
  }

  private ln(a: Series): Series {
    return this.unpoint(this.divide(this.point(a), a));
  }
}
