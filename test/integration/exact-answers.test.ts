// Exact answers in the commands, in claims and in reports.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { count, exactMeans, loadResults } from "../../dist/index.js";
import { manifestOf, planarlab, ROOT, read, readCsv, scratch } from "../support/cli.js";
import { rowsOf } from "../support/figures.js";

const printed = async (words) => (await planarlab(ROOT, words)).stdout;

it.each([
  ["count -n 5", "1023\n"],
  ["count -n 5 --edges 10", "0\n"],
  ["count -n 5 --mu 1.6 --class 2-Connected", "45\n"],
  ["count -n 3..6 --class cubic", "3 0\n4 1\n5 0\n6 60\n"],
  ["count -n 1..6 --edges 3n-6", "1 0\n2 1\n3 1\n4 1\n5 10\n6 195\n"],
  ["count -n 5 --by edges --class biconnected", "5 12\n6 70\n7 100\n8 45\n9 10\n"],
  ["count -n 2..3 --by edges --class connected", "2 1 1\n3 2 3\n3 3 1\n"],
])("%s prints only its numbers", async (words, stdout) => {
  expect(await planarlab(ROOT, words)).toMatchObject({ status: 0, stdout, stderr: "" });
});

it("rooted maps are said to be so", async () => {
  const { stdout, stderr } = await planarlab(ROOT, "count -n 8 --class quadrangulation");
  expect([stdout, stderr]).toEqual(["91\n", expect.stringContaining("rooted maps")]);
  expect(await printed("theory -n 8 --class quadrangulation")).toContain("rooted maps: 91");
});

it("long work shows its progress, and any number of threads gives the same", async () => {
  const expected = `${count({ n: 450 })}\n`;
  for (const workers of [1, 3]) {
    const { stdout, stderr } = await planarlab(ROOT, `count -n 450 --workers ${workers}`);
    expect([stdout, stderr]).toEqual([expected, expect.stringMatching(/100% \| (\d+)\/\1 primes/)]);
  }
});

it("theory -n prints the library's means as JSON, CSV and text", async () => {
  const exact = exactMeans({ n: 12, class: "connected", edges: 20 });
  const request = "theory -n 12 --class connected --edges 20";
  expect(JSON.parse(await printed(`${request} --json`))).toEqual(exact);
  expect(readCsv(scratch({ "t.csv": await printed(`${request} --csv`) }), "t.csv")).toMatchObject([
    { n: "12", count: exact.count, edges_variance: "0", k4s: `${exact.means.k4s}`, N_11: `${exact.means["N(11)"]}` },
  ]);
  expect(await printed("theory -n 30")).toMatch(/^ {2}edges +61\.9281291411$/m);
  const range = JSON.parse(await printed("theory -n 1..8 --class cubic --json"));
  expect(range.map(({ n }) => n)).toEqual([4, 6, 8]);
});

it.each([
  ["count -n 5000", /would take about \d+ minutes.*limit is 5 minutes.*--allow-slow/],
  ["count -n 1..1e7 --allow-slow", /would take.*stop at n = 10000/],
  ["count -n 1..99999999 --class cubic", /would take.*stop at n = 10000/],
  ["count -n 1e8 --by edges", /would take.*n = 500 for a given number of edges/],
  ["count -n 1..1e8 --class connected --edges 20", /at most 10000 sizes/],
  ["count -n 9..3", /rising range/],
  ["count -n 5..", /a number at each end/],
  ["count -n 5 --by edges --edges 3", /cannot be used with/],
  ["theory -n 400 --mu 2", /would take.*--allow-slow/],
  ["theory -n 7 --class cubic", /even number of vertices/],
  ["theory -n 10 --edges 30", /at most 24 edges/],
  ["theory -n 10 --mu 1.2,1.4", /takes one value/],
  ["theory -n 10 --max-degree 101", /from 0 to 100/],
  ["theory --edges 3", /needs -n/],
])("%s is refused", async (words, message) => {
  expect(await planarlab(ROOT, words)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
});

it.each([
  ["sizes: 30", "statistic: max_degree", /no exact mean for max_degree/],
  ["sizes: 30", "statistic: edges, given: N(1) == 0", /under a condition/],
  ["sizes: 30", "statistic: edges, summary: median", /no quantiles/],
  ["sizes: 30\nmethod: boltzmann\nepsilon: 0.1", "statistic: edges", /window of sizes/],
  ["sizes: [30, 5000]", "statistic: edges", /would take.*allowSlow.*where/],
  ["sizes: 1e6\nallowSlow: true", "statistic: edges", /stop at n = 10000/],
])("with %j, the claim on %j is refused before any sampling", async (cells, claim, message) => {
  const cwd = scratch({ "e.yaml": `${cells}\nconjectures:\n  - { ${claim}, equals: theory }` });
  expect(await planarlab(cwd, "run e.yaml")).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});

it("allowSlow accepts a slow claim, whose time a dry run counts", async () => {
  const text = "sizes: 5000\nsamples: 1\nallowSlow: true\nconjectures: [{ statistic: edges, equals: theory }]";
  const { stdout } = await planarlab(scratch({ "e.yaml": text }), "run e.yaml --dry-run --workers 1");
  expect(stdout).toMatch(/(minutes|hours) for the report/);
});

async function verdictsOf(cells, claim) {
  const cwd = scratch({ "e.yaml": `seed: v2-1\n${cells}\nconjectures: [{ ${claim} }]` });
  await planarlab(cwd, "run e.yaml");
  return JSON.parse(read(cwd, "results/e/conjectures.json"))[0].tests;
}

it.each([
  ["class: cubic\nsizes: 8", "blocks - edges"],
  ["class: cubic\nsizes: 100", "components - edges"],
  ["class: cubic\nsizes: 100", "edges - components"],
])("a constant sample at %j allows for rare other values of %s, whose range moves with n", async (cells, statistic) => {
  const [{ interval, estimate, claimed }] = await verdictsOf(
    `${cells}\nsamples: 30`,
    `statistic: ${statistic}, equals: theory`,
  );
  expect([Number.isInteger(estimate), Number.isInteger(claimed)]).toEqual([true, false]);
  expect(interval[0] <= claimed && claimed <= interval[1]).toBe(true);
});

it("a mean that the theory puts at 0 needs no tolerance", async () => {
  const [{ verdict }] = await verdictsOf("sizes: 2\nsamples: 2000", "statistic: triangles, equals: theory");
  expect(verdict).toBe("consistent");
});

it.each([
  [3000, { statistic: "Z(3)" }],
  [20_000, { statistic: "Z(3)" }],
  [30, { statistic: "max_degree" }],
  [30, { statistic: "edges", summary: 0.5 }],
])("at n = %i, a stored claim %j that a run would refuse is left open, with the reason", async (n, claim) => {
  const cwd = scratch({ "e.yaml": `seed: v2-1\nsizes: ${n}\nsamples: 5` });
  await planarlab(cwd, "run e.yaml");
  const manifest = manifestOf(cwd, "results/e");
  manifest.experiment.conjectures = [{ ...claim, equals: "theory" }];
  writeFileSync(join(cwd, "results/e/manifest.json"), JSON.stringify(manifest));
  expect((await planarlab(cwd, "report results/e")).status).toBe(0);
  expect(JSON.parse(read(cwd, "results/e/conjectures.json"))).toMatchObject([
    {
      verdict: "inconclusive",
      pValue: null,
      notes: expect.arrayContaining([expect.stringContaining("no exact value")]),
    },
  ]);
});

describe("a run with claims on the exact means", () => {
  // Each of the two true claims is refuted by chance with probability 10⁻⁴ at most.
  const cwd = scratch({
    "e.yaml": `
      seed: v2-exact
      sizes: [10, 30, 2000]
      mu: [natural, 2]
      samples: 1000
      conjectures:
        - { statistic: edges, equals: theory, alpha: 0.0001, where: { n: { to: 30 } } }
        - { statistic: Z(2..3), equals: Theory, alpha: 0.0001, tolerance: 0.02, where: { n: { to: 30 } } }
      figures:
        - { y: triangles / n, x: n }
        - { y: triangles / n, x: n, given: components == 1 }`,
  });
  const out = join(cwd, "results/e");
  beforeAll(() => planarlab(cwd, "run e.yaml"));

  it("tests each cell against its own value, in the run, in check and in the library", async () => {
    const verdicts = JSON.parse(read(out, "conjectures.json"));
    expect(verdicts.map(({ verdict }) => verdict)).toEqual(["consistent", "consistent"]);
    for (const { n, mu, statistic, claimed } of verdicts.flatMap(({ tests }) => tests)) {
      const { means } = exactMeans({ n, mu });
      expect(claimed).toBeCloseTo(means[statistic] ?? means[statistic.replace("Z", "N")] / n, 12);
    }
    expect(JSON.parse((await planarlab(cwd, "check results/e --json")).stdout)).toEqual(verdicts);
    expect((await loadResults(out)).conjectures).toEqual(verdicts);
    expect(manifestOf(out).formatVersion).toBe(4);
  });

  it("refutes the claim on samples of another class", async () => {
    const other = scratch({
      "e.yaml": "seed: v2-other\nclass: biconnected\nsizes: 30\nsamples: 1000",
      "claim.yaml": "- { statistic: edges, equals: theory }",
    });
    await planarlab(other, "run e.yaml");
    expect((await planarlab(other, "check results/e claim.yaml")).status).toBe(0);
    for (const file of ["manifest.json", "samples.csv", "degrees.csv"])
      writeFileSync(
        join(other, "results/e", file),
        read(other, "results/e", file).replaceAll("biconnected", "connected"),
      );
    expect((await planarlab(other, "check results/e claim.yaml")).status).toBe(3);
  });

  it("draws the exact means where they are quick, on their curve, and not under a condition", () => {
    const [points, curve] = ["exact", "exactCurve"].map((role) => rowsOf(out, "figure-1-triangles-n", role));
    expect(points.map(({ x }) => x)).toEqual([10, 30, 10, 30]);
    expect(curve.length).toBeGreaterThan(20);
    for (const { x: n, y, series } of [...points, ...curve.filter(({ x }) => x < 16)])
      expect(y).toBeCloseTo(exactMeans({ n, mu: series === "μ = 2" ? 2 : "natural" }).means.triangles / n, 4);
    expect(rowsOf(out, "figure-2-triangles-n").filter(({ role }) => role.startsWith("exact"))).toEqual([]);
    for (const id of ["claim-1-2", "degrees", "degrees-by-size"]) expect(rowsOf(out, id, "exact")).not.toEqual([]);
    expect(read(out, "report.md")).toContain("the exact means (open squares)");
  });
});
