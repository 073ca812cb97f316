// Collectors that fail, workers that die and samples that run out of time, in real processes.

import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { defineCollector, runExperiment } from "../../src/index.js";
import { builtUrl, manifestOf, planarlab, read, readCsv, scratch, tables } from "../support/cli.js";

describe("a collector of one's own", () => {
  /** An experiment whose collector misbehaves on about one graph in five while FAULT is set. */
  const module = (fault, extra = "") => `
    import { defineCollector, defineExperiment } from ${JSON.stringify(builtUrl("index.js"))};
    const coin = defineCollector({ name: "coin", columns: ["toss"], collect(_graph, random): { toss: number } {
      const toss = random.below(5);
      if (process.env.FAULT && toss === 0) { ${fault} }
      return { toss };
    } });
    export default defineExperiment({ name: "own", seed: 1, sizes: 10, samples: 25, collectors: [coin], ${extra}
      conjectures: [{ statistic: "toss / n", limit: 0.2 }], figures: [{ y: "toss" }] });`;

  it.each([
    ["throws", 'throw new Error("=bad luck");', "", /the collector "coin" failed: =bad luck/],
    ["gives no number", "return { toss: NaN };", "", /the collector "coin" failed: it gave NaN for "toss"/],
    ["kills its worker", "process.exit(7);", "", /its worker crashed/],
    ["never ends", "for (;;);", "timeBudget: process.env.FAULT ? 2 : 60,", /ran out of its time budget/],
  ])("that %s leaves samples missing, and the same command completes them", async (_, fault, extra, reason) => {
    const folder = scratch({ "e.mts": module(fault, extra) });
    const broken = await planarlab(folder, "run e.mts --out r", { FAULT: "1" });
    expect(broken).toMatchObject({ status: 1, stderr: expect.stringMatching(reason) });
    expect(broken.stderr).toMatch(/Sample \d+ of \(planar, leap, n = 10, natural μ\) is missing/);
    expect([manifestOf(folder, "r").status, read(folder, "r/report.md")]).toEqual([
      "incomplete",
      expect.stringContaining("samples are missing"),
    ]);
    const missing = readCsv(folder, "r/missing.csv").map(({ sample }) => sample);

    expect((await planarlab(folder, "run e.mts --out r")).status).toBe(0);
    await planarlab(folder, "run e.mts --out clean --workers 1");
    expect(tables(folder, "r")).toEqual(tables(folder, "clean"));
    expect(missing).toEqual(
      readCsv(folder, "r/samples.csv").flatMap(({ sample, toss }) => (toss === "0" ? [sample] : [])),
    );
    expect([
      existsSync(join(folder, "r/missing.csv")),
      existsSync(join(folder, "r/figures/figure-1-toss.svg")),
    ]).toEqual([false, true]);
  });

  it("is not mixed with an edited version of itself", async () => {
    const folder = scratch({ "e.mts": module("") });
    await planarlab(folder, "run e.mts");
    writeFileSync(join(folder, "e.mts"), module("").replace("below(5)", "below(6)"));
    expect(await planarlab(folder, "run e.mts")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('collector "coin" have changed'),
    });
  });

  it("runs from a program too, and may not take a name of ours", async () => {
    const own = (column) => ({
      sizes: 10,
      samples: 5,
      collectors: [defineCollector({ name: "own", columns: [column], collect: ({ n }) => ({ [column]: 2 * n }) })],
    });
    const out = scratch();
    await runExperiment(own("twice"), { out });
    expect(readCsv(out, "samples.csv").map(({ twice }) => twice)).toEqual(Array(5).fill("20"));
    await expect(runExperiment(own("Edges"), { out })).rejects.toThrow(/"Edges" is taken/);
    await expect(runExperiment(own("=cmd()"), { out })).rejects.toThrow(/must be a letter/);
  });
});

it("a sample that runs out of time is recorded, and not drawn again under the same budget", async () => {
  const folder = scratch({
    "e.yaml": "seed: 1\nmethod: boltzmann\nsizes: [5, 1e5]\nsamples: 2\nallowSlow: true\ntimeBudget: 2s",
  });
  expect((await planarlab(folder, "run e.yaml --out r")).status).toBe(1);
  expect(["samples.csv", "missing.csv"].map((file) => readCsv(folder, "r", file).map(({ n }) => n))).toEqual([
    ["5", "5"],
    ["100000", "100000"],
  ]);
  expect(await planarlab(folder, "run e.yaml --out r")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("0 remain"),
  });
});
