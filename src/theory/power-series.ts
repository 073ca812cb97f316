import type { Arithmetic, Scalars } from "./arithmetic.js";

/** The coefficients of a power series. Those past the end are 0. */
export type PowerSeries<T> = T[];

/** Coefficient k ≥ 1 of e^a, from the earlier ones: k·e_k = Σ j·a_j·e_(k−j). */
export function nextOfExponential<T>(scalars: Scalars<T>, a: PowerSeries<T>, e: PowerSeries<T>, k: number): T {
  const { number, operations, dot } = scalars;
  const weighted = (j: number): T => operations["*"](a[j], number(j));
  const sum = dot(1, Math.min(k, a.length - 1), weighted, (j) => e[k - j]);
  return operations["/"](sum, number(k));
}

/** Σ a_j·b_(k−j) for j from `low` to `high`. */
export function convolve<T>(
  { dot }: Scalars<T>,
  [a, b]: readonly [PowerSeries<T>, PowerSeries<T>],
  k: number,
  [low, high]: readonly [number, number],
): T {
  const reversed = (j: number): T => b[k - j];
  return dot(low, high, (j) => a[j], reversed);
}

/** Arithmetic on power series, truncated after `length` coefficients. */
export function powerSeries<T>(scalars: Scalars<T>, length: number): Arithmetic<PowerSeries<T>> {
  const { number, functions, operations } = scalars;
  const { "+": plus, "-": minus, "/": over } = operations;
  const zero = number(0);
  const build = (size: number, coefficient: (k: number, earlier: PowerSeries<T>) => T): PowerSeries<T> => {
    const series: PowerSeries<T> = [];
    for (let k = 0; k < Math.min(size, length); k++) series.push(coefficient(k, series));
    return series;
  };
  return {
    number: (value) => [number(value)],
    operations: {
      "+": (a, b) => build(Math.max(a.length, b.length), (k) => plus(a[k] ?? zero, b[k] ?? zero)),
      "-": (a, b) => build(Math.max(a.length, b.length), (k) => minus(a[k] ?? zero, b[k] ?? zero)),
      "*": (a, b) =>
        build(a.length + b.length - 1, (k) =>
          convolve(scalars, [a, b], k, [Math.max(0, k - b.length + 1), Math.min(k, a.length - 1)]),
        ),
      "/": (a, b) =>
        build(b.length === 1 ? a.length : length, (k, c) =>
          over(minus(a[k] ?? zero, convolve(scalars, [b, c], k, [1, Math.min(k, b.length - 1)])), b[0]),
        ),
    },
    functions: {
      sqrt: (a) =>
        build(length, (k, c) =>
          k === 0
            ? functions.sqrt(a[0])
            : over(minus(a[k] ?? zero, convolve(scalars, [c, c], k, [1, k - 1])), plus(c[0], c[0])),
        ),
      exp: (a) => build(length, (k, c) => (k === 0 ? functions.exp(a[0]) : nextOfExponential(scalars, a, c, k))),
      point: (a) => a.map(functions.point),
      integral: (a) => build(a.length + 1, (k) => (k === 0 ? zero : over(a[k - 1], number(k)))),
    },
  };
}
