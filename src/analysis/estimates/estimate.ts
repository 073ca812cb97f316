// The unit of the analysis, as plain data: a fit, its sampling interval, its allowances, and what it rests on. It never
// sees a claim. statements.ts has its words, and conjectures/forecast.ts its forecasts.

import { ANY, type Range } from "../../statistic/range.js";
import type { Fit, FitPoint } from "../inference/line-fit.js";
import {
  type AllowanceName,
  certainly,
  intervalOf,
  type PointEstimate,
  pValueOf,
} from "../inference/point-estimate.js";
import { type Statement, state } from "../statements.js";

/** Increasing changes of scale, from the shown quantity to the one that is fitted and back. */
export const SCALES = {
  plain: { to: Number, from: Number },
  Fisher: { to: Math.atanh, from: Math.tanh },
  logarithm: { to: Math.log, from: Math.exp },
  square: { to: (value: number) => value * Math.abs(value), from: (square: number) => Math.sqrt(Math.max(0, square)) },
  half: { to: (value: number) => value / 2, from: (half: number) => 2 * half },
} as const;
export type Scale = keyof typeof SCALES;

/** What is known of a quantity beforehand. */
export interface Knowledge {
  /** What each size gives. Default: "mean". */
  readonly measure?: string;
  readonly scale?: Scale;
  readonly range?: Range;
  /** The size from which the next term is small. */
  readonly onset?: number;
  /** γ, for corrections like n^−γ. Undefined if it is not known. */
  readonly rate?: number;
  /** The limit or the exponent that theory or the kinds give. */
  readonly presumed?: number;
  /** The means tend to 0, like about n^−falls. */
  readonly falls?: number;
  /** The size of the terms of the statistic, where they cancel in it. */
  readonly magnitude?: number;
  /** The standard deviation falls like 1/√n. */
  readonly isShare?: boolean;
  /** The next term is in n^−2γ, however small γ is. That is so for the rates that the theory gives. */
  readonly isInPowersOfRate?: boolean;
  /** The first two terms may cancel, or the first may vanish, as they do in the critical regime. */
  readonly hasCloseTerms?: boolean;
  /** The rate comes from a user's kind, and a test tells it only from a very different one. */
  readonly isGuessed?: boolean;
  /** It is a ratio of moments. Their first terms may cancel, in part or by a symmetry wholly, while the next do not. */
  readonly isRatioOfMoments?: boolean;
  /** The formula has a factor like a logarithm. */
  readonly hasLogarithm?: boolean;
  /** Why no sizes would show the limit, if that is so. */
  readonly obstacle?: Statement;
}

/** A part of the end of an interval: its size now, and its powers of n and of the count. */
export type PowerTerm = readonly [size: number, ofSize?: number, ofCount?: number];

/** What a forecast starts from: the estimator to run again on projected points, or else the powers in each end. */
export type Outlook =
  | { readonly estimator: "limit" | "exponent" | "logarithm"; readonly known: Knowledge; readonly alpha: number }
  | {
      readonly n: number;
      readonly count: number;
      readonly ends: readonly [PowerTerm[], PowerTerm[]];
      readonly least?: { readonly n: number; readonly count: number };
    };

/** How far one error that is not chance moves each end. The last five are for rival assumptions. */
export interface Allowance {
  readonly name: AllowanceName | "other rates" | "other forms" | "declared order" | "slow divergence" | "fading";
  readonly below: number;
  readonly above: number;
}

export interface Estimate {
  /** What it is an estimate of. */
  readonly quantity: string;
  /** With no interval, what the largest size shows, if anything. */
  readonly value: number | null;
  /** An end is infinite where the data do not bound it. */
  readonly interval: Range | null;
  /** The interval of the fit from chance alone, and what widens it. */
  readonly samplingInterval?: Range;
  readonly allowances?: readonly Allowance[];
  /** What the interval rests on; or why there is none. */
  readonly basis: Statement;
  readonly notes: readonly Statement[];
  /** What would help an inconclusive claim, beside any forecast. */
  readonly remedy?: Statement;
  /** The estimates whose hull is the interval; or for a distance from a law, the p-value of the distance 0. */
  readonly parts?: readonly PointEstimate[];
  readonly pValue?: number;
  readonly known?: Knowledge;
  /** What each size gave, and the curve through some of that. */
  readonly points?: readonly FitPoint[];
  readonly fit?: Fit;
  readonly outlook?: Outlook;
}

export function noInterval(quantity: string, why: Statement, value: number | null = null): Estimate {
  return { quantity, value, interval: null, basis: why, notes: [] };
}

export function withNotes<T extends Estimate>(estimate: T, ...notes: Statement[]): T {
  return { ...estimate, notes: [...estimate.notes, ...notes] };
}

/**
 * The least interval that holds those of several estimates, each right on its own assumption. The first gives the value,
 * and what the others add is the allowance `rivals`.
 */
export function hullOf(
  parts: readonly PointEstimate[],
  alpha: number,
  known: Knowledge = {},
  rivals: Allowance["name"] = "other forms",
): Omit<Estimate, "quantity" | "basis"> {
  const { scale = "plain", range = ANY } = known;
  const shown = (fitted: number): number => Math.min(range[1], Math.max(range[0], SCALES[scale].from(fitted)));
  const ends = parts.flatMap((part) => intervalOf(part, alpha)).map(shown);
  const interval = [Math.min(...ends), Math.max(...ends)] as const;
  const { value, allowances } = parts[0];
  const [low, high] = intervalOf({ ...parts[0], allowances: {} }, alpha).map(shown);
  const unit = SCALES[scale].from;
  const own = (Object.entries(allowances) as [AllowanceName, number][]).map(([name, bound]): Allowance => {
    if (scale === "plain") return { name, below: bound, above: bound };
    return { name, below: unit(value) - unit(value - bound), above: unit(value + bound) - unit(value) };
  });
  const all = [...own, { name: rivals, below: ends[0] - interval[0], above: interval[1] - ends[1] }];
  const felt = all.filter(({ below, above }) => below + above > 0);
  return { value: shown(value), interval, samplingInterval: [low, high], allowances: felt, parts, known, notes: [] };
}

/** The level α at which the interval begins to miss a range. */
export function pValueOfRange({ parts, pValue, known = {} }: Estimate, tested: Range): number | undefined {
  if (!parts) return pValue;
  const { scale = "plain", range = ANY } = known;
  if (tested[0] > range[1] || tested[1] < range[0]) return 0;
  const [low, high] = tested.map((end) => SCALES[scale].to(Math.min(range[1], Math.max(range[0], end))));
  const values = parts.map(({ value }) => value);
  if (low <= Math.max(...values) && Math.min(...values) <= high) return 1;
  return Math.max(...parts.map((part) => pValueOf(part, low, high)));
}

/** A quantity that the class and the settings force, known but for rounding. */
export function forced(quantity: string, value: number, error: number = 0): Estimate {
  const part = certainly(value, error + 1e-12 * Math.abs(value));
  return { ...hullOf([part], 1 / 2, { presumed: value }), quantity, basis: state("forced") };
}

/** For means that have yet to show the way to where they must go. */
export function withoutForecast(estimate: Estimate): Estimate {
  return { ...estimate, outlook: undefined, remedy: state("largerSizes") };
}

/** For an estimate at one size, whose interval only shrinks with the samples. */
export function shrinking(estimate: Estimate, n: number, count: number): Estimate {
  const { value, interval } = estimate;
  if (value === null || !interval) return estimate;
  const [low, high] = interval.map((end): PowerTerm[] => [[value], [end - value, 0, -1 / 2]]);
  return { ...estimate, outlook: { n, count, ends: [low, high] } };
}
