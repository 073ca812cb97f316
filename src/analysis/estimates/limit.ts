// The limit of the means at several sizes.

import { ONSET } from "../../families/regimes.js";
import type { Range } from "../../statistic/range.js";
import { rounded } from "../../text/rounded.js";
import { combine, factorsAlong, fitLargeSizes } from "../inference/line-fit.js";
import { momentsOf } from "../inference/moments.js";
import { type Estimate, marginOf } from "../inference/point-estimate.js";
import { type Approach, CHOICE_LEVEL, extrapolate } from "./extrapolation.js";
import {
  type Fit,
  forced,
  hullOf,
  type IntervalEstimate,
  noInterval,
  type Outlook,
  PLAIN_SCALE,
  type Scale,
  shrinking,
  withForecast,
  withNotes,
  withoutForecast,
} from "./interval.js";
import type { MeanPoint, SizeSample } from "./sizes.js";
import { leftOutNote, meanPoint, meanPoints, reachedSizes, tooFewNote, tooSmallNote } from "./sizes.js";
import { extrapolateAtAnyRate } from "./unknown-rate.js";

/** What is known of a limit beforehand. */
export interface LimitKnowledge extends Approach, Pick<Outlook, "slackPower"> {
  /** Default: "limit". */
  readonly quantity?: string;
  /** The samples are on this scale, and the limit is not. */
  readonly scale?: Scale;
  readonly range?: Range;
  /** The limit by theory. It enters the interval only if the rate is unknown, or if `falls` is given. */
  readonly presumed?: number;
  /** The means tend to 0, like about n^−falls. */
  readonly falls?: number;
  /** Why no sizes would show the limit, if that is so. */
  readonly obstacle?: string;
}

export const ONE_SIZE = "With one size only, the bias of finite n is bounded by a rule of thumb, and not measured.";

export function describeRate(rate: number): string {
  return rate === 1 ? "1/n" : rate === 1 / 2 ? "1/√n" : `n^−${rounded(rate, 3)}`;
}

function fitAlong(points: readonly MeanPoint[], form: string, x: (n: number) => number): Fit {
  const factors = factorsAlong(points.map((point) => ({ ...point, x: x(point.n) })));
  return { points, form, factorsAt: (n) => factors(x(n)) };
}

function atRate(points: readonly MeanPoint[], rate: number, known: LimitKnowledge, alpha: number): IntervalEstimate {
  const limit = extrapolate(points, rate, known);
  const rates = known.isRatioOfMoments && points.length > 1 ? [rate, 2 * rate] : [rate];
  const others = rates.slice(1).map((other) => extrapolate(points, other, { ...known, isRatioOfMoments: false }));
  return {
    ...hullOf([limit, ...others], alpha, known),
    quantity: "limit",
    assumption: `The ${known.quantity ?? "mean"} approaches its limit like ${rates.map(describeRate).join(" or ")}.`,
    notes: points.length === 1 ? [ONE_SIZE] : [],
    fit: fitAlong(limit.points, `a + b·${describeRate(rate)}`.replace("·1/", "/"), (n) => n ** -rate),
  };
}

/** A limit that the means cannot lead to by themselves. They only set how far the interval reaches. */
function aroundPresumed(points: readonly MeanPoint[], known: LimitKnowledge, alpha: number): IntervalEstimate {
  const { presumed = 0, falls } = known;
  const candidates = [combine(points.slice(-1), [1])];
  if (falls && points.length > 1) candidates.push(extrapolate(points, falls, {}));
  // A limit other than 0 or 1 gets room for the rounding of a typed constant.
  const rounding = Number.isInteger(presumed) ? 0 : 1e-5 * Math.max(1, Math.abs(presumed));
  const reach = (seen: Estimate): number => seen.systematic + Math.abs(seen.value - presumed) + rounding;
  const [nearest] = candidates
    .map((seen) => ({ ...seen, value: presumed, systematic: reach(seen) }))
    .sort((a, b) => marginOf(a, CHOICE_LEVEL) - marginOf(b, CHOICE_LEVEL));
  const cause = falls ? "Its order of growth" : "Theory";
  return {
    ...hullOf([nearest], alpha, known),
    quantity: "limit",
    assumption: `${cause} takes it to ${rounded(presumed)}, and the interval reaches as far as the means are from that.`,
  };
}

function atAnyRate(points: readonly MeanPoint[], known: LimitKnowledge, alpha: number): IntervalEstimate {
  const remedy =
    "If the rate is n^−γ, say so with bias: γ; a collector of your own can declare the kinds of its columns.";
  const { parts, form } = extrapolateAtAnyRate(points);
  if (typeof parts === "string")
    return { ...noInterval("limit", parts), remedy, fit: form && fitAlong(points, "a + b·ln n", form) };
  return {
    ...hullOf(parts, alpha, known),
    remedy,
    quantity: "limit",
    assumption: `The ${known.quantity ?? "mean"} goes on as it does over these sizes, at a rate no slower than 1/ln n.`,
    fit: form && fitAlong(parts[0].points, "the likeliest approach", form),
  };
}

/** Whether the interval lies round the presumed limit, and is not extrapolated from the means. */
function isPresumed({ rate, presumed, falls, obstacle }: LimitKnowledge): boolean {
  return obstacle === undefined && (falls !== undefined || (rate === undefined && presumed !== undefined));
}

/** The means, if their gap to the presumed limit goes on closing like a power of n; undefined if it is not seen to close. */
function closingCurve(points: readonly MeanPoint[], { presumed = 0, falls = 0 }: LimitKnowledge): Outlook["curve"] {
  const [before, last = before] = points.slice(-2);
  const seen = Math.log((before.y - presumed) / (last.y - presumed)) / Math.log(last.n / before.n);
  const rate = Number.isFinite(seen) ? seen : falls;
  return rate > 0 || last.y === presumed ? (n) => presumed + (last.y - presumed) * (last.n / n) ** rate : undefined;
}

function limitOfPoints(all: readonly MeanPoint[], known: LimitKnowledge, alpha: number): IntervalEstimate {
  const { onset = ONSET, rate, obstacle } = known;
  const points = reachedSizes(all, onset);
  if (obstacle !== undefined || points.length === 0) return noInterval("limit", obstacle ?? tooSmallNote(onset));
  if (isPresumed(known)) return aroundPresumed(points, known, alpha);
  if (rate === undefined) return atAnyRate(points, known, alpha);
  // Two sizes that have reached the onset can check a smaller one, down to where the next term equals the first.
  const canCheck = points.length > 1 && !known.hasCloseTerms;
  return atRate(canCheck ? all.filter(({ n }) => n >= Math.max(ONSET / 2, onset / 5)) : points, rate, known, alpha);
}

export function droppedNote(all: readonly { n: number }[], { fit, interval }: IntervalEstimate): string[] {
  const dropped = fit && interval ? all.filter(({ n }) => n < fit.points[0].n).map(({ n }) => n) : [];
  return dropped.length > 0 ? [`Left out n = ${dropped.join(", ")}, where the fitted form does not hold yet.`] : [];
}

/** Estimates the limit of the mean, from the sizes that have reached the onset. */
export function estimateLimit(samples: readonly SizeSample[], known: LimitKnowledge, alpha: number): IntervalEstimate {
  const { quantity, onset = ONSET, scale = PLAIN_SCALE, presumed, range } = known;
  const points = meanPoints(samples);
  const largest = samples.at(-1) as SizeSample;
  const lacksSamples = points.length === 0 || (largest.n >= onset && reachedSizes(points, onset).length === 0);
  const curve = !lacksSamples && isPresumed(known) ? closingCurve(points, known) : undefined;
  const outlook = { curve, variancePower: known.isShare ? -1 : 0, slackPower: known.slackPower };
  const found = lacksSamples
    ? noInterval("limit", known.obstacle ?? tooFewNote(samples))
    : withForecast(points, (some) => limitOfPoints(some, known, alpha), outlook);
  const estimate = found.forecast && isPresumed(known) && !curve ? withoutForecast(found) : found;
  const common = { ...estimate, presumed, range, shown: scale.from };
  const notes = [...droppedNote(points, estimate), ...leftOutNote(samples, points)];
  if (estimate.interval) return withNotes({ ...common, quantity: quantity ?? "limit" }, ...notes);
  const value = scale.from(momentsOf(largest.values).mean);
  return { ...common, quantity: `${quantity ?? "mean"} at n = ${largest.n}`, value };
}

/** The slope of the means against ln n, over the sizes that lie on a line. It tends to 0 if they have a limit. */
export function estimateSlope(samples: readonly SizeSample[], onset: number, alpha: number): IntervalEstimate {
  const quantity = "slope against ln n";
  const usable = meanPoints(samples);
  if (usable.length === 0) return noInterval(quantity, tooFewNote(samples));
  return withForecast(usable, (all) => {
    const points = reachedSizes(all, onset).map((point) => ({ ...point, x: Math.log(point.n) }));
    if (points.length < 2)
      return noInterval(quantity, points.length === 0 ? tooSmallNote(onset) : "Growth needs two sizes or more.");
    const slope = fitLargeSizes(points, "slope");
    const fit = fitAlong(points.slice(slope.dropped.length), "a + b·ln n", Math.log);
    const assumption = "It is the slope at these sizes.";
    return { ...hullOf([{ ...slope, systematic: 0 }], alpha), quantity, assumption, fit };
  });
}

/** The mean at one size, with no limit taken. */
export function estimateMean(sample: SizeSample, range: Range | undefined, alpha: number): IntervalEstimate {
  const quantity = `mean at n = ${sample.n}`;
  const { mean, count } = momentsOf(sample.values);
  if (range && range[0] === range[1] && sample.values.every((value) => value === mean)) return forced(quantity, mean);
  const point = meanPoint(sample);
  if (!point) return noInterval(quantity, tooFewNote([sample]), mean);
  const hull = hullOf([combine([point], [1])], alpha, { range });
  return shrinking({ ...hull, quantity, assumption: "No limit is taken." }, count);
}
