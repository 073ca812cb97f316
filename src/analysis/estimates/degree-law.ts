// The distance from the estimated limits of the degree shares to a given law. Those limits never see the law.

import { sum } from "simple-statistics";
import type { Range } from "../../statistic/range.js";
import { rounded } from "../../text/rounded.js";
import { intervalOf, pValueOf } from "../inference/point-estimate.js";
import { studentCritical } from "../inference/tail-probabilities.js";
import type { DegreeClass, DegreeSample, DegreeSetting } from "./degree-classes.js";
import { classCovariances, degreeClasses, meanShare, onsetOfDegree } from "./degree-classes.js";
import { type Design, type IntervalEstimate, noInterval } from "./interval.js";
import { describeRate, ONE_SIZE } from "./limit.js";
import { reachedSizes, tooSmallNote } from "./sizes.js";

/** A fitted parameter of a law. It has no figures if the law does not depend on it. */
export interface FittedParameter {
  readonly name: string;
  readonly estimate: number | null;
  readonly interval: readonly [number, number] | null;
}

export interface DegreeDistance extends IntervalEstimate {
  readonly parameters?: readonly FittedParameter[];
  /** For the figure: the limits of the shares, and π(k) as given or fitted. */
  readonly degrees?: { readonly classes: readonly DegreeClass[]; readonly law: readonly number[] };
}

/** The limits of the shares, with the sizes that they come from in rising order. */
export interface DegreeLimits {
  readonly classes: readonly DegreeClass[];
  readonly sizes: readonly DegreeSample[];
  readonly setting: DegreeSetting;
}

const FEWEST_SAMPLES = 10;
/** At the onset, the degree law of a finite n is within this distance of the limit. */
const BIAS_AT_ONSET = 0.1;
/** The interval of a whole law ends at about this over the root of the vertices that were drawn. */
const USUAL_MARGIN = 8;

export function distanceName({ range }: DegreeSetting): string {
  return range ? "relative distance" : "total variation distance";
}

/** The limits of the degree shares, if more than `fewest` degrees are resolved; or else why there are none. */
export function estimateDegrees(
  samples: readonly DegreeSample[],
  setting: DegreeSetting,
  fewest: number,
): DegreeLimits | IntervalEstimate {
  const none = (why: string): IntervalEstimate => noInterval(distanceName(setting), why);
  const sizes = samples.filter(({ count }) => count >= FEWEST_SAMPLES);
  const onset = onsetOfDegree(setting, setting.range?.[0] ?? 0);
  const classes = degreeClasses(sizes, setting);
  if (classes.filter(({ isPool }) => !isPool).length > fewest) return { classes, sizes, setting };
  const isReached = reachedSizes(samples, onset).length > 0;
  if (isReached && sizes.length > 0)
    return none("Too few of these degrees are common enough. Try ten times the samples, or larger sizes.");
  const forecast = (design: Design): Range | null => {
    const n = Math.max(...samples.map((size) => size.n), ...design.sizes);
    const bias = BIAS_AT_ONSET * (onset / n) ** (setting.rate ?? 0);
    return n >= onset && design.samples >= FEWEST_SAMPLES
      ? [0, 2 * bias + USUAL_MARGIN / Math.sqrt(n * design.samples)]
      : null;
  };
  const why = isReached ? `A degree law needs at least ${FEWEST_SAMPLES} samples at some size.` : tooSmallNote(onset);
  return setting.range ? none(why) : { ...none(why), forecast };
}

function claimedShare({ first, last }: DegreeClass, law: readonly number[]): number {
  return last === Infinity ? Math.max(0, 1 - sum(law.slice(0, first))) : sum(law.slice(first, last + 1));
}

/** Σ |share − π(k)| over the degrees of a class. Within a pool the shares are those of the largest size. */
function gapWithin(degrees: DegreeClass, law: readonly number[], largest: DegreeSample): number {
  const claimed = claimedShare(degrees, law);
  let [gap, unmatched] = [0, claimed];
  for (let k = degrees.first; degrees.isPool && k <= Math.min(degrees.last, largest.lastDegree); k++) {
    gap += Math.abs(meanShare(largest, k) - (law[k] ?? 0));
    unmatched -= law[k] ?? 0;
  }
  return Math.max(Math.abs(degrees.limit.value - claimed), degrees.isPool ? gap + Math.abs(unmatched) : 0);
}

function describeClasses(classes: readonly DegreeClass[]): string {
  const own = classes.filter(({ isPool }) => !isPool);
  const ends = [classes[0].isPool ? "lower" : "", classes.at(-1)?.isPool ? "higher" : ""].filter((end) => end !== "");
  const pools = ends.length > 0 ? `, with the ${ends.join(" and the ")} ones pooled` : "";
  return `Tested on each degree from ${own[0].first} to ${own.at(-1)?.first}${pools}.`;
}

function describeGap(degrees: DegreeClass, law: readonly number[]): string {
  const { first, last, isPool, limit } = degrees;
  const place = isPool ? `the degrees from ${first}${last < Infinity ? ` to ${last}` : " on"}` : `degree ${first}`;
  return `The widest gap is at ${place}: ${rounded(limit.value, 4)} against ${rounded(claimedShare(degrees, law), 4)}.`;
}

/** Bounds on how far chance, and finite n, may have moved the sum of the gaps. */
function errorsOfSum({ classes, sizes, setting }: DegreeLimits, alpha: number): { chance: number; bias: number } {
  // The true distance is a sum of the true gaps with fixed signs, so one such sum bounds it from above.
  const freedom = Math.min(...sizes.map(({ count }) => count - 1));
  const chance = studentCritical(alpha, freedom) * Math.sqrt(sum(classCovariances(classes).flat().map(Math.abs)));
  const systematic = (isMeasured: boolean): number =>
    sum(classes.map(({ limit }) => (limit.points.length > 1 === isMeasured ? limit.systematic : 0)));
  const whole =
    2 * BIAS_AT_ONSET * (onsetOfDegree(setting, 0) / (sizes.at(-1) as DegreeSample).n) ** (setting.rate ?? -1);
  return { chance, bias: systematic(true) + Math.min(systematic(false), whole) };
}

/**
 * Holds each class against π(k), with Bonferroni's correction, so the interval for the distance leaves out 0 just when
 * that of some class misses. With no range of degrees, what the law lacks of 1 lies beyond its end. A law that was
 * fitted to the classes leaves only the share `leeway` of each one's error.
 */
export function distanceTo(
  limits: DegreeLimits,
  law: readonly number[],
  alpha: number,
  leeway?: readonly number[],
): DegreeDistance {
  const { classes, sizes, setting } = limits;
  const largest = sizes.at(-1) as DegreeSample;
  const claimed = classes.map((degrees) => claimedShare(degrees, law));
  const tested = classes.filter(({ limit }, i) => claimed[i] > 1e-12 || limit.value !== 0).length;
  const tests = classes.map(({ limit }, i) => {
    const share = leeway?.[i] ?? 1;
    const target = limit.value - (limit.value - claimed[i]) / share;
    const [low, high] = intervalOf(limit, alpha / tested);
    return {
      p: Math.min(1, tested * pValueOf(limit, target)),
      beyond: share * Math.max(0, low - target, target - high),
    };
  });
  const mass = setting.range ? Math.max(sum(claimed), sum(classes.map(({ limit }) => limit.value))) : 1;
  const asDistance = (total: number): number => Math.min(1, total / (2 * mass));
  const { chance, bias } = errorsOfSum(limits, alpha);
  const gaps = sum(classes.map((degrees) => gapWithin(degrees, law, largest)));
  const beyond = tests.map((test) => test.beyond);
  const forecast = (design: Design): Range => {
    const larger = Math.max(largest.n, ...design.sizes) / largest.n;
    const more = Math.max(1, design.samples / largest.count);
    return [0, asDistance((2 * chance) / Math.sqrt(larger * more) + (2 * bias) / larger ** (setting.rate ?? 0))];
  };
  return {
    quantity: distanceName(setting),
    value: asDistance(gaps),
    interval: [asDistance(Math.min(sum(beyond), gaps)), asDistance(Math.max(gaps, chance + bias) + chance + bias)],
    pValue: () => Math.min(...tests.map(({ p }) => p)),
    presumed: 0,
    assumption: `The shares approach their limits ${setting.rate ? `like ${describeRate(setting.rate)}` : "no more slowly than 1/ln n"}.`,
    notes: [
      describeClasses(classes),
      ...(classes.some(({ limit }) => limit.points.length > 1) ? [] : [ONE_SIZE]),
      ...(sum(beyond) > 0 ? [describeGap(classes[beyond.indexOf(Math.max(...beyond))], law)] : []),
    ],
    degrees: { classes, law },
    forecast,
  };
}

/** The distance to π(k), given from k = 0, on all degrees or on a range of them. */
export function estimateDegreeDistance(
  samples: readonly DegreeSample[],
  setting: DegreeSetting,
  law: readonly number[],
  alpha: number,
): DegreeDistance {
  const limits = estimateDegrees(samples, setting, 0);
  return "classes" in limits ? distanceTo(limits, law, alpha) : limits;
}
