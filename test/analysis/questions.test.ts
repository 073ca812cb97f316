// Means, quantiles, conditions, formulas and the fields of an estimate. Six intervals are held against known values, each
// at α = 0.001.

import { beforeAll, describe, expect, it } from "vitest";
import { checkConjectures, describeEstimates, estimateStatistics, runExperiment } from "../../src/index.js";
import { manifestOf, read, readCsv, scratch } from "../support/cli.js";

const out = scratch();
const EXPERIMENT = {
  seed: 1,
  sampler: 2,
  class: "tree",
  sizes: [30, 100, 400, 1600],
  samples: 101,
  collectors: [
    "degrees",
    "distances",
    {
      name: "own",
      columns: ["sorting", "slow"],
      kinds: { sorting: "local" },
      collect: ({ n }, random) => ({
        sorting: n * Math.log(n) + random.uniform() * n,
        slow: Math.log(Math.log(n)) + random.uniform() / 10,
      }),
    },
  ],
  estimates: [
    { statistic: "slow", of: "limit" },
    { statistic: "diameter", of: "mean", given: "N(1) > 9" },
  ],
  shapes: [{ statistic: "diameter", given: "max_degree > 1000" }],
  figures: [{ y: "diameter", given: "max_degree <= 5" }],
};
const estimate = async (request) => (await estimateStatistics(out, [{ alpha: 0.001, ...request }]))[0];
const check = async (conjecture) => (await checkConjectures(out, [{ alpha: 0.001, ...conjecture }]))[0];
const rowsAt = (size) => readCsv(out, "samples.csv").filter(({ n }) => Number(n) === size);
const holds = ([low, high], value) => low <= value && value <= high;

beforeAll(() => runExperiment(EXPERIMENT, { out }));

it("a mean takes no limit, even below the onset", async () => {
  const { interval, basis } = await estimate({ statistic: "N(1)", of: "mean", where: { n: 30 } });
  expect([basis, holds(interval, 30 * (29 / 30) ** 28)]).toEqual(["noLimit", true]);
});

it("a median lies between the order statistics that the binomial law gives", async () => {
  const sorted = Float64Array.from(rowsAt(400), ({ slow }) => Number(slow)).sort();
  const { sizes } = await estimate({ statistic: "slow", of: "mean", summary: "median", alpha: 0.05 });
  // Of 101 graphs, at most 40 lie below the median with the chance 0.023, and at most 41 with 0.036.
  expect(sizes[2]).toEqual({ n: 400, count: 101, mean: sorted[50], interval: [sorted[40], sorted[60]] });
  const far = await estimate({ statistic: "slow", of: "mean", summary: 0.99 });
  expect([far.interval[1], far.notes.join()]).toEqual([Infinity, expect.stringContaining("samples are too few")]);
});

describe("a condition", () => {
  const given = "max_degree <= 5";

  it("keeps the graphs in which it holds, and says how many and what more would cost", async () => {
    const kept = rowsAt(100).filter((row) => row.max_degree <= 5);
    const mean = kept.reduce((total, row) => total + Number(row.diameter), 0) / kept.length;
    const { sizes, notes } = await estimate({ statistic: "diameter", of: "mean", given });
    expect(sizes[1]).toMatchObject({ n: 100, count: kept.length, drawn: 101, mean: expect.closeTo(mean, 9) });
    expect(notes.join()).toMatch(new RegExp(`${kept.length} of 101 at n = 100.*Keeping 100 more at n = 1600`));
    expect(read(out, "report.md")).toContain("The condition keeps no graphs");
    expect(read(out, "report.md")).toMatch(/a cell in which N\(1\) (>|&#62;|\\>) 9 .*99%: mean at n = 1600: \d/);
    expect(read(out, "report.md")).toMatch(/The condition max.*5 kept \d+ of 404 graphs/);
    expect(manifestOf(out).formatVersion).toBe(4);
  });

  it("assumes no kind and no theory", async () => {
    expect((await estimate({ statistic: "Z(1)", given: "N(1) > 0" })).basis).not.toBe("rate");
    expect((await estimate({ statistic: "diameter", of: "growth", given: "N(1) > 0" })).basis).toBe("power");
  });
});

it("a kind that the data contradict is named first, and not used", async () => {
  const result = await estimate({ statistic: "sorting", of: "growth" });
  expect([result.basis, holds(result.interval, 1)]).toEqual(["power", true]);
  expect(describeEstimates([result])).toMatch(/^\(1\) The data contradict the declared kind "local" of sorting/);
});

it("means that still rise give an open interval, whose end is null in the file", async () => {
  expect(await estimate({ statistic: "slow", of: "limit" })).toMatchObject({
    estimate: null,
    interval: [expect.closeTo(2.05, 1), Infinity],
    basis: "stillMoving",
  });
  expect(JSON.parse(read(out, "estimates.json"))[0].interval[1]).toBeNull();
});

it("a declared exponent stands beside the slope of the sizes", async () => {
  const { basis, notes } = await estimate({ statistic: "diameter", of: "growth" });
  expect([basis, notes.join()]).toEqual(["declaredOrder", expect.stringMatching(/log-log slope 0\.5\d\d in/)]);
});

it("an estimate has its settings as fields, and its interval lies within the sampling interval and the allowances", async () => {
  const result = await estimate({ statistic: "Z(2)" });
  expect(result).toMatchObject({ class: "tree", method: "leap", mu: "natural", epsilon: 0, basis: "rate" });
  const { interval, samplingInterval, allowances } = result;
  const [{ name, below, above }] = allowances;
  expect([name, allowances.length, holds(interval, 1 / Math.E)]).toEqual(["next term", 1, true]);
  expect(holds([samplingInterval[0] - below, samplingInterval[0]], interval[0])).toBe(true);
  expect(holds([samplingInterval[1], samplingInterval[1] + above], interval[1])).toBe(true);
});

it.each([
  [1 / Math.E, "Z(1)", "consistent"],
  [1 / (720 * Math.E), "Z(7)", "inconclusive"],
  [0.004, "Z(7)", "refuted"],
])("the verdict on the limit %d of %s has no units", async (limit, x, verdict) => {
  const forms = [
    [x, limit],
    [`${x} - ${limit}`, 0],
    [`${x} / 1000`, limit / 1000],
    [`1000 * (${limit} - ${x})`, 0],
    [`${x} + 50`, limit + 50],
  ];
  for (const [statistic, value] of forms)
    expect([statistic, (await check({ statistic, limit: value })).verdict]).toEqual([statistic, verdict]);
});

it("a formula has an onset of its own", async () => {
  const { verdict, notes } = await check({ statistic: "N(1) / (n + 1000)", limit: "1/e" });
  expect([verdict, notes.join()]).toEqual(["inconclusive", expect.stringMatching(/n = 5000.*term of lower order/)]);
});

it.each(["exp(-N(1))", "exp(-diameter)", "exp(-N(1) / 20)"])("the variance of %s has no NaN", async (statistic) => {
  const { interval, pValue, estimate: value } = await check({ statistic, variance: 1 });
  expect([...(interval ?? []), pValue, value].filter(Number.isNaN)).toEqual([]);
  expect(pValue === null).toBe(interval === null);
});

it("eight estimates make one table with each note once", async () => {
  const lines = describeEstimates(await estimateStatistics(out, ["Z(1..4)", "N(1..4) / n"])).split("\n");
  expect(lines.slice(10)).toEqual([
    "(1) Assumes that the mean approaches its limit like 1/n.",
    expect.stringMatching(/^\(2\) Left out n = 30\./),
  ]);
});

it("a law on a range says that it is not about the tail", async () => {
  const { notes } = await check({ statistic: "Z(k)", law: "c * q^k", fit: ["c", "q"], degrees: "4..7" });
  expect(notes.join()).toContain("no statement about the tail");
});

it("tail: theory claims the ratio of each class", async () => {
  const folder = scratch();
  await runExperiment(
    {
      seed: 1,
      sampler: 2,
      class: ["triangulation", "quadrangulation"],
      sizes: [200],
      samples: 2,
      collectors: ["degrees"],
    },
    { out: folder },
  );
  const [{ tests }] = await checkConjectures(folder, [{ statistic: "Z(k)", tail: "theory" }]);
  expect(tests.map(({ claimed }) => claimed)).toEqual([3 / 4, 2 / 3]);
});

it.each([
  [{ statistic: "Z(1)", tail: 0.5 }, /write statistic: Z\(k\)/],
  [{ statistic: "Z(k)", tail: "theory" }, /no geometric tail for tree/],
  [{ statistic: "Z(k)", tail: "theroy" }, /expected a number or theory/],
  [{ statistic: "Z(k)", tail: 2 }, /from 0 to 1/],
  [{ statistic: "Z(1)", limit: 1, power: 1 }, /power belongs to tail/],
  [{ statistic: "Z(1)", limit: 1, given: "N(1)" }, /expected a comparison/],
  [{ statistic: "Z(1)", limit: 1, summary: 90 }, /between 0 and 1/],
  [{ statistic: "Z(1)", variance: 1, summary: "median" }, /summary belongs to/],
  [{ statistic: "Z(1)", limit: "a * mu", fit: ["a"] }, /more values of mu than it has parameters/],
  [{ statistic: "Z(1)", limit: "a * mu" }, /unknown name "a"/],
])("refuses %j", async (conjecture, message) => {
  await expect(check(conjecture)).rejects.toThrow(message);
});
