import { sum } from "simple-statistics";
import { logPoissonProbability } from "../../random/probabilities.js";
import { findMinimum } from "../../theory/solve.js";
import { intervalOf } from "../statistics/estimate.js";
import { momentsOf } from "../statistics/moments.js";
import { chiSquareTail } from "../statistics/tails.js";
import { type Finding, nothingFound, type SizeSample } from "./finding.js";

const FEWEST_EXPECTED = 5;
const FEWEST_EVENTS = 20;

/** P(X < k). */
function poissonBelow(k: number, mean: number): number {
  return k <= 0 ? 0 : k === Infinity ? 1 : chiSquareTail(2 * mean, 2 * k);
}

/** The first value of each class, such that every class expects at least five graphs; then Infinity. */
function poolClasses(mean: number, count: number): number[] {
  const starts = [0];
  let [inClass, left] = [0, count];
  for (let k = Math.max(0, Math.floor(mean - 10 * Math.sqrt(mean))); left >= FEWEST_EXPECTED; k++) {
    if (inClass >= Math.max(FEWEST_EXPECTED, count / 1000)) [inClass, starts[starts.length]] = [0, k];
    const expected = count * Math.exp(logPoissonProbability(k, mean));
    inClass += expected;
    left -= expected;
  }
  return [...starts, Infinity];
}

/** Given their total, Poisson events fall on the graphs uniformly, so the pairs that share one are near Poisson. */
function sharedPairsTest(values: Float64Array, total: number): number {
  const pairs = values.reduce((count, value) => count + (value * (value - 1)) / 2, 0);
  const expected = (total * (total - 1)) / (2 * values.length);
  return Math.min(1, 2 * poissonBelow(pairs + 1, expected), 2 * (1 - poissonBelow(pairs, expected)));
}

/** Tests that the values at one size are Poisson, with a given mean or any: Pearson's test on pooled classes. */
export function testPoisson({ n, values }: SizeSample, claimed: number | undefined, alpha: number): Finding {
  const { count, mean, variance, third } = momentsOf(values);
  const common = { quantity: "mean", claimed: claimed ?? null, estimate: mean, isSharp: true, canRefute: true };
  if (count < 30) return nothingFound("mean", common.claimed, "A Poisson law needs at least 30 samples.", mean);
  const standardError = Math.sqrt(variance / count);
  const interval = intervalOf(
    {
      value: mean,
      standardError,
      freedom: count - 1,
      skewness: third / count ** 2 / standardError ** 3 || 0,
      systematic: 0,
    },
    alpha,
  );
  if (values.some((value) => value < 0 || !Number.isInteger(value)))
    return { ...common, interval, pValue: 0, notes: ["Some values are not counts."] };
  const rate = claimed ?? mean;
  if (count * rate < FEWEST_EVENTS || rate > 1e7) {
    return {
      ...nothingFound(
        "mean",
        common.claimed,
        `A Poisson law needs at least ${FEWEST_EVENTS} events in all, and a mean below 10⁷.`,
        mean,
      ),
      interval,
    };
  }

  const starts = poolClasses(rate, count);
  const freedom = starts.length - (claimed === undefined ? 3 : 2);
  if (freedom < 1)
    return {
      ...common,
      interval,
      pValue: sharedPairsTest(values, Math.round(mean * count)),
      notes: [`Graphs with two events or more, at n = ${n}.`],
    };
  const observed = starts.slice(1).map(() => 0);
  for (const value of values) observed[starts.findIndex((start) => start > value) - 1]++;
  const pearson = (tried: number): number =>
    sum(
      observed.map((seen, i) => {
        const expected = count * (poissonBelow(starts[i + 1], tried) - poissonBelow(starts[i], tried));
        return (seen - expected) ** 2 / expected;
      }),
    );
  // A mean fitted to the pooled classes, not to the raw values, costs exactly one degree of freedom.
  const statistic =
    claimed === undefined
      ? findMinimum((t) => pearson(mean * Math.exp(t / Math.sqrt(count * mean))), 0.01).value
      : pearson(claimed);
  return {
    ...common,
    interval,
    pValue: chiSquareTail(statistic, freedom),
    notes: [`Chi-square on ${observed.length} classes at n = ${n}.`],
  };
}
