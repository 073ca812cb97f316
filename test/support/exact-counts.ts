// The laws of the components and the leaves of planar graphs with n ≤ 30 vertices, from the counts of connected graphs.

import { countsAt, range } from "./exact.js";

const N = 30;
const EDGES = 3 * N;

const factorial = (k) => (k < 2 ? 1 : k * factorial(k - 1));
const choose = (a, b) => factorial(a) / factorial(b) / factorial(a - b);

const sizes = range(1, N).flatMap((n) => range(0, EDGES - 1).map((edges) => ({ n, edges })));
const connected = countsAt("connected", sizes).map(Number);
const connectedCount = (n, m) => (n < 1 || m < 0 ? 0 : connected[(n - 1) * EDGES + m]);

const known = new Map();

/** The graphs with c components, by the size of the one that has the first vertex. */
function withComponents(c, n, m) {
  if (c === 1) return connectedCount(n, m);
  const key = `${c} ${n} ${m}`;
  if (!known.has(key)) {
    let count = 0;
    for (let k = 1; k <= n - c + 1; k++)
      for (let j = k - 1; j <= Math.min(m, 3 * k); j++)
        count += choose(n - 1, k - 1) * connectedCount(k, j) * withComponents(c - 1, n - k, m - j);
    known.set(key, count);
  }
  return known.get(key);
}

/** The planar graphs with n vertices and m edges, by their number of components. */
export function componentCounts(n, m) {
  return new Map(range(1, n).map((c) => [c, withComponents(c, n, m)]));
}

/**
 * The connected ones, for m ≥ n, by their number of leaves. Marking i leaves gives C(n, i)·(n − i)ⁱ·c(n − i, m − i), and
 * inclusion and exclusion does the rest. It cancels, so what is below 1e-7 of the total is taken for that much.
 */
export function leafCounts(n, m) {
  const marked = Array.from({ length: n }, (_, i) => choose(n, i) * (n - i) ** i * connectedCount(n - i, m - i));
  const exactly = (leaves) =>
    marked.reduce(
      (total, count, i) => (i < leaves ? total : total + (-1) ** (i - leaves) * choose(i, leaves) * count),
      0,
    );
  return new Map(marked.map((_, leaves) => [leaves, Math.max(1e-7 * marked[0], exactly(leaves))]));
}
