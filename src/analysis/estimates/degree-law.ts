// The distance from the estimated limits of the degree shares to a given law. Those limits never see the law.

import { sum } from "simple-statistics";
import { FORECASTS, METHOD } from "../constants.js";
import { biasBound, intervalOf, type PointEstimate, pValueOf } from "../inference/point-estimate.js";
import { studentCritical } from "../inference/tail-probabilities.js";
import { type Statement, state } from "../statements.js";
import type { DegreeClass, DegreeSample, DegreeSetting } from "./degree-classes.js";
import { classCovariances, degreeClasses, meanShare, onsetOfDegree } from "./degree-classes.js";
import { type Estimate, noInterval, type PowerTerm } from "./estimate.js";

/** A fitted parameter of a law. It has no figures if the law does not depend on it. */
export interface FittedParameter {
  readonly name: string;
  readonly estimate: number | null;
  readonly interval: readonly [number, number] | null;
}

export interface DegreeEstimate extends Estimate {
  readonly parameters?: readonly FittedParameter[];
  /** For the figure: the limits of the shares, and π(k) as given or fitted. */
  readonly degrees?: {
    readonly classes: readonly { first: number; isPool: boolean; limit: PointEstimate }[];
    readonly law: readonly number[];
  };
}

/** The limits of the shares, with the sizes that they come from in rising order. */
export interface DegreeLimits {
  readonly classes: readonly DegreeClass[];
  readonly sizes: readonly DegreeSample[];
  readonly setting: DegreeSetting;
}

export function distanceName({ range }: DegreeSetting): string {
  return range ? "relative distance" : "total variation distance";
}

/** The limits of the degree shares, if more than `fewest` degrees are resolved; or else why there are none. */
export function estimateDegrees(
  samples: readonly DegreeSample[],
  setting: DegreeSetting,
  fewest: number,
): DegreeLimits | Estimate {
  const none = (why: Statement): Estimate => noInterval(distanceName(setting), why);
  const sizes = samples.filter(({ count }) => count >= METHOD.fewestForDegrees);
  const onset = onsetOfDegree(setting, setting.range?.[0] ?? 0);
  const classes = degreeClasses(sizes, setting);
  if (classes.filter(({ isPool }) => !isPool).length > fewest) return { classes, sizes, setting };
  const { n, count } = samples[samples.length - 1];
  if (n >= onset && sizes.length > 0) return none(state("fewDegrees"));
  const { rate = 0 } = setting;
  const bias: PowerTerm = [2 * METHOD.degreeBiasAtOnset * (onset / n) ** rate, -rate];
  const chance: PowerTerm = [FORECASTS.degreeMargin / Math.sqrt(n * count), -1 / 2, -1 / 2];
  const estimate = none(n >= onset ? state("fewForDegrees") : state("belowOnset", onset));
  const least = { n: onset, count: METHOD.fewestForDegrees };
  return setting.range ? estimate : { ...estimate, outlook: { n, count, ends: [[], [bias, chance]], least } };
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

function testedDegrees(classes: readonly DegreeClass[]): Statement {
  const own = classes.filter(({ isPool }) => !isPool);
  const pools = [classes[0].isPool ? "lower" : "", classes.at(-1)?.isPool ? "higher" : ""].filter((end) => end !== "");
  return state("degreesTested", own[0].first, own[own.length - 1].first, pools);
}

/** Bounds on how far chance, and finite n, may have moved the sum of the gaps. */
function errorsOfSum({ classes, sizes, setting }: DegreeLimits, alpha: number): { chance: number; bias: number } {
  // The true distance is a sum of the true gaps with fixed signs, so one such sum bounds it from above.
  const degreesOfFreedom = Math.min(...sizes.map(({ count }) => count - 1));
  const chance =
    studentCritical(alpha, degreesOfFreedom) * Math.sqrt(sum(classCovariances(classes).flat().map(Math.abs)));
  const biasWhere = (isMeasured: boolean): number =>
    sum(classes.map(({ limit }) => (limit.points.length > 1 === isMeasured ? biasBound(limit) : 0)));
  const whole =
    2 *
    METHOD.degreeBiasAtOnset *
    (onsetOfDegree(setting, 0) / (sizes.at(-1) as DegreeSample).n) ** (setting.rate ?? -1);
  return { chance, bias: biasWhere(true) + Math.min(biasWhere(false), whole) };
}

/**
 * Holds each class against π(k), with Bonferroni's correction, so the interval for the distance leaves out 0 just when
 * that of some class misses. With no range of degrees, what the law lacks of 1 lies beyond its end. A law that was
 * fitted to the classes leaves only the share `residualShares` of each one's error.
 */
export function distanceTo(
  limits: DegreeLimits,
  law: readonly number[],
  alpha: number,
  residualShares?: readonly number[],
): DegreeEstimate {
  const { classes, sizes, setting } = limits;
  const largest = sizes.at(-1) as DegreeSample;
  const claimed = classes.map((degrees) => claimedShare(degrees, law));
  const tested = classes.filter(({ limit }, i) => claimed[i] > 1e-12 || limit.value !== 0).length;
  const tests = classes.map(({ limit }, i) => {
    const share = residualShares?.[i] ?? 1;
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
  const widest = beyond.indexOf(Math.max(...beyond));
  const expected: PowerTerm[] = [
    [chance / mass, -1 / 2, -1 / 2],
    [bias / mass, -(setting.rate ?? 0)],
  ];
  return {
    quantity: distanceName(setting),
    value: asDistance(gaps),
    interval: [asDistance(Math.min(sum(beyond), gaps)), asDistance(Math.max(gaps, chance + bias) + chance + bias)],
    pValue: Math.min(...tests.map(({ p }) => p)),
    known: { presumed: 0 },
    basis: state("degreeRate", setting.rate),
    notes: [
      testedDegrees(classes),
      ...(!setting.rate || classes.some(({ limit }) => limit.points.length > 1) ? [] : [state("oneSize")]),
      ...(sum(beyond) > 0
        ? [
            state(
              "widestGap",
              classes[widest].first,
              classes[widest].last,
              classes[widest].limit.value,
              claimed[widest],
            ),
          ]
        : []),
      ...(setting.range ? [state("notTheTail")] : []),
    ],
    degrees: { classes, law },
    outlook: { n: largest.n, count: largest.count, ends: [[], expected] },
  };
}

/** The distance to π(k), given from k = 0, on all degrees or on a range of them. */
export function estimateDegreeDistance(
  samples: readonly DegreeSample[],
  setting: DegreeSetting,
  law: readonly number[],
  alpha: number,
): DegreeEstimate {
  const limits = estimateDegrees(samples, setting, 0);
  return "classes" in limits ? distanceTo(limits, law, alpha) : limits;
}
