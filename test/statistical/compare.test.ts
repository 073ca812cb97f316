// The false-alarm rate of this file is below 0.001: four tests of a binomial count, each at 0.0002.

import { expect, it } from "vitest";
import { DEFAULTS_FOR_GIVEN } from "../../src/collectors/given.js";
import { compareGraphs, createSampler, defineCollector } from "../../src/index.js";
import { logBinomialProbability } from "../../src/random/probabilities.js";
import { createStream } from "../../src/random/stream.js";
import { delaunayGraph, insertedGraph } from "../support/generators.js";

// A collector of one's own keeps the work in this thread, which spares each of the many runs its workers.
const here = defineCollector({ name: "here", columns: ["here"], collect: () => ({ here: 1 }) });
const collectors = [...DEFAULTS_FOR_GIVEN, here];
const RUNS = 400;

function binomialTail(from, to, p) {
  let sum = 0;
  for (let k = from; k <= to; k++) sum += Math.exp(logBinomialProbability(k, RUNS, p));
  return sum;
}

async function pValues(graphsOf, options) {
  const found = [];
  for (let run = 0; run < RUNS; run++)
    found.push((await compareGraphs(graphsOf(run), { ...options, collectors, seed: run })).pValue);
  return found;
}

// The given graphs are by the paper's method, and so share little with the uniform ones that they are held against.
it.each([
  ["one graph, with its class given", { n: 24, class: "connected", edges: 45 }, 1, { class: "connected", samples: 99 }],
  ["one small graph, whose class is inferred and varies", { n: 10, edges: 19 }, 1, { samples: 99 }],
  ["eight graphs of mixed sizes", { n: 8 }, 8, { class: "planar", samples: 9 }],
  ["twenty graphs with one uniform graph each", { n: 8, edges: 15 }, 20, { samples: 1 }],
])("uniform graphs are flagged at the stated rate: %s", async (name, request, count, options) => {
  const { sample } = createSampler({ ...request, method: "boltzmann", seed: name });
  const found = await pValues(() => Array.from({ length: count }, () => sample()), options);
  const flagged = found.filter((p) => p <= 0.05).length;
  console.log(`${name}: ${flagged} of ${RUNS} flagged`);
  expect(Math.min(binomialTail(0, flagged, 0.05), binomialTail(flagged, RUNS, 0.05))).toBeGreaterThan(0.0001);
});

it("the same count fails a sampler that keeps the graph with the larger hub of two", async () => {
  const { sample } = createSampler({ n: 16, edges: 24, seed: "biased" });
  const hub = ({ offsets }) => Math.max(...offsets.subarray(1).map((end, v) => end - offsets[v]));
  const biased = () => [sample(), sample()].sort((a, b) => hub(b) - hub(a))[0];
  const flagged = (await pValues(() => Array.from({ length: 20 }, biased), { samples: 1 })).filter((p) => p <= 0.05);
  expect(binomialTail(flagged.length, RUNS, 0.05)).toBeLessThan(0.0001);
});

it.each([
  ["Delaunay triangulations", (random) => delaunayGraph(64, random)],
  ["random edge insertion", (random) => insertedGraph(64, 140, random)],
  ["random edge insertion of few edges", (random) => insertedGraph(64, 100, random)],
])("%s are caught with 40 graphs of 64 vertices", async (name, generate) => {
  const random = createStream(name);
  const { verdict, pValue } = await compareGraphs(
    Array.from({ length: 40 }, () => generate(random)),
    { seed: 1 },
  );
  expect([verdict, pValue < 0.001]).toEqual(["differs", true]);
});
