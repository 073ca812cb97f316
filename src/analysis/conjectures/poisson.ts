import { sum } from "simple-statistics";
import { logPoissonProbability } from "../../random/probabilities.js";
import { findMinimum } from "../../theory/solve.js";
import { binomialInterval } from "../statistics/binomial.js";
import { intervalOf } from "../statistics/estimate.js";
import { combine } from "../statistics/line-fit.js";
import { momentsOf } from "../statistics/moments.js";
import { chiSquareTail, criticalValue } from "../statistics/tails.js";
import { moreSamples } from "./advice.js";
import { distanceFinding, type Finding, isRejected, nothingFound } from "./finding.js";
import type { ShapeFinding } from "./shape.js";
import { FEWEST_FOR_SHAPE } from "./shape.js";
import { meanPoint, type SizeSample } from "./sizes.js";

const FEWEST_EXPECTED = 5;
const FEWEST_EVENTS = 20;
const LARGEST_MEAN = 1e7;
/** A cautious standard deviation of χ, the root of Pearson's statistic, where the law is not Poisson. */
const SPREAD_OF_CHI = 1.5;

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
function testSharedPairs({ n, values }: SizeSample, alpha: number): ShapeFinding {
  const total = values.reduce((a, b) => a + b);
  const pairs = values.reduce((count, value) => count + (value * (value - 1)) / 2, 0);
  const expected = (total * (total - 1)) / (2 * values.length);
  const high = criticalValue((mean) => poissonBelow(pairs + 1, mean), alpha / 2);
  const low = pairs === 0 ? 0 : criticalValue((mean) => poissonBelow(pairs, mean), 1 - alpha / 2);
  const unit = 1 / Math.sqrt(values.length);
  return {
    quantity: "pairs of events in one graph",
    claimed: expected,
    estimate: pairs,
    interval: [low, high],
    pValue: Math.min(1, 2 * poissonBelow(pairs + 1, expected), 2 * (1 - poissonBelow(pairs, expected))),
    departure: {
      value: 2 * Math.abs(Math.sqrt(pairs) - Math.sqrt(expected)) * unit,
      standardError: SPREAD_OF_CHI * unit,
    },
    isSharp: true,
    canRefute: true,
    notes: [`Graphs with two events or more, at n = ${n}.`],
  };
}

/** Pearson's test on pooled classes, against the claimed mean or the best one. */
function testClasses(sample: SizeSample, mean: number, claimed: number | undefined, alpha: number): ShapeFinding {
  const { n, values } = sample;
  const count = values.length;
  const starts = poolClasses(claimed ?? mean, count);
  const freedom = starts.length - (claimed === undefined ? 3 : 2);
  if (freedom < 1) return testSharedPairs(sample, alpha);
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
  const tail = (square: number): number => chiSquareTail(square, freedom);
  const [distance, critical] = [statistic, criticalValue(tail, alpha)].map((square) => Math.sqrt(square / count));
  return {
    ...distanceFinding("distance from a Poisson law", distance, critical, tail(statistic)),
    departure: {
      value: Math.sqrt(Math.max(0, statistic - freedom) / count),
      standardError: SPREAD_OF_CHI / Math.sqrt(count),
    },
    notes: [`Chi-square on ${observed.length} classes at n = ${n}.`],
  };
}

/** Tests that the values at one size are Poisson, with a given mean or any. */
export function testPoisson(sample: SizeSample, claimed: number | undefined, alpha: number): ShapeFinding {
  const { n, values } = sample;
  const { count, mean } = momentsOf(values);
  const none = (note: string): Finding => nothingFound("mean", claimed ?? null, note, mean);
  if (count < FEWEST_FOR_SHAPE) return none(`A Poisson law needs at least ${FEWEST_FOR_SHAPE} samples.`);
  const others = values.filter((value) => value < 0 || !Number.isInteger(value)).length;
  if (others > 0) {
    const share = {
      estimate: others / count,
      interval: binomialInterval(others, count, alpha),
      pValue: 0,
      canRefute: true,
    };
    return { ...nothingFound("share of values that are not counts", 0, `At n = ${n}.`), ...share };
  }
  const rate = claimed ?? mean;
  if (rate > LARGEST_MEAN) return none("A Poisson law needs a mean below 10⁷. At smaller sizes it may have one.");
  if (count * rate < FEWEST_EVENTS) {
    const factor = (1.5 * FEWEST_EVENTS) / Math.max(1, count * rate);
    return none(`A Poisson law needs at least ${FEWEST_EVENTS} events in all. ${moreSamples([{ n, count }], factor)}`);
  }
  const shape = testClasses(sample, mean, claimed, alpha);
  const point = meanPoint({ ...sample, step: 1 });
  if (isRejected(shape, alpha) || !point) return shape;
  const interval = intervalOf(combine([point], [1]), alpha);
  const isSharp = claimed === undefined || (interval[0] <= claimed && claimed <= interval[1]);
  return { ...shape, quantity: "mean", claimed: claimed ?? null, estimate: mean, interval, isSharp };
}
