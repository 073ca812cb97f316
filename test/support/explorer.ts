// The explorer in a tab, as a user handles it.

import { pathToFileURL } from "node:url";
import { offlinePage } from "./browsers.js";

export async function openExplorer(browser, file, address = "", viewport?) {
  const { page, events } = await offlinePage(browser, viewport);
  const idle = (part) => page.waitForSelector(`#${part}[aria-busy="false"]`);
  /** Replaces the text of a field by keyboard, and leaves the cursor in it. */
  const edit = async (id, text) => {
    await page.$eval(`#${id}`, (field) => {
      field.focus();
      field.select();
    });
    await page.keyboard.type(text);
  };
  await page.goto(pathToFileURL(file).href + address);
  return {
    page,
    events,
    idle,
    text: (id) => page.$eval(`#${id}`, (element) => (element.checkVisibility() ? element.textContent : null)),
    value: (id) => page.$eval(`#${id}`, (field) => field.value),
    edit,
    type: async (id, text) => {
      await edit(id, text);
      await page.keyboard.press("Enter");
    },
    /** Goes so many entries through the history, and waits until the page has seen that. */
    go: (steps) =>
      page.evaluate(
        (delta) =>
          new Promise((resolve) => {
            addEventListener("popstate", () => resolve(null), { once: true });
            history.go(delta);
          }),
        steps,
      ),
    box: (selector) => page.$eval(selector, (element) => element.getBoundingClientRect().toJSON()),
    /** The picture, once it is ready, as the lines and circles of `drawGraph`. */
    picture: async () => {
      await idle("picture");
      const data = (id) => page.$$eval(`#${id} path`, (paths) => paths.map((path) => path.getAttribute("d")).join(""));
      const lines = (await data("edges")).replace(
        /M(.+?) (.+?)L(.+?) ([^M]+)/g,
        '<line x1="$1" y1="$2" x2="$3" y2="$4"/>',
      );
      return lines + (await data("vertices")).replace(/M(.+?) (.+?)h0/g, '<circle cx="$1" cy="$2"/>');
    },
    /** How the drawing lies on the screen. */
    view: () =>
      page.$eval("#scene", (scene) => {
        const { a: scale, e: left, f: top } = scene.getScreenCTM();
        return { scale, left, top };
      }),
  };
}
