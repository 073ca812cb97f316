import { appendFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, it } from "vitest";
import { decodeRecord, encodeRecord } from "../../src/experiment/store/record.js";
import { builtUrl, MAIN, manifestOf, planarlab, read, readCsv, scratch, start, tables } from "../support/cli.js";

const PLAIN = "name: e\nseed: 5\nsizes: [20, 300]\nsamples: 40\nsaveGraphs: true\ncollectors: [edges]\n";

function expectRowsKept(before, folder) {
  expect(readCsv(folder, "r/samples.csv")).toEqual(
    expect.arrayContaining(before.map((row) => expect.objectContaining(row))),
  );
}

it("a conjecture on a new column keeps the rows, and gives what a fresh run gives", async () => {
  const more = `${PLAIN.replace("40", "50").replace("[edges]", "[distances, edges, degrees]")}conjectures: [{statistic: largest_block / n, limit: theory}]`;
  const folder = scratch({
    "e.yaml": PLAIN,
    "more.yaml": more,
    "cores.yaml": more.replace("degrees]", "degrees, cores]"),
  });
  await planarlab(folder, "run e.yaml --out r");
  const before = readCsv(folder, "r/samples.csv");
  expect(await planarlab(folder, "check r more.yaml")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('largest_block needs the collector "blocks"'),
  });
  expect(await planarlab(folder, "run more.yaml --out r")).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/80 stored graphs are drawn again.*20 remain/s),
  });
  expectRowsKept(before, folder);
  expect((await planarlab(folder, "run more.yaml --out r")).stderr).not.toContain("drawn again");
  await planarlab(folder, "run cores.yaml --out r");
  await planarlab(folder, "run cores.yaml --out fresh");
  expectRowsKept(before, folder);
  expect(tables(folder, "r")).toEqual(tables(folder, "fresh"));
  const graphs = "graphs/planar-leap-n300-munatural-epsilon0.s6";
  expect(read(folder, "r", graphs)).toBe(read(folder, "fresh", graphs));
  expect([manifestOf(folder, "r").formatVersion, manifestOf(folder, "fresh").formatVersion]).toEqual([2, 1]);
});

it("a kill in the middle leaves the old results whole, and the work done is not repeated", async () => {
  const large = PLAIN.replace("40", "1500").replace("true", "false");
  const folder = scratch({ "e.yaml": large, "more.yaml": large.replace("[edges]", "[edges, degrees, blocks]") });
  await planarlab(folder, "run e.yaml --out r");
  const files = () => ["samples.csv", "degrees.csv"].map((file) => read(folder, "r", file));
  const [before, rows, journal] = [files(), readCsv(folder, "r/samples.csv"), join(folder, "r/journal/samples.log")];
  const size = statSync(journal).size;
  const run = start(process.execPath, [MAIN, "run", "more.yaml", "--out", "r"], { cwd: folder });
  while (statSync(journal).size < size + 5000 && run.child.exitCode === null) await sleep(2);
  run.child.kill("SIGKILL");
  expect((await run.done).signal).toBe("SIGKILL");
  appendFileSync(journal, "12345678 {");
  expect((await planarlab(folder, "report r")).status).toBe(0);
  expect((await planarlab(folder, "run e.yaml --out r")).stderr).toContain("0 remain");
  expect(files()).toEqual(before);

  const left = Number(/(\d+) stored graphs/.exec((await planarlab(folder, "run more.yaml --out r")).stderr)[1]);
  expect(left).toBeLessThan(3000);
  await planarlab(folder, "run more.yaml --out fresh");
  expect(tables(folder, "r")).toEqual(tables(folder, "fresh"));
  expect(readCsv(folder, "r/samples.csv").map(({ seconds }) => seconds)).toEqual(rows.map(({ seconds }) => seconds));
});

it("a new collector that fails changes nothing, and its mended version shares no value with it", async () => {
  const module = (body) => `
    import { defineCollector } from ${JSON.stringify(builtUrl("index.js"))};
    const own = defineCollector({ name: "own", columns: ["mark"], collect({ n }) { ${body} } });
    export default { name: "e", seed: 5, sizes: [20, 300], samples: 40, saveGraphs: true, collectors: ["edges", own] };`;
  const folder = scratch({
    "e.yaml": PLAIN,
    "bad.mts": module('if (n === 20) throw new Error("too small"); return { mark: 1 };'),
    "good.mts": module("return { mark: 2 };"),
  });
  await planarlab(folder, "run e.yaml --out r");
  const before = read(folder, "r/samples.csv");
  expect(await planarlab(folder, "run bad.mts --out r --workers 1")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/cannot add "own" to sample 0 of .*n = 20.*too small.*as they were/s),
  });
  expect([read(folder, "r/samples.csv"), manifestOf(folder, "r").status]).toEqual([before, "complete"]);
  expect((await planarlab(folder, "run good.mts --out r")).status).toBe(0);
  expect(readCsv(folder, "r/samples.csv").map(({ mark }) => mark)).toEqual(Array(80).fill("2"));
});

it("a row that its graph does not match gets no columns", async () => {
  const folder = scratch({ "e.yaml": PLAIN, "more.yaml": PLAIN.replace("[edges]", "[edges, blocks]") });
  await planarlab(folder, "run e.yaml --out r");
  const journal = join(folder, "r/journal/samples.log");
  const record = decodeRecord(read(journal).split("\n")[0]);
  appendFileSync(journal, encodeRecord({ ...record, values: record.values.with(1, 7) }));
  expect(await planarlab(folder, "run more.yaml --out r")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("differs from its row in edges"),
  });
});

it("shards gain the columns too, and merge into the folder of their first merge", async () => {
  const folder = scratch({ "e.yaml": PLAIN });
  const runAll = async () => {
    for (const index of [1, 2]) await planarlab(folder, `run e.yaml --shard ${index}/2 --out s${index}`);
    return (await planarlab(folder, "merge s1 s2 --out r")).status;
  };
  await runAll();
  const before = readCsv(folder, "r/samples.csv");
  writeFileSync(join(folder, "e.yaml"), PLAIN.replace("[edges]", "[edges, blocks]"));
  expect(await runAll()).toBe(0);
  await planarlab(folder, "run e.yaml --out fresh");
  expectRowsKept(before, folder);
  expect(tables(folder, "r")).toEqual(tables(folder, "fresh"));
});
