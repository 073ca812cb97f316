import { expect, it } from "vitest";
import { blockStructure } from "../../src/graph/blocks.js";
import { components } from "../../src/graph/search.js";
import { drawGraph, sampleGraph } from "../../src/index.js";
import { edgesAt } from "../../src/sampler/edge-formula.js";
import { faults, shapes } from "../support/crossings.js";
import { embeddingFault } from "../support/graphs.js";

const N = 1e6;
const EDGES = {
  planar: ["0", "0.3*n", "n/2", "n/2+n^(2/3)", "0.75*n", "n-n^(3/5)", "n", "1.2*n", "2*n", "2.99*n", "3*n-6"],
  connected: ["n-1", "n", "n+n^(1/2)", "1.5*n", "2.8*n"],
  biconnected: ["n", "n+1", "1.01*n", "1.5*n", "2.5*n", "3*n-7"],
  triconnected: ["1.5*n", "1.55*n", "2*n", "2.7*n", "3*n-6"],
};

it.each(Object.entries(EDGES).flatMap(([graphClass, formulas]) => formulas.map((edges) => [graphClass, edges])))(
  "a %s graph with 10⁶ vertices and %s edges has a planar embedding",
  (graphClass, edges) => {
    const graph = sampleGraph({ class: graphClass, n: N, edges, seed: "v2-large" });
    expect([graph.n, graph.m, embeddingFault(graph)]).toEqual([N, edgesAt(edges, N), undefined]);
    if (graphClass !== "planar") expect([...components(graph)].length).toBe(1);
    if (graphClass === "biconnected" || graphClass === "triconnected") expect(blockStructure(graph).blocks).toBe(1);
  },
);

it("and so has one with free edges", () => {
  expect(embeddingFault(sampleGraph({ n: N, seed: "v2-large" }))).toBeUndefined();
});

it("version 1 draws a sparse graph too, though that takes it seconds at 3000 vertices", () => {
  const graph = sampleGraph({ n: 3000, edges: 1000, seed: 1, allowSlow: true });
  expect([graph.n, graph.m, embeddingFault(graph)]).toEqual([3000, 1000, undefined]);
});

it("no two edges cross in the drawing of 10⁴ vertices", () => {
  const graph = sampleGraph({ n: 10_000, mu: 1.5, epsilon: 0.05, seed: "drawing" });
  const svg = drawGraph(graph);
  expect([shapes(svg, "circle").length, shapes(svg, "line").length, faults(svg)]).toEqual([graph.n, graph.m, 0]);
});
