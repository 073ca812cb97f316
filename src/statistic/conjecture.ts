import type { Where } from "./cell.js";

/** A claim about a statistic. It has exactly one of `limit`, `variance`, `concentrates`, `law` and `growth`. */
export interface Conjecture {
  /** Default: the statistic. */
  readonly name?: string;
  readonly statistic: string;
  readonly where?: Where;
  /** The mean tends to this. */
  readonly limit?: number | "theory";
  /** The variance over n tends to this. */
  readonly variance?: number | "theory";
  /** The variance falls as n grows. */
  readonly concentrates?: true;
  /** `normal` or `poisson`; for the statistic Z(k), `theory` or a formula in k. */
  readonly law?: string;
  /** The mean of a Poisson law. Default: fitted. */
  readonly mean?: number | "theory";
  /** The mean grows like n^exponent, or like log·ln n. */
  readonly growth?: { readonly exponent?: number; readonly log?: number; readonly tolerance?: number };
  /** How far the truth may be from the claim. */
  readonly tolerance?: number;
  /** γ, where means approach their limit like n^−γ. */
  readonly bias?: number;
  /** The chance of refuting the claim when it is true. Default 0.01. */
  readonly alpha?: number;
}

export const NAMED_LAWS = ["normal", "gaussian", "poisson"] as const;
