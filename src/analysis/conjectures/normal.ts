import { createStream } from "../../random/stream.js";
import { momentsOf } from "../statistics/moments.js";
import { criticalValue, normalTail, studentCritical } from "../statistics/tails.js";
import { largerSizes } from "./advice.js";
import { distanceFinding, isRejected, nothingFound, withoutSupport } from "./finding.js";
import type { ShapeFinding } from "./shape.js";
import { FEWEST_FOR_SHAPE } from "./shape.js";
import type { SizeSample } from "./sizes.js";

/** The least distance between two different values. */
export function latticeStep(sorted: Float64Array): number {
  let step = Infinity;
  for (let i = 1; i < sorted.length; i++)
    if (sorted[i] > sorted[i - 1]) step = Math.min(step, sorted[i] - sorted[i - 1]);
  return step;
}

/** Anderson and Darling's A², with the mean and variance estimated. */
function andersonDarling(sorted: Float64Array): number {
  const { count, mean, variance } = momentsOf(sorted);
  const logTail = (z: number): number => Math.log(Math.max(1e-300, normalTail(z)));
  const standard = sorted.map((value) => (value - mean) / Math.sqrt(variance));
  const total = standard.reduce((sum, z, i) => sum + (2 * i + 1) * (logTail(-z) + logTail(standard[count - 1 - i])), 0);
  return (-count - total / count) * (1 + 0.75 / count + 2.25 / count ** 2);
}

/** Its p-value, by D'Agostino and Stephens' formulas. */
function andersonDarlingTail(statistic: number): number {
  const a = Math.min(100, statistic);
  if (a >= 0.6) return Math.exp(1.2937 - 5.709 * a + 0.0186 * a * a);
  if (a >= 0.34) return Math.exp(0.9177 - 4.279 * a - 1.38 * a * a);
  return 1 - Math.exp(a >= 0.2 ? -8.318 + 42.796 * a - 59.938 * a * a : -13.436 + 101.14 * a - 223.73 * a * a);
}

/** The standard deviation of A, the root of that statistic, where the law is not normal: 0.2 to 0.35 for our columns. */
const SPREAD_OF_A = 0.4;
/** A normal law with a deviation of one lattice step puts about this share on its commonest value. */
const MOST_AT_ONE_VALUE = 0.4;

/** Whether one value is so common that spreading the counts would make up their shape. */
export function isCoarse(values: Float64Array): boolean {
  const sorted = values.toSorted();
  const run = Math.floor(MOST_AT_ONE_VALUE * sorted.length);
  return sorted.some((value, i) => value === sorted[i + run]);
}

/** Half the width of the interval for the skewness of a normal sample. */
export function skewnessMargin(count: number, alpha: number): number {
  return studentCritical(alpha, count - 1) * Math.sqrt((6 * (count - 2)) / ((count + 1) * (count + 3)));
}

/** Tests that the values at one size are normal. Counts that are not coarse are first spread over their lattice step. */
export function testNormal({ n, values }: SizeSample, alpha: number): ShapeFinding {
  const quantity = "skewness";
  const { count, variance, third } = momentsOf(values);
  if (count < FEWEST_FOR_SHAPE)
    return nothingFound(quantity, 0, `A normal law needs at least ${FEWEST_FOR_SHAPE} samples.`);
  if (variance === 0) return nothingFound(quantity, 0, `It does not vary at n = ${n}. ${largerSizes([{ n }])}`);
  const step = isCoarse(values) ? 0 : latticeStep(values.toSorted());
  const random = createStream("dither");
  const statistic = andersonDarling(values.map((value) => value + step * random.uniform()).sort());
  const [distance, critical] = [statistic, criticalValue(andersonDarlingTail, alpha)].map((square) =>
    Math.sqrt(square / count),
  );
  const whole = {
    ...distanceFinding("distance from a normal law", distance, critical, andersonDarlingTail(statistic)),
    departure: { value: distance, standardError: SPREAD_OF_A / Math.sqrt(count) },
    notes: [`Anderson–Darling at n = ${n}.`],
  };
  const skewness = third / ((variance * (count - 1)) / count) ** 1.5;
  const margin = skewnessMargin(count, alpha);
  const bySkewness = {
    ...whole,
    quantity,
    estimate: skewness,
    interval: [skewness - margin, skewness + margin] as const,
  };
  // The skewness is the figure that readers know, and is shown wherever it tells the same as the test.
  if (Math.abs(skewness) <= margin) return isRejected(whole, alpha) ? whole : bySkewness;
  return withoutSupport(bySkewness, alpha, `The values are still skewed. ${largerSizes([{ n }])}`);
}
