// The answers to the `estimates` of an experiment.

import { sum } from "simple-statistics";
import { describeCell, matches, type Where } from "../../statistic/cell.js";
import type { Estimand, EstimateRequest } from "../../statistic/conjecture.js";
import { distinctPairs, parseStatistics, type Statistic } from "../../statistic/statistic.js";
import { cellMean } from "../cell-mean.js";
import { momentsOf } from "../inference/moments.js";
import { type CellSamples, groupBy, type Samples } from "../samples.js";
import { type IntervalEstimate, noInterval, withNotes } from "./interval.js";
import { NO_SAMPLES } from "./obstacles.js";
import {
  correlationOf,
  fluctuationsOf,
  growthOf,
  isUnbounded,
  limitOf,
  type Subject,
  subjectOf,
  varianceOf,
} from "./subject.js";

export const DEFAULT_ALPHA = 0.01;

/** An entry of `estimates.json`: one statistic in one group of cells. */
export interface EstimateResult {
  readonly statistic: string;
  /** The settings of the group, in words. */
  readonly cells: string;
  readonly of: Estimand;
  /** The other statistic of a correlation. */
  readonly with?: string;
  /** What the estimate is, in words. */
  readonly quantity: string;
  /** Both are null where the samples say nothing of n → ∞. */
  readonly estimate: number | null;
  readonly interval: readonly [number, number] | null;
  /** What the interval rests on; or why there is none. */
  readonly assumption: string;
  /** Each interval, of a size too, misses with at most this probability. */
  readonly alpha: number;
  readonly notes: readonly string[];
  /** The mean of the statistic at each size. */
  readonly sizes: readonly {
    n: number;
    count: number;
    mean: number | null;
    interval: readonly [number, number] | null;
  }[];
}

/** Some cells that are estimated or tested together, and their settings in words. */
export interface CellGroup {
  readonly group: readonly CellSamples[];
  readonly name: string;
}

/** A result, with what its figure needs. */
export interface Estimated extends Pick<CellGroup, "group"> {
  readonly result: EstimateResult;
  readonly estimate: IntervalEstimate;
}

/** The groups of matching cells that differ only in n. */
export function groupsOverSizes({ cells }: Samples, where: Where | undefined): CellGroup[] {
  const matching = cells.filter(({ cell }) => matches(cell, where));
  return groupBy(matching, "n").map((group) => {
    const { cell } = group[0];
    const window = cell.epsilon > 0 ? (["epsilon"] as const) : [];
    return { group, name: describeCell(cell, ["class", "method", "mu", ...window]) };
  });
}

export function missingNote(group: readonly CellSamples[]): string[] {
  const missing = sum(group.map((data) => data.missing));
  return missing > 0 ? [`${missing} samples are missing, and the rest may not be typical.`] : [];
}

const ESTIMATORS = { limit: limitOf, growth: growthOf, variance: varianceOf, fluctuations: fluctuationsOf };
/** Means of unknown order that show no limit count as growing once they have risen by this factor. */
const CLEAR_RISE = 1.2;

function estimateSubject(
  subject: Subject,
  { of }: EstimateRequest,
  other: Subject | string | undefined,
  alpha: number,
): [Estimand, IntervalEstimate] {
  if (other !== undefined || of === "correlation") {
    const isSound = typeof other === "object";
    return ["correlation", isSound ? correlationOf(subject, other, alpha) : noInterval("correlation", String(other))];
  }
  const first = ESTIMATORS[of ?? "limit"](subject, alpha);
  if (of !== undefined || first.interval) return [of ?? "limit", first];
  const { samples, behaviour } = subject;
  const means = samples.map(({ values }) => momentsOf(values).mean);
  const mayGrow = !(behaviour.power <= 0 && behaviour.logarithm === 0) && first.range?.[1] === Infinity;
  const hasRisen = means[0] > 0 && means[means.length - 1] > CLEAR_RISE * means[0];
  return isUnbounded(first) || (mayGrow && hasRisen) ? ["growth", growthOf(subject, alpha)] : ["limit", first];
}

function estimateGroup(
  request: EstimateRequest,
  [statistic, other]: readonly [Statistic, Statistic?],
  { group: all, name }: CellGroup,
): Estimated {
  const { alpha = DEFAULT_ALPHA, bias } = request;
  const group = all.filter(({ count }) => count > 0);
  const subject = group.length > 0 ? subjectOf(statistic, group, bias) : NO_SAMPLES;
  const [of, found] =
    typeof subject === "string"
      ? [request.of ?? (other ? "correlation" : "limit"), noInterval("limit", subject)]
      : estimateSubject(subject, request, other && subjectOf(other, group), alpha);
  const estimate = withNotes(found, ...(typeof subject === "string" ? [] : subject.notes), ...missingNote(all));
  const { quantity, value, interval, assumption, notes } = estimate;
  const sizes = group.map((data) => {
    const { count, mean, low, high } = cellMean(data, statistic, alpha);
    const ends = Number.isFinite(low + high) ? ([low, high] as const) : null;
    return { n: data.cell.n, count, mean: Number.isFinite(mean) ? mean : null, interval: ends };
  });
  const figures = { quantity: interval ? quantity : of, estimate: interval && value, interval };
  const asked = { statistic: statistic.label, cells: name, of, ...(other && { with: other.label }) };
  const result = { ...asked, ...figures, assumption, alpha, notes, sizes };
  return { result, estimate, group };
}

/** Estimates each statistic of a request, or each pair, in each group of its cells. */
export function estimateRequest(request: EstimateRequest, samples: Samples): Estimated[] {
  const statistics = parseStatistics(request.statistic, samples.vocabulary);
  const subjects =
    request.with === undefined
      ? statistics.map((statistic) => [statistic] as const)
      : distinctPairs(statistics, parseStatistics(request.with, samples.vocabulary));
  return groupsOverSizes(samples, request.where).flatMap((group) =>
    subjects.map((subject) => estimateGroup(request, subject, group)),
  );
}
