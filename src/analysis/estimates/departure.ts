// How far a statistic is from a normal or a Poisson law in the limit. Enough samples tell any finite n from that law,
// so the interval reaches down to 0 unless the departure is known or seen to last.

import { ONSET } from "../../families/regimes.js";
import { roundUp } from "../../text/rounded.js";
import type { Departure } from "../inference/departure.js";
import { momentsOf } from "../inference/moments.js";
import { departureFromNormal, isCoarse, skewnessMargin, skewnessOf } from "../inference/normality.js";
import { departureFromPoisson } from "../inference/poisson-fit.js";
import { criticalValue, normalTail } from "../inference/tail-probabilities.js";
import { relativeCorrection } from "./extrapolation.js";
import { type Design, type IntervalEstimate, noInterval } from "./interval.js";
import { reachedSizes, type SizeSample, tooSmallNote } from "./sizes.js";

export interface LawKnowledge {
  /** The declared kinds give it another law, so a departure will not fade. */
  readonly isExcluded?: boolean;
  /** γ, if its law converges like n^−γ. */
  readonly rate?: number;
  readonly onset?: number;
}

export type Law = "normal" | "Poisson";

const FEWEST_SAMPLES = 30;
const FEWEST_EVENTS = 20;
const LARGEST_MEAN = 1e7;
const MAY_FADE = "A departure may fade as slowly as 1/ln n, and does not grow.";

/** The samples that a test of the law needs, judging by these values. */
function samplesNeeded(law: Law, { values }: SizeSample): number {
  const events = values.reduce((total, value) => total + Math.abs(value), 0);
  return Math.max(FEWEST_SAMPLES, law === "Poisson" ? (FEWEST_EVENTS * values.length) / Math.max(1, events) : 0);
}

/** The test at one size, or why there is none. */
function departureAt(law: Law, sample: SizeSample, alpha: number): Departure | string {
  const { count, mean, variance } = momentsOf(sample.values);
  const events = law === "Poisson" ? ` and ${FEWEST_EVENTS} events` : "";
  if (count < samplesNeeded(law, sample)) return `A ${law} law needs at least ${FEWEST_SAMPLES} samples${events}.`;
  if (law === "normal")
    return variance > 0 ? departureFromNormal(sample.values, alpha) : `It does not vary at n = ${sample.n}.`;
  return mean > LARGEST_MEAN ? "A Poisson law needs a mean below 10⁷." : departureFromPoisson(sample.values, alpha);
}

/**
 * Whether the departure at the largest size is clearly more than 1/√n would leave of that at the smallest, and by a
 * standard error more than 1/ln n would.
 */
function isSeenToLast(departures: readonly (Departure & { n: number })[], alpha: number): boolean {
  const last = departures[departures.length - 1];
  const excess = (earlier: Departure, left: number): number =>
    (last.distance - left * earlier.distance) / Math.hypot(last.standardError, left * earlier.standardError);
  const overLogarithm = departures
    .slice(0, -1)
    .map((earlier) => excess(earlier, Math.log(earlier.n) / Math.log(last.n)));
  const critical = criticalValue(normalTail, Math.min(alpha, 0.25));
  const overRoot = excess(departures[0], Math.sqrt(departures[0].n / last.n));
  return overRoot > critical && overLogarithm[0] > 1 && overLogarithm.every((z) => z > -critical);
}

/** Estimates the distance from a law, in units of the least distance that the test at the largest size rejects. */
export function estimateDeparture(
  law: Law,
  samples: readonly SizeSample[],
  known: LawKnowledge,
  alpha: number,
): IntervalEstimate {
  const { isExcluded, rate, onset = ONSET } = known;
  const quantity = `distance from a ${law} law`;
  const presumed = isExcluded ? Infinity : 0;
  const largest = samples.at(-1) as SizeSample;
  const found = departureAt(law, largest, alpha);
  const seen = typeof found === "string" ? 0 : found.distance / (found.critical || Number.EPSILON);
  const forecast = ({ sizes, samples: count }: Design): readonly [number, number] | null => {
    const n = Math.max(largest.n, ...sizes);
    if (n < onset || count < roundUp(1.5 * samplesNeeded(law, largest))) return null;
    const sharper = seen * Math.sqrt(count / largest.values.length);
    // Part of the distance that was seen is chance, which more samples do not magnify.
    if (isExcluded) return [Math.max(0, 0.7 * sharper - 1), 0.7 * sharper + 1];
    // A departure that was seen fades like 1/√n.
    return [0, 1 + (seen > 1 ? 2 * sharper * Math.sqrt(largest.n / n) : 0)];
  };
  const none = (why: string): IntervalEstimate => ({ ...noInterval(quantity, why), presumed, forecast });
  if (largest.n < onset) return none(tooSmallNote(onset));
  if (typeof found === "string") return none(found);
  if (law === "normal" && !isExcluded && isCoarse(largest.values))
    return none("It takes too few values here to show a shape.");
  const lasts = (): boolean => {
    if (isExcluded || (rate && found.distance - found.critical > relativeCorrection(largest.n, rate, onset)))
      return true;
    const departures = reachedSizes(samples, onset).flatMap((sample) => {
      const departure = departureAt(law, sample, alpha);
      return typeof departure === "string" ? [] : [{ ...departure, n: sample.n }];
    });
    return isSeenToLast(departures, alpha);
  };
  const mayFade = seen > 1 && !lasts();
  const value = Math.min(seen, 1e6);
  return {
    quantity,
    value,
    interval: [mayFade ? 0 : Math.max(0, value - 1), value + 1],
    pValue: mayFade ? undefined : () => found.pValue,
    presumed,
    assumption: isExcluded ? "Its declared kind has another limit law, so a departure does not fade." : MAY_FADE,
    notes: [`${found.method} at n = ${largest.n}; the test rejects a distance above 1.`],
    forecast,
  };
}

/** The skewness at the largest size. It may fade, so the interval reaches 0. */
export function estimateSkewness({ n, values }: SizeSample, alpha: number): IntervalEstimate {
  const value = skewnessOf(values);
  const margin = skewnessMargin(values.length, alpha);
  const forecast = ({ sizes, samples }: Design): readonly [number, number] => {
    const left = Math.abs(value) > margin ? Math.abs(value) * Math.sqrt(n / Math.max(n, ...sizes)) : 0;
    return [-skewnessMargin(samples, alpha), left + skewnessMargin(samples, alpha)];
  };
  const none = { ...noInterval("skewness", `It does not vary at n = ${n}.`), forecast };
  const interval = [Math.min(0, value - margin), Math.max(0, value + margin)] as const;
  return Number.isFinite(value + margin) ? { ...none, value, interval, assumption: MAY_FADE } : none;
}
