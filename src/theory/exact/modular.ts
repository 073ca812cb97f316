// Arithmetic modulo primes, in doubles. A residue lies between −p/2 and p/2.

/** The residue of a whole number below 2⁵³ − p in absolute value. */
export function reduce(value: number, prime: number): number {
  return value - prime * Math.floor(value / prime + 0.5);
}

/**
 * 1/a, by the extended Euclidean algorithm.
 *
 * @example
 * inverse(3, 7); // -2
 */
export function inverse(a: number, prime: number): number {
  let remainder = prime;
  let next = a < 0 ? a + prime : a;
  let factor = 0;
  let nextFactor = 1;
  while (next !== 0) {
    const quotient = Math.floor(remainder / next);
    [remainder, next] = [next, remainder - quotient * next];
    [factor, nextFactor] = [nextFactor, factor - quotient * nextFactor];
  }
  if (remainder !== 1) throw new Error(`Division by zero modulo ${prime}`);
  return reduce(factor, prime);
}

/** The inverse of a square matrix, by Gauss–Jordan elimination. */
export function inverseMatrix(matrix: readonly (readonly number[])[], prime: number): number[][] {
  const size = matrix.length;
  const rows = matrix.map((row, i) => [...row, ...row.map((_, j) => Number(i === j))]);
  for (let column = 0; column < size; column++) {
    const found = rows.findIndex((row, i) => i >= column && row[column] !== 0);
    if (found < 0) throw new Error(`A singular matrix modulo ${prime}`);
    const scale = inverse(rows[found][column], prime);
    const pivot = rows[found].map((entry) => reduce(entry * scale, prime));
    rows[found] = rows[column];
    for (const [i, row] of rows.entries())
      rows[i] = i === column ? pivot : row.map((entry, j) => reduce(entry - row[column] * pivot[j], prime));
  }
  return rows.map((row) => row.slice(size));
}

function power(base: number, exponent: number, prime: number): number {
  if (exponent === 0) return 1;
  const half = power(reduce(base * base, prime), Math.floor(exponent / 2), prime);
  return exponent % 2 === 0 ? half : reduce(half * base, prime);
}

/**
 * 1, ω, ω², …, for a primitive root of unity ω whose order divides p − 1.
 *
 * @example
 * rootsOfUnity(3, 7); // [1, -3, 2]
 */
export function rootsOfUnity(order: number, prime: number): number[] {
  for (let base = 2; ; base++) {
    const root = power(base, (prime - 1) / order, prime);
    const roots = [1];
    for (let next = root; next !== 1; next = reduce(next * root, prime)) roots.push(next);
    if (roots.length === order) return roots;
  }
}

function isOddPrime(candidate: number): boolean {
  for (let divisor = 3; divisor * divisor <= candidate; divisor += 2) if (candidate % divisor === 0) return false;
  return true;
}

/**
 * The primes p ≡ 1 (mod 2·order) at which a sum of `terms` products of residues is exact in doubles, from the greatest
 * down. All exceed `terms`.
 */
export function* primesFor(terms: number, order: number): Generator<number> {
  const step = 2 * order;
  const greatest = Math.sqrt(2 ** 55 / (terms + 1));
  for (let p = Math.floor((greatest - 1) / step) * step + 1; p > terms; p -= step) if (isOddPrime(p)) yield p;
}

/**
 * The function that gives the least natural number with given residues, by the Chinese remainder theorem.
 *
 * @example
 * chineseRemainder([5, 7])([2, -1]); // 27n
 */
export function chineseRemainder(primes: readonly number[]): (residues: readonly number[]) => bigint {
  const modulus = primes.reduce((product, prime) => product * BigInt(prime), 1n);
  const basis = primes.map((prime) => {
    const others = modulus / BigInt(prime);
    return others * BigInt(inverse(Number(others % BigInt(prime)), prime));
  });
  return (residues) => {
    const sum = basis.reduce((total, unit, i) => total + unit * BigInt(residues[i]), 0n) % modulus;
    return sum < 0n ? sum + modulus : sum;
  };
}
