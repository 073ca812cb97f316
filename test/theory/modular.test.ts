import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { LARGEST_EXACT, totalsJob } from "../../src/families/exact-job.js";
import {
  chineseRemainder,
  inverse,
  inverseMatrix,
  primesFor,
  reduce,
  rootsOfUnity,
} from "../../src/theory/exact/modular.js";
import { TotalsPlan } from "../../src/theory/exact/totals.js";
import { range } from "../support/exact.js";

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 1963, numRuns: 300 });
const modulo = (value, prime) => ((BigInt(value) % BigInt(prime)) + BigInt(prime)) % BigInt(prime);

function firstPrimes(terms, order, wanted) {
  const primes = primesFor(terms, order);
  return range(1, wanted).map(() => primes.next().value);
}

const PRIMES = [3, 5, 7, 101, ...[3, 100, 10_002].flatMap((terms) => firstPrimes(terms, 1, 3))];
const anyPrime = fc.constantFrom(...PRIMES);
const oddOrder = fc.integer({ min: 0, max: 747 }).map((half) => 2 * half + 1);

describe("modulo a prime", () => {
  it("a residue is congruent to its number, and within ±(p + 1)/2", () => {
    const limit = 2 ** 53 - 2 ** 28;
    check(fc.integer({ min: -limit, max: limit }), anyPrime, (value, prime) => {
      const residue = reduce(value, prime);
      expect(modulo(residue, prime)).toBe(modulo(value, prime));
      expect(Math.abs(residue)).toBeLessThanOrEqual((prime + 1) / 2);
    });
  });

  it("every residue but 0 has an inverse", () => {
    check(fc.integer(), anyPrime, (value, prime) => {
      const residue = reduce(value, prime);
      if (residue === 0) expect(() => inverse(residue, prime)).toThrow("Division by zero");
      else expect(modulo(BigInt(residue) * BigInt(inverse(residue, prime)), prime)).toBe(1n);
    });
  });

  it("a matrix has an inverse unless its determinant is 0", () => {
    const determinant = ([first, ...rest]) =>
      first?.reduce((sum, entry, j) => {
        const minor = determinant(rest.map((row) => row.toSpliced(j, 1)));
        return sum + (-1n) ** BigInt(j) * BigInt(entry) * minor;
      }, 0n) ?? 1n;
    const entries = fc.array(fc.oneof(fc.constant(0), fc.integer()), { minLength: 16, maxLength: 16 });
    check(fc.integer({ min: 1, max: 4 }), entries, anyPrime, (size, values, prime) => {
      const places = range(0, size - 1);
      const byPlace = (entry) => places.map((i) => places.map((j) => entry(i, j)));
      const matrix = byPlace((i, j) => reduce(values[4 * i + j], prime));
      if (modulo(determinant(matrix), prime) === 0n) {
        expect(() => inverseMatrix(matrix, prime)).toThrow("singular");
        return;
      }
      const inverted = inverseMatrix(matrix, prime);
      const product = (i, j) => places.reduce((sum, k) => sum + BigInt(matrix[i][k]) * BigInt(inverted[k][j]), 0n);
      expect(byPlace((i, j) => modulo(product(i, j), prime))).toEqual(byPlace((i, j) => BigInt(i === j)));
    });
  });

  it("the roots of unity are the distinct powers of one, and −1 is not among them", () => {
    check(oddOrder, (order) => {
      const [prime] = firstPrimes(502, order, 1);
      const roots = rootsOfUnity(order, prime);
      expect([roots[0], roots.length, new Set(roots).size, roots.includes(-1)]).toEqual([1, order, order, false]);
      expect(roots.every((root, i) => (root * roots[1 % order] - roots[(i + 1) % order]) % prime === 0)).toBe(true);
    });
  });
});

describe("the primes", () => {
  it("fall, have the roots of unity, and keep a sum of products below 2⁵³ − p", () => {
    check(fc.integer({ min: 3, max: 502 }), oddOrder, (terms, order) => {
      const [prime, next] = firstPrimes(terms, order, 2);
      expect(next).toBeLessThan(prime);
      expect(prime % (2 * order)).toBe(1);
      expect(range(2, Math.floor(Math.sqrt(prime))).some((divisor) => prime % divisor === 0)).toBe(false);
      expect(BigInt(terms) * BigInt((prime + 1) / 2) ** 2n).toBeLessThan(2n ** 53n - BigInt(prime));
    });
  });

  it("give back any number below their product", () => {
    const modulus = PRIMES.reduce((product, prime) => product * BigInt(prime), 1n);
    const combine = chineseRemainder(PRIMES);
    check(fc.bigInt({ min: 0n, max: modulus - 1n }), (number) => {
      expect(combine(PRIMES.map((prime) => reduce(Number(number % BigInt(prime)), prime)))).toBe(number);
    });
  });

  it("have one to spare, which catches a wrong residue at any of them", () => {
    const { plan } = totalsJob("planar", [{ n: 12 }, { n: 30 }], ["graphs", "triangles"]);
    const primes = plan.primes();
    const residues = primes.map((prime) => plan.residues(prime));
    expect(plan.join(primes.slice(0, -1), residues.slice(0, -1))).toEqual(plan.join(primes, residues));
    check(fc.nat(primes.length - 1), fc.nat(3), fc.integer({ min: 1, max: primes.at(-1) - 1 }), (i, at, error) => {
      const wrong = residues.with(i, residues[i].with(at, reduce(residues[i][at] + error, primes[i])));
      expect(() => plan.join(primes, wrong)).toThrow("fails its check");
    });
  });

  it("are enough for the largest n with free edges", () => {
    const { plan, isFeasible } = totalsJob("planar", [{ n: LARGEST_EXACT.free }], ["graphs"]);
    expect(isFeasible).toBe(true);
    expect(() => plan.primes()).not.toThrow();
  });

  it("are enough for every number of edges at the largest n", () => {
    const n = LARGEST_EXACT.withEdges;
    const { plan, isFeasible } = totalsJob("forest", [{ n, edges: 0 }], ["graphs"]);
    expect(isFeasible).toBe(true);
    const greatest = totalsJob("planar", [{ n, edges: 0 }], ["graphs"]).plan.request.order;
    for (let order = 1; order <= greatest; order += 2)
      expect(() => new TotalsPlan({ ...plan.request, order }).primes(), `order ${order}`).not.toThrow();
  });
});
