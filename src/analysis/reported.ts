// An estimate as the result files have it.

import type { Range } from "../statistic/range.js";
import type { Allowance, Estimate } from "./estimates/estimate.js";
import { type Code, sentenceOf, WARNINGS } from "./statements.js";

export interface Reported {
  /** What the estimate is, in words. */
  readonly quantity: string;
  /** Null where the interval is open. */
  readonly estimate: number | null;
  /** Null where the samples say nothing. An end that they do not bound is infinite, which JSON writes as null. */
  readonly interval: Range | null;
  /** The interval from chance alone; null for a distance from a law that has none. */
  readonly samplingInterval: Range | null;
  /** What widens that. */
  readonly allowances: readonly Allowance[];
  /** What the interval rests on, or why there is none: as a code for programs, and as a sentence. */
  readonly basis: Code;
  readonly assumption: string;
  readonly notes: readonly string[];
  /** Those of the notes that cast doubt on the question or its samples. */
  readonly warnings: readonly string[];
}

export function reported({
  quantity,
  value,
  interval,
  samplingInterval,
  allowances = [],
  basis,
  notes,
}: Estimate): Reported {
  return {
    quantity,
    estimate: interval?.every(Number.isFinite) ? value : null,
    interval,
    samplingInterval: samplingInterval ?? null,
    allowances,
    basis: basis.code,
    assumption: sentenceOf(basis),
    notes: [...new Set(notes.map(sentenceOf))],
    warnings: notes.filter(({ code }) => WARNINGS.includes(code)).map(sentenceOf),
  };
}
