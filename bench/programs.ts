// Collectors in other languages. Each run is a shard, which writes tables but no report.

import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createSampler, edges } from "planarlab";
import { describe, describeRatio, mean, row, seconds } from "./timing.js";

const PYTHON = process.env.PLANARLAB_PYTHON || "python3";
const SCRIPT = { python: resolve("bench/networkx/collectors.py") };
const COMMAND = { name: "idle", command: ["true"], input: "dimacs" };
const MODULE = 'export default { name: "own", columns: ["one"], collect: () => ({ one: 1 }) };';
const REQUEST = { seed: "bench", sampler: 2, class: "connected" } as const;
const N = 1000;
const GRAPHS = 2000;
const ROUNDS = 5;

function runSeconds(folder: string, collectors: readonly unknown[], workers = 1, n = N, samples = GRAPHS): number {
  const file = join(folder, "bench.json");
  writeFileSync(file, JSON.stringify({ ...REQUEST, sizes: n, samples, workers, collectors }));
  const words = ["dist/planarlab.js", "run", file, "--shard", "1/1", "--force", "--out", join(folder, "out")];
  return seconds(() => execFileSync(process.execPath, words, { stdio: "ignore" }));
}

/** The values of a column in the latest run. */
function column(folder: string, name: string): number[] {
  const [header, ...lines] = readFileSync(join(folder, "out/samples.csv"), "utf8").trimEnd().split("\n");
  return lines.map((line) => Number(line.split(",")[header.split(",").indexOf(name)]));
}

/** The graphs with their edges alone, which is the least that a plain loop has to read. */
function writeGraphs(file: string): void {
  const sampler = createSampler({ ...REQUEST, n: N });
  const lines = Array.from(
    { length: GRAPHS },
    () => `${JSON.stringify({ n: N, edges: [...edges(sampler.sample())] })}\n`,
  );
  writeFileSync(file, lines.join(""));
}

export function programs(): void {
  const folder = mkdtempSync(join(tmpdir(), "planarlab-"));
  const graphs = join(folder, "graphs.jsonl");
  writeGraphs(graphs);
  writeFileSync(join(folder, "own.mjs"), MODULE);
  // The parts of a round follow one another, so that the machine's drift reaches them alike.
  const rounds = Array.from({ length: ROUNDS }, () => {
    const sampling = runSeconds(folder, []);
    const one = runSeconds(folder, [SCRIPT]);
    const loop = seconds(() => execFileSync(PYTHON, ["-B", "bench/networkx/loop.py", graphs]));
    const two = runSeconds(folder, [SCRIPT], 2);
    const command = (runSeconds(folder, [COMMAND]) - sampling) / GRAPHS - mean(column(folder, "idle_seconds"));
    const module = (runSeconds(folder, ["./own.mjs"]) - sampling) / GRAPHS;
    return { script: one - sampling, loop, one, two, command, module };
  });
  const all = (key: keyof (typeof rounds)[0]): number[] => rounds.map((round) => round[key]);
  const against = (ours: number[], theirs: number[]): string =>
    `${describe(ours, "s")} against ${describe(theirs, "s")}; **${describeRatio(ours, theirs)}**`;
  row(
    `NetworkX's triangles on ${GRAPHS} graphs of ${N}, beyond the sampling, against a plain loop`,
    against(all("script"), all("loop")),
  );
  row("the whole of that run on 1 worker, against 2", against(all("one"), all("two")));
  row(
    `a command on a graph of ${N} in DIMACS, beyond the sampling and its own run`,
    describe(all("command"), "ms", 1000),
  );
  row(`a collector in a module on a graph of ${N}, beyond the sampling`, describe(all("module"), "ms", 1000));
  const large = [1, 2, 3].map(() => runSeconds(folder, [SCRIPT, COMMAND], 1, 1e6, 1));
  row(
    "a run of one graph of 10⁶ through NetworkX's triangles and a command, with their first calls",
    describe(large, "s"),
  );
  rmSync(folder, { recursive: true });
}
