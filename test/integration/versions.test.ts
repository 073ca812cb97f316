import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { loadResults } from "../../src/index.js";
import { manifestOf, planarlab, read, readCsv, scratch, tables } from "../support/cli.js";

const versionsOf = (...folder) => manifestOf(...folder).cells.map(({ sampler }) => sampler ?? 1);

it("runs formulas for the edges, as planarlab sample does, and reads them back", async () => {
  const edges = '[n/2, "min(2n, 30)", 6]';
  const folder = scratch({
    "e.yaml": `seed: 1\nsampler: 2\nsizes: [12, 25]\nedges: ${edges}\nsamples: 3\nsaveGraphs: true\n`,
  });
  expect((await planarlab(folder, "run e.yaml --out r")).status).toBe(0);
  const { samples } = await loadResults(join(folder, "r"));
  const firsts = (column) => samples[column].values.filter((_, i) => i % 3 === 0);
  expect(firsts("edges")).toEqual([6, 24, 6, 12, 30, 6]);
  expect(firsts("mu").slice(0, 3)).toEqual(["m=n/2", "m=min(2*n,30)", "m=6"]);
  expect(readdirSync(join(folder, "r/graphs"))).toHaveLength(5);
  const { stdout } = await planarlab(folder, "sample -n 25 --edges n/2 --sampler 2 --seed 1 --count 3");
  expect(read(folder, "r/graphs/planar-leap-n25-m12-epsilon0.s6")).toBe(stdout);
  expect((await planarlab(folder, "run e.yaml --out r")).stderr).toContain("0 remain");
});

it("gives an old seed version 1 where that accepted the request, and never mixes versions in a cell", async () => {
  const folder = scratch({
    "e.yaml":
      "seed: 1\nsizes: [50, 10000]\nmu: [natural, 0.75]\nsamples: 2\nexclude: [{n: 50, mu: 0.75}]\ncollectors: [edges]\n",
  });
  expect((await planarlab(folder, "run e.yaml --out r")).status).toBe(0);
  expect([versionsOf(folder, "r"), manifestOf(folder, "r").formatVersion]).toEqual([[1, 1, 2], 2]);
  const before = tables(folder, "r");
  const { status, stderr } = await planarlab(folder, "run e.yaml --out r --sampler 2");
  expect([status, stderr]).toEqual([2, expect.stringContaining("is by sampler version 1")]);
  expect(tables(folder, "r")).toEqual(before);
});

it("gives a run with no seed version 2, and its seed replays it", async () => {
  const folder = scratch({ "e.yaml": "sizes: 40\nclass: [planar, tree, triangulation]\nsamples: 3\n" });
  await planarlab(folder, "run e.yaml --out r");
  expect(versionsOf(folder, "r")).toEqual([2, 2, 2]);
  expect(
    readCsv(folder, "r/samples.csv")
      .slice(3)
      .map(({ edges }) => edges),
  ).toEqual(["39", "39", "39", "114", "114", "114"]);
  await planarlab(folder, `run e.yaml --out again --seed ${manifestOf(folder, "r").seed}`);
  expect(tables(folder, "again")).toEqual(tables(folder, "r"));
});

it("says before the work when version 2 would save real time, and only then", async () => {
  const folder = scratch({ "e.yaml": "seed: 1\nsizes: 10000\nmu: 2\n", "small.yaml": "seed: 1\nsizes: 100\n" });
  const says = async (words) => {
    const { stdout, stderr } = await planarlab(folder, `run ${words} --dry-run`);
    return (stdout + stderr).includes("--sampler 2");
  };
  expect([await says("e.yaml"), await says("e.yaml --sampler 2"), await says("small.yaml")]).toEqual([
    true,
    false,
    false,
  ]);
});
