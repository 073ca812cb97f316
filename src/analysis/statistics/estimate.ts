import { studentCritical, studentTails } from "./tails.js";

/** An estimate with what is known of its error. */
export interface Estimate {
  readonly value: number;
  readonly standardError: number;
  /** The degrees of freedom of the standard error. */
  readonly freedom: number;
  /** The skewness of the estimate itself. */
  readonly skewness: number;
  /** A bound on the error that no number of samples would remove. */
  readonly systematic: number;
}

// Student's t is too bold on one side when the data are skewed, as counts of rare events are. Hall's cubic
// transformation (1992) removes the skewness of t. Each side takes whichever of the two is the more cautious.

function hall(t: number, skewness: number): number {
  return t + (skewness * t * t) / 3 + (skewness ** 2 * t ** 3) / 27 + skewness / 6;
}

function inverseHall(t: number, skewness: number): number {
  return Math.abs(skewness) < 1e-8 ? t : (3 / skewness) * (Math.cbrt(1 + skewness * (t - skewness / 6)) - 1);
}

/** The interval that misses the truth with probability alpha. */
export function intervalOf(
  { value, standardError, freedom, skewness, systematic }: Estimate,
  alpha: number,
): [number, number] {
  const t = studentCritical(alpha, freedom);
  return [
    value - systematic - standardError * Math.max(t, inverseHall(t, skewness)),
    value + systematic + standardError * Math.max(t, -inverseHall(-t, skewness)),
  ];
}

/** The p-value of "the truth lies from low to high". It is below alpha just when the interval misses that range. */
export function pValueOf(
  { value, standardError, freedom, skewness, systematic }: Estimate,
  low: number,
  high: number,
): number {
  const gap = value - Math.min(high + systematic, Math.max(low - systematic, value));
  if (gap === 0) return 1;
  const t = gap / standardError;
  return Number.isFinite(t)
    ? studentTails(Math.max(0, Math.min(Math.abs(t), Math.sign(t) * hall(t, skewness))), freedom)
    : 0;
}
