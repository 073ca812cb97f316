import { describe, expect, it } from "vitest";
import { REQUEST_CLASSES, recordOf } from "../../src/families/records.js";
import { count, exactMeans, InputError } from "../../src/index.js";
import byEdges from "../fixtures/counts.json";
import families from "../fixtures/families.json";
import oeis from "../fixtures/oeis.json";
import { CUBIC_CLASSES, seriesOf } from "../support/cubic.js";
import { countsAt, range, sizesByEdges } from "../support/exact.js";
import { SMALL_BLOCK_CLASSES } from "../support/small-block-classes.js";
import { smallBlockCounts, total } from "../support/small-block-counts.js";

const factorial = (n) => range(1, n).reduce((product, k) => product * BigInt(k), 1n);
const choose = (n, k) => (k > n ? 0n : factorial(n) / factorial(k) / factorial(n - k));

function expectCounts(name, byVertices) {
  const sizes = Object.keys(byVertices).map((n) => ({ n: Number(n) }));
  expect(countsAt(name, sizes).map(String)).toEqual(Object.values(byVertices));
}

describe("the counts agree with", () => {
  it.each(Object.keys(oeis))("the sequence %s", (number) => expectCounts(oeis[number].class, oeis[number].counts));

  it.each(Object.keys(families))("the reference for the class %s", (name) => expectCounts(name, families[name]));

  it.each(Object.keys(byEdges))("the reference for %s graphs by edges, up to n = 30", (name) => {
    const rows = Object.entries(byEdges[name]);
    const sizes = rows.flatMap(([n]) => range(0, 3 * n).map((edges) => ({ n: Number(n), edges })));
    expect(countsAt(name, sizes).map(String)).toEqual(sizes.map(({ n, edges }) => byEdges[name][n][edges] ?? "0"));
  });

  it.each(SMALL_BLOCK_CLASSES)("the tests' own series for the class %s by edges, n = 20", (name, kind, least) => {
    const sizes = range(0, 40).map((edges) => ({ n: 20, edges }));
    expect(countsAt(name, sizes)).toEqual(smallBlockCounts(kind, 20).edges(least));
  });

  it.each(CUBIC_CLASSES)("the tests' own series for the class %s, n = 60", (name) => {
    expect(Number(count({ class: name, n: 60 })) / Number(factorial(60)) / seriesOf(name, 60)[30]).toBeCloseTo(1, 12);
  });
});

describe("closed forms", () => {
  /** Tutte's number of rooted triangulations with k + 3 vertices. */
  const rooted = (k) => (2n * factorial(4 * k + 1)) / factorial(k + 1) / factorial(3 * k + 2);

  it.each([
    ["tree", (n) => BigInt(n) ** BigInt(n - 2)],
    ["triangulation", (n) => (factorial(n) * rooted(n - 3)) / BigInt(12 * (n - 2))],
    ["cubic-3-connected", (n) => (factorial(n) * rooted(n / 2 - 1)) / BigInt(6 * n)],
    ["quadrangulation", (n) => (2n * factorial(3 * n - 9)) / factorial(n - 2) / factorial(2 * n - 5)],
  ])("count the class %s at n = 300", (name, formula) => {
    expect(count({ class: name, n: 300 })).toBe(formula(300));
  });

  it("count forests by edges, after Rényi", () => {
    const n = 50;
    const withTrees = (k) => {
      const term = (i) => factorial(i) * choose(k, i) * choose(n - k, i) * BigInt(n) ** BigInt(n - k - i);
      const terms = range(0, Math.min(k, n - k)).map((i) => (-2n) ** BigInt(k - i) * BigInt(k + i) * term(i));
      return (choose(n, k) * total(terms)) / (-2n) ** BigInt(k) / BigInt(n);
    };
    expect(countsAt("forest", sizesByEdges("forest", n))).toEqual(range(1, n).reverse().map(withTrees));
  });

  it("count the dissections of a polygon by diagonals, after Kirkman and Cayley", () => {
    const [name, n] = ["outerplanar-2-connected", 50];
    const labelled = (d) => (factorial(n - 1) * choose(n - 3, d) * choose(n + d - 1, d)) / BigInt(2 * (d + 1));
    expect(countsAt(name, sizesByEdges(name, n))).toEqual(range(0, n - 3).map(labelled));
  });

  it("count planar graphs with at most 9 edges, of which only K3,3 is lacking", () => {
    const n = 24;
    const sizes = range(0, 9).map((edges) => ({ n, edges }));
    const all = sizes.map(({ edges }) => choose((n * (n - 1)) / 2, edges) - (edges < 9 ? 0n : 10n * choose(n, 6)));
    expect(countsAt("planar", sizes)).toEqual(all);
  });
});

describe.each(REQUEST_CLASSES)("the class %s", (name) => {
  const { fewestVertices, edgeRange } = recordOf(name);

  // The order of the roots of unity depends on the edges asked for, so each number is also asked for alone.
  it("has counts by edges that sum to the total, whether they are found together or alone", () => {
    const sizes = sizesByEdges(name, 10);
    const together = countsAt(name, sizes);
    expect(sizes.map((size) => count({ class: name, ...size }))).toEqual(together);
    expect(together).not.toContain(0n);
    expect(total(together)).toBe(count({ class: name, n: 10 }));
  });

  it("has the count 0 and no means where there is no graph", () => {
    const [fewest, most] = edgeRange(10);
    const sizes = [
      ...range(1, fewestVertices - 1).map((n) => ({ n })),
      ...[fewest - 1, most + 1, 1000].filter((edges) => edges >= 0).map((edges) => ({ n: 10, edges })),
      ...(name.startsWith("cubic") ? [{ n: 11 }, { n: 11, edges: 16 }] : []),
    ];
    for (const size of sizes) {
      expect(count({ class: name, ...size }), JSON.stringify(size)).toBe(0n);
      expect(() => exactMeans({ class: name, ...size })).toThrow(InputError);
    }
  });
});

it("the edges may be a number, a formula or ⌊μn⌋, and the class may have another spelling", () => {
  const wanted = BigInt(byEdges.biconnected[10][23]);
  for (const size of [{ edges: 23 }, { edges: "2*n + 3" }, { mu: 2.3 }, { mu: 2.39 }])
    expect(count({ class: "2-connected", n: 10, ...size })).toBe(wanted);
  expect(count({ n: 5, mu: "natural" })).toBe(1023n);
  expect(count({ n: 5, mu: 0 })).toBe(1n);
});

describe.each([
  ["count", count],
  ["exactMeans", exactMeans],
])("%s refuses", (_, answer) => {
  it.each([
    [{}, "n must be a whole number"],
    [{ n: 0 }, "n must be a whole number"],
    [{ n: 2.5 }, "n must be a whole number"],
    [{ n: Number.NaN }, "n must be a whole number"],
    [{ n: 5, edges: -1 }, "edges must be a whole number"],
    [{ n: 5, edges: 1.5 }, "edges must be a whole number"],
    [{ n: 5, mu: -1 }, "mu must be"],
    [{ n: 5, mu: 1, edges: 5 }, "not both"],
    [{ n: 5, class: "toroidal" }, "toroidal"],
    [{ n: 5000 }, /would take about .* on one core.*allowSlow/],
    [{ n: 500, edges: 1000 }, /would take about .* on one core.*allowSlow/],
    [{ n: 10_001, allowSlow: true }, /would take about.*stop at n = 10000/],
    [{ n: 501, edges: 1000, allowSlow: true }, /would take about.*n = 500 for a given number of edges/],
    [{ n: 100_000_000, allowSlow: true }, "stop at n = 10000"],
    [{ n: 100_000_000, mu: 2, allowSlow: true }, "stop at n = 10000"],
  ])("%j", (options, message) => {
    expect(() => answer(options)).toThrow(InputError);
    expect(() => answer(options)).toThrow(message);
  });
});
