// How long the explorer keeps its user waiting, by the page's own clock, in real browsers with no network.

import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Browser, Page } from "puppeteer-core";
import { BROWSERS, launch, offlinePage } from "../test/support/browsers.js";
import { describe, row } from "./timing.js";

/** Runs before the page's own scripts. `painted()` gives the time of the frame after the next picture is ready. */
const PROBE = `
globalThis.painted = () => new Promise((resolve) => {
  const observer = new MutationObserver(() => {
    if (document.getElementById("picture")?.ariaBusy !== "false") return;
    observer.disconnect();
    requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
  });
  observer.observe(document, { subtree: true, attributeFilter: ["aria-busy"] });
});
globalThis.firstPicture = painted();
globalThis.timeChange = async (id, value) => {
  const [start, end] = [performance.now(), painted()];
  Object.assign(document.getElementById(id), { value }).dispatchEvent(new Event("change"));
  return (await end) - start;
};
globalThis.longestPause = 0;
let lastTick = performance.now();
setInterval(() => {
  longestPause = Math.max(longestPause, performance.now() - lastTick);
  lastTick = performance.now();
}, 5);`;

async function open(browser: Browser, address: string): Promise<Page> {
  const { page } = await offlinePage(browser);
  await page.evaluateOnNewDocument(PROBE);
  await page.goto(address);
  await page.evaluate("firstPicture");
  return page;
}

const pause = (milliseconds: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** The time from each change to its picture. The charts of the graph before are still sampling. */
async function timeChanges(page: Page, id: string, values: readonly (string | number)[]): Promise<number[]> {
  const times: number[] = [];
  for (const value of values) {
    await pause(700);
    times.push((await page.evaluate(`timeChange("${id}", "${value}")`)) as number);
  }
  return times;
}

function withWorst(times: readonly number[]): string {
  return `${describe(times, "ms")}, at worst ${Math.round(Math.max(...times))}`;
}

export async function explorer(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "planarlab-"));
  const file = join(folder, "explorer.html");
  execFileSync(process.execPath, ["dist/planarlab.js", "explore", "--out", file], { stdio: "ignore" });
  row("the explorer's file", `${(statSync(file).size / 1e6).toFixed(2)} MB`);
  const address = pathToFileURL(file).href;
  for (const name of BROWSERS) {
    const browser = await launch(name);
    const version = await browser.version();
    // A browser that has just started is still busy with itself.
    await pause(3000);
    const first: number[] = [];
    for (let run = 0; run < 10; run++) {
      const page = await open(browser, address);
      first.push((await page.evaluate("firstPicture")) as number);
      await page.close();
    }
    row(`${version}: the first picture, in a new tab`, withWorst(first));
    const page = await open(browser, `${address}#n=200`);
    const steps = Array.from({ length: 20 }, (_, i) => i);
    const seeds = steps.map((i) => i + 2);
    const densities = steps.map((i) => (0.1 + 0.15 * i).toFixed(2));
    row(`${version}: a new graph of 200 vertices`, withWorst(await timeChanges(page, "seed", seeds)));
    row(`${version}: the same at a new density`, withWorst(await timeChanges(page, "mu", densities)));
    await page.evaluate("longestPause = 0");
    await timeChanges(page, "n", [10_000, 1_000_000, 200]);
    const longest = Math.round((await page.evaluate("longestPause")) as number);
    row(`${version}: the page's longest pause, on the way through 10⁴ and 10⁶ vertices`, `${longest} ms`);
    await browser.close();
  }
  rmSync(folder, { recursive: true });
}
