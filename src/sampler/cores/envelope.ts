import { logBinomialProbability } from "../../random/probabilities.js";
import { coreFactor } from "../../theory/core-counts.js";

/** The number of ways to mark a core of shape (A, F), which has A + 2 inner vertices and A + F + 5 non-root edges. */
function markings(A: number, F: number, vertexMarks: number, edgeMarks: number): number {
  let ways = 1;
  for (let k = 0; k < vertexMarks; k++) ways *= A + 2 - k;
  for (let k = 0; k < edgeMarks; k++) ways *= A + F + 5 - k;
  return ways;
}

const SLACK = 1.01;

/**
 * Marked cores of shape (A, F) weigh κ·Bin(F; 2A, p)·h(A, F). This is h, with a bound E(A) ≥ h(A, F) that does not
 * increase with A and is constant on buckets of ratio 1 + 1/32.
 */
export class Envelope {
  /** The first A of each bucket, then the end of the last. */
  readonly starts: number[] = [];
  /** E on each bucket. */
  readonly heights: number[] = [];
  private readonly q: number;
  private readonly vertexMarks: number;
  private readonly edgeMarks: number;

  /** Covers A from `first` to `last`. Each height is multiplied by `factor`, which must not increase with A. */
  constructor(
    q: number,
    vertexMarks: number,
    edgeMarks: number,
    first: number,
    last: number,
    factor?: (A: number) => number,
  ) {
    this.q = q;
    this.vertexMarks = vertexMarks;
    this.edgeMarks = edgeMarks;
    // The maximum over F depends on the parity of A, so each edge between buckets is probed on both sides.
    let A = first;
    let before = this.peak(A);
    while (A <= last) {
      const next = A + Math.max(1, Math.floor(A / 32));
      const after = next === A + 1 ? this.peak(next) : Math.max(this.peak(next), this.peak(next + 1));
      const peak = next === A + 1 ? before : Math.max(before, after, A <= 64 ? this.peak(A + 1) : 0);
      this.starts.push(A);
      this.heights.push(SLACK * peak * (factor?.(A) ?? 1));
      [A, before] = [next, after];
    }
    this.starts.push(A);
    for (let k = this.heights.length - 2; k >= 0; k--) this.heights[k] = Math.max(this.heights[k], this.heights[k + 1]);
  }

  /** h(A, F). */
  weight(A: number, F: number): number {
    const shape = Math.exp(logBinomialProbability(A, 2 * F, this.q));
    return shape === 0 ? 0 : markings(A, F, this.vertexMarks, this.edgeMarks) * coreFactor(A, F) * shape;
  }

  /** E(A). */
  bound(A: number): number {
    return this.heights[this.leadingBuckets((k) => this.starts[k] <= A) - 1];
  }

  /** The largest A with E(A) ≥ threshold. */
  cap(threshold: number): number {
    return this.starts[this.leadingBuckets((k) => this.heights[k] >= threshold)] - 1;
  }

  /** Returns the weight, after making sure that the bound holds. A broken bound would be a silent bias. */
  checked(A: number, weight: number): number {
    if (weight > this.bound(A) + 1e-300)
      throw new Error(`Internal error: the core envelope is too low at A = ${A}, q = ${this.q}`);
    return weight;
  }

  /** The number of buckets, from the first, that pass a test which only ever turns from true to false. */
  private leadingBuckets(passes: (bucket: number) => boolean): number {
    let [low, high] = [0, this.heights.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (passes(middle)) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The maximum of h over F, by climbing from the peak of its binomial factor. */
  private peak(A: number): number {
    const [low, high] = [Math.ceil(A / 2), 2 * A];
    const start = Math.min(high, Math.max(low, Math.round(A / (2 * this.q))));
    let best = this.weight(A, start);
    for (const step of [-1, 1]) {
      for (let F = start + step; F >= low && F <= high; F += step) {
        const weight = this.weight(A, F);
        if (weight <= best) break;
        best = weight;
      }
    }
    return best;
  }
}
