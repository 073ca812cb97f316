import { type AliasTable, tabulateUnimodal } from "../../random/alias-table.js";
import { logPoissonProbability } from "../../random/probabilities.js";
import type { RandomStream } from "../../random/stream.js";

/** More coins than this seldom settle whether the components can be large enough. */
const MOST_SORTED = 32;

/**
 * The uniform coins of the candidates for small components, one of which is kept only if its size is at most 1/coin.
 * The lowest coins are drawn first, in rising order. A few of them bound the size of all the components, which spares
 * most attempts at a sparse graph the work of drawing any.
 */
export class ComponentCoins {
  /** The number of candidates, at least 1. */
  count: number = 0;
  private readonly counts: AliasTable;
  private readonly lowest: Float64Array = new Float64Array(MOST_SORTED);
  private sorted: number = 0;

  constructor(meanCandidates: number) {
    this.counts = tabulateUnimodal((k) => logPoissonProbability(k, meanCandidates), 1, Infinity, meanCandidates);
  }

  /** Draws the number of candidates and their lowest coins. Returns false if they cannot hold `needed` vertices. */
  toss(random: RandomStream, needed: number): boolean {
    this.count = this.counts.draw(random);
    this.sorted = 0;
    let coin = 0;
    for (let room = 0; room < needed && this.sorted < Math.min(this.count, MOST_SORTED); room += 1 / coin) {
      const left = this.count - this.sorted;
      // The least of `left` uniform numbers above the last coin.
      coin -= (1 - coin) * Math.expm1(Math.log(random.uniform()) / left);
      this.lowest[this.sorted++] = coin;
      if (room + left / coin < needed) return false;
    }
    return true;
  }

  /** The largest size at which candidate k is kept. Call it once for each. */
  largestKept(random: RandomStream, k: number): number {
    if (k < this.sorted) return Math.floor(1 / this.lowest[k]);
    const floor = this.sorted > 0 ? this.lowest[this.sorted - 1] : 0;
    return Math.floor(1 / (1 - (1 - floor) * random.uniform()));
  }
}
