import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import { runExperiment } from "../../src/index.js";
import { BROWSERS, launch, offlinePage, PHONE, WIDE } from "../support/browsers.js";
import { read, scratch } from "../support/cli.js";
import { contrast } from "../support/contrast.js";
import { MANY_CELLS, MARKUP, MARKUP_EXPERIMENT, TWO_CLASSES } from "../support/experiments.js";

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

describe("the report on two classes", () => {
  const out = scratch();
  const figures = [{ y: "triangles / n", x: "n", title: "constructor", yLabel: "__proto__" }];
  beforeAll(() => runExperiment({ ...TWO_CLASSES, figures }, { out }));
  const open = async (browser, viewport) => {
    const { page, events } = await offlinePage(browser, viewport);
    await page.goto(pathToFileURL(join(out, "report.html")).href);
    await rendered(page);
    return { page, events };
  };

  it("has all its answers on the first screen, and their links lead somewhere", async () => {
    const { page, events } = await open(browser, WIDE);
    expect(await page.$eval(".answers", (list) => list.getBoundingClientRect().bottom)).toBeLessThan(WIDE.height);
    const targets = await page.$$eval(".answers a", (links) => links.map(({ hash }) => !!document.querySelector(hash)));
    expect([targets.length > 8, targets.includes(false), events]).toEqual([true, false, []]);
    expect(await textOf(page, "#figure-1-triangles-n .chart")).toMatch(/__proto__.*constructor/);
  });

  it.each(BROWSERS)("in %s saves a chart under its name, as wide as a slide, from a phone too", async (name) => {
    const downloads = scratch();
    const own = await launch(name, downloads);
    try {
      const { page } = await open(own, PHONE);
      for (const type of ["png", "svg"]) {
        await page.click(`#claim-1 button[value=${type}]`);
        const file = join(downloads, `claim-1.${type}`);
        await vi.waitUntil(() => existsSync(file) && readFileSync(file).length > 0, { timeout: 120_000 });
      }
      expect(readFileSync(join(downloads, "claim-1.png")).readUInt32BE(16)).toBeGreaterThanOrEqual(2560);
      expect(read(downloads, "claim-1.svg")).toContain("a guess: refuted by 1 of 2 tests");
    } finally {
      await own.close();
    }
  });

  it.each(["light", "dark"])("in the %s theme its words and marks stand out from the page", async (value) => {
    const { page } = await open(browser, WIDE);
    await page.emulateMediaFeatures([{ name: "prefers-color-scheme", value }]);
    const coloursOf = (selector, property) =>
      page.$$eval(selector, (all, name) => [...new Set(all.map((one) => getComputedStyle(one)[name]))], property);
    const [background] = await coloursOf("body", "backgroundColor");
    expect(contrast(background, "rgb(0, 0, 0)") < 2).toBe(value === "dark");
    const words = [
      ...(await coloursOf("p, a, .label, .advice, figcaption, td, button", "color")),
      ...(await coloursOf(".chart text", "fill")),
    ];
    for (const colour of words) expect(contrast(colour, background), colour).toBeGreaterThan(4.5);
    for (const colour of await coloursOf("#claim-1 .role-mark line", "stroke"))
      expect(contrast(colour, background), colour).toBeGreaterThan(3);
  });
});
