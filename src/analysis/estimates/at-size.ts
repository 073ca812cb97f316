// The mean or a quantile at one size, with no limit taken.

import { behaviourOf, rangeOf } from "../../statistic/behaviour.js";
import { differInSize } from "../../statistic/cell.js";
import type { Range } from "../../statistic/range.js";
import type { Statistic } from "../../statistic/statistic.js";
import { gapObstacle } from "../gaps.js";
import { combine } from "../inference/line-fit.js";
import { momentsOf } from "../inference/moments.js";
import { observe } from "../observe.js";
import type { CellSamples } from "../samples.js";
import { state } from "../statements.js";
import { type Estimate, forced, hullOf, noInterval, shrinking } from "./estimate.js";
import { estimateQuantile } from "./quantiles.js";
import { meanPoint, type SizeSample, whyUnusable, withBorrowedMoments } from "./sizes.js";

export function estimateMean(sample: SizeSample, range: Range | undefined, alpha: number): Estimate {
  const quantity = `mean at n = ${sample.n}`;
  const { mean, count } = momentsOf(sample.values);
  if (range && range[0] === range[1] && sample.values.every((value) => value === mean)) return forced(quantity, mean);
  const point = meanPoint(sample);
  if (!point) return noInterval(quantity, whyUnusable(sample), mean);
  const hull = hullOf([combine([point], [1])], alpha, { range });
  const notes = sample.borrowed ? [state("outliers")] : [];
  return shrinking({ ...hull, quantity, basis: state("noLimit"), notes }, sample.n, count);
}

/** `group` has the cells that differ from this one only in n. They show the outliers of a statistic of no known kind. */
export function estimateAtSize(
  data: CellSamples,
  group: readonly CellSamples[],
  statistic: Statistic,
  summary: number | undefined,
  alpha: number,
): Estimate {
  const { cell } = data;
  const range = differInSize(cell) ? undefined : rangeOf(statistic, cell);
  if (summary !== undefined) return estimateQuantile(data, statistic, summary, range, alpha);
  const observed = (one: CellSamples): SizeSample | undefined => observe(one, statistic, { asTheyAre: true });
  const sample = Number.isNaN(behaviourOf(statistic, cell).power)
    ? withBorrowedMoments(group.flatMap((one) => observed(one) ?? [])).find(({ n }) => n === cell.n)
    : observed(data);
  if (sample) return estimateMean(sample, range, alpha);
  return noInterval(
    `mean at n = ${cell.n}`,
    gapObstacle(data, statistic) ?? state("undefined", statistic.label, cell.n),
  );
}
