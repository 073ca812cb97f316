import { expect, it } from "vitest";
import { createSampler, encodeGraph } from "../../src/index.js";
import counts from "../fixtures/counts.json";
import { FALSE_ALARM, goodnessOfFit, tallyOf } from "../support/chi-square.js";
import { planarlab, scratch, succeed } from "../support/cli.js";
import { CONNECTIVITY, isConnected } from "../support/graphs.js";
import { CLASSES } from "../support/uniformity.js";

const nauty = async (program, words, input) => (await succeed(`nauty-${program}`, ["-q", ...words], { input })).stdout;
const lines = (text) => text.trimEnd().split("\n");

/** Each unlabelled planar graph on n vertices, in canonical form, with the weight 1/|Aut| of its labellings. */
async function isomorphismClasses(n, options = [], ...edgeRange) {
  const all = await nauty(
    "labelg",
    [],
    await nauty("planarg", [], await nauty("geng", [...options, `${n}`, ...edgeRange])),
  );
  const weights = new Map();
  for (const [, order] of (await nauty("countg", ["--a"], all)).matchAll(/groupsize=(\d+)/g)) {
    for (const graph of lines(await nauty("pickg", [`-a${order}`], all))) weights.set(graph, 1 / order);
  }
  return weights;
}

const edges = (graph) =>
  [...graph.slice(1)]
    .map((byte) => (byte.charCodeAt(0) - 63).toString(2))
    .join("")
    .replaceAll("0", "").length;

/** The adjacency lists of a small graph in graph6. */
function decode(graph) {
  const [n, ...bytes] = [...graph].map((byte) => byte.charCodeAt(0) - 63);
  const bits = bytes.map((byte) => byte.toString(2).padStart(6, "0")).join("");
  const isEdge = (u, v) => bits[(v * (v - 1)) / 2 + u] === "1";
  const vertices = [...Array(n).keys()];
  return vertices.map((u) => vertices.filter((v) => u !== v && isEdge(Math.min(u, v), Math.max(u, v))));
}

/** The p-value of some graphs of version 2 against the weights; 1 if the only class there is was drawn. */
async function version2Test(request, weights, count) {
  const { sample } = createSampler({ ...request, seed: "isomorphism", sampler: 2 });
  const graphs = Buffer.concat(Array.from({ length: count }, (_, i) => encodeGraph(sample(i), "graph6")));
  const drawn = lines(await nauty("labelg", [], graphs));
  const tally = tallyOf(count, (i) => drawn[i]);
  return weights.size === 1
    ? Number([...tally.keys()].join() === [...weights.keys()].join())
    : goodnessOfFit(tally, weights);
}

// There are 48 tests with more than one class, so 0.5% in all.
it.each(CLASSES)(
  "version 2 draws each %s graph on 8 vertices by its symmetries, for every m and for free edges",
  async (graphClass) => {
    const all = [...(await isomorphismClasses(8))].filter(([graph]) =>
      isConnected(decode(graph), CONNECTIVITY[graphClass]),
    );
    const sizes = [...new Set(all.map(([graph]) => edges(graph)))].sort((a, b) => a - b);
    expect(sizes).toEqual(Object.keys(counts[graphClass][8]).map(Number));
    for (const m of [...sizes, undefined]) {
      const weights = new Map(all.filter(([graph]) => m === undefined || edges(graph) === m));
      const count = Math.max(20_000, 60 * weights.size);
      expect(await version2Test({ class: graphClass, n: 8, edges: m }, weights, count), `m = ${m}`).toBeGreaterThan(
        FALSE_ALARM,
      );
    }
  },
);

it.each([
  ["tree", 12, ["-c"], 11, 1, 551],
  ["cubic-3-connected", 14, ["-d3", "-D3"], 21, 3, 50],
  ["triangulation", 9, ["-d3"], 21, 3, 50],
])("the class %s on %i vertices is uniform too", async (name, n, options, m, connectivity, classes) => {
  const all = [...(await isomorphismClasses(n, options, `${m}:${m}`))];
  const weights = new Map(all.filter(([graph]) => isConnected(decode(graph), connectivity)));
  expect(weights.size).toBe(classes);
  expect(await version2Test({ class: name, n }, weights, 100_000)).toBeGreaterThan(FALSE_ALARM);
});

it.each([
  ["leap", 8, 6966, 1_000_000],
  ["boltzmann", 7, 822, 100_000],
])(
  `%s draws each graph on %i vertices in inverse proportion to its symmetries (false-alarm rate ${FALSE_ALARM})`,
  async (method, n, classes, count) => {
    const weights = await isomorphismClasses(n);
    const { bytes } = await planarlab(
      scratch(),
      `sample -n ${n} --method ${method} --count ${count} --format graph6 --seed isomorphism`,
    );
    const drawn = lines(await nauty("labelg", [], bytes));
    const tally = tallyOf(count, (i) => drawn[i]);
    expect(weights.size).toBe(classes);
    expect(goodnessOfFit(tally, weights)).toBeGreaterThan(FALSE_ALARM);
    // Had each further edge been a few percent likelier, the test would have seen it.
    const tilt = method === "leap" ? 1.02 : 1.05;
    expect(
      goodnessOfFit(tally, new Map([...weights].map(([graph, weight]) => [graph, weight * tilt ** edges(graph)]))),
    ).toBeLessThan(FALSE_ALARM);
  },
);
