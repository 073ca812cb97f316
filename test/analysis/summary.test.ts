import { expect, it } from "vitest";
import { runExperiment } from "../../src/index.js";
import { readCsv, scratch } from "../support/cli.js";

it("rounding alone is no spread, and a small spread is not rounding", async () => {
  const out = scratch();
  const close = {
    name: "close",
    columns: ["tiny", "huge"],
    collect: (_, random) => ({ tiny: 1e-20 * random.uniform(), huge: 2 ** 50 + random.below(100) }),
  };
  const experiment = { seed: 1, sampler: 2, class: "connected", sizes: 6, mu: 1, samples: 3 };
  await runExperiment({ ...experiment, collectors: ["triangles", close] }, { out });
  // All three graphs have the clustering 7/18, summed in different orders.
  expect(new Set(readCsv(out, "samples.csv").map(({ clustering }) => clustering)).size).toBeGreaterThan(1);
  const rowOf = (name) => readCsv(out, "summary.csv").find(({ statistic }) => statistic === name);
  expect(Number(rowOf("clustering").mean)).toBeCloseTo(7 / 18, 14);
  expect(rowOf("clustering")).toMatchObject({ sd: "0", ci_low: "", ci_high: "" });
  for (const name of close.columns) expect(Number(rowOf(name).sd)).toBeGreaterThan(0);
});
