// Exact counts and means, as whole commands on one thread. Every class is screened once, and the slowest timed again.

import { spawnSync } from "node:child_process";
import { countsJob, exactMeansJob } from "../dist/families/exact.js";
import { familyOf, REQUEST_CLASSES, type RequestClass } from "../dist/families/families.js";
import { describe, describeRatio, row, seconds } from "./timing.js";

const PRINT_PEAK = "data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))";

function run(words: string, workers: number = 1): { time: number; megabytes: number } {
  const command = ["--import", PRINT_PEAK, "dist/planarlab.js", ...words.split(" "), "--workers", `${workers}`];
  let peak = "";
  const time = seconds(() => {
    const { status, stderr } = spawnSync(process.execPath, command, { encoding: "utf8" });
    if (status !== 0) throw new Error(stderr);
    peak = stderr.trim().split("\n").at(-1) ?? "";
  });
  return { time, megabytes: Number(peak) / 1024 };
}

function thrice(words: string, workers?: number): number[] {
  return [1, 2, 3].map(() => run(words, workers).time);
}

/** The greatest number of edges takes longest. */
const densest = (name: RequestClass, n: number): number => familyOf(name).edgeRange(n)[1];

const REQUESTS: Record<string, (name: RequestClass) => string> = {
  "every count up to n = 100": () => "count -n 1..100",
  "every count up to n = 500": () => "count -n 1..500",
  "the counts by edges at n = 100": () => "count -n 100 --by edges",
  "all means at n = 30": () => "theory -n 30",
  "the same at the greatest m": (name) => `theory -n 30 --edges ${densest(name, 30)}`,
  "all means at n = 100": () => "theory -n 100",
  "the same at the greatest m, n = 100": (name) => `theory -n 100 --edges ${densest(name, 100)}`,
  "all means at n = 300": () => "theory -n 300",
};

/** The forecast over the time, in this thread. */
function forecastRatios(): number[] {
  return REQUEST_CLASSES.flatMap((name) => [
    countsJob(name, [{ n: 500 }]),
    exactMeansJob(name, [{ n: 200 }]),
    exactMeansJob(name, [{ n: 40, edges: densest(name, 40) }]),
  ])
    .filter(({ plan }) => plan.seconds > 0.1)
    .map(({ plan }) => plan.seconds / seconds(() => plan.totals()));
}

export function exact(): void {
  for (const [request, wordsFor] of Object.entries(REQUESTS)) {
    const runs = REQUEST_CLASSES.map((name) => `${wordsFor(name)} --class ${name}`).map((words) => ({
      words,
      ...run(words),
    }));
    const slowest = runs.reduce((a, b) => (b.time > a.time ? b : a));
    const peak = Math.round(Math.max(...runs.map(({ megabytes }) => megabytes)));
    row(request, `${describe(thrice(slowest.words), "s")} for \`${slowest.words}\`; at most ${peak} MB`);
  }
  const [one, two] = [1, 2].map((workers) => thrice("count -n 100 --by edges", workers));
  row("the counts by edges at n = 100, 2 workers against 1", `**${describeRatio(one, two)}**`);
  const ratios = forecastRatios().sort((a, b) => a - b);
  row("predicted/actual time", `${ratios[0].toFixed(2)} to ${ratios.at(-1)?.toFixed(2)} in ${ratios.length} requests`);
}
