// Sums over all the graphs of a size, as whole numbers. They are found modulo many primes, each by itself, and joined.

import { Evaluator, factorsOf } from "./evaluator.js";
import { type Enumeration, type Mark, programFor } from "./marks.js";
import { chineseRemainder, inverse, primesFor, reduce, rootsOfUnity } from "./modular.js";
import type { Program } from "./program.js";

export interface Size {
  readonly n: number;
  /** Default: any number. */
  readonly edges?: number;
}

/** Plain data, so that it can be sent to a thread. */
export interface TotalsRequest {
  readonly enumeration: Enumeration;
  readonly isLabelled: boolean;
  readonly sizes: readonly Size[];
  readonly marks: readonly Mark[];
  /**
   * The series are evaluated at the roots of unity y of this order, and summed into the graphs whose edges are
   * congruent modulo the order. So 1 gives all graphs. It is odd, as the equations divide by 1 + y.
   */
  readonly order: number;
}

/** For each size, the total of each mark. */
export type Totals = bigint[][];

/**
 * What one core takes for a term of a convolution and for the rest of a coefficient, in the steps that solve the system
 * and in later ones. `npm run bench -- exact` checks them.
 */
const SECONDS = { looped: { term: 0.65e-9, coefficient: 45e-9 }, later: { term: 0.35e-9, coefficient: 9e-9 } };

/**
 * Bits enough for any total at n. There are fewer than 2·28ⁿ·n! planar graphs, as their series is below 2 at 1/28, and
 * fewer still of rooted quadrangulations. No mark counts a graph more than (3n)² times.
 */
function bitsAt(n: number): number {
  const factorialBound = (n + 1 / 2) * Math.log2(n) - (n - 1) * Math.LOG2E;
  return Math.ceil(1 + n * Math.log2(28) + factorialBound + 2 * Math.log2(3 * n));
}

/** The bits of a usual prime. */
const PRIME_BITS = 23;

export class TotalsPlan {
  readonly request: TotalsRequest;
  private readonly last: number;
  private readonly program: Program;
  private evaluator: Evaluator | undefined;

  constructor(request: TotalsRequest) {
    this.request = request;
    this.last = request.sizes.reduce((last, { n }) => Math.max(last, n), 1);
    this.program = programFor(request.enumeration, request.marks);
  }

  /** The forecast for one core. */
  get seconds(): number {
    const { steps, looped } = this.program;
    const lengthOf = (place: number): number => Math.min(steps[place].degree, this.last);
    let seconds = this.request.sizes.length * this.request.marks.length * SECONDS.later.coefficient;
    for (const [place, step] of steps.entries()) {
      const [left, right] = factorsOf(step, place)?.map(lengthOf) ?? [0, 0];
      const { term, coefficient } = place < looped ? SECONDS.looped : SECONDS.later;
      seconds += ((left * right) / 2) * term + (1 + lengthOf(place)) * coefficient;
    }
    return seconds * this.request.order * (2 + bitsAt(this.last) / PRIME_BITS);
  }

  /** The memory that each thread needs. */
  get bytes(): number {
    return 8 * this.program.steps.length * (this.last + 1);
  }

  /** The totals modulo one prime, size after size. */
  residues(prime: number): Float64Array {
    const { sizes, marks, order, isLabelled } = this.request;
    const { outputs } = this.program;
    this.evaluator ??= new Evaluator(this.program, this.last);
    const { evaluator } = this;
    const roots = rootsOfUnity(order, prime);
    const scales = [inverse(order, prime)];
    for (let n = 1; n <= this.last; n++) scales.push(reduce(scales[n - 1] * (isLabelled ? n : 1), prime));
    const sums = new Float64Array(sizes.length * marks.length);
    for (const [j, y] of roots.entries()) {
      evaluator.run(y, prime);
      let at = 0;
      for (const { n, edges = 0 } of sizes) {
        const weight = reduce(scales[n] * roots[((order - j) * edges) % order], prime);
        for (const series of outputs) {
          sums[at] = reduce(sums[at] + weight * evaluator.coefficient(series, n), prime);
          at++;
        }
      }
    }
    return sums;
  }

  /** The totals, from their residues modulo each of the primes. */
  join(primes: readonly number[], residues: readonly Float64Array[]): Totals {
    const { sizes, marks } = this.request;
    const combine = chineseRemainder(primes);
    const bound = 1n << BigInt(bitsAt(this.last));
    return sizes.map(({ n }, i) =>
      marks.map((mark, j) => {
        const total = combine(residues.map((sums) => sums[i * marks.length + j]));
        if (total >= bound) throw new Error(`The total of ${mark} at n = ${n} fails its check`);
        return total;
      }),
    );
  }

  /** The totals, computed in this thread. */
  totals(): Totals {
    const primes = this.primes();
    const residues = primes.map((prime) => this.residues(prime));
    return this.join(primes, residues);
  }

  /** One prime more than the bound needs, as a check. */
  primes(): number[] {
    const primes: number[] = [];
    let lacking = bitsAt(this.last);
    for (const prime of primesFor(this.last + 2, this.request.order)) {
      primes.push(prime);
      if (lacking <= 0) return primes;
      lacking -= Math.log2(prime);
    }
    throw new Error(`Too few primes for n = ${this.last}`);
  }
}
