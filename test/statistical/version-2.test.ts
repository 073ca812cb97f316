// Version 2 against exact laws. Each test has the false-alarm rate FALSE_ALARM, and there are about 110: 1% in all.

import { describe, expect, it } from "vitest";
import { componentsCollector } from "../../src/collectors/components.js";
import { createSampler, degreeCounts } from "../../src/index.js";
import { createStream } from "../../src/random/stream.js";
import { AnyShapeMaps } from "../../src/sampler/construction/any-shape-maps.js";
import { Threads } from "../../src/sampler/excess/threads.js";
import { noRejections } from "../../src/sampler/rejections.js";
import { expectedClosures, expectedTriangleClosures } from "../../src/theory/core-counts.js";
import { TreeCompletions } from "../../src/theory/tree-completions.js";
import counts from "../fixtures/counts.json";
import { FALSE_ALARM, goodnessOfFit, tallyOf, uniformity } from "../support/chi-square.js";
import { componentCounts, leafCounts } from "../support/exact-counts.js";
import { mutate } from "../support/mutate.js";
import { rootedMaps, rootedTally } from "../support/rooted-maps.js";
import { allGraphsTest, CLASSES, edgeCountTest } from "../support/uniformity.js";

const sampler = (options) => createSampler({ sampler: 2, seed: "uniformity", ...options }).sample;
const lawTest = (request, read, weights, draws = 30_000) => {
  const sample = sampler(request);
  return goodnessOfFit(
    tallyOf(draws, (i) => read(sample(i))),
    weights,
  );
};
const componentTest = (edges, draws) =>
  lawTest(
    { n: 30, edges },
    (graph) => componentsCollector.collect(graph).components,
    componentCounts(30, edges),
    draws,
  );
const leafTest = (edges, draws) =>
  lawTest({ n: 30, edges, class: "connected" }, (graph) => degreeCounts(graph)[1], leafCounts(30, edges), draws);
const labelledTest = (graphClass, n, edges) =>
  allGraphsTest(sampler({ class: graphClass, n, edges }), Number(counts[graphClass][n][edges]), 20);

it("the counts that these tests compute agree with the reference at n = 12, 20 and 30", () => {
  for (const n of [12, 20, 30]) {
    for (const [m, count] of Object.entries(counts.planar[n]))
      expect([...componentCounts(n, Number(m)).values()].reduce((a, b) => a + b) / count).toBeCloseTo(1, 10);
  }
});

describe("at n = 30", () => {
  it.each([9, 13, 15, 18, 22, 26, 29, 30, 33, 38, 45, 55, 66])(
    "the components have their exact law with %i edges",
    (edges) => {
      expect(componentTest(edges)).toBeGreaterThan(FALSE_ALARM);
    },
  );

  it.each([30, 31, 33, 37, 45, 55, 66, 75, 80])("the leaves of connected graphs have theirs with %i edges", (edges) => {
    expect(leafTest(edges)).toBeGreaterThan(FALSE_ALARM);
  });

  it.each(CLASSES)("the free edges of %s graphs have theirs", (graphClass) => {
    expect(edgeCountTest(sampler({ class: graphClass, n: 30 }), graphClass, 30, 30_000)).toBeGreaterThan(FALSE_ALARM);
  });
});

it.each(
  CLASSES.flatMap((graphClass) =>
    Object.entries(counts[graphClass][6]).flatMap(([m, count]) => (count > 1 ? [[graphClass, Number(m)]] : [])),
  ),
)("every labelled %s graph with 6 vertices and %i edges is equally likely", (graphClass, edges) => {
  expect(labelledTest(graphClass, 6, edges)).toBeGreaterThan(FALSE_ALARM);
});

it.each([
  [2000, 600],
  [2000, 950],
])(
  "the isolated vertices of %i with %i edges have the mean of a uniform graph, which is nearly always planar",
  (n, edges) => {
    const sample = sampler({ n, edges });
    const isolated = Array.from({ length: 4000 }, (_, i) => degreeCounts(sample(i))[0]);
    const mean = isolated.reduce((a, b) => a + b) / 4000;
    const error = Math.sqrt(isolated.reduce((total, count) => total + (count - mean) ** 2, 0)) / 4000;
    const pairs = (n * (n - 1)) / 2;
    const expected = Array.from({ length: edges }, (_, i) => 1 - (n - 1) / (pairs - i)).reduce((a, b) => a * b, n);
    expect(Math.abs(mean - expected) / error).toBeLessThan(3.9);
  },
);

function coreTest(A, F, largeTree) {
  // A shape and its dual have as many maps.
  const [maps, rejections] = [Math.round(rootedMaps(Math.min(A, F), Math.max(A, F))), noRejections()];
  const draws = Math.max(400_000, 25 * maps);
  const tally = rootedTally(new AnyShapeMaps(largeTree), createStream("shapes", A, F), A, F, draws, rejections);
  const expected = Math.min(expectedClosures(A, F), expectedTriangleClosures(Math.min(A, F), Math.max(A, F)));
  return {
    pValue: uniformity(tally, maps),
    seesAll: tally.size === maps,
    trees: (1 + rejections.inadmissible / draws) / expected,
  };
}

describe.each([
  ["as small trees", undefined],
  ["as large trees", 0],
])("cores that are drawn %s", (_, largeTree) => {
  // Triangulations, shapes near them, the duals of both, and a middling shape.
  it.each([
    [2, 4],
    [5, 10],
    [4, 7],
    [4, 6],
    [10, 5],
    [7, 4],
    [6, 4],
    [4, 4],
  ])("are uniform over all rooted maps with A = %i, F = %i", (A, F) => {
    const { pValue, seesAll, trees } = coreTest(A, F, largeTree);
    expect(seesAll).toBe(true);
    expect(pValue).toBeGreaterThan(FALSE_ALARM);
    expect(Math.abs(trees - 1)).toBeLessThan(4 / Math.sqrt(400_000));
  });
});

describe("version 2 fails", () => {
  it("without the weight W(v)", () => {
    mutate(TreeCompletions, "markings", () => () => 1);
    expect(leafTest(33, 5000)).toBeLessThan(FALSE_ALARM);
    expect(componentTest(22, 5000)).toBeLessThan(FALSE_ALARM);
  });

  it("without the test on triangular faces", () => {
    mutate(AnyShapeMaps, "keepsRootTriangle", () => () => true);
    expect(coreTest(4, 6).pValue).toBeLessThan(FALSE_ALARM);
  });

  it("without the rule on tied threads, even where no double edge shows it", () => {
    mutate(
      Threads,
      "tie",
      (original) =>
        function (thread) {
          // A tied edge stays a slot, as any other thread is. The paths still keep their vertex.
          if (thread >= 0) original.call(this, thread);
        },
    );
    expect(labelledTest("biconnected", 6, 8)).toBeLessThan(FALSE_ALARM);
  });
});
