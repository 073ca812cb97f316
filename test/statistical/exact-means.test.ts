// Every sampler against the exact means, at sizes that no census reaches. A mean fails at about 5.5 standard errors,
// so a bias of 8, which is a tenth of a standard deviation in 6000 graphs, is found 99 times in 100. For planar graphs on
// 300 vertices that is 0.2% of the edges, 0.8% of the triangles, 1% of N(3), 3% of the blocks and 7% of N(12).

import { describe, expect, it } from "vitest";
import { REQUEST_CLASSES, recordOf } from "../../src/families/records.js";
import { createSampler } from "../../src/index.js";
import { Gaps } from "../../src/random/gaps.js";
import { createStream } from "../../src/random/stream.js";
import { Envelope } from "../../src/sampler/cores/envelope.js";
import { meansAt, measure, range } from "../support/exact.js";
import { CONNECTIVITY, edgeList } from "../support/graphs.js";
import { meanTest } from "../support/mean-test.js";
import { drawSlotsUniformly, mutate } from "../support/mutate.js";

const PLANAR = Object.keys(CONNECTIVITY);
const SIZES = [100, 300];
const GRAPHS = 6000;
/** The paper's method is affordable only with a window on n. Each graph is compared with the means at its own size. */
const EPSILON = 0.2;

const exact = new Map();

/** A function that gives the exact answer for a graph. All the sizes are computed together, when first needed. */
function answersFor(name, sizes, maxDegree) {
  const key = JSON.stringify([name, sizes, maxDegree]);
  return (graph) => {
    if (!exact.has(key)) exact.set(key, meansAt(name, sizes, maxDegree));
    return exact.get(key).find(({ n, edges }) => n === graph.n && (edges ?? graph.m) === graph.m);
  };
}

function withFreeEdges(name, n, graphs, options) {
  const reach = PLANAR.includes(name) ? EPSILON : 0;
  const sizes = range(n - reach * n, n + reach * n).map((n) => ({ n }));
  return { request: { class: name, n, ...options }, graphs, answerFor: answersFor(name, sizes, 12) };
}

/** The edges lie at some shares of the way from the fewest to the most. */
function withFixedEdges(name, n, shares, maxDegree) {
  const { edgeRange, versions } = recordOf(name);
  const [fewest, most] = edgeRange(n);
  const sizes = shares.map((share) => ({ n, edges: Math.round(fewest + share * (most - fewest)) }));
  const answerFor = answersFor(name, sizes, maxDegree);
  return sizes.flatMap((size, i) =>
    versions.flatMap((sampler) => {
      // Version 1 is slow at a fixed m, above all for sparse graphs that need not be connected.
      const isSlow = sampler === 1 && name !== "triconnected";
      const graphs = !isSlow ? 4000 : name === "planar" ? [100, 200, 600][i] : 600;
      return { request: { class: name, ...size, sampler }, graphs, answerFor };
    }),
  );
}

const CASES = [
  ...REQUEST_CLASSES.flatMap((name) =>
    SIZES.flatMap((n) => recordOf(name).versions.map((sampler) => withFreeEdges(name, n, GRAPHS, { sampler }))),
  ),
  // Both versions have the same code for this method.
  ...PLANAR.flatMap((name) =>
    SIZES.map((n) => {
      const graphs = name === "triconnected" ? 3000 : { 100: 600, 300: 300 }[n];
      return withFreeEdges(name, n, graphs, { method: "boltzmann", epsilon: EPSILON });
    }),
  ),
  // It takes a second or more for a triangulation or a cubic graph.
  ...SIZES.map((n) => withFreeEdges("tree", n, 1000, { method: "boltzmann" })),
  ...REQUEST_CLASSES.filter((name) => recordOf(name).edges === undefined).flatMap((name) =>
    withFixedEdges(name, 100, [0.15, 0.5, 0.85], PLANAR.includes(name) ? 6 : 12),
  ),
  ...["forest", "cactus"].flatMap((name) => withFixedEdges(name, 300, [0.5], 3)),
];

/** The false-alarm rate of the whole file. A case compares at most 7 columns, 13 degrees and the variance. */
const FALSE_ALARM = 1e-3;
const LEVEL = FALSE_ALARM / (21 * CASES.length);

const samplerOf = (request) => createSampler({ ...request, seed: "exact means" }).sample;

/** The means that the graphs contradict. */
function failures({ request, graphs, answerFor }, sample = samplerOf(request)) {
  const rows = range(1, graphs).map(() => {
    const graph = sample();
    const { means, variances } = answerFor(graph);
    return {
      found: { ...measure(graph, 12), variance: (graph.m - means.edges) ** 2 },
      wanted: { ...means, variance: variances.edges },
    };
  });
  const column = (side, key) => rows.map((row) => row[side][key]);
  return Object.keys(rows[0].wanted).filter((key) => !(meanTest(column("found", key), column("wanted", key)) > LEVEL));
}

describe(`the samples have the exact means (false-alarm rate ${FALSE_ALARM} in all)`, () => {
  it.each(CASES.map((each) => [Object.entries(each.request).flat().join(" "), each]))("%s", (_, each) => {
    expect(failures(each)).toEqual([]);
  });
});

describe("those tests catch a sampler that", () => {
  const planar = withFreeEdges("planar", 300, GRAPHS, { sampler: 2 });

  /** Keeps each graph with a chance that depends on it. */
  function thinned({ request }, chanceOf) {
    const [sample, random] = [samplerOf(request), createStream("thinning")];
    return () => {
      for (;;) {
        const graph = sample();
        if (random.uniform() < chanceOf(graph)) return graph;
      }
    };
  }

  it("skips at most 64 slots at a time, which changes no graph on 30 vertices", () => {
    const smallGraphs = () =>
      range(0, 999)
        .map(samplerOf({ n: 30, sampler: 2 }))
        .map(edgeList);
    const before = smallGraphs();
    mutate(
      Gaps,
      "gap",
      (original) =>
        function (random) {
          return Math.min(64, original.call(this, random));
        },
    );
    expect(smallGraphs()).toEqual(before);
    expect(failures(planar)).toContain("blocks");
  });

  it("makes each further edge 1% likelier, which adds 0.2% to their mean", () => {
    expect(
      failures(
        planar,
        thinned(planar, ({ m }) => 1.01 ** (m - 710)),
      ),
    ).toContain("edges");
  });

  it("loses the 3% of the graphs whose edges are farthest from their mean", () => {
    expect(
      failures(
        planar,
        thinned(planar, ({ m }) => Number(Math.abs(m - 659.5) < 25)),
      ),
    ).toContain("variance");
  });

  it("accepts every shape of the core", () => {
    mutate(Envelope, "checked", () => (_, weight) => (weight > 0 ? Infinity : 0));
    expect(failures(withFreeEdges("planar", 100, GRAPHS, { sampler: 2 }))).not.toEqual([]);
  });

  it("has the wrong law of the slots of a node in a block", () => {
    drawSlotsUniformly();
    expect(failures(withFixedEdges("series-parallel-2-connected", 100, [0.15, 0.5, 0.85], 12)[1])).not.toEqual([]);
  });
});

it.each([0.0005, 0.005, 0.05, 0.9])("the test of a mean keeps its level on geometric numbers of ratio %d", (ratio) => {
  const random = createStream("level", ratio);
  const draws = range(1, 1000);
  const expectations = draws.map(() => ratio / (1 - ratio));
  const geometric = () => Math.floor(Math.log(1 - random.uniform()) / Math.log(ratio));
  const pValues = range(1, 5000).map(() => meanTest(draws.map(geometric), expectations));
  for (const level of [0.1, 0.01]) expect(pValues.filter((p) => p <= level).length).toBeLessThan(5000 * level);
});
