import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, it } from "vitest";
import { compareGraphs, encodeGraph, graphFromEdges, sampleGraph } from "../../src/index.js";
import { createStream } from "../../src/random/stream.js";
import { MAIN, planarlab, read, readCsv, scratch, start } from "../support/cli.js";
import { delaunayGraph } from "../support/generators.js";

const delaunay = (n) => encodeGraph(delaunayGraph(n, createStream("compare", n)));

it("exits with 3, leaves a figure for each statistic, and keeps the name of the file as text", async () => {
  const folder = scratch({ "<b>.s6": delaunay(200) });
  const { status, stdout } = await planarlab(folder, "compare <b>.s6 --seed 1 --out r");
  const { statistics, pValue } = JSON.parse(read(folder, "r/comparison.json"));
  expect([status, pValue]).toEqual([3, 1 / 200]);
  expect(stdout).toMatch(/differs from uniform.*max_degree \(lower\)|Z\(6\) \(higher\)/s);
  expect(readdirSync(join(folder, "r/figures")).filter((name) => name.endsWith(".svg"))).toHaveLength(
    statistics.length,
  );
  expect(read(folder, "r/report.html")).toContain("&#60;b&#62;.s6");
  expect((await planarlab(folder, "compare <b>.s6 --seed 2 --out r")).stderr).toMatch(
    /its seed is compare-1, not compare-2/,
  );
  expect((await planarlab(folder, "compare <b>.s6 --out r/uniform")).stderr).toMatch(
    /something other than a comparison/,
  );
});

it("says when the samples are too few, and how many would do", async () => {
  const folder = scratch({ "d.s6": delaunay(200) });
  expect(await planarlab(folder, "compare d.s6 --samples 18")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/Inconclusive: the samples are too few.*--samples 19 or more/),
  });
  expect((await planarlab(folder, "compare d.s6 --samples 199 --seed 1")).status).toBe(3);
});

it("resumes after a kill, with a collector of one's own in the workers, and gives the result of an unbroken run", async () => {
  const own =
    'export default { name: "coin", columns: ["coin"], collect: (_, random) => ({ coin: random.below(9) }) };';
  const cwd = scratch({ "d.s6": delaunay(8000), "own.mjs": own });
  const words = "compare d.s6 --seed 1 --collectors degrees,own.mjs --json --out";
  const { child, done } = start(process.execPath, [MAIN, ...`${words} killed`.split(" ")], { cwd });
  const journal = join(cwd, "killed/uniform/journal/samples.log");
  while (!existsSync(journal) || statSync(journal).size < 1000) await sleep(5);
  child.kill("SIGKILL");
  expect((await done).signal).toBe("SIGKILL");
  const resumed = await planarlab(cwd, `${words} killed`);
  expect(resumed.stderr).toMatch(/already in the folder; [1-9]\d* remain/);
  expect(resumed.stdout).toContain('"coin"');
  expect(resumed.stdout).toBe((await planarlab(cwd, `${words} whole --workers 1`)).stdout);
});

it("takes graphs of every size and class from a program", async () => {
  const tiny = [graphFromEdges(1, []), graphFromEdges([[0, 1]]), graphFromEdges(3, [[0, 1]]), graphFromEdges(9, [])];
  expect(await compareGraphs(tiny, { seed: 1 })).toMatchObject({ verdict: "inconclusive", class: "planar", graphs: 4 });
  for (const name of ["tree", "triangulation", "cubic-3-connected"]) {
    const options = { class: name, seed: 1, collectors: name === "tree" ? ["distances"] : ["faces", "distances"] };
    const { statistics } = await compareGraphs(sampleGraph({ n: 30, class: name, seed: 2 }), options);
    expect(statistics.map(({ statistic }) => statistic)).toContain("diameter");
  }
});

it("does not draw the given graphs again when they came from the same seed", async () => {
  const folder = scratch();
  await planarlab(folder, "sample -n 30 --edges 60 --count 20 --seed 1 --sampler 2 --out g.s6");
  await planarlab(folder, "measure g.s6 --out given.csv");
  const { stdout } = await planarlab(folder, "compare g.s6 --class planar --samples 1 --seed 1 --json --out r");
  const drawn = readCsv(folder, "r/uniform/samples.csv").map(({ assortativity }) => Number(assortativity));
  const shared = readCsv(folder, "given.csv").filter(({ assortativity }) => drawn.includes(Number(assortativity)));
  expect([drawn.length, shared, JSON.parse(stdout).seed]).toEqual([20, [], "1"]);
});

it("gives the same result from a fresh seed, as it is stored or as it is shown", async () => {
  const folder = scratch({ "d.s6": delaunay(30) });
  const { stdout, stderr } = await planarlab(folder, "compare d.s6 --json");
  for (const seed of [JSON.parse(stdout).seed, /seed (\S+),/.exec(stderr)[1]])
    expect((await planarlab(folder, `compare d.s6 --json --seed ${seed}`)).stdout).toBe(stdout);
});

it("draws the spread of a statistic whose mean is right", async () => {
  const out = scratch();
  const graphs = Array(40).fill(sampleGraph({ n: 30, edges: 60, seed: 1, sampler: 2 }));
  const { statistics } = await compareGraphs(graphs, { class: "planar", samples: 30, seed: 1, out });
  const { statistic, spread } = statistics.find(({ differs, spread }) => !differs && spread?.differs);
  const name = readdirSync(join(out, "figures")).find(
    (file) => file.endsWith(".json") && read(out, "figures", file).includes(`spread of ${statistic} over`),
  );
  const { values } = JSON.parse(read(out, "figures", name)).data;
  expect(values.find(({ role }) => role === "given").from).toBeCloseTo(spread.value, 3);
});
