import { readdirSync } from "node:fs";
import { join } from "node:path";
import { compile } from "vega-lite";
import { beforeAll, expect, it } from "vitest";
import { runExperiment } from "../../src/index.js";
import { read, readCsv, scratch } from "../support/cli.js";
import { MANY_CELLS } from "../support/experiments.js";
import { rowsOf, viewsOnPage } from "../support/figures.js";

const out = scratch();
beforeAll(() => runExperiment(MANY_CELLS, { out }));

const files = (ending) => readdirSync(join(out, "figures")).filter((name) => name.endsWith(ending));
const viewsOf = (id) => viewsOnPage(out).get(id);

it("has the user's figures first, and then the verdicts", () => {
  const ids = Array.from(read(out, "report.html").matchAll(/<figure id="([^"]*)"/g), ([, id]) => id);
  expect(ids.slice(0, 4)).toEqual(["figure-1-z-3", "claim-1", "claim-2", "claim-3"]);
  for (const id of ids) expect(read(out, "report.html")).toContain(`<a href="#${id}">`);
});

const close = (value) => expect.closeTo(value, 5);

it("draws the very interval of each test on one curve over the densities, and its gap to the claim", () => {
  const [{ tests }] = JSON.parse(read(out, "conjectures.json"));
  const points = rowsOf(out, "claim-1", "point");
  expect([viewsOf("claim-1").length, points.length]).toEqual([1, 2 * 12]);
  for (const { class: colour, mu: x, estimate, interval, claimed, verdict } of tests)
    for (const origin of [0, claimed]) {
      const [y, low, high] = [estimate, ...interval].map((value) => close(value - origin));
      expect(points).toContainEqual(expect.objectContaining({ colour, x, y, low, high, verdict }));
    }
});

it("draws the very fit and interval of each test where there is one density", () => {
  const { tests } = JSON.parse(read(out, "conjectures.json"))[3];
  const bars = rowsOf(out, "claim-4", "verdict");
  expect(bars).toMatchObject(
    tests.map(({ estimate, interval }) => ({ y: close(estimate), low: close(interval[0]), high: close(interval[1]) })),
  );
  const ends = rowsOf(out, "claim-4", "fit").filter(({ x }) => x === bars[0].x);
  expect(ends.length).toBeGreaterThan(1);
  for (const { y } of ends) expect(tests.map(({ estimate }) => estimate)).toContainEqual(close(y));
});

it("has a view for each class and density, whose caption is of its own graphs", () => {
  const views = viewsOf("edge-ratio");
  expect(views).toHaveLength(12);
  const { caption, values } = views.find(({ choice }) => choice.class === "connected" && choice.mu === "μ = 2.2");
  const stored = readCsv(out, "samples.csv").filter((row) => row.class === "connected" && row.mu === "2.2");
  const ratios = stored.map(({ ratio }) => Number(ratio));
  expect(values.filter(({ role }) => role === "graph").map(({ y }) => y)).toEqual(
    ratios.map((ratio) => expect.closeTo(ratio, 4)),
  );
  expect(caption).toContain(
    `${Number(Math.min(...ratios).toPrecision(3))} to ${Number(Math.max(...ratios).toPrecision(3))}`,
  );
  expect(caption).not.toMatch(/planar|biconnected|natural/);
});

it("gives Vega-Lite nothing to warn of", () => {
  const warnings = [];
  const logger = { level: () => 2, warn: (message) => warnings.push(message), info() {}, debug() {} };
  for (const name of files(".vl.json")) compile(JSON.parse(read(out, "figures", name)), { logger });
  expect([files(".vl.json").length > 10, warnings]).toEqual([true, []]);
});

it("pads no label with zeros, and labels every size and the limit", () => {
  const labels = (name) =>
    Array.from(read(out, "figures", name).matchAll(/<text [^>]*opacity="1">([^<]*)/g), ([, text]) => text);
  expect(
    files(".svg")
      .flatMap(labels)
      .filter((text) => /^−?\d+\.\d*0$|NaN|undefined/.test(text)),
  ).toEqual([]);
  expect(labels("claim-4.svg")).toEqual(expect.arrayContaining(["100", "200", "400", "∞"]));
  expect(labels("rejection.svg")).not.toContain("count");
});

it("panels stand in a grid only if it has no gap, and else each has its own heading", async () => {
  const facetOf = async (exclude) => {
    const out = scratch();
    const design = {
      seed: 1,
      sampler: 2,
      class: ["planar", "connected"],
      mu: [1.5, 2],
      sizes: 20,
      samples: 10,
      exclude,
    };
    await runExperiment({ ...design, collectors: ["degrees"], shapes: ["N(3)"] }, { out });
    return JSON.parse(read(out, "figures/shape-1.vl.json")).facet;
  };
  expect(await facetOf([])).toHaveProperty("row");
  expect(await facetOf([{ class: "planar", mu: 1.5 }])).toMatchObject({ field: "panel" });
});
