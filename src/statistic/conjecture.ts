import { findChoice } from "../text/choices.js";
import { InputError } from "../text/error.js";
import { describeValue } from "../text/numbers.js";
import type { CellSetting, OneOrMany, Where } from "./cell.js";
import { isWholeDistribution, wholeTally } from "./statistic.js";

/** A claim about a statistic. It has exactly one of the `KINDS` of claim. */
export interface Conjecture {
  /** Default: the statistic. */
  readonly name?: string;
  readonly statistic: string;
  readonly where?: Where;
  /** A comparison. Only the graphs in which it holds are kept. */
  readonly given?: string;
  /** The share of a quantile, which then stands in place of the mean. */
  readonly summary?: number;
  /** The mean tends to this number, to `theory`, or to this formula in mu. */
  readonly limit?: number | string;
  /** The mean at each size is this number, the exact one of `theory`, or this formula in n and mu. No limit is taken. */
  readonly equals?: number | string;
  /** The variance over n tends to this. */
  readonly variance?: number | string;
  /** The variance falls as n grows. */
  readonly concentrates?: true;
  /** `normal`, `poisson`, `rayleigh`, `sphere`, `airy` or `beta(a, b)`; for the statistic Z(k), `theory` or a formula in k. */
  readonly law?: string;
  /** The mean of a Poisson law. Default: fitted. */
  readonly mean?: number | string;
  /** The parameters of a degree law or of a formula in mu that are to be fitted. */
  readonly fit?: OneOrMany<string>;
  /** The degrees on which a degree law is claimed, such as "12..30". Default: all. */
  readonly degrees?: string;
  /** For Z(k): the ratio π(k + 1)/π(k) tends to this number, or to `theory`. */
  readonly tail?: number | "theory";
  /** The b in a tail c·k^b·q^k, if it is known. */
  readonly power?: number;
  /** It has one law in cells that differ only in this setting. */
  readonly same?: CellSetting | "edges";
  /** Its correlation with the statistic `with` tends to this. */
  readonly correlation?: number;
  readonly with?: string;
  /** The mean grows like n^exponent, or like log·ln n. */
  readonly growth?: { readonly exponent?: number; readonly log?: number; readonly tolerance?: number };
  /** The standard deviation grows like n^exponent. */
  readonly fluctuations?: { readonly exponent: number; readonly tolerance?: number };
  /** How far the truth may be from the claim. */
  readonly tolerance?: number;
  /** γ, where means approach their limit like n^−γ. */
  readonly bias?: number;
  /** The chance of refuting the claim when it is true. Default 0.01. */
  readonly alpha?: number;
}

export type WithFormulas<T> = T extends number
  ? number | string
  : T extends object
    ? { [Key in keyof T]: WithFormulas<T[Key]> }
    : T;

/** A conjecture as users write it: any constant may be a formula, such as "sqrt(pi/2)". */
export type ConjectureDefinition = WithFormulas<Conjecture>;

/** What can be estimated of a statistic. All but the mean are about n → ∞. */
export const ESTIMANDS = ["limit", "growth", "variance", "fluctuations", "correlation", "mean", "tail"] as const;
export type Estimand = (typeof ESTIMANDS)[number];

/** What every question has. */
export type Request = Pick<Conjecture, "statistic" | "where" | "given" | "bias" | "alpha">;

/** A question about a statistic, with no guess at its answer. */
export interface EstimateRequest extends Request, Pick<Conjecture, "summary" | "power"> {
  /** Default: the limit, or the growth if it has none. */
  readonly of?: Estimand;
  /** The other statistic of a correlation. */
  readonly with?: string;
}

export type EstimateDefinition = string | WithFormulas<EstimateRequest>;

/** A question about the law of a statistic, or of a whole tally such as D(k). */
export interface ShapeRequest extends Request {
  /** The law to hold it against. Default: the one that its collector declares, if any. */
  readonly law?: string;
}

export type ShapeDefinition = string | WithFormulas<ShapeRequest>;

export const NAMED_LAWS = ["normal", "gaussian", "poisson"] as const;

export const KINDS = [
  "limit",
  "equals",
  "variance",
  "concentrates",
  "law",
  "growth",
  "fluctuations",
  "same",
  "correlation",
  "tail",
] as const;

const LAST_DEGREE = 1000;

/**
 * Reads a range of degrees.
 *
 * @example
 * parseDegreeRange("12..30"); // [12, 30]
 */
export function parseDegreeRange(input: unknown): [number, number] {
  const ends = typeof input === "string" ? /^\s*(\d+)\s*(?:\.\.|…|–|-)\s*(\d+)\s*$/.exec(input) : null;
  const first = Number(ends?.[1]);
  const last = Number(ends?.[2]);
  if (first <= last && last <= LAST_DEGREE) return [first, last];
  throw new InputError(
    `expected a rising range of degrees up to ${LAST_DEGREE}, such as 12..30, not ${describeValue(input)}`,
  );
}

/** The names of the parameters to fit. */
export function fittedNames({ fit = [] }: Conjecture): readonly string[] {
  return typeof fit === "string" ? [fit] : fit;
}

/** Whether the claim is a law for the degrees. */
export function isDegreeLaw({ law, statistic }: Conjecture): boolean {
  return law !== undefined && isWholeDistribution(statistic);
}

/** Whether it is that, or a claim on their tail. */
export function isAboutDegrees(conjecture: Conjecture): boolean {
  return isDegreeLaw(conjecture) || conjecture.tail !== undefined;
}

/** Whether the claim is of a law that is tested by measures of its shape: any law of a tally, and any but the normal and Poisson's. */
export function isShapeLaw(conjecture: Conjecture): boolean {
  const { law, statistic } = conjecture;
  if (law === undefined || isDegreeLaw(conjecture)) return false;
  return wholeTally(statistic) !== undefined || !findChoice(law, NAMED_LAWS);
}

/** The setting across which the claim is of one law, if it is. A cell holds its edges in place of μ. */
export function comparedSetting({ same }: Conjecture): CellSetting | undefined {
  return same === "edges" ? "mu" : same;
}
