// Given graphs against uniform ones, by a permutation test.
//
// Graphs of one size form a stratum. If the given ones are uniform, they and the uniform ones of their stratum are
// exchangeable, so the true choice of which are "given" is as random as any other. Every step below treats all
// choices alike, and so the p-values are exact.

import type { RandomStream } from "../../random/stream.js";

/** The graphs of one size, a row each and a column for each statistic. The given ones come first. */
export interface Stratum {
  readonly given: number;
  readonly values: Float64Array;
}

/** One statistic, as its mean over the given graphs or as their mean distance from the centre. */
export interface Aspect {
  /** Its value for the given graphs. */
  readonly value: number;
  /** Values that it would have if they were uniform. They are for showing, and decide nothing. */
  readonly uniform: Float64Array;
  readonly pValue: number;
  /** Corrected for all the aspects that were tested, by Westfall and Young's step-down maxima. */
  readonly adjustedP: number;
}

export interface PermutationResult {
  /** For each statistic: undefined where no graph differs from another of its size. */
  readonly means: readonly (Aspect | undefined)[];
  /** Only for several given graphs. */
  readonly spreads: readonly (Aspect | undefined)[];
  /** The least p-value that these samples can give. */
  readonly leastP: number;
}

/** Sums that differ by less than this share differ only by rounding. */
const TIE = 1e-9;
const REPLICATES = { fewest: 199, most: 9999, shown: 2000 };
/** Fewer replicates are drawn where they would add up more values than this. */
const MOST_ADDITIONS = 1e9;
/** With fewer uniform graphs than this for each given one, their own mean is too unsure to count as the true one. */
export const ENOUGH_SAMPLES = 20;

/** Centres a column and scales it to variance 1, in place. A constant one becomes 0, and gives false. */
function standardise(values: Float64Array, start: number = 0, stride: number = 1): boolean {
  const count = values.length / stride;
  let [sum, squares, largest] = [0, 0, 0];
  for (let i = start; i < values.length; i += stride) sum += values[i] - values[start];
  const mean = values[start] + sum / count;
  for (let i = start; i < values.length; i += stride) {
    squares += (values[i] - mean) ** 2;
    largest = Math.max(largest, Math.abs(values[i]));
  }
  const sd = Math.sqrt(squares / count);
  const varies = sd > TIE * largest && sd > Number.EPSILON;
  for (let i = start; i < values.length; i += stride) values[i] = varies ? (values[i] - mean) / sd : 0;
  return varies;
}

/** For each statistic, a sum for each replicate: of its values, of their scores, and of the scores' distances from 0. */
type Sums = Record<"values" | "scores" | "distances", Float64Array[]>;

/** Gives the rows that stand for the given graphs in a replicate, at the front of an array. */
type Chooser = (replicate: number) => Int32Array;

function columnOf(table: Float64Array, column: number, width: number): Float64Array {
  const values = new Float64Array(table.length / width);
  for (let row = 0; row < values.length; row++) values[row] = table[row * width + column];
  return values;
}

function sumReplicates(
  strata: readonly Stratum[],
  width: number,
  replicates: number,
  chooserFor: (rows: Int32Array, given: number) => Chooser,
): Sums {
  // The three sums of each statistic of a replicate lie side by side, in the order in which they grow.
  const sums = new Float64Array(3 * width * replicates);
  for (const { given, values } of strata) {
    const standard = values.slice();
    for (let column = 0; column < width; column++) standardise(standard, column, width);
    const choose = chooserFor(
      new Int32Array(standard.length / width).map((_, row) => row),
      given,
    );
    for (let replicate = 0; replicate < replicates; replicate++) {
      const rows = choose(replicate);
      const [start, end] = [3 * width * replicate, 3 * width * (replicate + 1)];
      for (let i = 0; i < given; i++) {
        for (let to = start, from = rows[i] * width; to < end; to += 3, from++) {
          sums[to] += values[from];
          sums[to + 1] += standard[from];
          sums[to + 2] += Math.abs(standard[from]);
        }
      }
    }
  }
  const [values, scores, distances] = [0, 1, 2].map((kind) =>
    Array.from({ length: width }, (_, column) => columnOf(sums, 3 * column + kind, 3 * width)),
  );
  return { values, scores, distances };
}

/** A single graph has few enough choices to try each. */
function eachRow(rows: Int32Array): Chooser {
  return (replicate) => rows.subarray(replicate);
}

/** The true choice, and then uniform ones. */
function permuted(rows: Int32Array, given: number, random: RandomStream): Chooser {
  return (replicate) => {
    for (let i = 0; i < given && replicate > 0; i++) {
      const j = i + random.below(rows.length - i);
      const row = rows[j];
      rows[j] = rows[i];
      rows[i] = row;
    }
    return rows;
  };
}

/** The true choice, and then draws with replacement from the uniform graphs alone. */
function resampled(rows: Int32Array, given: number, random: RandomStream): Chooser {
  return (replicate) => {
    for (let i = 0; i < given && replicate > 0; i++) rows[i] = given + random.below(rows.length - given);
    return rows;
  };
}

/**
 * From the sums of permuted choices: where the true choice's sum would lie beside the uniform graphs at hand. A choice
 * that gains d takes it from the other graphs, which are `samples` times as many, so its lead grows by d + d / samples.
 */
function besideUniform(sums: Float64Array, samples: number): Float64Array {
  return sums.subarray(0, 1 + REPLICATES.shown).map((sum) => sum + (sum - sums[0]) / samples);
}

function shareAtLeast(values: Float64Array): number {
  const least = values[0] - TIE * (1 + values[0]);
  let count = 0;
  for (let i = 0; i < values.length; i++) count += Number(values[i] >= least);
  return count / values.length;
}

/** For sizes of deviations, of which entry 0 is the true choice's: each one's p-value among the largest of those below. */
function stepDown(deviations: readonly Float64Array[]): number[] {
  const order = [...deviations.keys()].sort((a, b) => deviations[a][0] - deviations[b][0]);
  const adjusted: number[] = [];
  const maxima = new Float64Array(deviations[0]?.length ?? 0);
  for (const index of order) {
    for (let i = 0; i < maxima.length; i++) maxima[i] = Math.max(deviations[index][i], maxima[i]);
    adjusted[index] = shareAtLeast(maxima);
  }
  let highest = 0;
  for (const index of order.toReversed()) {
    highest = Math.max(highest, adjusted[index]);
    adjusted[index] = highest;
  }
  return adjusted;
}

/** The number of ways to choose the given graphs, or enough if there are more. */
function countChoices(strata: readonly Stratum[], width: number, enough: number): number {
  let choices = 1;
  for (const { given, values } of strata)
    for (let i = 0; i < given && choices < enough; i++)
      choices = Math.round((choices * (values.length / width - i)) / (i + 1));
  return Math.min(choices, enough);
}

/** `width` is the number of statistics. */
export function permutationTest(
  strata: readonly Stratum[],
  width: number,
  alpha: number,
  random: RandomStream,
): PermutationResult {
  const graphs = strata.reduce((total, { given }) => total + given, 0);
  const affordable = Math.min(
    REPLICATES.most,
    Math.max(REPLICATES.fewest, Math.floor(MOST_ADDITIONS / (graphs * width))),
  );
  const replicates = graphs === 1 ? strata[0].values.length / width : 1 + Math.max(affordable, Math.ceil(2 / alpha));
  const sum = (count: number, chooserFor: typeof permuted): Sums =>
    sumReplicates(strata, width, count, (rows, given) => chooserFor(rows, given, random));
  const exact = sum(replicates, graphs === 1 ? eachRow : permuted);
  const samples = strata.reduce((total, { values }) => total + values.length / width, -graphs) / graphs;
  const shownSums = (): Float64Array[] => {
    if (graphs === 1) return exact.values;
    if (samples < ENOUGH_SAMPLES)
      return [...exact.values, ...exact.distances].map((sums) => besideUniform(sums, samples));
    const { values, distances } = sum(1 + Math.min(affordable, REPLICATES.shown), resampled);
    return [...values, ...distances];
  };
  const shown = shownSums().map((sums) => sums.map((total) => total / graphs));
  const candidates = graphs === 1 ? exact.scores : [...exact.scores, ...exact.distances];
  const tested = candidates.filter((sums) => standardise(sums));
  const deviations = tested.map((sums) => sums.map(Math.abs));
  const adjusted = stepDown(deviations);
  const aspects = candidates.map((sums, i): Aspect | undefined => {
    const place = tested.indexOf(sums);
    if (place < 0) return undefined;
    return {
      value: shown[i][0],
      uniform: shown[i].subarray(1),
      pValue: shareAtLeast(deviations[place]),
      adjustedP: adjusted[place],
    };
  });
  return {
    means: aspects.slice(0, width),
    spreads: aspects.slice(width),
    leastP: 1 / countChoices(strata, width, replicates),
  };
}
