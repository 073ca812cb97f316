import { mean } from "simple-statistics";
import { studentCritical } from "./tail-probabilities.js";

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

/** A constant sample has its value for a mean, with no rounding error. */
function centreOf(sample: Float64Array): number {
  if (sample.length === 0) return Number.NaN;
  // simple-statistics only indexes its input, so a typed array serves.
  return sample.every((value) => value === sample[0]) ? sample[0] : mean(sample as unknown as number[]);
}

export function momentsOf(sample: Float64Array): Moments {
  const count = sample.length;
  const centre = centreOf(sample);
  let second = count === 0 ? Number.NaN : 0;
  let third = second;
  let fourth = second;
  // Products in one pass are many times quicker than powers. Equal values have no deviation, even infinite ones.
  for (let i = 0; i < count; i++) {
    if (sample[i] === centre) continue;
    const deviation = sample[i] - centre;
    const square = deviation * deviation;
    second += square;
    third += square * deviation;
    fourth += square * square;
  }
  return {
    count,
    mean: centre,
    variance: second / (count - 1),
    third: third / count,
    kurtosis: (count * fourth) / (second * second),
  };
}

/** The third moment over the cube of the standard deviation, both uncorrected. NaN for a constant sample. */
export function skewnessOf({ count, variance, third }: Moments): number {
  return third / ((variance * (count - 1)) / count) ** 1.5;
}

/** The mean, standard deviation and skewness, with Student's interval for the mean, by default at 95%. */
export function meanWithInterval(
  sample: Float64Array,
  alpha: number = 0.05,
): {
  count: number;
  mean: number;
  sd: number;
  skewness: number;
  low: number;
  high: number;
} {
  const moments = momentsOf(sample);
  const { count, mean: centre, variance } = moments;
  const margin = count > 1 ? studentCritical(alpha, count - 1) * Math.sqrt(variance / count) : Number.NaN;
  return {
    count,
    mean: centre,
    sd: Math.sqrt(variance),
    skewness: skewnessOf(moments),
    low: centre - margin,
    high: centre + margin,
  };
}
