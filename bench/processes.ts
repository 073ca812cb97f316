import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runExperiment } from "planarlab";
import { describe, describeRatio, mean, row, seconds } from "./timing.js";

function node(...words: string[]): string {
  return execFileSync(process.execPath, words, { encoding: "utf8" });
}

/** The peak resident size of a whole fresh process with the default heap limit. */
export function memory(): void {
  const program = (seed: number): string => `import("planarlab").then(({ sampleGraph }) => {
    sampleGraph({ n: 1e7, seed: ${seed} });
    process.stdout.write(String(process.resourceUsage().maxRSS));
  })`;
  const bytes = [1, 2, 3, 4].map((seed) => (1024 * Number(node("-e", program(seed)))) / 1e7);
  row(
    "peak memory at 10⁷",
    `${describe(bytes, "bytes a vertex")}; at most ${Math.round(Math.max(...bytes))}`,
    "≤ 250",
    Math.max(...bytes) <= 250,
  );
}

export function startup(): void {
  const pairs = Array.from({ length: 30 }, (_, seed) => [
    seconds(() => node("-e", "0")),
    seconds(() => node("dist/planarlab.js", "sample", "-n", "100", "--seed", `${seed}`)),
  ]);
  const [bare, ours] = [0, 1].map((i) => pairs.map((pair) => pair[i]));
  const isMet = mean(ours) <= Math.max(3 * mean(bare), mean(bare) + 0.15);
  row(
    "`planarlab sample -n 100`, start to end",
    `${describe(ours, "ms", 1000)}; \`node -e 0\` ${describe(bare, "ms", 1000)}`,
    "≤ 3 ×, or 150 ms more",
    isMet,
  );
}

/** Whole runs, reports included. */
export async function workers(): Promise<void> {
  const out = mkdtempSync(join(tmpdir(), "planarlab-"));
  const times: number[][] = [[], []];
  for (const count of [1, 2, 2, 1, 1, 2]) {
    const start = performance.now();
    await runExperiment(
      { seed: "bench", sizes: 10_000, samples: 4000, collectors: ["edges"] },
      { out, workers: count, force: true },
    );
    times[count - 1].push((performance.now() - start) / 1000);
  }
  rmSync(out, { recursive: true });
  const measured = `${describe(times[1], "s")} against ${describe(times[0], "s")}; **${describeRatio(times[0], times[1])}**`;
  row("2 workers against 1, on 4000 graphs of 10⁴", measured, "≥ 1.8 ×", mean(times[0]) >= 1.8 * mean(times[1]));
}
