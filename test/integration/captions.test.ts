// Captions against their figures, and the figures of verdicts against conjectures.json, over generated experiments.

import fc from "fast-check";
import { beforeAll, describe, expect, it } from "vitest";
import { runExperiment } from "../../src/index.js";
import { read, scratch } from "../support/cli.js";
import { TWO_CLASSES } from "../support/experiments.js";
import { captionFaults, rowsOf, viewsOnPage } from "../support/figures.js";

const DENSE = ["planar", "connected", "biconnected"];
const CLASSES = [...DENSE, "series-parallel-connected", "tree", "outerplanar-connected", "triangulation"];
const some = (values, maxLength, minLength = 1) => fc.shuffledSubarray(values, { minLength, maxLength });

const experiments = fc.record({
  cells: fc.oneof(
    fc.record({ class: some(CLASSES, 3) }),
    fc.record({ class: some(DENSE, 2), mu: some([1.5, 1.8, 2, 2.3, 2.6, "natural"], 4, 2) }),
  ),
  sizes: fc.subarray([40, 150, 400, 1200], { minLength: 1, maxLength: 3 }),
  samples: fc.constantFrom(3, 25, 120),
  alpha: fc.constantFrom(0.01, 0.002, 0.1),
  estimates: some(
    [
      { statistic: "Z(2..4)" },
      { statistic: "triangles / n" },
      { statistic: "diameter", of: "growth", summary: "median" },
      { statistic: "N(3)", of: "variance" },
      { statistic: "N(3)", of: "fluctuations" },
      { statistic: "N(3)", with: "N(4)" },
      { statistic: "max_degree", of: "mean", given: "N(3) > 5" },
      { statistic: "Z(k)", of: "tail" },
    ],
    2,
  ),
  shapes: some(["N(3)", "D(k)", "N(3..4)"], 1, 0),
  conjectures: some(
    [
      { statistic: "Z(3)", limit: "theory" },
      { statistic: "Z(3..4)", limit: 0.22, tolerance: 0.02 },
      { statistic: "max_degree", limit: 12 },
      { statistic: "Z(k)", law: "theory" },
      { statistic: "N(4)", law: "normal" },
      { statistic: "N(9)", law: "poisson" },
      { statistic: "D(k)", law: "rayleigh" },
      { statistic: "diameter", growth: { exponent: 0.5 } },
      { statistic: "diameter", growth: { log: 2 } },
      { statistic: "Z(3)", concentrates: true },
      { statistic: "N(3)", variance: 0.1 },
      { statistic: "triangles", same: "class" },
      { statistic: "Z(3)", same: "mu" },
      { statistic: "Z(3)", equals: 0.23 },
    ],
    4,
    2,
  ),
  figures: some(
    [
      { y: "triangles / n", x: "n" },
      { y: ["Z(3)", "Z(4)"], x: "n", curve: "0.2 + 3/n" },
      { y: ["diameter", "max_degree"], x: "n", summary: "median", log: "both" },
      { y: "diameter", x: "n", log: "both" },
      { y: "Z(3)", x: "diameter" },
      { y: ["Z(3)", "Z(4)"], x: "mu", of: "limit" },
      { y: ["diameter", "max_degree"] },
      { y: "Z(k)", log: "y" },
    ],
    3,
  ),
});

const GENERATED = fc
  .sample(experiments, { seed: 1, numRuns: 60 })
  .map(({ cells, alpha, conjectures, ...rest }, seed) => ({
    seed,
    sampler: 2,
    ...cells,
    ...rest,
    conjectures: conjectures.map((conjecture) => ({ ...conjecture, alpha })),
  }));

const isSame = (drawn, value) => Math.abs(drawn - value) <= 6e-6 * Math.abs(value) + 1e-12;

/** Whether a view draws the interval of a test, or prints it with its verdict. */
function shows({ values }, { verdict, interval, claimed }) {
  if (!interval?.every((end) => end !== null)) return values.some((row) => row.verdict === verdict);
  const printed = (row) => (/\[(\S+), (\S+)\]/.exec(row.label ?? "") ?? []).slice(1).map(Number);
  const slack = 0.06 * (interval[1] - interval[0]) + 1e-4 * Math.abs(interval[0]) + 1e-9;
  const isPrinted = (row) =>
    row.role === "label" &&
    printed(row).length === 2 &&
    printed(row).every((end, i) => Math.abs(end - interval[i]) <= slack);
  const isDrawn = (row) =>
    [0, claimed].some((origin) => [row.low, row.high].every((end, i) => isSame(end, interval[i] - origin)));
  return values.some((row) => row.verdict === verdict && (isPrinted(row) || isDrawn(row)));
}

it.each(GENERATED)("generated experiment $seed has true captions", async (experiment) => {
  const out = scratch();
  await runExperiment(experiment, { out });
  const figures = viewsOnPage(out);
  expect(figures.size).toBeGreaterThan(3);
  for (const [id, views] of figures)
    for (const view of views) {
      expect(captionFaults(view, CLASSES), `${id}: ${view.caption}`).toEqual([]);
      expect(view.caption).not.toMatch(/NaN|undefined|null|Infinity/);
    }
  for (const [i, result] of JSON.parse(read(out, "conjectures.json")).entries()) {
    const first = figures.get(`claim-${i + 1}`)?.find(({ isFirst }) => isFirst);
    if (!first) continue;
    const { caption, values } = first;
    const { verdict, tests, alpha } = result;
    const count = tests.filter((test) => test.verdict === verdict).length;
    expect(caption).toContain(`is ${verdict}`);
    expect(/ (\d+) of \d+ tests/.exec(caption)?.[1], caption).toBe(count < tests.length ? String(count) : undefined);
    // A view may show a test with another verdict than the claim's, so its figures must not follow that verdict.
    for (const view of tests.length > 1 ? figures.get(`claim-${i + 1}`) : [])
      expect(view.caption).not.toMatch(/tests(, with [^;:]*)?: /);
    expect(shows(first, result), `the deciding test in: ${caption}`).toBe(true);
    for (const bar of values.filter(({ role }) => role === "verdict")) {
      expect(caption).toContain(`${100 - 100 * alpha}% interval of the limit`);
      expect(tests.some(({ interval }) => isSame(bar.low, interval?.[0]) && isSame(bar.high, interval[1]))).toBe(true);
    }
  }
});

describe("with two classes, one of which is too small to judge", () => {
  const out = scratch();
  const viewOf = (id) =>
    viewsOnPage(out)
      .get(id)
      .find(({ isFirst }) => isFirst);
  beforeAll(() => runExperiment(TWO_CLASSES, { out }));

  it("the figure of an inconclusive law has the class that made it so", () => {
    expect(rowsOf(out, "claim-2", "label").map(({ panel, verdict }) => [panel, verdict])).toEqual([
      ["connected: Z(k)", "consistent"],
      ["series-parallel-connected: Z(k)", "inconclusive"],
    ]);
    expect(new Set(rowsOf(out, "claim-2", "seen").map(({ column }) => column))).toEqual(
      new Set(["series-parallel-connected"]),
    );
  });

  it("a refutation names its class and its level, and explains the band", () => {
    expect(viewOf("claim-1").caption).toMatch(
      /95% band from chance alone.*simultaneous 99% interval of the limit.*refuted by 1 of 2 tests.*for connected \(refuted\): limit 0\.037/,
    );
  });

  it("a limit stands with the class that has it", () => {
    expect(viewOf("figure-1-triangles-n").caption).toMatch(
      /For connected: mean 0\.8\d+ at n = 1000 \(limit in theory 0\.86\); for series-parallel-connected: mean 0\.39\d at n = 1000 \(limit in theory 0\.395\)\.$/,
    );
  });

  it("two laws have their own dashes and their names", () => {
    const svg = read(out, "figures/shape-1.svg");
    expect(new Set(svg.match(/stroke-dasharray="[^"]*"/g)).size).toBe(2);
    for (const law of ["Brownian sphere", "Rayleigh"]) expect(svg).toContain(law);
  });

  it("the figure of one law for two classes has the intervals that were tested", () => {
    const { tests } = JSON.parse(read(out, "conjectures.json"))[2];
    expect(rowsOf(out, "claim-3", "pair").map(({ low, high }) => [low, high])).toEqual(
      tests.map(({ interval }) => interval.map((end) => expect.closeTo(end, 2))),
    );
  });

  it.each([
    [
      "another class's limit",
      "figure-1-triangles-n",
      (text) => text.replace(/(for connected[^;]*)/i, "$1 (limit in theory 0.395)"),
    ],
    ["a wrong digit", "claim-1", (text) => text.replace("limit 0.037", "limit 0.038")],
    ["a class that is not drawn", "claim-1", (text) => text.replace("leap", "tree")],
    ["a verdict of another class", "claim-1", (text) => text.replace("(inconclusive)", "(refuted)")],
    ["a wrong count of tests", "claim-1", (text) => text.replace("by 1 of 2", "by 7 of 2")],
  ])("the reader finds %s", (_, id, spoil) => {
    const view = viewOf(id);
    expect(captionFaults(view, CLASSES)).toEqual([]);
    expect(captionFaults({ ...view, caption: spoil(view.caption) }, CLASSES)).not.toEqual([]);
  });
});
