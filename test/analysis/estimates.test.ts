// Estimates from an experiment, the command and the library. Each interval that is held against a known value is at
// α = 0.001, and there are four.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { checkConjectures, degreeCounts, estimateStatistics, runExperiment } from "../../src/index.js";
import { manifestOf, planarlab, read, readCsv, scratch } from "../support/cli.js";

const out = scratch();
const leaves = (declared) => ({
  name: "leaves",
  columns: ["leaves"],
  ...declared,
  collect: (graph) => ({ leaves: degreeCounts(graph)[1] }),
});
const EXPERIMENT = {
  seed: 1,
  class: "tree",
  sizes: [100, 400, 1600],
  samples: 200,
  collectors: ["degrees", leaves({ kinds: { leaves: "local" }, ranges: { leaves: [0, Infinity] } })],
  estimates: ["leaves / n", "diameter", { statistic: "N(1..2)", of: "variance" }, "max_degree / ln(n)"],
  conjectures: [
    { statistic: "Z(1)", limit: "1/e", bias: "1/2", alpha: "1/10^3" },
    { statistic: "N(1)", equals: "n * (1 - 1/n)^(n - 2)", alpha: 0.001 },
    { statistic: "N(1)", fluctuations: { exponent: "sqrt(1/4)", tolerance: 0.2 } },
  ],
};
const stored = () => JSON.parse(read(out, "estimates.json"));

beforeAll(() => runExperiment(EXPERIMENT, { out }));

it("estimates the limit, or the growth where there is none, and gives the stored means", () => {
  const entries = stored();
  expect(entries.map(({ statistic, of }) => `${of} ${statistic}`)).toEqual([
    "limit leaves / n",
    "growth diameter",
    "variance N(1)",
    "variance N(2)",
    "limit max_degree / ln(n)",
  ]);
  const rows = readCsv(out, "samples.csv").filter(({ n }) => n === "400");
  const mean = rows.reduce((total, row) => total + Number(row.diameter), 0) / 200;
  expect(entries[1].sizes[1]).toMatchObject({ n: 400, count: 200, mean: expect.closeTo(mean, 9) });
  expect(entries[0]).toMatchObject({ cells: "tree, leap, natural μ", assumption: expect.stringContaining("like 1/n") });
  expect(entries[4]).toMatchObject({
    estimate: null,
    interval: null,
    assumption: expect.stringContaining("logarithm"),
  });
  expect(entries[4].sizes).toHaveLength(3);
});

it.each([
  ["leaves / n", "limit", 1 / Math.E],
  ["N(1)", "variance", 1 / Math.E - 2 / Math.E ** 2],
])("the interval of %s, %s, is narrow and holds %d", async (statistic, of, truth) => {
  const [{ interval }] = await estimateStatistics(out, [{ statistic, of, alpha: 0.001 }]);
  expect([interval[0] < truth, truth < interval[1], interval[1] - interval[0] < 0.06]).toEqual([true, true, true]);
});

it.each([
  ["limit", "diameter / sqrt(n)", (limit) => ({ limit })],
  ["limit", "max_degree / n", (limit) => ({ limit })],
  ["variance", "N(2)", (variance) => ({ variance })],
  ["growth", "diameter", (exponent) => ({ growth: { exponent } })],
  ["fluctuations", "mean_distance", (exponent) => ({ fluctuations: { exponent } })],
])("every claim on the %s of %s gets the interval of the estimate", async (of, statistic, claim) => {
  const [{ estimate, interval }] = await estimateStatistics(out, [{ statistic, of }]);
  const results = await checkConjectures(
    out,
    [0, 0.25, 0.5, 1, 3.3].map((guess) => ({ statistic, ...claim(guess) })),
  );
  expect(interval).toHaveLength(2);
  for (const result of results) expect(result).toMatchObject({ estimate, interval });
  expect(results.map(({ verdict }) => verdict)).toContain("refuted");
});

it("gives no interval for values whose moments would overflow", async () => {
  const [{ interval, assumption }] = await estimateStatistics(out, [{ statistic: "exp(N(1))", of: "fluctuations" }]);
  expect([interval, assumption]).toEqual([null, expect.stringContaining("above 10³⁰")]);
});

it("reads formulas for constants, and tests equals at each size", () => {
  const [limit, equals, fluctuations] = JSON.parse(read(out, "conjectures.json"));
  expect(limit).toMatchObject({ claimed: 1 / Math.E, alpha: 0.001, verdict: "consistent" });
  expect(limit.assumption).toContain("1/√n");
  expect(equals.verdict).toBe("consistent");
  expect(equals.tests.map(({ claimed }) => claimed)).toEqual([100, 400, 1600].map((n) => n * (1 - 1 / n) ** (n - 2)));
  expect(fluctuations).toMatchObject({ claimed: 0.5, verdict: "consistent" });
});

it("has a figure and a row for each estimate, and captions of at most two sentences", async () => {
  const figures = readdirSync(join(out, "figures")).filter((name) => /^(estimate|claim).*svg$/.test(name));
  const ids = ["claim-1", "claim-2", "claim-3", ...[1, 2, "3-1", "3-2", 3, 4].map((number) => `estimate-${number}`)];
  expect(figures).toEqual(ids.map((id) => `${id}.svg`));
  for (const figure of figures) expect(read(out, "figures", figure)).not.toMatch(/NaN|undefined/);
  const report = read(out, "report.md");
  expect(report.match(/^\| .* \| tree, leap, natural μ \| /gm)).toHaveLength(5);
  const captions = Array.from(report.matchAll(/^\*\*Figure \d+\.\*\* (.*)/gm), ([, caption]) => caption);
  expect(captions.length).toBeGreaterThan(10);
  expect(captions.filter((caption) => caption.match(/\.( |$)/g).length > 2)).toEqual([]);
});

it("the command prints the same, and stores nothing", async () => {
  const before = read(out, "estimates.json");
  expect(JSON.parse((await planarlab(out, "estimate . --json")).stdout)).toEqual(stored());
  expect(JSON.parse((await planarlab(out, "estimate . N(1) N(2) --of Variance --json")).stdout)).toEqual(
    stored().slice(2, 4),
  );
  expect((await planarlab(out, "estimate . Z(2)")).stdout).toMatch(
    /^Estimates for tree, leap, natural μ\nstatistic .*\nZ\(2\) +limit +0\.3\d+ +\[.*\] +1\n\(1\) Assumes .*\n$/,
  );
  expect((await planarlab(out, "estimate . Z(2) --sizes")).stdout).toMatch(/mean at n = 1600 .* 200 graphs/);
  expect(read(out, "estimates.json")).toBe(before);
});

it.each([
  ["estimate . triangles", /needs the collector "triangles"/],
  ["estimate . Z(k)", /Z\(1\.\.8\)/],
  ["estimate . Z(1) --of growht", /did you mean "growth"/],
  ["estimate . --of growth", /name the statistics/],
  ["estimate figures Z(1)", /not a result folder/],
])("%s is refused", async (words, message) => {
  expect(await planarlab(out, words)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
});

it.each([
  [{ conjectures: [{ statistic: "Z(1)", limit: "1/x" }] }, /unknown name "x"/],
  [{ conjectures: [{ statistic: "Z(1)", limit: "ln(0)" }] }, /no finite number/],
  [{ conjectures: [{ statistic: "Z(1)", limit: "0,5" }] }, /ambiguous/],
  [{ conjectures: [{ statistic: "Z(1)", limit: "Z(2)" }] }, /cannot read the samples/],
  [{ conjectures: [{ statistic: "Z(1)", equals: "1/(n - 400)" }] }, /no finite number at n = 400/],
  [{ conjectures: [{ statistic: "Z(1)", equals: 1, bias: 1 }] }, /takes no limit/],
  [{ estimates: [{ statistic: "Z(1)", where: { n: 7 } }] }, /no cell/],
  [{ collectors: [leaves({ kinds: { leaves: "locale" } })] }, /did you mean "local"/],
  [{ collectors: [leaves({ kinds: { leafs: "local" } })] }, /not one of the columns/],
  [{ collectors: [leaves({ ranges: { leaves: [1, 0] } })] }, /two rising numbers/],
])("refuses %j", async (keys, message) => {
  await expect(runExperiment({ ...EXPERIMENT, ...keys }, { out: scratch() })).rejects.toThrow(message);
});

it("a kind can be declared after the run, with nothing drawn again", async () => {
  const folder = scratch();
  const plain = { seed: 1, class: "tree", sizes: [100, 300], samples: 30, collectors: [leaves()] };
  await runExperiment(plain, { out: folder });
  const before = read(folder, "samples.csv");
  const intervalOf = async () => (await estimateStatistics(folder, ["leaves / n"]))[0].interval;
  expect([manifestOf(folder).formatVersion, await intervalOf()]).toEqual([2, null]);
  await runExperiment({ ...plain, collectors: [leaves({ kinds: { leaves: "local" } })] }, { out: folder });
  expect([manifestOf(folder).formatVersion, read(folder, "samples.csv")]).toEqual([3, before]);
  expect(await intervalOf()).toHaveLength(2);
});
