import { expect, it } from "vitest";
import { MOST_COUNTS } from "../../src/collectors/tally.js";
import {
  createMeasuringSampler,
  defineCollector,
  faces,
  neighbours,
  runExperiment,
  sampleGraph,
} from "../../src/index.js";
import { read, readCsv, scratch } from "../support/cli.js";

const REQUEST = { n: 50, class: "triangulation", seed: 1, sampler: 2 };
const measure = (...collectors) => createMeasuringSampler({ ...REQUEST, collectors }).measure(0);
const run = (collectors, rest, out = scratch()) =>
  runExperiment(
    { seed: 1, sampler: 2, class: "triangulation", sizes: 50, samples: 3, collectors, ...rest },
    { out, shard: { index: 1, count: 1 } },
  );

const sortAll = (graph) => {
  for (let v = 0; v < graph.n; v++) neighbours(graph, v).sort();
  return { first: neighbours(graph, 0)[0] };
};
const sorter = defineCollector({ name: "sorter", columns: ["first"], collect: sortAll });
const counter = defineCollector({
  name: "counter",
  columns: ["own_faces"],
  collect: (graph) => ({ own_faces: faces(graph).length }),
});

it("a collector may sort its graph in place, and no other sees that", () => {
  expect(measure(sorter, counter).values).toMatchObject({
    first: Math.min(...neighbours(sampleGraph(REQUEST), 0)),
    own_faces: 96,
  });
  const withTally = { ...sorter, tallies: { T: (graph) => [faces(graph).length] } };
  expect(measure(withTally).tallies.T).toEqual(new Map([[0, 96]]));
});

it.each([
  ["its arrays", (graph) => [graph.offsets, graph.targets, graph.twins].map((array) => array.fill(0))],
  ["its fields", (graph) => Object.assign(graph, { n: 3, twins: undefined })],
  ["what the sampler knows", (graph) => [graph.coreSizes.pop(), Object.assign(graph.rejections, { attempts: -1 })]],
])("nor does a change to %s reach the others", (_, harm) => {
  const vandal = { name: "vandal", columns: ["done"], collect: (graph) => harm(graph) && { done: 1 } };
  const { seconds: _seconds, ...clean } = measure(counter, "cores", "rejection").values;
  expect(measure(vandal, counter, "cores", "rejection").values).toMatchObject(clean);
});

it("nor the saved graphs", async () => {
  const saved = async (collectors) =>
    read(
      (await run(collectors, { saveGraphs: "json" })).directory,
      "graphs/triangulation-leap-n50-munatural-epsilon0.jsonl",
    );
  expect(await saved([sorter])).toBe(await saved([counter]));
});

it("the faces of a graph that was sorted are refused, not miscounted", () => {
  const both = { name: "both", columns: ["x"], collect: (graph) => sortAll(graph) && { x: faces(graph).length } };
  expect(() => measure(both)).toThrow(/"both" failed: .*reordered.*toSorted/);
});

it.each([
  [new Map([["3", 1]]), 'has the text "3" for a k'],
  [[1n], "the BigInt 1n for G(0), not a number"],
  [[2 ** 53], "above 2⁵³ − 1"],
  [[0, "2"], 'the text "2" for G(1)'],
  [[-1], "-1 for G(0), not a whole number from 0"],
  [{ 3: 1 }, "not an object"],
  [new Int32Array(MOST_COUNTS + 1).fill(1), `the limit of ${MOST_COUNTS}`],
])("the fault of tally %# is named", (counts, words) => {
  expect(() => measure(defineCollector({ name: "c", tallies: { G: () => counts } }))).toThrow(words);
});

it("a tally at the limit is taken, and its zeros do not count", () => {
  const counts = new Int32Array(2 * MOST_COUNTS).fill(1, MOST_COUNTS);
  expect(measure(defineCollector({ name: "c", tallies: { G: () => counts } })).tallies.G.size).toBe(MOST_COUNTS);
});

const later = (value) => new Promise((resolve) => setTimeout(resolve, 1, value));
const slow = defineCollector({
  name: "slow",
  columns: ["twice"],
  collect: ({ n }) => later({ twice: 2 * n }),
  tallies: { T: () => later([0, 7]) },
});

it("a collector and its tallies may be async", async () => {
  const { directory } = await run([slow]);
  expect(readCsv(directory, "samples.csv").map(({ twice }) => twice)).toEqual(["100", "100", "100"]);
  expect(readCsv(directory, "tallies.csv").map(({ k, count }) => `${k} ${count}`)).toEqual(["1 7", "1 7", "1 7"]);
  expect(() => measure(slow)).toThrow("it is async");
});

it.each([
  ["waits", () => new Promise(() => undefined)],
  [
    "loops",
    () => {
      for (;;);
    },
  ],
])("one in this thread that %s for ever runs out of its budget", async (_, collect) => {
  const { directory, missing } = await run([{ name: "c", columns: ["x"], collect }], { timeBudget: "50ms" });
  expect([missing, read(directory, "missing.csv")]).toEqual([3, expect.stringContaining("time budget")]);
});
