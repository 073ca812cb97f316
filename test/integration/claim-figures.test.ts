import { readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { runExperiment } from "../../src/index.js";
import { read, readCsv, scratch } from "../support/cli.js";
import { MARKUP } from "../support/experiments.js";
import { rowsOf } from "../support/figures.js";

const out = scratch();
const stored = (graphClass, n) =>
  readCsv(out, "samples.csv").filter((row) => row.class === graphClass && row.n === String(n));
const mean = (rows, value) => rows.reduce((total, row) => total + Number(value(row)), 0) / rows.length;
const planar = { class: "planar" };

beforeAll(() =>
  runExperiment(
    {
      seed: 1,
      class: ["planar", "triconnected"],
      sizes: [100, 300],
      samples: 60,
      collectors: [],
      conjectures: [
        { name: MARKUP, statistic: "components > 3", limit: 0, where: planar },
        { statistic: "edges", same: "class" },
        { statistic: "max_degree", with: "ratio", correlation: 0, where: planar },
        { statistic: "Z(k)", law: "c * q^k", fit: ["c", "q"], degrees: "6..30", where: planar },
        { statistic: "Z(11) / Z(10)", limit: "theory", where: planar },
        { statistic: "ratio", limit: 2 },
      ],
    },
    { out },
  ),
);

it("each claim has a figure, whose title stays text", () => {
  const ids = readdirSync(join(out, "figures")).filter((name) => /^claim.*svg$/.test(name));
  expect(ids).toEqual([1, "2-2", 2, 3, 4, 5, 6].map((number) => `claim-${number}.svg`));
  for (const id of ids) expect(read(out, "figures", id)).not.toMatch(/NaN|undefined|<img/);
});

it("an event that was never seen has a binomial bound, in its figure and in the summary", () => {
  const bound = 1 - 0.025 ** (1 / 60);
  expect(rowsOf(out, "claim-1", "point")).toMatchObject(
    [100, 300].map((x) => ({ x, y: 0, low: 0, high: expect.closeTo(bound, 6) })),
  );
  const row = (graphClass) =>
    readCsv(out, "summary.csv").find(
      (line) => line.class === graphClass && line.n === "100" && line.statistic === "Z(1)",
    );
  expect(row("triconnected")).toMatchObject({ ci_low: "0", ci_high: "0" });
  const unseen = readCsv(out, "summary.csv").filter(
    ({ statistic, mean: share }) => /Z\(\d\d\)/.test(statistic) && share === "0",
  );
  expect(unseen.length).toBeGreaterThan(0);
  for (const { n, ci_high } of unseen) expect(n * ci_high).toBeCloseTo(bound, 9);
});

it("the difference is that of the stored means", () => {
  const [first, second] = ["planar", "triconnected"].map((graphClass) =>
    mean(stored(graphClass, 300), ({ edges }) => edges),
  );
  expect(rowsOf(out, "claim-2", "pair")[1]).toMatchObject({
    cells: "triconnected − planar; leap, n = 300, natural μ",
    x: expect.closeTo(second - first, 3),
  });
});

it("the fitted parameters are in the report, and are those of the drawn law", () => {
  const [c, q] = JSON.parse(read(out, "conjectures.json"))[3].parameters.map(({ estimate }) => estimate);
  expect(read(out, "report.md")).toMatch(/Fitted: c = [\d.]+ in .*; q = 0\.\d+ in/);
  expect(rowsOf(out, "claim-4", "law")[0]).toMatchObject({ k: 6, share: expect.closeTo(c * q ** 6, 6) });
});
