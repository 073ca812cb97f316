import { mean, sumNthPowerDeviations } from "simple-statistics";
import { studentCritical } from "./tails.js";

export interface Moments {
  readonly count: number;
  readonly mean: number;
  /** Unbiased; NaN for a single value. */
  readonly variance: number;
  /** The third central moment. */
  readonly third: number;
  /** 3 for a normal law. */
  readonly kurtosis: number;
}

export function momentsOf(sample: Float64Array): Moments {
  // simple-statistics only indexes its input, so a typed array serves.
  const values = sample as unknown as number[];
  const count = values.length;
  if (count === 0) return { count, mean: Number.NaN, variance: Number.NaN, third: Number.NaN, kurtosis: Number.NaN };
  const isConstant = sample.every((value) => value === sample[0]);
  const [second, third, fourth] = [2, 3, 4].map((power) => (isConstant ? 0 : sumNthPowerDeviations(values, power)));
  return {
    count,
    mean: isConstant ? sample[0] : mean(values),
    variance: second / (count - 1),
    third: third / count,
    kurtosis: (count * fourth) / (second * second),
  };
}

/** The mean and standard deviation, with Student's 95% interval for the mean. */
export function meanWithInterval(sample: Float64Array): {
  count: number;
  mean: number;
  sd: number;
  low: number;
  high: number;
} {
  const { count, mean: centre, variance } = momentsOf(sample);
  const margin = count > 1 ? studentCritical(0.05, count - 1) * Math.sqrt(variance / count) : Number.NaN;
  return { count, mean: centre, sd: Math.sqrt(variance), low: centre - margin, high: centre + margin };
}
