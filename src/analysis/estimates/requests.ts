// The answers to the `estimates` of an experiment.

import type { Estimand, EstimateRequest } from "../../statistic/conjecture.js";
import type { Range } from "../../statistic/range.js";
import { distinctPairs, parseStatistics, type Statistic } from "../../statistic/statistic.js";
import { cellMean } from "../cell-mean.js";
import { METHOD } from "../constants.js";
import { type CellGroup, groupsOverSizes, whyEmpty } from "../groups.js";
import { momentsOf } from "../inference/moments.js";
import { type Reported, reported } from "../reported.js";
import type { CellSamples, Samples } from "../samples.js";
import { estimateAtSize } from "./at-size.js";
import type { DegreeEstimate } from "./degree-law.js";
import { correlationOf, fluctuationsOf, growthOf, limitOf, varianceOf } from "./estimands.js";
import { type Estimate, noInterval, withNotes } from "./estimate.js";
import { type Subject, subjectOf, withSubjectNotes } from "./subject.js";
import { estimateTail } from "./tail.js";

/** An entry of `estimates.json`: one statistic in one group of cells. */
export type EstimateResult = Reported &
  CellGroup["place"] & {
    readonly statistic: string;
    readonly of: Estimand;
    /** The other statistic of a correlation. */
    readonly with?: string;
    /** The share of the quantile that stands in place of the mean. */
    readonly summary?: number;
    /** Each interval, of a size too, misses with at most this probability. */
    readonly alpha: number;
    /** The mean of the statistic at each size, or that quantile. Under a condition, `count` of the `drawn` graphs were kept. */
    readonly sizes: readonly {
      n: number;
      count: number;
      drawn?: number;
      mean: number | null;
      interval: Range | null;
    }[];
  };

/** A result, with what its figure needs. */
export interface Answer extends Pick<CellGroup, "group"> {
  readonly result: EstimateResult;
  readonly estimate: DegreeEstimate;
}

const ESTIMATORS = { limit: limitOf, growth: growthOf, variance: varianceOf, fluctuations: fluctuationsOf };

/** The limit; or the growth, if the means are unbounded or have clearly risen with no limit in sight. */
function limitOrGrowth(subject: Subject, alpha: number): [Estimand, Estimate] {
  const limit = limitOf(subject, alpha);
  const { samples, behaviour } = subject;
  const means = samples.map(({ values, quantile }) => quantile?.value ?? momentsOf(values).mean);
  const mayGrow =
    !(behaviour.power <= 0 && behaviour.logarithm === 0) && (limit.interval ?? limit.known?.range)?.[1] === Infinity;
  const hasRisen = means[0] > 0 && means[means.length - 1] > METHOD.clearRise * means[0];
  return limit.basis.code === "unbounded" || (mayGrow && hasRisen)
    ? ["growth", growthOf(subject, alpha)]
    : ["limit", limit];
}

/** The estimate at the largest size, with each kind of note that only smaller ones have. */
function withNotesOfSizes(atSizes: readonly Estimate[]): Estimate {
  const largest = atSizes[atSizes.length - 1];
  const all = atSizes.toReversed().flatMap(({ basis, notes }) => [basis, ...notes]);
  const [, ...notes] = all.filter(({ code }, i) => all.findIndex((other) => other.code === code) === i);
  return { ...largest, notes };
}

function answer(
  request: EstimateRequest,
  [statistic, other]: readonly Statistic[],
  cells: CellGroup,
  atSizes: readonly Estimate[],
  alpha: number,
): [Estimand, Estimate] {
  const { of = other ? "correlation" : "limit", summary, bias } = request;
  const { group } = cells;
  if (group.length === 0) return [of, noInterval(of, whyEmpty(cells))];
  if (of === "tail") return [of, estimateTail(group, request, alpha)];
  if (of === "mean") return [of, withNotesOfSizes(atSizes)];
  const readsSpread = of !== "limit" && of !== "growth";
  const subject = subjectOf(statistic, group, { bias, summary, readsSpread });
  const second = other && subjectOf(other, group, { readsSpread });
  if ("code" in subject) return [of, noInterval(of, subject)];
  if (second && "code" in second) return [of, noInterval(of, second)];
  if (of === "correlation") return [of, withSubjectNotes(correlationOf(subject, second, alpha), subject, second)];
  const [found, estimate] = request.of ? [of, ESTIMATORS[of](subject, alpha)] : limitOrGrowth(subject, alpha);
  return [found, withSubjectNotes(estimate, subject)];
}

function sizeOf(
  data: CellSamples,
  statistic: Statistic,
  atSize: Estimate | undefined,
  alpha: number,
): EstimateResult["sizes"][number] {
  const counts = { n: data.cell.n, count: data.count, ...(data.condition && { drawn: data.condition.drawn }) };
  if (atSize) return { ...counts, mean: atSize.value, interval: atSize.interval };
  const { mean, low, high } = cellMean(data, statistic, alpha);
  return {
    ...counts,
    mean: Number.isFinite(mean) ? mean : null,
    interval: Number.isFinite(low + high) ? [low, high] : null,
  };
}

function answerGroup(request: EstimateRequest, statistics: readonly Statistic[], cells: CellGroup): Answer {
  const { alpha = METHOD.alpha, summary } = request;
  const { group, place, cautions } = cells;
  const [statistic, other] = statistics;
  const isAtSizes = request.of === "mean" || summary !== undefined;
  const atSizes = isAtSizes ? group.map((data) => estimateAtSize(data, group, statistic, summary, alpha)) : [];
  const [of, found] = answer(request, statistics, cells, atSizes, alpha);
  const estimate = withNotes(found, ...cautions);
  const asked = {
    statistic: statistic?.label ?? "Z(k)",
    ...place,
    of,
    ...(other && { with: other.label }),
    ...(summary && { summary }),
  };
  const sizes = statistic ? group.map((data, i) => sizeOf(data, statistic, atSizes[i], alpha)) : [];
  const result = { ...asked, ...reported(estimate), ...(!estimate.interval && { quantity: of }), alpha, sizes };
  return { result, estimate, group };
}

/** Estimates each statistic of a request, or each pair, in each group of its cells. */
export function estimateRequest(request: EstimateRequest, samples: Samples): Answer[] {
  const parse = (source: string): Statistic[] => parseStatistics(source, samples.vocabulary);
  const subjects =
    request.of === "tail"
      ? [[]]
      : request.with === undefined
        ? parse(request.statistic).map((statistic) => [statistic])
        : distinctPairs(parse(request.statistic), parse(request.with));
  return groupsOverSizes(samples, request).flatMap((cells) =>
    subjects.map((subject) => answerGroup(request, subject, cells)),
  );
}
