// Runs a program modulo a prime. An implicit system is solved one coefficient at a time, as in van der Hoeven's relaxed
// series (2002), with schoolbook products: each product, quotient or exponential of n terms costs n²/2 operations.

import { inverse, inverseMatrix, reduce } from "./modular.js";
import {
  DIFFERENCE,
  EDGE_WEIGHT,
  EXPONENTIAL,
  NUMBER,
  POINT,
  PRODUCT,
  type Program,
  QUOTIENT,
  type Series,
  type Step,
  SUM,
  UNKNOWN,
  UNPOINT,
  VARIABLE,
} from "./program.js";

/** The two series that a step convolves, if it does so. */
export function factorsOf({ operation, a, b }: Step, place: Series): readonly [Series, Series] | undefined {
  if (operation === PRODUCT) return [a, b];
  if (operation === QUOTIENT) return [b, place];
  return operation === EXPONENTIAL ? [a, place] : undefined;
}

/** Σ terms[i + j]·terms[k − j] for j from 0 to count − 1. Four sums keep the processor's adders busy. */
function convolution(terms: Float64Array, i: number, k: number, count: number): number {
  let first = 0;
  let second = 0;
  let third = 0;
  let fourth = 0;
  const end = i + count;
  for (; i + 3 < end; i += 4, k -= 4) {
    first += terms[i] * terms[k];
    second += terms[i + 1] * terms[k - 1];
    third += terms[i + 2] * terms[k - 2];
    fourth += terms[i + 3] * terms[k - 3];
  }
  for (; i < end; i++, k--) first += terms[i] * terms[k];
  return first + second + third + fourth;
}

/** The zeros between two series, which a block of four coefficients may read. */
const PADDING = 3;

export class Evaluator {
  private readonly program: Program;
  private readonly last: number;
  private readonly length: number;
  private prime: number = 0;
  /** Coefficient k of series s is at s·length + k. The padding follows coefficient `last`. */
  private readonly terms: Float64Array;
  /** For each step: the two series that it convolves, or 0 twice, and its degree up to the last coefficient. */
  private readonly lefts: Int32Array;
  private readonly rights: Int32Array;
  private readonly degrees: Int32Array;
  /** For each step, the part of its current coefficient that comes from earlier ones alone. */
  private readonly inner: Float64Array;
  /** For each quotient, 1 over the constant term of its divisor. */
  private readonly scales: Float64Array;
  /** 1/k. */
  private readonly reciprocals: Float64Array;

  constructor(program: Program, last: number) {
    const { steps } = program;
    this.program = program;
    this.last = last;
    this.length = last + 1 + PADDING;
    this.terms = new Float64Array(steps.length * this.length);
    const factors = steps.map(factorsOf);
    this.lefts = Int32Array.from(factors, (pair) => pair?.[0] ?? 0);
    this.rights = Int32Array.from(factors, (pair) => pair?.[1] ?? 0);
    this.degrees = Int32Array.from(steps, ({ degree }) => Math.min(degree, last));
    this.inner = new Float64Array(steps.length);
    this.scales = new Float64Array(steps.length);
    this.reciprocals = new Float64Array(this.length);
  }

  coefficient(series: Series, k: number): number {
    return this.terms[series * this.length + k];
  }

  /** Computes all series at the edge weight y, modulo a prime. */
  run(y: number, prime: number): void {
    const { terms, length, degrees } = this;
    const { steps, looped } = this.program;
    if (prime !== this.prime) for (let k = 1; k <= this.last; k++) this.reciprocals[k] = inverse(k, prime);
    this.prime = prime;
    for (let place = 0; place < steps.length; place++) terms[place * length] = this.constantTerm(place, y);
    this.solve();
    for (let place = looped; place < steps.length; place++) {
      if (steps[place].operation === PRODUCT) this.multiply(place);
      else
        for (let k = 1; k <= degrees[place]; k++)
          terms[place * length + k] = this.laterTerm(place, k, this.innerSum(place, k));
    }
  }

  /** A product whose factors are complete. Four coefficients at a time share their loads, which nearly halves the time. */
  private multiply(place: Series): void {
    const { terms, length, degrees, prime } = this;
    const step = this.program.steps[place];
    const a = step.a * length;
    const b = step.b * length;
    const last = degrees[place];
    for (let k = 1; k <= last; k += 4) {
      const low = Math.max(0, k - degrees[step.b]);
      const high = Math.min(k + 3, degrees[step.a]);
      const c = step.c * length + k;
      let sum0 = terms[c];
      let sum1 = terms[c + 1];
      let sum2 = terms[c + 2];
      let sum3 = terms[c + 3];
      let at = b + k - low;
      let b1 = terms[at + 1];
      let b2 = terms[at + 2];
      let b3 = terms[at + 3];
      for (let j = a + low; j <= a + high; j++) {
        const factor = terms[j];
        const b0 = terms[at--];
        sum0 += factor * b0;
        sum1 += factor * b1;
        sum2 += factor * b2;
        sum3 += factor * b3;
        b3 = b2;
        b2 = b1;
        b1 = b0;
      }
      const to = place * length + k;
      terms[to] = reduce(sum0, prime);
      terms[to + 1] = reduce(sum1, prime);
      terms[to + 2] = reduce(sum2, prime);
      terms[to + 3] = reduce(sum3, prime);
    }
    for (let k = last + 1; k <= last + PADDING; k++) terms[place * length + k] = 0;
  }

  /**
   * Coefficient k of the constraints is linear in that of the unknowns, with the same Jacobian matrix for every k ≥ 1.
   * So one trial with the unknowns at 0 gives their values.
   */
  private solve(): void {
    const { inner, prime } = this;
    const { unknowns, looped } = this.program;
    const zeros = unknowns.map(() => 0);
    inner.fill(0, 0, looped);
    const base = this.trial(1, zeros);
    const unit = (j: number): number[] => zeros.map((_, i) => Number(i === j));
    const columns = unknowns.map((_, j) => this.trial(1, unit(j)).map((value, i) => reduce(value - base[i], prime)));
    const inverted = inverseMatrix(columns, prime);
    for (let k = 1; k <= this.last; k++) {
      for (let place = 0; place < looped; place++) inner[place] = this.innerSum(place, k);
      const misses = this.trial(k, zeros);
      const solved = (j: number): number => misses.reduce((sum, miss, i) => sum - miss * inverted[i][j], 0);
      this.trial(
        k,
        zeros.map((_, j) => reduce(solved(j), prime)),
      );
    }
  }

  /** Coefficient k of the constraints, if the unknowns have these. */
  private trial(k: number, values: readonly number[]): number[] {
    const { terms, length, degrees, inner } = this;
    const { unknowns, constraints, looped } = this.program;
    for (let j = 0; j < unknowns.length; j++) terms[unknowns[j] * length + k] = values[j];
    for (let place = 0; place < looped; place++)
      if (k <= degrees[place]) terms[place * length + k] = this.laterTerm(place, k, inner[place]);
    return constraints.map((series) => terms[series * length + k]);
  }

  /** A step's convolution at k, without its two terms that have a coefficient k. */
  private innerSum(place: Series, k: number): number {
    const { degrees, length } = this;
    const left = this.lefts[place];
    const right = this.rights[place];
    const low = Math.max(1, k - degrees[right]);
    const high = Math.min(k - 1, degrees[left]);
    return low > high ? 0 : convolution(this.terms, left * length + low, right * length + k - low, high - low + 1);
  }

  private constantTerm(place: Series, y: number): number {
    const { terms, length, prime } = this;
    const { operation, a, b, c } = this.program.steps[place];
    switch (operation) {
      case NUMBER:
        return a;
      case EDGE_WEIGHT:
        return y;
      case UNKNOWN:
        return terms[a * length];
      case SUM:
      case DIFFERENCE:
        return this.laterTerm(place, 0, 0);
      case PRODUCT:
        return reduce(terms[a * length] * terms[b * length] + terms[c * length], prime);
      case QUOTIENT:
        this.scales[place] = inverse(terms[b * length], prime);
        return reduce(terms[a * length] * this.scales[place], prime);
      default:
        return Number(operation === EXPONENTIAL);
    }
  }

  private laterTerm(place: Series, k: number, inner: number): number {
    const { terms, length, prime } = this;
    const step = this.program.steps[place];
    const a = step.a * length;
    const b = step.b * length;
    switch (step.operation) {
      case PRODUCT:
        return reduce(inner + terms[a] * terms[b + k] + terms[a + k] * terms[b] + terms[step.c * length + k], prime);
      case SUM:
        return reduce(terms[a + k] + terms[b + k], prime);
      case DIFFERENCE:
        return reduce(terms[a + k] - terms[b + k], prime);
      case QUOTIENT: {
        const rest = reduce(terms[a + k] - inner - terms[b + k] * terms[place * length], prime);
        return reduce(rest * this.scales[place], prime);
      }
      case EXPONENTIAL:
        return reduce(reduce(inner + terms[a + k], prime) * this.reciprocals[k], prime);
      case POINT:
        return reduce(terms[a + k] * k, prime);
      case UNPOINT:
        return reduce(terms[a + k] * this.reciprocals[k], prime);
      case VARIABLE:
        return 1;
      default:
        return terms[place * length + k];
    }
  }
}
