// Real browsers, with no network. Each is found on the PATH, unless CHROMIUM or FIREFOX names its program.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import puppeteer from "puppeteer-core";

export const BROWSERS = ["Chromium", "Firefox"];
export const WIDE = { width: 1280, height: 720 };
export const PHONE = { width: 375, height: 700 };

function program(...names) {
  const paths = names.flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)));
  const found = process.env[names[0].toUpperCase()] ?? paths.find(existsSync);
  if (!found) throw new Error(`${names[0]} is not on the PATH; install it, or set ${names[0].toUpperCase()}`);
  return found;
}

/** Starts a browser. Its downloads go to the folder, if one is given. */
export function launch(name, downloads?) {
  if (name === "Firefox")
    return puppeteer.launch({
      browser: "firefox",
      executablePath: program("firefox", "firefox-esr"),
      extraPrefsFirefox: {
        "network.dns.disabled": true,
        "browser.download.alwaysOpenPanel": false,
        ...(downloads && { "browser.download.folderList": 2, "browser.download.dir": downloads }),
      },
    });
  return puppeteer.launch({
    executablePath: program("chromium"),
    // Chromium does not start as root with its sandbox.
    args: ["--disable-quic", "--disable-component-update", ...(process.getuid?.() === 0 ? ["--no-sandbox"] : [])],
    downloadBehavior: downloads && { policy: "allow", downloadPath: downloads },
  });
}

/** A new offline tab. `events` gathers all that a clean page would not do: console messages, errors, dialogs, requests. */
export async function offlinePage(browser, viewport = WIDE) {
  const page = await browser.newPage();
  const events = [];
  page.setDefaultTimeout(300_000);
  await page.setViewport(viewport);
  await page.setOfflineMode(true);
  page.on("console", (message) => events.push(message.text()));
  page.on("pageerror", (error) => events.push(error.message));
  page.on("dialog", (dialog) => events.push(`dialog: ${dialog.message()}`) && dialog.dismiss());
  page.on("request", (request) => {
    const isPage =
      request.isNavigationRequest() && request.frame() === page.mainFrame() && request.url().startsWith("file:");
    if (!isPage && !/^(blob|data):/.test(request.url())) events.push(request.url());
  });
  return { page, events };
}
