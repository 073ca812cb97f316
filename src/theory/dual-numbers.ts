import type { Scalars } from "./arithmetic.js";

/** A value and its derivative by some parameter. */
export type Dual<T> = readonly [value: T, slope: T];

/**
 * Arithmetic that carries a derivative along, which is forward automatic differentiation.
 *
 * @example
 * dualNumbers(DOUBLES).operations["*"]([3, 1], [3, 1]); // [9, 6]
 */
export function dualNumbers<T>({ number, operations, functions, dot }: Scalars<T>): Scalars<Dual<T>> {
  const { "+": plus, "-": minus, "*": times, "/": over } = operations;
  const one = number(1);
  return {
    number: (value) => [number(value), number(0)],
    operations: {
      "+": (a, b) => [plus(a[0], b[0]), plus(a[1], b[1])],
      "-": (a, b) => [minus(a[0], b[0]), minus(a[1], b[1])],
      "*": (a, b) => [times(a[0], b[0]), plus(times(a[0], b[1]), times(a[1], b[0]))],
      "/": (a, b) => {
        const quotient = over(a[0], b[0]);
        return [quotient, over(minus(a[1], times(quotient, b[1])), b[0])];
      },
    },
    functions: {
      exp: ([a, slope]) => [functions.exp(a), times(functions.exp(a), slope)],
      expm1: ([a, slope]) => [functions.expm1(a), times(functions.exp(a), slope)],
      ln: ([a, slope]) => [functions.ln(a), over(slope, a)],
      ln1p: ([a, slope]) => [functions.ln1p(a), over(slope, plus(one, a))],
    },
    dot: (low, high, a, b) => {
      const ofParts = (left: 0 | 1, right: 0 | 1): T => {
        const factor = (j: number): T => b(j)[right];
        return dot(low, high, (j) => a(j)[left], factor);
      };
      return [ofParts(0, 0), plus(ofParts(0, 1), ofParts(1, 0))];
    },
  };
}
