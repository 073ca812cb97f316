import { expect, it } from "vitest";
import { createSampler } from "../../src/families/create-sampler.js";
import { familyOf } from "../../src/families/families.js";
import { limits } from "../../src/families/limits.js";
import { diameter, diameterFrom } from "../../src/graph/diameter.js";
import { dual } from "../../src/graph/faces.js";
import { degreeCounts } from "../../src/graph/planar-graph.js";
import { countQuadrangles, trianglesAt } from "../../src/graph/short-cycles.js";

const sum = (values) => values.reduce((a, b) => a + b, 0);
const triangles = (graph) => sum(trianglesAt(graph)) / 3;
const sampler = (request) => createSampler({ seed: "v2-closed-forms", ...request });

/** Holds the mean of a statistic against a limit, within four standard errors and a relative allowance for finite n. */
function expectMean(graphs, statistic, limit, allowance = 0) {
  const values = graphs.map(statistic);
  const mean = sum(values) / values.length;
  const error = Math.sqrt(sum(values.map((value) => (value - mean) ** 2))) / values.length;
  expect(Math.abs(mean - limit)).toBeLessThan(4 * error + allowance * limit);
}

function draw(request, count) {
  const { sample } = sampler(request);
  return Array.from({ length: count }, (_, i) => sample(i));
}

it.each(["tree", "triangulation", "cubic-3-connected"])(
  "the degree law of the class %s has mass 1 and mean 2μ",
  (name) => {
    const { degrees, edgeRatio } = familyOf(name).theory("natural", 5000);
    expect(degrees).toHaveLength(5001);
    expect(sum(degrees)).toBeCloseTo(1, 12);
    expect(sum(degrees.map((share, k) => k * share))).toBeCloseTo(2 * edgeRatio, 12);
  },
);

it("the degrees of triangulations follow Tutte's formula, and are the face sizes of cubic graphs", () => {
  const factorial = (k) => (k < 2 ? 1 : k * factorial(k - 1));
  const { degrees } = limits({ class: "triangulation", maxDegree: 80 });
  for (let k = 3; k <= 80; k++) {
    const share = (16 * (3 / 16) ** k * (k - 2) * factorial(2 * k - 2)) / factorial(k) / factorial(k - 1);
    expect(degrees[k] / share).toBeCloseTo(1, 12);
  }
  expect(limits({ class: "cubic-3-connected", maxDegree: 80 }).faceSizes).toEqual(degrees);
});

it.each([
  ["planar", 3, 2.9998],
  ["connected", 3, 2.9998],
  ["biconnected", 3, 2.9998],
  ["triconnected", 3, 2.9998],
  ["triconnected", 1.5, 1.5002],
])("the limits of %s graphs at μ = %d are near those of the series at μ = %d", (name, end, near) => {
  const [closed, series] = [end, near].map((mu) => limits({ class: name, mu, maxDegree: 20 }));
  for (const [k, share] of series.degrees.entries()) expect(closed.degrees[k]).toBeCloseTo(share, 2);
  const ofTail = end === 3 ? [] : ["tailRatio", "maxDegreeRatio"];
  for (const key of Object.keys(series).filter((key) => /Ratio|Components/.test(key) && !ofTail.includes(key)))
    expect(closed[key]).toBeCloseTo(series[key], 2);
});

it("sampled triangulations have the triangles and degrees of the theory", () => {
  const [theory, graphs] = [limits({ class: "triangulation" }), draw({ class: "triangulation", n: 10_000 }, 40)];
  expectMean(graphs, (graph) => triangles(graph) / graph.n, theory.triangleRatio, 1e-3);
  for (const k of [3, 6, 12]) expectMean(graphs, (graph) => degreeCounts(graph)[k] / graph.n, theory.degrees[k], 3e-3);
});

it("sampled cubic graphs have the triangles and faces of the theory", () => {
  const request = { class: "cubic-3-connected", n: 10_000 };
  const [theory, graphs] = [limits(request), draw(request, 40)];
  expectMean(graphs, (graph) => triangles(graph) / graph.n, theory.triangleRatio, 1e-3);
  const duals = graphs.map((graph) => dual(graph));
  for (const k of [4, 9]) expectMean(duals, (graph) => degreeCounts(graph)[k] / graph.n, theory.faceSizes[k], 3e-3);
});

it("sampled trees have the distances of the theory", () => {
  const [theory, graphs] = [limits({ class: "tree" }), draw({ class: "tree", n: 10_000 }, 300)];
  expectMean(graphs, (graph) => diameterFrom(graph, 0).meanDistance / 100, theory.meanDistanceRatio, 0.02);
  expectMean(graphs, (graph) => diameter(graph) / 100, theory.diameterRatio, 0.02);
  expect(limits({ class: "connected", mu: 1 }).diameterRatio).toBeUndefined();
});

it("sampled sparse graphs have the short cycles of the theory", () => {
  const [{ cycleMeans }, graphs] = [limits({ mu: 0.4 }), draw({ mu: 0.4, n: 500 }, 8000)];
  expectMean(graphs, triangles, cycleMeans[3], 0.03);
  expectMean(graphs, (graph) => countQuadrangles(graph), cycleMeans[4], 0.05);
  expect(limits({ mu: 0.5 }).cycleMeans).toBeUndefined();
});

it("a class that fixes the edges refuses another μ", () => {
  expect(() => limits({ class: "tree", mu: 2 })).toThrow("trees have mu = 1");
  expect(() => limits({ class: "triangulation", mu: 2 })).toThrow("triangulations have mu = 3");
  expect(limits({ class: "cubic-3-connected", mu: 1.5 })).toEqual(limits({ class: "triconnected", mu: 1.5 }));
});
