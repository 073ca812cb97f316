import type { Scalars } from "./arithmetic.js";

/** Real numbers as whole multiples of 2^−bits. Sums are exact, and all else is many times quicker than in decimals. */
export interface FixedPoint extends Scalars<bigint> {
  toNumber(a: bigint): number;
}

/** ⌊log₂ |a|⌋, give or take three. */
function roughLog2(a: bigint): number {
  return 4 * a.toString(16).length - 4;
}

/** x·2^power for any power, as 2^power alone may overflow. */
function timesPowerOfTwo(x: number, power: number): number {
  const half = Math.trunc(power / 2);
  return x * 2 ** half * 2 ** (power - half);
}

/** The root of a whole number, rounded down, by Newton's method from above. */
function wholeRoot(a: bigint): bigint {
  if (a <= 0n) return 0n;
  for (let root = 1n << BigInt(roughLog2(a) / 2 + 2); ; ) {
    const next = (root + a / root) >> 1n;
    if (next >= root) return root;
    root = next;
  }
}

/** The series of exp is summed at an argument this many halvings below 1, and the sum is then squared as often. */
const HALVINGS = 16;
/** Spare digits, for those that the squarings lose. */
const GUARD_DIGITS = 12;
/** The bits of a double that a first guess at a logarithm can rely on. */
const GUESSED_BITS = 40;

/**
 * Arithmetic with this many decimal digits after the point.
 *
 * @example
 * const { number, functions, toNumber } = fixedPoint(100);
 * toNumber(functions.ln(functions.exp(number(2)))); // 2
 */
export function fixedPoint(digits: number): FixedPoint {
  const bits = Math.ceil((digits + GUARD_DIGITS) * Math.log2(10));
  const point = BigInt(bits);
  const one = 1n << point;
  const times = (a: bigint, b: bigint): bigint => (a * b) >> point;
  const over = (a: bigint, b: bigint): bigint => (a << point) / b;

  const number = (value: number): bigint => {
    const shift = value === 0 ? 0 : 60 - Math.floor(Math.log2(Math.abs(value)));
    return BigInt(timesPowerOfTwo(value, shift)) << BigInt(bits - shift);
  };
  const toNumber = (a: bigint): number => {
    const dropped = Math.max(0, roughLog2(a) - 100);
    return timesPowerOfTwo(Number(a >> BigInt(dropped)), dropped - bits);
  };
  const exp = (a: bigint): bigint => {
    const halvings = HALVINGS + Math.max(0, roughLog2(a) - bits);
    const small = a >> BigInt(halvings);
    let sum = 0n;
    for (let k = 1n, term = one; term !== 0n; term = times(term, small) / k++) sum += term;
    for (let i = 0; i < halvings; i++) sum = times(sum, sum);
    return sum;
  };
  // Halley's method, which triples the correct bits in each step.
  const ln = (a: bigint): bigint => {
    let log = number(Math.log(toNumber(a)));
    for (let correct = GUESSED_BITS; correct < bits; correct *= 3) {
      const power = exp(log);
      log += 2n * over(a - power, a + power);
    }
    return log;
  };
  return {
    number,
    toNumber,
    operations: { "+": (a, b) => a + b, "-": (a, b) => a - b, "*": times, "/": over },
    functions: { exp, ln, sqrt: (a) => wholeRoot(a << point), ln1p: (a) => ln(one + a), expm1: (a) => exp(a) - one },
    dot: (low, high, a, b) => {
      let sum = 0n;
      for (let j = low; j <= high; j++) sum += a(j) * b(j);
      return sum >> point;
    },
  };
}
