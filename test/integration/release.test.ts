// The commands on the result folders of each release. test/release.test.ts opens them with the library.

import { cpSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { planarlab, ROOT, read, scratch, tables } from "../support/cli.js";
import { RELEASED_FOLDERS } from "../support/releases.js";

describe.each(RELEASED_FOLDERS)("the result folder %s", (name) => {
  const stored = join(ROOT, "test/fixtures", name);
  const copy = () => {
    const folder = scratch();
    cpSync(stored, folder, { recursive: true });
    return folder;
  };

  it("gives a report", async () => {
    expect((await planarlab(copy(), "report results")).status).toBe(0);
  });

  it("resumes with nothing to draw, and a new run reproduces it", async () => {
    const folder = copy();
    expect((await planarlab(folder, "run experiment.yaml --out results")).stderr).toContain("0 remain");
    expect(read(folder, "results/samples.csv")).toBe(read(stored, "results/samples.csv"));
    await planarlab(folder, "run experiment.yaml --out again");
    expect(tables(folder, "again")).toEqual(tables(stored, "results"));
    if (name === "format-3-tallies")
      expect(read(folder, "again/tallies.csv")).toBe(read(stored, "results/tallies.csv"));
  });
});

it("the folder of format 4 resumes with nothing to draw, since its programs have the hashes that they had", async () => {
  const [stored, folder] = [join(ROOT, "test/fixtures/format-4"), scratch()];
  cpSync(stored, folder, { recursive: true });
  expect(await planarlab(folder, "run experiment.yaml --out results")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("0 remain"),
  });
  expect(read(folder, "results/samples.csv")).toBe(read(stored, "results/samples.csv"));
});
