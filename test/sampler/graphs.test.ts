import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { createSampler, sampleGraph } from "../../src/families/create-sampler.js";
import counts from "../fixtures/counts.json";
import { adjacency, CONNECTIVITY, embeddingFault, fromRotations, isConnected } from "../support/graphs.js";
import { CLASSES } from "../support/uniformity.js";

function expectSound(graph, graphClass) {
  expect(embeddingFault(graph)).toBeUndefined();
  expect(isConnected(adjacency(graph), CONNECTIVITY[graphClass])).toBe(true);
  const { attempts, tooSmall, tooLarge, wrongRatio, thinned } = graph.rejections;
  expect(attempts).toBe(1 + tooSmall + tooLarge + wrongRatio + thinned);
}

it("the checks themselves notice a torus and a cut vertex", () => {
  expect(
    embeddingFault(
      fromRotations([
        [1, 2, 3],
        [0, 2, 3],
        [0, 1, 3],
        [0, 1, 2],
      ]),
    ),
  ).toBe("Euler's formula fails");
  expect([1, 2].map((k) => isConnected([[1], [0, 2], [1]], k))).toEqual([true, false]);
  expect(
    [2, 3].map((k) =>
      isConnected(
        [
          [1, 3],
          [0, 2],
          [1, 3],
          [0, 2],
        ],
        k,
      ),
    ),
  ).toEqual([true, false]);
});

describe.each(["leap", "boltzmann"])("%s", (method) => {
  it.each(CLASSES)("draws every possible (n, m) with n ≤ 8, and refuses the others, for %s graphs", (graphClass) => {
    for (let n = 1; n <= 8; n++) {
      for (let edges = 0; edges <= 19; edges++) {
        const request = { class: graphClass, method, n, edges, seed: 1 };
        if (counts[graphClass][n]?.[edges] === undefined) {
          expect(() => createSampler(request)).toThrow(/has at (least|most)/);
          continue;
        }
        const graph = sampleGraph(request);
        expect([graph.n, graph.m]).toEqual([n, edges]);
        expectSound(graph, graphClass);
      }
    }
  });

  it("draws simple, embedded graphs of the class, inside the windows", () => {
    const requests = fc.record({
      class: fc.constantFrom(...CLASSES),
      n: fc.integer({ min: 12, max: 50 }),
      mu: fc.constantFrom("natural", 1.7, 2, 2.4),
      epsilon: fc.constantFrom(0, 0.1, 0.3),
      seed: fc.nat(),
    });
    const property = fc.property(requests, (request) => {
      const { n, mu, epsilon } = request;
      const { sample } = createSampler({ ...request, method });
      for (let i = 0; i < 4; i++) {
        const graph = sample();
        expectSound(graph, request.class);
        expect(Math.abs(graph.n - n)).toBeLessThanOrEqual(method === "leap" ? 0 : epsilon * n + 1e-9);
        if (mu === "natural") continue;
        if (epsilon === 0) expect(graph.m).toBe(Math.floor((Math.round(10 * mu) * n) / 10));
        else expect(Math.abs(graph.m / graph.n - mu)).toBeLessThanOrEqual(epsilon * mu + 1e-9);
      }
    });
    fc.assert(property, { seed: 2009, numRuns: 40 });
  });

  it.each(CLASSES)("embeds a large %s graph", (graphClass) => {
    const graph = sampleGraph({ class: graphClass, method, n: 30_000, epsilon: 0.3, seed: 1 });
    expect(embeddingFault(graph)).toBeUndefined();
    expect(isConnected(adjacency(graph), Math.min(1, CONNECTIVITY[graphClass]))).toBe(true);
  });

  it("gives a sample number the same graph in any order", () => {
    const [a, b] = [0, 1].map(() => createSampler({ n: 200, epsilon: 0.2, method, seed: 5 }));
    const forward = [0, 1, 2, 3].map(a.sample);
    expect([3, 2, 1, 0].map(b.sample).reverse()).toEqual(forward);
    expect(forward[0].targets).not.toEqual(forward[1].targets);
  });
});

it.each([
  ["connected", 3000, 2999],
  ["biconnected", 5000, 5000],
  ["planar", 60, 174],
])("draws the extreme %s graph with n = %i, m = %i", (graphClass, n, edges) => {
  const graph = sampleGraph({ class: graphClass, n, edges, seed: 1, allowSlow: true });
  expect([graph.n, graph.m, embeddingFault(graph)]).toEqual([n, edges, undefined]);
});
