import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { expect, it } from "vitest";
import { createSampler, encodeGraph } from "../../src/index.js";
import { planarlab, read, scratch } from "../support/cli.js";

const { sample } = createSampler({ n: 9, seed: 1 });
const SAMPLE = "sample -n 9 --seed 1";

it.each([
  ["x.graphml", "graphml"],
  ["x.G6", "graph6"],
  ["x.json", "json"],
  ["x.gv", "dot"],
  ["x.unknown", "sparse6"],
  ["x.g6 --format dot", "dot"],
])("--out %s is %s", async (out, format) => {
  const folder = scratch();
  await planarlab(folder, `${SAMPLE} --out ${out}`);
  expect(read(folder, out.split(" ")[0])).toBe(encodeGraph(sample(0), format).toString());
});

it("a name that ends in .gz is compressed", async () => {
  const folder = scratch();
  await planarlab(folder, `${SAMPLE} --out x.g6.gz`);
  expect(gunzipSync(readFileSync(join(folder, "x.g6.gz")))).toEqual(encodeGraph(sample(0), "graph6"));
});

it.each([
  ["--count 2 --out x.edgelist", /merges them.*\{\}/],
  ["--count 3 --format graphml", /^[^\n]*only the first[^\n]*\n$/],
  ["--count 1 --out x.edgelist", /^$/],
  ["--count 2 --out x.s6", /^$/],
  ["--count 2 --out x{}.edgelist", /^$/],
])("%s warns with %s", async (flags, warning) => {
  expect((await planarlab(scratch(), `${SAMPLE} ${flags}`)).stderr).toMatch(warning);
});

it("sample and saveGraphs give the same whole file for each graph", async () => {
  const experiment = "seed: 1\nsizes: 9\nsamples: 2\nsaveGraphs: graphml\n";
  const folder = scratch({ "one.yaml": experiment, "each.yaml": `${experiment}filePerGraph: true` });
  await planarlab(folder, `${SAMPLE} --count 2 --out g/{}.graphml`);
  expect((await planarlab(folder, "run one.yaml --dry-run")).stderr).toMatch(/only the first.*filePerGraph/);
  expect((await planarlab(folder, "run each.yaml --shard 1/1 --out r")).stderr).not.toContain("Warning");
  const files = (path) => readdirSync(join(folder, path)).map((name) => [name, read(folder, path, name)]);
  expect(files("r/graphs/planar-leap-n9-munatural-epsilon0")).toEqual(files("g"));
  const whole = expect.stringMatching(/^<\?xml[^G]*<\/graphml>\n$/);
  expect(files("g")).toEqual([
    ["0.graphml", whole],
    ["1.graphml", whole],
  ]);
});
