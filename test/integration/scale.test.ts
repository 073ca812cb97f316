import { statSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { planarlab, read, scratch } from "../support/cli.js";

it("a million samples run in a heap of 200 MB, and their report stays small", async () => {
  const folder = scratch({
    "e.yaml": "seed: 1\nsizes: 6\nsamples: 1e6\nconjectures: {statistic: ratio, limit: theory}",
  });
  const { status, stderr } = await planarlab(folder, "run e.yaml --out r", {
    NODE_OPTIONS: "--max-old-space-size=200",
  });
  expect(status, stderr).toBe(0);
  expect(read(folder, "r/summary.csv")).toContain(",edges,1000000,");
  expect(statSync(join(folder, "r/report.html")).size).toBeLessThan(3e6);
});
