import { describe, expect, it, onTestFinished, vi } from "vitest";
import { meansJob, quotient, runJob, totalsJob } from "../../src/families/exact-job.js";
import { REQUEST_CLASSES, recordOf } from "../../src/families/records.js";
import { count, createSampler, exactMeans, InputError, limits } from "../../src/index.js";
import { TotalsPlan } from "../../src/theory/exact/totals.js";
import reference from "../fixtures/exact.json";
import { differences, meansAt, measure, mixture, range, sizesByEdges } from "../support/exact.js";
import { graphNumber } from "../support/graphs.js";
import { SMALL_BLOCK_CLASSES } from "../support/small-block-classes.js";
import { smallBlockCounts, total } from "../support/small-block-counts.js";

it.each(Object.keys(reference))("the means of %s graphs agree with the reference, up to n = 200", (name) => {
  const sizes = Object.keys(reference[name]).map((n) => ({ n: Number(n) }));
  const marks = Object.keys(reference[name][5]).filter((key) => key !== "count");
  for (const [i, [graphs, ...sums]] of runJob(totalsJob(name, sizes, ["graphs", ...marks])).entries()) {
    const wanted = reference[name][sizes[i].n];
    expect(`${graphs}`).toBe(wanted.count);
    for (const [j, key] of marks.entries()) expect(quotient(sums[j], graphs) / wanted[key], key).toBeCloseTo(1, 14);
  }
});

it.each(SMALL_BLOCK_CLASSES)("the class %s has the means of the tests' own laws, n = 16", (name, kind, least) => {
  const n = 16;
  const laws = smallBlockCounts(kind, n);
  const meanOf = (law) => quotient(total(law.map((graphs, k) => graphs * BigInt(k))), total(law));
  const degrees = (law) => range(1, 6).map((k) => [`N(${k})`, quotient(BigInt(n) * law[k], total(law))]);
  const known = [
    (m) => ({ components: meanOf(laws.components(m)) }),
    (m) => ({ blocks: meanOf(laws.blocks(m)), "N(1)": meanOf(laws.leaves(m)) }),
    (m) => Object.fromEntries(degrees(laws.firstDegree(m, 6))),
  ][least];
  // The sieve for the leaves needs a cycle.
  for (const { edges, means } of meansAt(name, sizesByEdges(name, n), 6).slice(Number(least === 1)))
    expect(means, `m = ${edges}`).toMatchObject(known(edges));
});

it("the degree of a vertex of a tree is 1 and a binomial number, up to the greatest maxDegree", () => {
  const n = 40;
  const { means } = exactMeans({ class: "tree", n, maxDegree: 100 });
  let chance = (1 - 1 / n) ** (n - 2);
  for (let k = 1; k < n; k++) {
    expect(means[`N(${k})`] / (n * chance)).toBeCloseTo(1, 12);
    chance *= (n - 1 - k) / k / (n - 1);
  }
  expect(range(n, 100).filter((k) => means[`N(${k})`] !== 0)).toEqual([]);
});

it.each([
  ...["planar", "connected", "biconnected", "triconnected"].map((name) => [name, "triangulation"]),
  ...["connected", "forest", "cactus", "outerplanar-connected", "series-parallel-connected"].map((name) => [
    name,
    "tree",
  ]),
  ["triconnected", "cubic-3-connected"],
])("the class %s has, with the edges of the class %s, all its means", (name, special) => {
  const wanted = exactMeans({ class: special, n: 16 });
  expect(differences(exactMeans({ class: name, n: 16, edges: wanted.means.edges }), wanted)).toEqual([]);
});

describe.each(REQUEST_CLASSES)("the class %s", (name) => {
  const { fewestVertices, sizeObstacle, connectivity } = recordOf(name);

  it("has degrees that add up to n and to twice the edges, and means that mix those at each m", () => {
    const n = 12;
    const free = exactMeans({ class: name, n, maxDegree: n - 1 });
    const fixed = meansAt(name, sizesByEdges(name, n), n - 1);
    for (const { n, means } of [free, ...fixed, exactMeans({ class: name, n: 26, maxDegree: 25 })]) {
      const moment = (power) => range(0, n - 1).reduce((sum, k) => sum + k ** power * means[`N(${k})`], 0);
      expect(moment(0)).toBeCloseTo(n, 12);
      expect(moment(1)).toBeCloseTo(2 * means.edges, 12);
    }
    expect(differences(free, mixture(fixed))).toEqual([]);
    for (const { edges, means, variances } of fixed) expect([means.edges, variances.edges]).toEqual([edges, 0]);
  });

  it("has the same means of degrees whatever the last one asked for", () => {
    const { means } = exactMeans({ class: name, n: 10, maxDegree: 9 });
    for (const maxDegree of range(0, 4))
      expect(means).toMatchObject(exactMeans({ class: name, n: 10, maxDegree }).means);
  });

  // Of at most 64 graphs, 1000 draws miss one with a chance below 10⁻⁵. All squares are one rooted map.
  it("has at its least sizes the means that the collectors find in the graphs that are drawn", () => {
    for (const n of range(fewestVertices, Math.max(4, fewestVertices)).filter((n) => !sizeObstacle?.(n))) {
      const { sample } = createSampler({ class: name, n, seed: "least sizes", sampler: 2 });
      const firstDrawn = new Map();
      for (let i = 0; i < (n < 4 ? 150 : 1000); i++) {
        const graph = sample(i);
        firstDrawn.set(name === "quadrangulation" ? graph.m : graphNumber(graph), graph);
      }
      const graphs = [...firstDrawn.values()].map((graph) => ({ count: 1, means: measure(graph, n) }));
      for (const size of [{ n }, ...sizesByEdges(name, n)]) {
        const wanted = mixture(graphs.filter(({ means }) => means.edges === (size.edges ?? means.edges)));
        expect(differences(exactMeans({ class: name, ...size, maxDegree: n }), wanted), JSON.stringify(size)).toEqual(
          [],
        );
      }
    }
  });

  it("has means that approach its limits", () => {
    const sizes = [24, 36, 48, 60, 72];
    const theory = limits({ class: name, maxDegree: 6 });
    const found = meansAt(
      name,
      sizes.map((n) => ({ n })),
      6,
    );
    /** The value at 0 of the polynomial in 1/n through all the sizes. */
    const extrapolated = (read) =>
      found.reduce(
        (sum, at) => sum + sizes.reduce((term, n) => (n === at.n ? term : (term * at.n) / (at.n - n)), read(at)),
        0,
      );
    const ratios = {
      edges: theory.edgeRatio,
      blocks: theory.blockRatio,
      cut_vertices: theory.cutVertexRatio,
      triangles: theory.triangleRatio,
      ...Object.fromEntries(theory.degrees.map((share, k) => [`N(${k})`, share])),
    };
    for (const [key, ratio] of Object.entries(ratios))
      if (ratio !== undefined)
        expect(
          extrapolated(({ n, means }) => means[key] / n),
          key,
        ).toBeCloseTo(ratio, 3);
    expect(extrapolated(({ n, variances }) => variances.edges / n)).toBeCloseTo(theory.edgeVariance || 0, 3);
    const extraComponents = connectivity(72) > 0 ? 0 : theory.extraComponents;
    expect(extrapolated(({ means }) => means.components - 1)).toBeCloseTo(extraComponents, 3);
    expect(extrapolated(({ means }) => -Math.log(means.connected))).toBeCloseTo(extraComponents, 3);
  });
});

it("an answer says what it is about", () => {
  const { means, ...about } = exactMeans({ class: "maximal", n: 5, mu: 1.8 });
  expect(about).toEqual({
    class: "triangulation",
    n: 5,
    edges: 9,
    count: "10",
    counted: "labelled graphs",
    variances: { edges: 0 },
  });
  expect(Object.keys(means).at(-1)).toBe("N(12)");
  expect(exactMeans({ class: "quadrangulation", n: 6 })).toMatchObject({ edges: null, counted: "rooted maps" });
});

it.each([-1, 2.5, 101, "many"])("maxDegree %j is refused", (maxDegree) => {
  expect(() => exactMeans({ n: 5, maxDegree })).toThrow(InputError);
});

it("a job of several sizes keeps their order, and has NaN where there is no graph", () => {
  const sizes = [6, 5, 4, 2, 6].map((n) => ({ n }));
  expect(runJob(meansJob("cubic", sizes, ["edges", "k4s"]))).toEqual([
    [9, 0],
    [NaN, NaN],
    [6, 1],
    [NaN, NaN],
    [9, 0],
  ]);
});

it("a quotient is the nearest double, far beyond the range of doubles", () => {
  const huge = 7n ** 3000n;
  for (const [a, b] of [
    [1, 3],
    [22, 7],
    [0, 5],
    [1, 2 ** 53 - 1],
  ])
    expect(quotient(BigInt(a) * huge, BigInt(b) * huge)).toBe(a / b);
});

it("allowSlow lifts the limit of five minutes", () => {
  const forecast = vi.spyOn(TotalsPlan.prototype, "seconds", "get");
  onTestFinished(() => forecast.mockRestore());
  forecast.mockReturnValue(300);
  expect(count({ n: 5 })).toBe(1023n);
  forecast.mockReturnValue(301);
  for (const answer of [count, exactMeans]) expect(() => answer({ n: 5 })).toThrow("allowSlow");
  expect(count({ n: 5, allowSlow: true })).toBe(1023n);
  expect(exactMeans({ n: 5, allowSlow: true }).count).toBe("1023");
});
