import { describe, expect, it } from "vitest";
import { momentsOf } from "../../src/analysis/inference/moments.js";
import { studentTails } from "../../src/analysis/inference/tail-probabilities.js";
import { blocksCollector } from "../../src/collectors/blocks.js";
import { componentsCollector } from "../../src/collectors/components.js";
import { coresCollector } from "../../src/collectors/cores.js";
import { createSampler } from "../../src/families/create-sampler.js";
import { degreeCounts } from "../../src/graph/planar-graph.js";
import limits from "../fixtures/limits.json";
import { FALSE_ALARM, homogeneity, tallyOf } from "../support/chi-square.js";

function measure(options, count) {
  const { sample } = createSampler({ seed: "agreement", ...options });
  return Array.from({ length: count }, (_, i) => {
    const graph = sample(i);
    const [, leaves = 0, second = 0, third = 0, ...higher] = degreeCounts(graph);
    const parts = [blocksCollector, componentsCollector, coresCollector].map((collector) => collector.collect(graph));
    return Object.assign({ edges: graph.m, leaves, second, third, maxDegree: higher.length }, ...parts);
  });
}

const compare = (first, second, name) =>
  homogeneity(...[first, second].map((rows) => tallyOf(rows.length, (i) => rows[i][name])));
const STATISTICS = ["leaves", "second", "third", "maxDegree", "components", "largest_block", "cores", "largest_core"];

describe(`the two methods agree (two-sample tests, false-alarm rate ${FALSE_ALARM} each)`, () => {
  it("at n = 20", () => {
    const [leap, boltzmann] = ["leap", "boltzmann"].map((method) => measure({ n: 20, method }, 4000));
    for (const name of ["edges", ...STATISTICS])
      expect(compare(leap, boltzmann, name), name).toBeGreaterThan(FALSE_ALARM);
  });

  it("at n = 12 with 22 edges, where one edge more is noticed", () => {
    const [leap, boltzmann] = ["leap", "boltzmann"].map((method) => measure({ n: 12, edges: 22, method }, 1500));
    for (const name of STATISTICS) expect(compare(leap, boltzmann, name), name).toBeGreaterThan(FALSE_ALARM);
    expect(compare(measure({ n: 12, edges: 23 }, 1500), boltzmann, "largest_core")).toBeLessThan(FALSE_ALARM);
  });
});

it("the leap to exactly 62 edges agrees with the free leap's graphs that have 62 edges, at n = 30", () => {
  const free = measure({ n: 30 }, 60_000).filter(({ edges }) => edges === 62);
  const exact = measure({ n: 30, edges: 62 }, free.length);
  for (const name of STATISTICS) expect(compare(exact, free, name), name).toBeGreaterThan(FALSE_ALARM);
});

it("Z(k) at n = 10⁵ agrees with the limit law, and not with one that is 2% off", () => {
  const { sample } = createSampler({ n: 100_000, class: "connected", seed: "agreement" });
  const graphs = Array.from({ length: 60 }, (_, i) => degreeCounts(sample(i)));
  for (let k = 1; k <= 8; k++) {
    const { mean, variance } = momentsOf(Float64Array.from(graphs, (counts) => counts[k] / 100_000));
    const pValue = (limit) => studentTails(Math.abs(mean - limit) / Math.sqrt(variance / 60), 59);
    expect(pValue(limits[0].degrees[k])).toBeGreaterThan(FALSE_ALARM);
    expect(pValue(1.02 * limits[0].degrees[k])).toBeLessThan(FALSE_ALARM);
  }
});
