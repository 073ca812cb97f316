import { createStream } from "../../random/stream.js";
import { momentsOf } from "../statistics/moments.js";
import { normalTail, studentCritical } from "../statistics/tails.js";
import { type Finding, nothingFound, type SizeSample } from "./finding.js";

const FEWEST_SAMPLES = 30;

/** The least distance between two different values. */
export function latticeStep(sorted: Float64Array): number {
  let step = Infinity;
  for (let i = 1; i < sorted.length; i++)
    if (sorted[i] > sorted[i - 1]) step = Math.min(step, sorted[i] - sorted[i - 1]);
  return step;
}

/** Anderson and Darling's p-value with the mean and variance estimated, by D'Agostino and Stephens' formulas. */
function andersonDarling(sorted: Float64Array): number {
  const { count, mean, variance } = momentsOf(sorted);
  const logTail = (z: number): number => Math.log(Math.max(1e-300, normalTail(z)));
  const standard = sorted.map((value) => (value - mean) / Math.sqrt(variance));
  const total = standard.reduce((sum, z, i) => sum + (2 * i + 1) * (logTail(-z) + logTail(standard[count - 1 - i])), 0);
  const a = Math.min(100, (-count - total / count) * (1 + 0.75 / count + 2.25 / count ** 2));
  if (a >= 0.6) return Math.exp(1.2937 - 5.709 * a + 0.0186 * a * a);
  if (a >= 0.34) return Math.exp(0.9177 - 4.279 * a - 1.38 * a * a);
  return 1 - Math.exp(a >= 0.2 ? -8.318 + 42.796 * a - 59.938 * a * a : -13.436 + 101.14 * a - 223.73 * a * a);
}

/** Tests that the values at one size are normal. Counts are first spread evenly over their lattice step. */
export function testNormal({ n, values }: SizeSample, alpha: number): Finding {
  const quantity = "skewness";
  const { count, variance, third } = momentsOf(values);
  if (count < FEWEST_SAMPLES)
    return nothingFound(quantity, 0, `A normal law needs at least ${FEWEST_SAMPLES} samples.`);
  if (variance === 0) return nothingFound(quantity, 0, "It does not vary.");
  const step = latticeStep(values.toSorted());
  const random = createStream("dither");
  const pValue = andersonDarling(values.map((value) => value + step * random.uniform()).sort());
  const skewness = third / ((variance * (count - 1)) / count) ** 1.5;
  const margin = studentCritical(alpha, count - 1) * Math.sqrt((6 * (count - 2)) / ((count + 1) * (count + 3)));
  const notes = [`Anderson–Darling at n = ${n}; enough samples tell any finite n from its limit law.`];
  return {
    quantity,
    claimed: 0,
    estimate: skewness,
    interval: [skewness - margin, skewness + margin],
    pValue,
    isSharp: true,
    canRefute: true,
    notes,
  };
}
