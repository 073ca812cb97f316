// Runs of experiments whose collectors are programs.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { planarlab, readCsv } from "./cli.js";

/** Debian's Python, which has the packages that .ci/run installs. */
export const PYTHON = "/usr/bin/python3";
export const WITH_PYTHON = { PLANARLAB_PYTHON: PYTHON };

/** An experiment as JSON, which is YAML too. */
export function experimentWith(collectors, rest = {}) {
  return JSON.stringify({
    name: "e",
    seed: 1,
    sampler: 2,
    class: "connected",
    sizes: [20],
    samples: 8,
    collectors,
    ...rest,
  });
}

/** Runs e.yaml as its only shard, which spares the report. Returns the outcome with the rows and the missing samples. */
export async function runRows(folder, words = "", env = WITH_PYTHON, out = "r") {
  const result = await planarlab(folder, `run e.yaml --shard 1/1 --out ${out} ${words}`.trim(), env);
  const table = (name) => (existsSync(join(folder, out, name)) ? readCsv(folder, out, name) : []);
  return { ...result, rows: table("samples.csv"), missing: table("missing.csv") };
}

/** The commands of the living processes that have this text in their environment. A zombie has none. */
export function processesWith(text) {
  return readdirSync("/proc").flatMap((pid) => {
    try {
      return readFileSync(`/proc/${pid}/environ`).includes(text) ? [readFileSync(`/proc/${pid}/cmdline`, "utf8")] : [];
    } catch {
      return [];
    }
  });
}

/** Waits until something holds. The limit only keeps a failing test from hanging. */
export async function eventually(holds) {
  for (let tries = 0; tries < 3000 && !holds(); tries++) await sleep(20);
  return holds();
}
