// Each kind of conjecture as some estimates, and what it claims of each.

import { isBoundedCount } from "../../statistic/asymptotics.js";
import { differInSize } from "../../statistic/cell.js";
import { type Conjecture, NAMED_LAWS } from "../../statistic/conjecture.js";
import type { Range } from "../../statistic/range.js";
import { findChoice } from "../../text/choices.js";
import { METHOD, SHARPNESS } from "../constants.js";
import type { DegreeEstimate } from "../estimates/degree-law.js";
import { estimateDeparture, estimateSkewness } from "../estimates/departure.js";
import { fluctuationsOf, growthOf, limitOf, varianceOf } from "../estimates/estimands.js";
import { type Estimate, forced, noInterval, withNotes, withoutForecast } from "../estimates/estimate.js";
import { scaledSquares } from "../estimates/fluctuations.js";
import { isClearPower } from "../estimates/growth.js";
import { estimateLogarithm } from "../estimates/logarithm.js";
import type { SizeSample } from "../estimates/sizes.js";
import { isFixed, type Subject } from "../estimates/subject.js";
import type { Units } from "../estimates/terms.js";
import { type Statement, state } from "../statements.js";
import type { Claim } from "./verdict.js";

/** An estimate and a claim on it. A test has one or more, and the worst of their verdicts. */
export interface Check {
  readonly estimate: DegreeEstimate;
  readonly claim: Claim;
  readonly tolerance?: number;
  /** Its share of the test's α. Default: all. */
  readonly share?: number;
}

/** Any closed interval bears this out, and none refutes it. */
export const SOME_LIMIT: Claim = { value: null, band: [-Number.MAX_VALUE, Number.MAX_VALUE], sharpness: 0 };

export function exactClaim(value: number, sharpness: number): Claim {
  return { value, band: [value, value], sharpness };
}

export function unanswered(why: Statement, quantity: string = "value"): Check[] {
  return [{ estimate: noInterval(quantity, why), claim: { value: null, band: [0, 0], sharpness: 0 } }];
}

/**
 * A verdict has no units: X → c, X − c → 0 and X/1000 → c/1000 are one claim. So its scale is the least distance other
 * than 0 from the claimed value to an origin; or with none, that of the statistic.
 */
export function sharpnessOf(
  value: number,
  { origins, scale }: Pick<Units, "origins" | "scale">,
  step: number = 0,
): number {
  const distances = origins
    .map((origin) => Math.abs(value - origin))
    .filter((distance) => distance > 1e-12 * Math.abs(value));
  return SHARPNESS.relative * (distances.length > 0 ? Math.min(...distances) : scale) || SHARPNESS.unseen * step;
}

/**
 * The claim that a quantity has a value. No interval tells the end of a range, such as a probability of 0, from a
 * value just inside it. So there it takes a tolerance, unless theory or the orders give that end.
 */
export function checkValue(
  estimate: Estimate,
  value: number,
  tolerance?: number,
  sharpness: number = SHARPNESS.relative * Math.abs(value),
): Check {
  const band: Range = [value - (tolerance ?? 0), value + (tolerance ?? 0)];
  if (tolerance !== undefined) return { estimate, tolerance, claim: { value, band, sharpness: tolerance } };
  const { range, presumed } = estimate.known ?? {};
  if (estimate.basis.code === "forced") return { estimate, claim: exactClaim(value, Infinity) };
  if (!range?.includes(value) || presumed === value) return { estimate, claim: exactClaim(value, sharpness) };
  return { estimate: { ...estimate, remedy: state("needsTolerance", value) }, claim: exactClaim(value, 0) };
}

/** Terms of lower order always bend a line a little, so a claim on growth has a tolerance, and must lie within it. */
export function growthTolerance({ growth, fluctuations, tolerance }: Conjecture): number {
  const given = (growth ?? fluctuations)?.tolerance ?? tolerance;
  return (
    given ??
    (Number((METHOD.logarithmTolerance * Math.abs(growth?.log ?? 0)).toPrecision(2)) || METHOD.exponentTolerance)
  );
}

function checkGrowth(estimate: Estimate, value: number, tolerance: number): Check {
  const check = checkValue(estimate, value, tolerance);
  return { ...check, claim: { ...check.claim, sharpness: tolerance / 2 } };
}

/** The claim that a limit exists and has a value. What grows without bound has a slope that refutes it, or nothing. */
function checkLimit(check: Check, samples: readonly SizeSample[], onset: number, alpha: number): Check {
  const limit = check.estimate;
  if (limit.basis.code !== "unbounded") return check;
  const slope = estimateLogarithm(samples, { onset, rate: Infinity }, alpha);
  // Means that still head for 0 show nothing of that growth.
  if ((slope.value ?? 0) * (limit.value ?? 0) < 0) return { ...check, estimate: withoutForecast(limit) };
  const basis = slope.interval ? state("divergence") : slope.basis;
  return { estimate: withoutForecast({ ...slope, quantity: "slope against ln n", basis }), claim: exactClaim(0, 0) };
}

/** A departure is in units of the least one that its test rejects, so an interval up to 2 is a test that passed. */
function checkDeparture(law: "normal" | "Poisson", subject: Subject, alpha: number): Check {
  const { samples, behaviour, bias, onsets } = subject;
  const isBounded = isBoundedCount(behaviour);
  const isExcluded = behaviour.law !== undefined && !(law === "normal" ? behaviour.law === "normal" : isBounded);
  const rate = bias ?? (isBounded ? behaviour.rate : undefined);
  const estimate = estimateDeparture(law, samples, { isExcluded, rate, onset: onsets.spread }, alpha);
  return { estimate, claim: exactClaim(0, isExcluded ? 0 : 1) };
}

function checkNormal(subject: Subject, alpha: number): Check[] {
  const departure = checkDeparture("normal", subject, alpha);
  const skewness = withNotes(
    estimateSkewness(subject.samples.at(-1) as SizeSample, alpha),
    ...departure.estimate.notes,
  );
  const { declared, other } = SHARPNESS.skewness;
  const sharpness = subject.behaviour.law === "normal" ? declared : other;
  const bySkewness = { estimate: skewness, claim: exactClaim(0, sharpness) };
  // The skewness is the figure that readers know, so it comes first wherever there is a test.
  return departure.estimate.interval ? [bySkewness, departure] : [departure, bySkewness];
}

/** A claimed mean has half of α. Any other must only be seen to have a limit. */
function checkPoisson(subject: Subject, mean: number | undefined, alpha: number): Check[] {
  const share = mean === undefined ? 1 : 1 / 2;
  const found = limitOf(subject, share * alpha);
  const estimate = found.interval ? { ...found, quantity: "mean" } : found;
  const claim: Claim =
    mean === undefined ? SOME_LIMIT : exactClaim(mean, Math.max(SHARPNESS.poissonMean, SHARPNESS.relative * mean));
  const checks = [{ estimate, claim }, checkDeparture("Poisson", subject, share * alpha)];
  return checks.map((check) => ({ ...check, share }));
}

function checkLaw(subject: Subject, law: string, mean: number | undefined, alpha: number): Check[] {
  const { statistic, cell, samples, behaviour } = subject;
  if (findChoice(law, NAMED_LAWS) === "poisson") {
    if (isFixed(subject) && samples.every(({ values }) => values[0] === 0))
      return [checkValue(forced("mean", 0), mean ?? 0)];
    return checkPoisson(subject, mean, alpha);
  }
  if (isFixed(subject)) return unanswered(state("fixed", statistic.label), "skewness");
  if (differInSize(cell) && !isBoundedCount(behaviour)) return unanswered(state("mixedLaws"), "skewness");
  return checkNormal(subject, alpha);
}

/** The checks of a claim on one statistic as n → ∞. Its limit, variance or mean is a number by now. */
export function checkSubject(subject: Subject, conjecture: Conjecture, alpha: number): Check[] {
  const { samples, onsets, units, bias, measure } = subject;
  const { limit, variance, growth, fluctuations, law, mean, tolerance } = conjecture;
  if (typeof limit === "number") {
    const check = checkValue(
      limitOf(subject, alpha),
      limit,
      tolerance,
      sharpnessOf(limit, units, samples.at(-1)?.step),
    );
    return [checkLimit(check, samples, onsets.columns, alpha)];
  }
  if (typeof variance === "number") {
    const estimate = varianceOf(subject, alpha);
    const scale = Math.max(0, ...(estimate.points ?? []).map(({ y }) => y));
    const check = checkValue(estimate, variance, tolerance, sharpnessOf(variance, { origins: [0], scale }));
    return [checkLimit(check, samples.map(scaledSquares), onsets.columns, alpha)];
  }
  if (law !== undefined) return checkLaw(subject, law, mean as number | undefined, alpha);
  const within = growthTolerance(conjecture);
  if (growth?.log !== undefined) {
    // A logarithm has the exponent 0, so a clear power of n refutes it whatever its factor.
    const exponent = growthOf(subject, alpha);
    if (isClearPower(exponent)) return [{ estimate: exponent, claim: exactClaim(0, 0) }];
    return [
      checkGrowth(estimateLogarithm(samples, { measure, onset: onsets.growth, rate: bias }, alpha), growth.log, within),
    ];
  }
  if (growth) return [checkGrowth(growthOf(subject, alpha), growth.exponent as number, within)];
  if (fluctuations) return [checkGrowth(fluctuationsOf(subject, alpha), fluctuations.exponent, within)];
  if (isFixed(subject)) return [checkValue(forced("variance", 0), 0)];
  const band: Range = [-Infinity, -(tolerance ?? METHOD.slowestFall)];
  return [{ estimate: fluctuationsOf(subject, alpha, true), claim: { value: null, band, sharpness: 0 } }];
}
