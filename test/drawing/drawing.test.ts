import { expect, it } from "vitest";
import { plainLayout } from "../../src/drawing/component.js";
import { layoutGraph } from "../../src/drawing/layout.js";
import { outerFace } from "../../src/drawing/outer-face.js";
import { drawGraph } from "../../src/drawing/svg.js";
import { createSampler, sampleGraph } from "../../src/families/create-sampler.js";
import { graphFromEdges } from "../../src/graph/given.js";
import { edges } from "../../src/graph/planar-graph.js";
import { faults, shapes } from "../support/crossings.js";
import { adjacency } from "../support/graphs.js";
import { readability } from "../support/readability.js";

it("the check finds a crossing and a vertex on an edge", () => {
  const diagonal = '<line x1="0" y1="0" x2="2" y2="2"/>';
  expect(faults(`${diagonal}<line x1="0" y1="2" x2="2" y2="0"/>`)).toBe(1);
  expect(faults(`${diagonal}<circle cx="1" cy="1"/>`)).toBe(1);
});

it.each([
  [{ n: 1 }, 1],
  [{ n: 2 }, 4],
  [{ n: 5 }, 30],
  [{ n: 12, edges: 0 }, 1],
  [{ n: 25, mu: 0.7 }, 8],
  [{ n: 40, mu: 1.2 }, 8],
  [{ n: 30, class: "connected", edges: 29 }, 4],
  [{ n: 20, class: "biconnected", edges: 20 }, 1],
  [{ n: 60, class: "biconnected" }, 4],
  [{ n: 20, class: "triconnected", edges: 54 }, 3],
  [{ n: 300, class: "triconnected" }, 1],
])("no two edges cross in the SVG of %j", (request, count) => {
  const { sample } = createSampler({ ...request, seed: "drawing" });
  for (const graph of Array.from({ length: count }, () => sample())) {
    const svg = drawGraph(graph);
    expect([shapes(svg, "circle").length, shapes(svg, "line").length, faults(svg)]).toEqual([graph.n, graph.m, 0]);
  }
});

it("the drawing has the sampler's own rotations", () => {
  const graph = sampleGraph({ n: 80, mu: 1.6, epsilon: 0.05, seed: 1 });
  const { x, y } = layoutGraph(graph);
  for (const [v, row] of adjacency(graph).entries()) {
    const angles = row.map((w) => Math.atan2(y[w] - y[v], x[w] - x[v]));
    expect(angles.filter((angle, i) => angle > angles[(i + 1) % angles.length]).length).toBe(row.length > 1 ? 1 : 0);
  }
});

const range = (count) => Array.from({ length: count }, (_, i) => i);
const SHAPES = {
  "a star": range(400).map((i) => [0, i + 1]),
  "a path": range(400).map((i) => [i, i + 1]),
  "a wheel": range(300).flatMap((i) => [
    [300, i],
    [i, (i + 1) % 300],
  ]),
  "two hubs": range(300).flatMap((i) => [
    [300, i],
    [301, i],
  ]),
  "a grid": range(400).flatMap((i) => [
    [i, i % 20 < 19 ? i + 1 : i],
    [i, i < 380 ? i + 20 : i],
  ]),
  "nested triangles": range(600).flatMap((i) => [
    [i, i % 3 < 2 ? i + 1 : i - 2],
    [i, i < 597 ? i + 3 : i],
  ]),
};

it.each(Object.entries(SHAPES))("no two edges cross in %s", (_, edgeList) => {
  expect(faults(drawGraph(graphFromEdges(edgeList)))).toBe(0);
});

it("no two edges cross in the drawing of last resort", () => {
  for (const graph of [
    sampleGraph({ n: 200, class: "connected", mu: 1.4, seed: 1 }),
    graphFromEdges(SHAPES["a star"]),
  ]) {
    const { x, y } = plainLayout({ graph, outer: outerFace(graph) }, 100);
    const lines = Array.from(edges(graph), ([u, v]) => `<line x1="${x[u]}" y1="${y[u]}" x2="${x[v]}" y2="${y[v]}"/>`);
    const dots = Array.from(x, (_, v) => `<circle cx="${x[v]}" cy="${y[v]}"/>`);
    expect(faults([...lines, ...dots].join(""))).toBe(0);
  }
});

it("2000 vertices keep apart, as they do not in Schnyder's drawing", () => {
  const graph = sampleGraph({ n: 2000, class: "connected", seed: 1, sampler: 2 });
  const { leastDistance, lengthSpread } = readability(graph, layoutGraph(graph));
  expect(leastDistance).toBeGreaterThan(0.1);
  expect(lengthSpread).toBeLessThan(1.6);
  expect(readability(graph, plainLayout({ graph, outer: outerFace(graph) }, 100)).leastDistance).toBeLessThan(0.1);
});

it("colours the largest block and core, with a legend", () => {
  // K4 with one edge doubled by a path, a triangle at vertex 0, and a leaf.
  const graph = graphFromEdges(8, [
    [0, 1],
    [0, 2],
    [0, 3],
    [1, 2],
    [1, 3],
    [2, 3],
    [2, 4],
    [3, 4],
    [0, 5],
    [0, 6],
    [5, 6],
    [6, 7],
  ]);
  const drawn = (colour) => {
    const svg = drawGraph(graph, { colour });
    const legend = new Map(
      Array.from(svg.matchAll(/fill="([^"]*)"\/><text[^>]*>([^<]*)/g), ([, fill, label]) => [fill, label]),
    );
    return Array.from(svg.matchAll(/<circle[^>]* fill="([^"]*)"/g), ([, fill]) => legend.get(fill));
  };
  expect(drawn("block")).toEqual([
    ...Array(5).fill("largest block, 5 vertices"),
    "other blocks",
    "other blocks",
    "on no cycle",
  ]);
  expect(drawn("core")).toEqual([...Array(4).fill("largest core, 4 vertices"), ...Array(4).fill("in no core")]);
  expect(drawn("degree")).toEqual(["5", "3–4", "3–4", "3–4", "2", "2", "3–4", "degree 0–1"]);
  expect(() => drawn("red")).toThrow(/block, core/);
});
