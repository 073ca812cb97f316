import { binomialMode, logBinomialProbability } from "./probabilities.js";
import type { RandomStream } from "./stream.js";

const CACHED_TRIALS = 256;

/** Independent trials that each succeed with one fixed probability. */
export class BernoulliTrials {
  readonly probability: number;
  private readonly odds: number;
  private readonly inverseLogFailure: number;
  /** The probability of the mode for few trials; 0 until it is first needed. */
  private readonly peaks: Float64Array = new Float64Array(CACHED_TRIALS);

  constructor(probability: number) {
    this.probability = probability;
    this.odds = probability / (1 - probability);
    this.inverseLogFailure = 1 / Math.log1p(-probability);
  }

  /** The number of successes in n trials: inversion outward from the mode, in O(1 + standard deviation) steps. */
  binomial(random: RandomStream, n: number): number {
    const mode = binomialMode(n, this.probability);
    const peak = this.peak(mode, n);
    for (;;) {
      let u = random.uniform() - peak;
      if (u < 0) return mode;
      let above = peak;
      let below = peak;
      for (let high = mode + 1, low = mode - 1; above + below > 1e-30; high++, low--) {
        above = high <= n ? (above * this.odds * (n - high + 1)) / high : 0;
        u -= above;
        if (u < 0) return high;
        below = low >= 0 ? (below * (low + 1)) / (this.odds * (n - low)) : 0;
        u -= below;
        if (u < 0) return low;
      }
      // The draw fell in the gap that rounding leaves below 1.
    }
  }

  /** The number of failures before the next success. */
  gap(random: RandomStream): number {
    if (this.probability === 0) return Infinity;
    return Math.floor(Math.log(1 - random.uniform()) * this.inverseLogFailure);
  }

  private peak(mode: number, n: number): number {
    if (n < CACHED_TRIALS && this.peaks[n] > 0) return this.peaks[n];
    const peak = Math.exp(logBinomialProbability(mode, n, this.probability));
    if (n < CACHED_TRIALS) this.peaks[n] = peak;
    return peak;
  }
}
