import { refuseUnless } from "./error.js";

/** A value that needs more decimals than the first number, as 4/3 does, is rounded to the second. */
const DECIMALS = { exact: 9, rounded: 6 };

function shortDecimal(value: number): number {
  const exact = Number(value.toFixed(DECIMALS.exact));
  return Math.abs(exact - value) < 1e-14 ? exact : Number(value.toFixed(DECIMALS.rounded));
}

/**
 * Evenly spaced numbers of order 1, each the decimal that a person would type. Both ends stay as they are. Seeds depend
 * on these values, so the rounding must not change.
 *
 * @example
 * evenlySpaced(1.1, 1.5, 3); // [1.1, 1.3, 1.5]
 * evenlySpaced(1, 2, 4); // [1, 1.333333, 1.666667, 2]
 */
export function evenlySpaced(from: number, to: number, points: number): number[] {
  refuseUnless(from <= to, `a range must rise, and this one falls from ${from} to ${to}; swap its ends`);
  if (from === to) return [from];
  refuseUnless(points > 1, `a range from ${from} to ${to} needs at least 2 points`);
  const inner = Array.from({ length: points - 2 }, (_, i) => from + ((to - from) * (i + 1)) / (points - 1));
  const values = [from, ...inner.map(shortDecimal), to];
  refuseUnless(
    values.every((value, i) => i === 0 || value > values[i - 1]),
    `${points} points from ${from} to ${to} are too close to differ in ${DECIMALS.rounded} decimals; take fewer points`,
  );
  return values;
}
