// planarlab/core as a web project gets it: through a bundler, and then in each browser.

import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { build } from "vite";
import { expect, it, onTestFinished } from "vitest";
import * as core from "../../src/core.js";
import seeded from "../fixtures/seeded-graphs.json";
import seeded2 from "../fixtures/seeded-graphs-2.json";
import seededClasses from "../fixtures/seeded-graphs-classes.json";
import { launch, offlinePage } from "../support/browsers.js";
import { ROOT, scratch, succeed } from "../support/cli.js";

const cwd = scratch({
  "main.js": 'import * as core from "planarlab/core";\nglobalThis.core = core;',
  "typed.mts":
    'import { drawGraph, sampleGraph } from "planarlab/core";\nexport const svg: string = drawGraph(sampleGraph({ n: 5 }));',
});
mkdirSync(join(cwd, "node_modules"));
symlinkSync(ROOT, join(cwd, "node_modules/planarlab"));

const BUNDLERS = {
  esbuild: () => buildSync({ entryPoints: [join(cwd, "main.js")], bundle: true, write: false }).outputFiles[0].text,
  Vite: async () => {
    const lib = { entry: "main.js", name: "main", formats: ["iife"] };
    const [{ output }] = await build({ root: cwd, configFile: false, logLevel: "error", build: { lib, write: false } });
    return output[0].code;
  },
};

const PINNED = [...seeded, ...seeded2, ...seededClasses];
/** With the engine's own Math.log and Math.exp, Chromium 156 tunes some of these otherwise, and draws other graphs. */
const TUNED = ["planar", "connected", "biconnected"].flatMap((name) =>
  [30, 200, 20_000].flatMap((n) => [1.2, 1.7, 2.6].map((mu) => ({ class: name, n, mu, seed: 1, sampler: 2 }))),
);

/** These run in the browser and in Node, so they read nothing from outside. */
async function digests(lab, pinned) {
  const found = [];
  for (const { request, index } of pinned) {
    const hash = await crypto.subtle.digest(
      "SHA-256",
      lab.encodeGraph(lab.createSampler(request).sample(index), "json"),
    );
    found.push(Array.from(new Uint8Array(hash, 0, 16), (byte) => byte.toString(16).padStart(2, "0")).join(""));
  }
  return found;
}

function numbers(lab, requests) {
  const measured = requests.map((request) => {
    const { plan, measure } = lab.createMeasuringSampler({ ...request, collectors: ["blocks", "distances"] });
    return [plan.x, plan.y, { ...measure(0).values, seconds: 0 }];
  });
  return JSON.stringify([measured, lab.limits({ mu: 2, maxDegree: 8 })]);
}

let inNode = null;

it.each([
  ["Chromium", "Vite"],
  ["Firefox", "esbuild"],
])("in %s, bundled by %s, every pinned seed gives Node's graph", async (name, bundler) => {
  const browser = await launch(name);
  onTestFinished(() => browser.close());
  const { page, events } = await offlinePage(browser);
  // Only a page from a file or a secure host may hash.
  await page.goto(`file://${cwd}/main.js`);
  await page.evaluate(await BUNDLERS[bundler]());
  const lab = await page.evaluateHandle("core");
  for (let from = 0; from < PINNED.length; from += 20) {
    const some = PINNED.slice(from, from + 20);
    expect(await page.evaluate(digests, lab, some)).toEqual(some.map(({ json }) => json));
  }
  inNode ??= JSON.parse(numbers(core, TUNED));
  expect(JSON.parse(await page.evaluate(numbers, lab, TUNED))).toEqual(inNode);
  expect(events).toEqual([]);
});

it("its types need none of Node's", async () => {
  const tsc = [join(ROOT, "node_modules/typescript/bin/tsc"), "--strict", "--noEmit", "--listFiles", "typed.mts"];
  const options = ["--module", "preserve", "--target", "es2022"];
  const { stdout } = await succeed(process.execPath, [...tsc, ...options], { cwd });
  expect(stdout).toContain("core.d.ts");
  expect(stdout).not.toContain("@types/node");
});
