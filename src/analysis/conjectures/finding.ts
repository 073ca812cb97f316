import { type Estimate, intervalOf, pValueOf } from "../statistics/estimate.js";
import { type Moments, momentsOf } from "../statistics/moments.js";

/** The values of a statistic at one size, one for each graph. */
export interface SizeSample {
  readonly n: number;
  readonly values: Float64Array;
  /** The cell fixes the statistic, so a constant value is no accident. */
  readonly isFixed?: boolean;
}

/** What one test found, before the correction for the other tests of its conjecture. */
export interface Finding {
  /** What the estimate is of. */
  readonly quantity: string;
  /** What the claim says that it is. */
  readonly claimed: number | null;
  readonly estimate: number | null;
  readonly interval: readonly [number, number] | null;
  readonly pValue: number | null;
  /** The data are sharp enough for "consistent" to mean something. */
  readonly isSharp: boolean;
  /** False when a small p-value might be the work of finite n. */
  readonly canRefute: boolean;
  readonly notes: readonly string[];
}

export function nothingFound(
  quantity: string,
  claimed: number | null,
  note: string,
  estimate: number | null = null,
): Finding {
  return { quantity, claimed, estimate, interval: null, pValue: null, isSharp: false, canRefute: false, notes: [note] };
}

/** Tests "the quantity is within `tolerance` of `claimed`". It is sharp if its interval is at most 2·resolution wide. */
export function compare(
  quantity: string,
  estimate: Estimate,
  claim: { claimed: number; tolerance: number; resolution: number },
  alpha: number,
  notes: readonly string[],
): Finding {
  const { claimed, tolerance, resolution } = claim;
  const interval = intervalOf(estimate, alpha);
  const isSharp = interval[1] - interval[0] <= 2 * resolution;
  return {
    quantity,
    claimed,
    estimate: estimate.value,
    interval,
    pValue: pValueOf(estimate, claimed - tolerance, claimed + tolerance),
    isSharp,
    canRefute: true,
    notes: isSharp ? notes : [...notes, `The interval is wider than ±${Number(resolution.toPrecision(2))}.`],
  };
}

/** A spread is estimated only from at least this many values that differ from the middle one. */
const FEWEST_VARYING = 5;
export const TOO_FEW = `A size needs at least ${FEWEST_VARYING + 1} samples, with ${FEWEST_VARYING} that differ from their median.`;

/** The sizes, smallest first, whose spread can be estimated or is 0 by design; and a note on the others. */
export function usableSizes(samples: readonly SizeSample[]): { usable: (SizeSample & Moments)[]; notes: string[] } {
  const varies = ({ values, isFixed }: SizeSample): boolean => {
    const middle = values.toSorted()[values.length >> 1];
    return isFixed
      ? values.length > FEWEST_VARYING
      : values.reduce((count, value) => count + (value === middle ? 0 : 1), 0) >= FEWEST_VARYING;
  };
  const usable = samples.filter(varies).sort((a, b) => a.n - b.n);
  const others = samples.filter((sample) => !usable.includes(sample)).map(({ n }) => n);
  return {
    usable: usable.map((sample) => ({ ...sample, ...momentsOf(sample.values) })),
    notes: others.length > 0 ? [`Left out n = ${others.join(", ")}. ${TOO_FEW}`] : [],
  };
}

/** The one value that all of at least 100 graphs have, if there is one. */
export function commonValue(samples: readonly SizeSample[]): number | undefined {
  const first = samples[0]?.values[0];
  const count = samples.reduce((total, { values }) => total + values.length, 0);
  return count >= 100 && samples.every(({ values }) => values.every((value) => value === first)) ? first : undefined;
}

export function certain(quantity: string, value: number, note: string): Finding {
  return {
    quantity,
    claimed: value,
    estimate: value,
    interval: [value, value],
    pValue: 1,
    isSharp: true,
    canRefute: false,
    notes: [note],
  };
}

export function droppedNote(dropped: readonly number[]): string[] {
  return dropped.length > 0 ? [`Left out n = ${dropped.join(", ")}, where the fitted form does not hold yet.`] : [];
}

/** With one size, a gap counts as a refutation only beyond this many times n^−γ, relative to a claim above 1. */
export const BIAS_ALLOWANCE = 20;
export const ONE_SIZE = "With one size only, the bias of finite n is not accounted for.";
