// Two-sample tests of version 2 against version 1 at n = 300, each with the false-alarm rate FALSE_ALARM: 1% in all.

import { expect, it } from "vitest";
import { BUILT_IN_COLLECTORS } from "../../src/collectors/built-in.js";
import { degreesCollector } from "../../src/collectors/degrees.js";
import { distancesCollector } from "../../src/collectors/distances.js";
import { createSampler, degreeCounts } from "../../src/index.js";
import { createStream } from "../../src/random/stream.js";
import { FALSE_ALARM, homogeneity, tallyOf } from "../support/chi-square.js";

const COLLECTORS = BUILT_IN_COLLECTORS.filter(({ name }) => name !== "rejection");

function measure(request, count, collectors = COLLECTORS) {
  const { sample } = createSampler({ n: 300, seed: "versions", allowSlow: true, ...request });
  const random = createStream("versions");
  return Array.from({ length: count }, (_, i) => {
    const graph = sample(i);
    const [, leaves = 0, second = 0, third = 0, fourth = 0] = degreeCounts(graph);
    return Object.assign({ leaves, second, third, fourth }, ...collectors.map(({ collect }) => collect(graph, random)));
  });
}

/** The least p-value over the columns that vary enough to be tested. */
function leastPValue(first, second) {
  const varies = (name) => Math.max(...tallyOf(first.length, (i) => first[i][name]).values()) < first.length - 30;
  const names = Object.keys(first[0]).filter(varies);
  expect(names.length).toBeGreaterThan(3);
  return Math.min(
    ...names.map((name) => homogeneity(...[first, second].map((rows) => tallyOf(rows.length, (i) => rows[i][name])))),
  );
}

// Version 1 takes seconds a graph between 150 and 340 edges of a planar graph, so those have exact tests only.
it.each([
  ["planar", 120, 600],
  ["planar", 400, 600],
  ["planar", 600, 1500],
  ["planar", 850, 2500],
  ["planar", undefined, 4000],
  ["connected", 315, 800],
  ["connected", 550, 1500],
  ["connected", 850, 2500],
  ["biconnected", 330, 2500],
  ["biconnected", 550, 1500],
  ["biconnected", 850, 2500],
  ["triconnected", 470, 6000],
  ["triconnected", 650, 6000],
  ["triconnected", 860, 4000],
])("%s graphs with %s edges have one law in both versions", (graphClass, edges, count) => {
  const [first, second] = [1, 2].map((sampler) => measure({ class: graphClass, edges, sampler }, count));
  expect(leastPValue(first, second)).toBeGreaterThan(FALSE_ALARM);
  // A few edges more would have been noticed in the degrees, which do not state the edges outright.
  const denser = measure({ class: graphClass, edges: (edges ?? 660) + 10, sampler: 2 }, count, [
    degreesCollector,
    distancesCollector,
  ]);
  const degreesOf = (rows) =>
    rows.map(({ leaves, second: two, third, fourth, max_degree, diameter }) => ({
      leaves,
      two,
      third,
      fourth,
      max_degree,
      diameter,
    }));
  expect(leastPValue(degreesOf(first), degreesOf(denser))).toBeLessThan(FALSE_ALARM);
});
