import type { Decimal } from "decimal.js";
import type { Arithmetic } from "./arithmetic.js";

/** The coefficients of a power series. Those past the end are 0. */
export type PowerSeries = Decimal[];

/** Σ term(j) for j from `low` to `high`. */
export function sumOver(zero: Decimal, low: number, high: number, term: (j: number) => Decimal): Decimal {
  let sum = zero;
  for (let j = low; j <= high; j++) sum = sum.add(term(j));
  return sum;
}

/** Coefficient k ≥ 1 of e^a, from the earlier ones: k·e_k = Σ j·a_j·e_(k−j). */
export function nextOfExponential(a: PowerSeries, exponential: PowerSeries, k: number): Decimal {
  return sumOver(exponential[0].mul(0), 1, Math.min(k, a.length - 1), (j) => a[j].mul(j).mul(exponential[k - j])).div(
    k,
  );
}

/** Arithmetic on power series, cut after `length` coefficients. */
export function powerSeries(scalars: Arithmetic<Decimal>, length: number): Arithmetic<PowerSeries> {
  const zero = scalars.number(0);
  const build = (size: number, coefficient: (k: number, earlier: PowerSeries) => Decimal): PowerSeries => {
    const series: PowerSeries = [];
    for (let k = 0; k < Math.min(size, length); k++) series.push(coefficient(k, series));
    return series;
  };
  return {
    number: (value) => [scalars.number(value)],
    operations: {
      "+": (a, b) => build(Math.max(a.length, b.length), (k) => (a[k] ?? zero).add(b[k] ?? zero)),
      "-": (a, b) => build(Math.max(a.length, b.length), (k) => (a[k] ?? zero).sub(b[k] ?? zero)),
      "*": (a, b) =>
        build(a.length + b.length - 1, (k) =>
          sumOver(zero, Math.max(0, k - b.length + 1), Math.min(k, a.length - 1), (j) => a[j].mul(b[k - j])),
        ),
      "/": (a, b) =>
        build(b.length === 1 ? a.length : length, (k, c) =>
          (a[k] ?? zero).sub(sumOver(zero, 1, Math.min(k, b.length - 1), (j) => b[j].mul(c[k - j]))).div(b[0]),
        ),
    },
    functions: {
      sqrt: (a) =>
        build(length, (k, c) =>
          k === 0
            ? a[0].sqrt()
            : (a[k] ?? zero).sub(sumOver(zero, 1, k - 1, (j) => c[j].mul(c[k - j]))).div(c[0].mul(2)),
        ),
      exp: (a) => build(length, (k, c) => (k === 0 ? a[0].exp() : nextOfExponential(a, c, k))),
      integral: (a) => build(a.length + 1, (k) => (k === 0 ? zero : a[k - 1].div(k))),
    },
  };
}
