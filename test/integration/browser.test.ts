import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, it } from "vitest";
import { runExperiment } from "../../src/index.js";
import { launch, offlinePage, PHONE } from "../support/browsers.js";
import { scratch } from "../support/cli.js";
import { MANY_CELLS, MARKUP, MARKUP_EXPERIMENT } from "../support/experiments.js";

let browser = null;
beforeAll(async () => {
  browser = await launch("Chromium");
});
afterAll(() => browser?.close());

const rendered = (page) => page.waitForFunction(() => !document.querySelector(".chart:not([data-rendered])"));
const textOf = (page, selector) => page.$eval(selector, (element) => element.textContent);

it.each([
  ["one cell", { name: "one", seed: 1, sizes: 300, samples: 40 }],
  [
    "forty cells",
    {
      name: "forty",
      seed: 1,
      class: ["planar", "connected"],
      sizes: [40, 80, 160, 320],
      mu: ["natural", 1.6, 1.8, 2, 2.4],
      epsilon: 0.05,
      samples: 30,
    },
  ],
  ["a single tiny graph", { name: "tiny", seed: 1, sizes: [1, 2], samples: 1 }],
  ["every figure, with markup in the user's text", MARKUP_EXPERIMENT],
])("the report on %s renders offline with a clean console", async (_, experiment) => {
  const out = scratch();
  await runExperiment(experiment, { out });
  const { page, events } = await offlinePage(browser);
  await page.goto(pathToFileURL(join(out, "report.html")).href);
  await rendered(page);

  const marks = await page.$$eval(".chart", (charts) =>
    charts.map((chart) => chart.querySelectorAll("svg .role-mark > *").length),
  );
  expect(marks.length).toBeGreaterThanOrEqual(4);
  expect(marks).not.toContain(0);
  await (await page.$$("#edge-ratio .mark-symbol.role-mark path")).at(-1).hover();
  await page.waitForSelector("#vg-tooltip-element.visible");
  expect(await textOf(page, "#vg-tooltip-element")).toContain("sample");
  expect([await textOf(page, "h1"), await page.$("img")]).toEqual([experiment.name, null]);
  if (experiment.name === MARKUP) expect(await textOf(page, "#figure-1-diameter")).toContain(MARKUP);
  expect(events).toEqual([]);
});

it("a selector changes the chart and its caption, and a phone needs no sideways scrolling", async () => {
  const out = scratch();
  await runExperiment(MANY_CELLS, { out });
  const { page } = await offlinePage(browser, PHONE);
  await page.goto(pathToFileURL(join(out, "report.html")).href);
  await rendered(page);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  const texts = () => Promise.all(["#degrees .chart", "#degrees figcaption"].map((part) => textOf(page, part)));
  for (const text of await texts()) expect(text).not.toContain("biconnected");
  await page.select("#degrees select[name=class]", "biconnected");
  await rendered(page);
  for (const text of await texts()) expect(text).toContain("biconnected");
});
