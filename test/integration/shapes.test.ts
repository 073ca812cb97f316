// Shapes and correlations from an experiment. Each interval that is held against a known value is at α = 0.001, and
// there are eleven, so the false-alarm rate is at most 0.011. statistical/shapes.test.ts has the biased samplers.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { checkConjectures, describeShape, loadResults, runExperiment } from "../../src/index.js";
import { planarlab, read, readCsv, scratch } from "../support/cli.js";

const out = scratch();
const alpha = 0.001;
const EXPERIMENT = {
  seed: 1,
  class: "tree",
  sizes: [50, 200, 800, 3200],
  samples: 600,
  verticesPerCell: 240_000,
  estimates: [{ statistic: "N(1..3)", of: "correlation", with: "N(1..3)", alpha }],
  shapes: [{ statistic: "D(k)", alpha }, "N(1)", "edges"],
  conjectures: [
    { statistic: "D(k)", law: "sphere" },
    { statistic: "D(k)", law: "rayleigh", alpha },
  ],
};
const stored = (name) => JSON.parse(read(out, name));
const holds = ([low, high], value) => low <= value && value <= high;

beforeAll(() => runExperiment(EXPERIMENT, { out }));

/** In a tree, two uniform vertices are at distance k with probability (k + 1)·n(n − 1)…(n − k)/n^(k + 2). */
function exactShape(n) {
  const chances = [];
  for (let k = 0, falling = 1; k < n; k++, falling *= 1 - k / n) chances.push(((k + 1) * falling) / n);
  const about = (centre, p) => chances.reduce((sum, chance, k) => sum + chance * (k - centre) ** p, 0);
  const mean = about(0, 1);
  const deviation = Math.sqrt(about(mean, 2));
  return [deviation / mean, about(mean, 3) / deviation ** 3, about(mean, 4) / deviation ** 4];
}

it("large sizes get fewer samples, and a greater allowance adds to them", async () => {
  const counts = (folder) =>
    EXPERIMENT.sizes.map((n) => readCsv(folder, "samples.csv").filter((row) => +row.n === n).length);
  expect(counts(out)).toEqual([600, 600, 300, 75]);
  const other = scratch();
  const few = { seed: 1, class: "tree", sizes: EXPERIMENT.sizes, samples: 6 };
  await runExperiment({ ...few, verticesPerCell: 800 }, { out: other });
  expect(counts(other)).toEqual([6, 4, 1, 1]);
  await expect(runExperiment({ ...few, verticesPerCell: 400 }, { out: other })).rejects.toThrow("--force");
  await runExperiment({ ...few, verticesPerCell: "6.4k" }, { out: other });
  expect(counts(other)).toEqual([6, 6, 6, 2]);
});

it("the measures of a tally hold their exact values at each size, and few graphs get no interval", () => {
  const [{ law, measures }] = stored("shapes.json");
  expect([law, ...measures.map(({ quantity }) => quantity)]).toEqual([
    "rayleigh",
    "coefficient of variation",
    "skewness",
    "kurtosis",
    "scale / n^0.5",
  ]);
  for (const [i, { sizes, notes }] of measures.slice(0, 3).entries()) {
    for (const { n, interval } of sizes.slice(0, 2)) expect(holds(interval, exactShape(n)[i]), `n = ${n}`).toBe(true);
    expect(sizes[3]).toMatchObject({ n: 3200, count: 75, interval: null });
    expect(notes.join()).toContain("Left out n = 3200");
  }
  expect(holds(measures[3].interval, 1)).toBe(true);
});

it("a count is held against the normal law, and a constant has no shape", () => {
  const [, leaves, edges] = stored("shapes.json");
  expect(leaves.measures.map(({ quantity, ofLaw }) => [quantity, ofLaw])).toEqual([
    ["skewness", 0],
    ["kurtosis", 3],
    ["scale / n^0.5", null],
  ]);
  expect(describeShape(edges)).toContain("It has one value");
  expect(edges.measures.map(({ interval }) => interval)).toEqual(edges.measures.map(() => null));
});

it("the wrong law is refuted and the right one is not", async () => {
  const [sphere, rayleigh] = await checkConjectures(out);
  expect(sphere).toMatchObject({ verdict: "refuted", quantity: "coefficient of variation" });
  expect(rayleigh.verdict).not.toBe("refuted");
});

it("each pair of statistics gets one correlation, which holds the known one", async () => {
  const [p1, p2, p3] = [1, 1, 1 / 2].map((weight) => weight / Math.E);
  const [v1, v2, v3] = [p1 - 2 * p1 ** 2, p2 - p2 ** 2, p3 - 2 * p3 ** 2];
  const known = [(-p1 * p2) / Math.sqrt(v1 * v2), 0, (-p2 * p3) / Math.sqrt(v2 * v3)];
  const estimates = stored("estimates.json");
  expect(estimates.map(({ interval }, i) => holds(interval, known[i]))).toEqual([true, true, true]);
  const { stdout } = await planarlab(out, "estimate . N(1) --of correlation --with N(2) --alpha 0.001 --json");
  expect(JSON.parse(stdout)).toEqual([estimates[0]]);
});

it("the figure has a density for each size and one for the law, and the library gives what the file has", async () => {
  expect(readdirSync(join(out, "figures"))).toEqual(
    expect.arrayContaining(["shape-1.svg", "shape-1-2.svg", "claim-1.svg"]),
  );
  const rows = stored("figures/shape-1.vl.json").data.values;
  const curves = [...new Set(rows.map(({ series }) => series))].map((one) =>
    rows.filter(({ series }) => series === one),
  );
  expect(curves).toHaveLength(5);
  for (const curve of curves) {
    const width = curve[1].x - curve[0].x;
    const moment = (p) => curve.reduce((sum, { x, y }) => sum + x ** p * y * width, 0);
    expect([moment(0), moment(1)]).toEqual([expect.closeTo(1, 1), expect.closeTo(1, 1)]);
  }
  expect((await loadResults(out)).shapes).toEqual(stored("shapes.json"));
});

it.each([
  [{ shapes: [{ statistic: "D(k)", law: "airy" }] }, "not for a tally"],
  [{ shapes: [{ statistic: "edges", law: "cauchy" }] }, "rayleigh, sphere, airy or beta(a, b)"],
  [{ shapes: ["Q(k)"] }, "Q"],
  [{ conjectures: [{ statistic: "D(k)", law: "poisson" }] }, "expected normal, rayleigh"],
  [{ conjectures: [{ statistic: "cell_of_2", law: "beta(1, 1)", tolerance: 0.1 }] }, "takes no tolerance"],
  [{ estimates: [{ statistic: "N(1)", of: "correlation", with: "N(1)" }] }, "two different statistics"],
  [{ verticesPerCell: 0 }, "verticesPerCell"],
])("refuses %j", async (fault, words) => {
  await expect(runExperiment({ sizes: 10, ...fault }, { out: scratch() })).rejects.toThrow(words);
});
