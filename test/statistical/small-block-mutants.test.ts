// The samplers of the classes with small blocks against the planar sampler, which shares no trial with them; and mutants.

import { describe, expect, it } from "vitest";
import { BreadthFirst, components } from "../../src/graph/search.js";
import { createSampler } from "../../src/index.js";
import { ComponentLaw } from "../../src/sampler/small-blocks/component-law.js";
import { boundsByMarks, DisconnectedTrial } from "../../src/sampler/small-blocks/disconnected.js";
import { UniformForests } from "../../src/sampler/small-blocks/forest-method.js";
import { NodeLaw } from "../../src/sampler/small-blocks/node-law.js";
import { tuneComponents } from "../../src/sampler/small-blocks/tuning.js";
import families from "../fixtures/families.json";
import { FALSE_ALARM, goodnessOfFit, homogeneity, tallyOf } from "../support/chi-square.js";
import { drawSlotsUniformly, mutate } from "../support/mutate.js";
import { smallBlockCounts } from "../support/small-block-counts.js";
import { allGraphsTest } from "../support/uniformity.js";

const edgesOf = (graph, vertices) => vertices.reduce((sum, v) => sum + graph.offsets[v + 1] - graph.offsets[v], 0) / 2;

describe(`sparse graphs agree with the planar ones that have no core (false-alarm rate ${FALSE_ALARM} each)`, () => {
  const SAMPLES = 4000;

  /** The components that have a cycle, and the twentieths of the vertices that are in them. */
  function cyclicPart(graph) {
    const cyclic = Array.from(components(graph), (vertices) => ({
      size: vertices.length,
      edges: edgesOf(graph, vertices),
    })).filter(({ size, edges }) => edges >= size);
    return 100 * cyclic.length + Math.floor((20 * cyclic.reduce((sum, { size }) => sum + size, 0)) / graph.n);
  }

  function pValue(request) {
    const planar = createSampler({ ...request, class: "planar", seed: "v2-conditioned" });
    const ours = createSampler({ ...request, class: "series-parallel", seed: "conditioned" });
    const withoutCores = () => {
      let graph = planar.sample();
      while (graph.coreSizes.length > 0) graph = planar.sample();
      return cyclicPart(graph);
    };
    return homogeneity(
      tallyOf(SAMPLES, withoutCores),
      tallyOf(SAMPLES, () => cyclicPart(ours.sample())),
    );
  }

  it.each([180, 220, 280])("with 400 vertices and %i edges", (edges) => {
    expect(pValue({ n: 400, edges })).toBeGreaterThan(FALSE_ALARM);
  });

  it("but not if half the unmarked components are lost", () => {
    mutate(
      DisconnectedTrial,
      "addFree",
      (original) =>
        function (random, bucket, marks) {
          return (marks > 0 || random.below(2) === 0) && original.call(this, random, bucket, marks);
        },
    );
    expect(pValue({ n: 400, edges: 220 })).toBeLessThan(FALSE_ALARM);
  });
});

describe(`mutants (the sound samplers pass at a false-alarm rate of ${FALSE_ALARM} each)`, () => {
  const allGraphs = (name) =>
    allGraphsTest(createSampler({ class: name, n: 5, seed: "mutants" }).sample, Number(families[name][5]), 40);

  it.each(["cactus", "outerplanar", "series-parallel-connected"])("the class %s needs Lagrange's 1/N", (name) => {
    expect(allGraphs(name)).toBeGreaterThan(FALSE_ALARM);
    mutate(
      NodeLaw,
      "logBound",
      (original) =>
        function (fewest, most) {
          return original.call(this, fewest, most) + Math.log(most);
        },
    );
    expect(allGraphs(name)).toBeLessThan(FALSE_ALARM);
  });

  it("a block needs the right law of the slots of a node", () => {
    const test = () => {
      const { sample } = createSampler({ class: "series-parallel-2-connected", n: 6, seed: "mutants" });
      return allGraphsTest(sample, Number(families["series-parallel-2-connected"][6]), 15);
    };
    expect(test()).toBeGreaterThan(FALSE_ALARM);
    drawSlotsUniformly();
    expect(test()).toBeLessThan(FALSE_ALARM);
  });

  it("a forest needs the marks that fall in other trees", () => {
    const law = new Map(smallBlockCounts("forest", 40).firstComponent(38).map(Number).entries());
    const test = () => {
      const { sample } = createSampler({ class: "forest", n: 40, edges: 38, seed: "mutants" });
      return goodnessOfFit(
        tallyOf(20_000, () => new BreadthFirst(sample()).search(0).length),
        law,
      );
    };
    expect(test()).toBeGreaterThan(FALSE_ALARM);
    mutate(
      UniformForests,
      "distanceToMark",
      (original) =>
        function (...words) {
          return Math.max(0, original.apply(this, words));
        },
    );
    expect(test()).toBeLessThan(FALSE_ALARM);
  });
});

it.each(["outerplanar", "series-parallel"])("the bounds on %s components hold inside their buckets", (kind) => {
  for (const n of [150, 20_000, 1e8]) {
    for (const m of [undefined, 3, n / 2, 0.8 * n, n, 1.5 * n, 2 * n - 3]) {
      const law = new ComponentLaw(tuneComponents(kind, n, m), n, m > n);
      for (const [marks, buckets] of boundsByMarks(law, n).entries()) {
        const excesses = buckets.map(({ low, high, logBound }) => {
          const size = Math.round(low + ((high - low) * (marks + 1)) / 5);
          return law.logBound(size) + marks * Math.log(size) - logBound;
        });
        expect(Math.max(...excesses), `n = ${n}, m = ${m}`).toBeLessThan(0);
      }
    }
  }
});
