import { quantileSorted } from "simple-statistics";
import type { RequestClass } from "../../families/families.js";
import { createStream } from "../../random/stream.js";
import { parseStatistic } from "../../statistic/statistic.js";
import { momentsOf } from "../inference/moments.js";
import type { Samples } from "../samples.js";
import type { GivenTable } from "./given-table.js";
import { type Aspect, permutationTest, type Stratum } from "./permutation.js";

export interface AspectResult {
  /** For the given graphs. */
  readonly value: number;
  /** For as many uniform graphs of the same sizes: the mean, and the range of the middle 95%. */
  readonly uniformMean: number;
  readonly uniformRange: readonly [number, number];
  /** The share of those that lie below the given graphs, with ties counted as half. */
  readonly shareBelow: number;
  /** The difference in standard deviations; null if the uniform graphs all agree. */
  readonly z: number | null;
  readonly pValue: number;
  /** Corrected across the statistics. This one decides. */
  readonly adjustedP: number;
  readonly differs: boolean;
}

export interface StatisticResult extends AspectResult {
  readonly statistic: string;
  /** For several graphs: their mean distance from the centre, in standard deviations of one graph. */
  readonly spread?: AspectResult;
}

export interface Comparison {
  /** `inconclusive` means that the samples are too few to reach α, or that no statistic varies. */
  readonly verdict: "differs" | "consistent" | "inconclusive";
  readonly pValue: number;
  readonly alpha: number;
  /** The least p-value that these samples can give. */
  readonly leastP: number;
  readonly class: RequestClass;
  readonly graphs: number;
  /** The uniform graphs for each given one. */
  readonly samples: number;
  readonly seed: string;
  /** The most telling first. */
  readonly statistics: readonly StatisticResult[];
  /** The statistics that are the same for all graphs of a size, and so were not tested. */
  readonly constant: readonly string[];
}

export interface UniformValues {
  readonly means: Float64Array;
  readonly spreads?: Float64Array;
}

/** A comparison with what its figures need: the values of each statistic, and of its spread, under the uniform law. */
export interface FullComparison {
  readonly comparison: Comparison;
  readonly uniformValues: ReadonlyMap<string, UniformValues>;
}

/** The cells of the uniform graphs are in the order of the groups. */
function stratify({ statistics, groups }: GivenTable, { cells, vocabulary }: Samples): Stratum[] {
  const parsed = statistics.map((label) => parseStatistic(label, vocabulary));
  return groups.map(({ graphs, values: given }, index) => {
    const values = new Float64Array((graphs + cells[index].count) * parsed.length);
    values.set(given);
    for (const [column, statistic] of parsed.entries()) {
      for (const [row, value] of cells[index].evaluate(statistic).entries())
        values[(graphs + row) * parsed.length + column] = value;
    }
    return { given: graphs, values };
  });
}

function describeAspect({ value, uniform, pValue, adjustedP }: Aspect, alpha: number): AspectResult {
  const sorted = Array.from(uniform.toSorted());
  const { mean, variance } = momentsOf(uniform);
  const isTied = (other: number): boolean => Math.abs(other - value) <= 1e-9 * Math.abs(value);
  const below = sorted.reduce((sum, other) => sum + (isTied(other) ? 0.5 : Number(other < value)), 0);
  return {
    value,
    uniformMean: mean,
    uniformRange: [quantileSorted(sorted, 0.025), quantileSorted(sorted, 0.975)],
    shareBelow: below / sorted.length,
    z: Math.sqrt(variance) > 1e-9 * Math.abs(mean) ? (value - mean) / Math.sqrt(variance) : null,
    pValue,
    adjustedP,
    differs: adjustedP <= alpha,
  };
}

export function compareTables(
  given: GivenTable,
  uniform: Samples,
  { samples, alpha, seed }: Pick<Comparison, "samples" | "alpha" | "seed">,
): FullComparison {
  const strata = stratify(given, uniform);
  const width = given.statistics.length;
  const { means, spreads, leastP } = permutationTest(strata, width, alpha, createStream("permutations", seed));
  const level = leastP <= alpha ? alpha : 0;
  const uniformValues = new Map<string, UniformValues>();
  const statistics = given.statistics.flatMap((statistic, i): StatisticResult[] => {
    const [mean, spread] = [means[i], spreads[i]];
    if (!mean) return [];
    uniformValues.set(statistic, { means: mean.uniform, spreads: spread?.uniform });
    return [{ statistic, ...describeAspect(mean, level), spread: spread && describeAspect(spread, level) }];
  });
  const leastOf = ({ adjustedP, spread }: StatisticResult): number => Math.min(adjustedP, spread?.adjustedP ?? 1);
  const size = ({ z }: StatisticResult): number => Math.abs(z ?? Number.MAX_VALUE);
  statistics.sort((a, b) => leastOf(a) - leastOf(b) || size(b) - size(a));
  const pValue = Math.min(1, ...statistics.map(leastOf));
  const canDecide = level > 0 && statistics.length > 0;
  const comparison: Comparison = {
    verdict: !canDecide ? "inconclusive" : pValue <= alpha ? "differs" : "consistent",
    pValue,
    alpha,
    leastP,
    class: given.class,
    graphs: given.graphs,
    samples,
    seed,
    statistics,
    constant: given.statistics.filter((_, i) => !means[i]),
  };
  return { comparison, uniformValues };
}
