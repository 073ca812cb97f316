// Seeded runs. Each true claim is refuted with probability at most 0.01.

import { beforeAll, expect, it } from "vitest";
import { checkConjectures, loadResults, runExperiment } from "../../src/index.js";
import limits from "../fixtures/limits.json";
import { planarlab, read, readCsv, scratch } from "../support/cli.js";

const out = scratch({
  "wrong.yaml": "- {name: too many leaves, statistic: Z(1), limit: 0.04}",
  "right.yaml": "conjectures:\n  - {statistic: z(1), limit: Theory}",
  "faulty.yaml": "- {statistic: Z(1), limit: theory}\n- {statistic: diameter, limit: 3}",
});
const verdictOf = async (conjecture, folder = out) => (await checkConjectures(folder, [conjecture]))[0].verdict;

beforeAll(() =>
  runExperiment(
    { seed: "real", sizes: [100, 1000, 10_000], samples: 2000, collectors: ["edges", "degrees", "components"] },
    { out },
  ),
);

it.each([
  [{ statistic: "Z(1)", limit: limits[0].rho }, "consistent"],
  [{ statistic: "Z(1)", limit: 0.04 }, "refuted"],
  [{ statistic: "Z(1)", limit: 0.04, where: { n: 10_000 } }, "refuted"],
  [{ statistic: "edges / n", limit: 2.21327 }, "consistent"],
  [{ statistic: "edges / n", limit: 2.21327, where: { n: 100 } }, "inconclusive"],
  [{ statistic: "edges", variance: "theory", tolerance: 0.04 }, "consistent"],
  [{ statistic: "Z(1..8)", concentrates: true }, "consistent"],
  [{ statistic: "edges", concentrates: true }, "refuted"],
  [{ statistic: "edges", law: "normal" }, "consistent"],
  [{ statistic: "max_degree", law: "normal" }, "refuted"],
  [{ statistic: "components - 1", law: "poisson", mean: "theory" }, "consistent"],
  [{ statistic: "Z(k)", law: "theory" }, "consistent"],
  [{ statistic: "Z(k)", law: "k^2 * 0.5^k" }, "refuted"],
  [{ statistic: "N(3)", growth: { exponent: 1 } }, "consistent"],
  [{ statistic: "max_degree", growth: { exponent: 0.5 } }, "refuted"],
  [{ statistic: "ratio", limit: 2, where: { class: "connected" } }, "inconclusive"],
  [{ statistic: "1 / (components - 1)", limit: 1 }, "inconclusive"],
])("%j is %s", async (conjecture, verdict) => {
  expect(await verdictOf(conjecture)).toBe(verdict);
});

it("three samples are inconclusive for every kind", async () => {
  const folder = scratch();
  await runExperiment({ seed: "real", sizes: [100, 1000], samples: 3 }, { out: folder });
  for (const claim of [
    { limit: 0.04 },
    { limit: "theory" },
    { concentrates: true },
    { law: "normal" },
    { law: "poisson" },
    { growth: { exponent: 0 } },
    { statistic: "Z(k)", law: "theory" },
  ]) {
    expect(await verdictOf({ statistic: "Z(1)", ...claim }, folder)).toBe("inconclusive");
  }
});

it("a fixed number of edges is judged with its rounding, and the degree law holds beside it", async () => {
  const folder = scratch();
  await runExperiment(
    { seed: "real", class: "triconnected", sizes: [1003, 5003], mu: 2.3, samples: 200 },
    { out: folder },
  );
  expect(await verdictOf({ statistic: "ratio", limit: "theory" }, folder)).toBe("consistent");
  expect(await verdictOf({ statistic: "ratio", limit: 2.4 }, folder)).toBe("refuted");
  expect(await verdictOf({ statistic: "Z(1..4)", limit: "theory" }, folder)).toBe("consistent");
  expect(await verdictOf({ statistic: "Z(k)", law: "theory" }, folder)).toBe("consistent");
});

it("check exits with 0, 3 or 2, and changes nothing", async () => {
  const stored = () => ["samples.csv", "conjectures.json", "manifest.json"].map((file) => read(out, file));
  const before = stored();
  expect(await planarlab(out, "check . right.yaml")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^consistent/),
  });
  expect(await planarlab(out, "check . wrong.yaml")).toMatchObject({
    status: 3,
    stdout: expect.stringMatching(/^refuted +too many leaves/),
  });
  expect(await planarlab(out, "check . faulty.yaml")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/faulty.yaml:2: .*diameter needs the collector "distances"/),
  });
  expect(stored()).toEqual(before);
});

it("the summary has the means of the samples and the limits of the theory", () => {
  const ratios = readCsv(out, "samples.csv")
    .filter(({ n }) => n === "1000")
    .map(({ edges }) => edges / 1000);
  const row = (name) => readCsv(out, "summary.csv").find(({ n, statistic }) => n === "1000" && statistic === name);
  expect(Number(row("ratio").mean)).toBeCloseTo(ratios.reduce((a, b) => a + b) / 2000, 12);
  expect(Number(row("ratio").theory)).toBeCloseTo(limits[0].edgeRatio, 10);
  expect(Number(row("Z(3)").theory)).toBeCloseTo(limits[0].degrees[3], 10);
  expect(Number(row("components").theory)).toBeCloseTo(1 + limits[0].extraComponents, 10);
  expect([row("edges").theory, row("max_degree").theory]).toEqual(["", ""]);
});

it("loadResults gives DataFrames with every digit", async () => {
  const { samples, degrees, summary } = await loadResults(out);
  expect(samples.ratio.values).toEqual(readCsv(out, "samples.csv").map(({ ratio }) => Number(ratio)));
  expect(degrees.groupby(["n"]).col(["count"]).sum().count_sum.values).toEqual([2e5, 2e6, 2e7]);
  expect(summary.column("mean").values).toEqual(readCsv(out, "summary.csv").map(({ mean }) => Number(mean)));
});
