// How far a statistic is from a normal or a Poisson law in the limit. Enough samples tell any finite n from that law,
// so the interval reaches down to 0 unless the departure is known or seen to last.

import { ONSET } from "../../families/regimes.js";
import type { Range } from "../../statistic/range.js";
import { roundUp } from "../../text/rounded.js";
import { FORECASTS, METHOD } from "../constants.js";
import type { Departure } from "../inference/departure.js";
import { momentsOf, skewnessOf } from "../inference/moments.js";
import { departureFromNormal, isCoarse, skewnessMargin } from "../inference/normality.js";
import { departureFromPoisson } from "../inference/poisson-fit.js";
import { criticalValue, normalTail } from "../inference/tail-probabilities.js";
import { type Statement, state } from "../statements.js";
import { type Estimate, noInterval, type Outlook, type PowerTerm } from "./estimate.js";
import { relativeCorrection } from "./extrapolation.js";
import { reachedSizes, type SizeSample } from "./sizes.js";

export interface LawKnowledge {
  /** The declared kinds give it another law, so a departure will not fade. */
  readonly isExcluded?: boolean;
  /** γ, if its law converges like n^−γ. */
  readonly rate?: number;
  readonly onset?: number;
}

export type Law = "normal" | "Poisson";

/** Beyond this the classes of Pearson's test take too long to find. */
const LARGEST_MEAN = 1e7;

/** The samples that a test of the law needs, judging by these values. */
function samplesNeeded(law: Law, { values }: SizeSample): number {
  const events = values.reduce((total, value) => total + Math.abs(value), 0);
  return Math.max(
    METHOD.fewestForLaw,
    law === "Poisson" ? (METHOD.fewestCounted * values.length) / Math.max(1, events) : 0,
  );
}

/** The test at one size, or why there is none. */
function departureAt(law: Law, sample: SizeSample, alpha: number): Departure | Statement {
  const { count, mean, variance } = momentsOf(sample.values);
  if (count < samplesNeeded(law, sample)) return state("fewForLaw", law);
  if (law === "normal") return variance > 0 ? departureFromNormal(sample.values, alpha) : state("constant", sample.n);
  return mean > LARGEST_MEAN ? state("largeMean") : departureFromPoisson(sample.values, alpha);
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
): Estimate {
  const { isExcluded, rate, onset = ONSET } = known;
  const quantity = `distance from a ${law} law`;
  const largest = samples[samples.length - 1];
  const { n, values } = largest;
  const found = departureAt(law, largest, alpha);
  const seen = "code" in found ? 0 : Math.min(1e6, found.distance / (found.critical || Number.EPSILON));
  // A departure that lasts sharpens with the samples, and any other fades like 1/√n.
  const lasting: PowerTerm = [FORECASTS.lastingShare * seen, 0, 1 / 2];
  const outlook: Outlook = {
    n,
    count: values.length,
    ends: isExcluded
      ? [
          [lasting, [-1]],
          [lasting, [1]],
        ]
      : [[], [[1], [seen > 1 ? 2 * seen : 0, -1 / 2, 1 / 2]]],
    least: { n: onset, count: roundUp(1.5 * samplesNeeded(law, largest)) },
  };
  const common = { known: { presumed: isExcluded ? Infinity : 0 }, outlook };
  const none = (why: Statement): Estimate => ({ ...noInterval(quantity, why), ...common });
  if (n < onset) return none(state("belowOnset", onset));
  if ("code" in found) return none(found);
  if (law === "normal" && !isExcluded && isCoarse(values)) return none(state("coarse"));
  const lasts = (): boolean => {
    if (isExcluded || (rate && found.distance - found.critical > relativeCorrection(n, rate, onset))) return true;
    const departures = reachedSizes(samples, onset).flatMap((sample) => {
      const departure = departureAt(law, sample, alpha);
      return "code" in departure ? [] : [{ ...departure, n: sample.n }];
    });
    return isSeenToLast(departures, alpha);
  };
  const mayFade = seen > 1 && !lasts();
  return {
    ...common,
    ...fading(seen, [Math.max(0, seen - 1), seen + 1], mayFade),
    quantity,
    pValue: mayFade ? undefined : found.pValue,
    basis: state(isExcluded ? "otherLaw" : "mayFade"),
    notes: [state("departure", found.method, n)],
  };
}

/** If a departure may fade, its interval reaches to 0. */
function fading(
  value: number,
  samplingInterval: Range,
  mayFade: boolean,
): Pick<Estimate, "value" | "interval" | "samplingInterval" | "allowances"> {
  const [low, high] = samplingInterval;
  const [below, above] = mayFade ? [Math.max(0, low), Math.max(0, -high)] : [0, 0];
  const allowances = below + above > 0 ? [{ name: "fading", below, above } as const] : [];
  return { value, interval: [low - below, high + above], samplingInterval, allowances };
}

/** The skewness at the largest size. */
export function estimateSkewness({ n, values }: SizeSample, alpha: number): Estimate {
  const value = skewnessOf(momentsOf(values));
  const margin = skewnessMargin(values.length, alpha);
  if (!Number.isFinite(value + margin)) return noInterval("skewness", state("constant", n));
  const left: PowerTerm = [Math.abs(value) > margin ? Math.abs(value) : 0, -1 / 2];
  const outlook: Outlook = { n, count: values.length, ends: [[[-margin, 0, -1 / 2]], [left, [margin, 0, -1 / 2]]] };
  return {
    ...fading(value, [value - margin, value + margin], true),
    quantity: "skewness",
    basis: state("mayFade"),
    notes: [],
    outlook,
  };
}
