// The unit of the analysis: one interval, with every allowance for finite n inside it. It never sees a claim.

import { ANY, type Range } from "../../statistic/range.js";
import { combine, type FitPoint, varianceTrend } from "../inference/line-fit.js";
import { type Estimate, intervalOf, pValueOf } from "../inference/point-estimate.js";

/** A larger experiment: more sizes beside those that there are, and the samples of every cell. */
export interface Design {
  readonly sizes: readonly number[];
  readonly samples: number;
}

/** A curve through some points, as a sum over their y. */
export interface Fit {
  readonly points: readonly FitPoint[];
  /** Such as "a + b/n". */
  readonly form: string;
  readonly factorsAt: (n: number) => number[];
}

export interface IntervalEstimate {
  /** What it is an estimate of. */
  readonly quantity: string;
  /** With no interval, what the largest size shows, if anything. */
  readonly value: number | null;
  readonly interval: Range | null;
  /** What the interval rests on; or why there is none. */
  readonly assumption: string;
  readonly notes: readonly string[];
  /** The level α at which the interval begins to miss a range. */
  readonly pValue?: (range: Range) => number;
  /** The value that theory or the declared orders give. */
  readonly presumed?: number;
  /** The values that the quantity could have. */
  readonly range?: Range;
  /** What each size gave, and the curve through some of that. */
  readonly points?: readonly FitPoint[];
  readonly fit?: Fit;
  /** From their y to the scale of the statistic. */
  readonly shown?: (y: number) => number;
  /** The interval that a larger experiment is expected to give. */
  readonly forecast?: (design: Design) => Range | null;
  /** What to say of an inconclusive claim beside any forecast. */
  readonly remedy?: string;
}

/** An increasing change of scale, on which an estimate is nearer to normal. */
export interface Scale {
  to(shown: number): number;
  from(estimated: number): number;
}

export const PLAIN_SCALE: Scale = { to: Number, from: Number };

export function noInterval(quantity: string, why: string, value: number | null = null): IntervalEstimate {
  return { quantity, value, interval: null, assumption: why, notes: [] };
}

export function withNotes(estimate: IntervalEstimate, ...notes: string[]): IntervalEstimate {
  return { ...estimate, notes: [...estimate.notes, ...notes] };
}

/** A number that no chance touches. */
export function certainly(value: number, error: number = 0): Estimate {
  return { value, standardError: 0, freedom: 1, skewness: 0, systematic: error };
}

/** The least interval that holds those of several estimates, each right on its own assumption. The first gives the value. */
export function hullOf(
  parts: readonly Estimate[],
  alpha: number,
  { scale = PLAIN_SCALE, range = ANY }: { scale?: Scale; range?: Range } = {},
): Required<Pick<IntervalEstimate, "value" | "interval" | "pValue" | "range" | "notes">> {
  const ends = parts.flatMap((part) => intervalOf(part, alpha)).map(scale.from);
  const cut = (value: number): number => Math.min(range[1], Math.max(range[0], value));
  const values = parts.map(({ value }) => value);
  const pValue = (tested: Range): number => {
    const [low, high] = tested.map(scale.to);
    if (tested[0] > range[1] || tested[1] < range[0]) return 0;
    if (low <= Math.max(...values) && Math.min(...values) <= high) return 1;
    return Math.max(...parts.map((part) => pValueOf(part, low, high)));
  };
  const interval = [cut(Math.min(...ends)), cut(Math.max(...ends))] as const;
  return { value: cut(scale.from(values[0])), interval, pValue, range, notes: [] };
}

/** A quantity that the class and the settings force, known but for rounding. */
export function forced(quantity: string, value: number, error: number = 0): IntervalEstimate {
  const hull = hullOf([certainly(value, error + 1e-12 * Math.abs(value))], 1 / 2);
  return { ...hull, quantity, presumed: value, assumption: "The class and the settings force it." };
}

/** Where the points of a larger experiment are expected to lie. */
export interface Outlook {
  /** The y at each size. Default: on the fit; with no fit, level with the largest size. */
  readonly curve?: (n: number) => number;
  /** The power of n in the variance, as far as the samples cannot show it. Default 0. */
  readonly variancePower?: number;
  /** The slack of a point falls like this power of its count. Default 0. */
  readonly slackPower?: number;
}

/** With graphs × ln²(span) at this, the variances that were seen and the expected power count alike. */
const HALF_EVIDENCE = 1000;

function project<Point extends FitPoint & { readonly slack?: number }>(
  points: readonly Point[],
  design: Design,
  fit: Fit | undefined,
  outlook: Outlook,
): Point[] {
  const last = points.at(-1) as Point;
  const { variancePower = 0 } = outlook;
  const evidence = last.count * Math.log(last.n / points[0].n) ** 2;
  const seen = evidence > 0 ? varianceTrend(points).m - variancePower : 0;
  const trend = variancePower + (seen * evidence) / (evidence + HALF_EVIDENCE);
  // The variance of an event cannot go on rising.
  const power = last.events ? Math.min(0, trend) : trend;
  const level = Math.max(...points.map(({ n, count, variance }) => (variance * count) / n ** power));
  const sizes = [...new Set([...points.map(({ n }) => n), ...design.sizes])].sort((a, b) => a - b);
  return sizes.map((n) => {
    const near = points.find((point) => point.n >= n) ?? last;
    const count = Math.max(design.samples, near.count);
    const more = count / near.count;
    const onFit = (): number =>
      !fit ? last.y : n === near.n && n < fit.points[0].n ? near.y : combine(fit.points, fit.factorsAt(n)).value;
    return {
      ...near,
      n,
      count,
      y: outlook.curve?.(n) ?? onFit(),
      variance: (level * n ** power) / count,
      third: 0,
      freedom: near.freedom * more,
      slack: near.slack && near.slack * more ** (outlook.slackPower ?? 0),
      events: near.events?.map((events) => ({ ...events, hits: events.hits * more, count })),
    };
  });
}

/** Runs an estimator, and for a forecast runs it again on the points that a larger experiment would give. */
export function withForecast<Point extends FitPoint>(
  points: readonly Point[],
  estimator: (points: readonly Point[]) => IntervalEstimate,
  outlook: Outlook = {},
): IntervalEstimate {
  const estimate = estimator(points);
  return {
    ...estimate,
    points,
    forecast: (design) => estimator(project(points, design, estimate.fit, outlook)).interval,
  };
}

/** For means that have yet to show the way to where they must go. */
export function withoutForecast(estimate: IntervalEstimate): IntervalEstimate {
  return {
    ...estimate,
    forecast: undefined,
    remedy: "Larger sizes will decide it, but these do not show how much larger.",
  };
}

/** The forecast for a mean at one size, whose interval only shrinks with the samples. */
export function shrinking(estimate: IntervalEstimate, count: number): IntervalEstimate {
  const { value, interval } = estimate;
  if (value === null || !interval) return estimate;
  const forecast = ({ samples }: Design): Range => {
    const factor = Math.sqrt(count / Math.max(count, samples));
    return [value + factor * (interval[0] - value), value + factor * (interval[1] - value)];
  };
  return { ...estimate, forecast };
}
