// The numbers of labelled planar graphs by vertices and edges for every n ≤ 30, from the decomposition by connectivity.
// A series is a list over the vertices of lists over the edges. All terms are positive, so doubles keep their digits.

import { logCoreCount } from "../../src/theory/core-counts.js";

const N = 30;
const EDGES = 3 * N;

const zero = () => Array.from({ length: N + 1 }, () => new Float64Array(EDGES));

function monomial(vertices, edges) {
  const series = zero();
  series[vertices][edges] = 1;
  return series;
}

/** Adds factor·xⁱ·yʲ times a series to another. */
function addTo(total, series, factor = 1, i = 0, j = 0) {
  for (let n = 0; n + i <= N; n++) for (let m = 0; m + j < EDGES; m++) total[n + i][m + j] += factor * series[n][m];
  return total;
}

function times(a, b) {
  const product = zero();
  for (const [n, row] of a.entries())
    for (const [m, factor] of row.entries()) if (factor > 0) addTo(product, b, factor, n, m);
  return product;
}

function powers(series, last) {
  const list = [monomial(0, 0)];
  while (list.length <= last) list.push(times(list.at(-1), series));
  return list;
}

const factorial = (k) => (k < 2 ? 1 : k * factorial(k - 1));
const plus = (...terms) => terms.reduce((total, term) => addTo(total, term), zero());
/** Sets of at least so many objects, of which each has a vertex. */
const sets = (series, least, most) =>
  powers(series, most).reduce((total, power, k) => (k < least ? total : addTo(total, power, 1 / factorial(k))), zero());
/** Drops the terms with more vertices, which are not right yet and would only slow the products. */
const upTo = (series, last) => series.map((row, n) => (n <= last ? row : row.map(() => 0)));

/** Set(N), the networks with no edge between their poles. Each round makes one more order right. */
function networks() {
  let [D, R, several] = [monomial(0, 1), monomial(0, 1), zero()];
  for (let order = 1; order <= N - 2; order++) {
    const powersOfD = powers(D, 3 * order - 1);
    const H = zero();
    for (let A = 0; A + 2 <= order; A++)
      for (let F = Math.ceil(A / 2); F <= 2 * A; F++)
        addTo(H, powersOfD[A + F + 5], Math.exp(logCoreCount(A, F)) / 2, A + 2);
    const S = addTo(zero(), times(R, D), 1, 1);
    const alone = upTo(plus(S, H), order);
    const twoOrMore = sets(alone, 2, order);
    several = plus(monomial(0, 0), alone, twoOrMore);
    R = upTo(addTo(plus(twoOrMore, H), several, 1, 0, 1), order);
    D = upTo(plus(R, S), order);
  }
  return several;
}

/** Connected graphs, as an exponential series. */
function connectedSeries() {
  // A block with a marked edge is that edge beside Set(N), on two more vertices.
  const B = addTo(zero(), networks(), 1 / 2, 2, 1).map((row) => row.map((term, m) => term / Math.max(1, m)));
  let rooted = monomial(1, 0);
  for (let order = 2; order <= N; order++) {
    const hanging = zero();
    for (const [i, power] of powers(rooted, order - 1).entries())
      for (const [m, term] of B[i + 1].entries()) if (term > 0) addTo(hanging, power, (i + 1) * term, 0, m);
    rooted = upTo(addTo(zero(), sets(upTo(hanging, order - 1), 0, order - 1), 1, 1), order);
  }
  return rooted.map((row, n) => row.map((term) => term / Math.max(1, n)));
}

const C = connectedSeries();
const byComponents = powers(C, N);

export const connectedCount = (n, m) => (n < 1 || m < 0 ? 0 : factorial(n) * C[n][m]);

/** The planar graphs with n vertices and m edges, by their number of components. */
export function componentCounts(n, m) {
  return new Map(byComponents.map((power, c) => [c, (factorial(n) * power[n][m]) / factorial(c)]));
}

/**
 * The connected ones, for m ≥ n, by their number of leaves. Marking i leaves gives C(n, i)·(n − i)ⁱ·c(n − i, m − i), and
 * inclusion and exclusion does the rest. It cancels, so what is below 1e-7 of the total is taken for that much.
 */
export function leafCounts(n, m) {
  const choose = (a, b) => factorial(a) / factorial(b) / factorial(a - b);
  const marked = Array.from({ length: n }, (_, i) => choose(n, i) * (n - i) ** i * connectedCount(n - i, m - i));
  const exactly = (leaves) =>
    marked.reduce(
      (total, count, i) => (i < leaves ? total : total + (-1) ** (i - leaves) * choose(i, leaves) * count),
      0,
    );
  return new Map(marked.map((_, leaves) => [leaves, Math.max(1e-7 * marked[0], exactly(leaves))]));
}
