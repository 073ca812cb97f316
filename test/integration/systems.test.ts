import { appendFileSync, existsSync, readdirSync, symlinkSync, utimesSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { fileName } from "../../src/text/escape.js";
import { planarlab, read, scratch } from "../support/cli.js";
import { machine, WINDOWS } from "../support/systems.js";

const SMALL = "seed: 1\nsizes: 10\nsamples: 6\nsaveGraphs: true";
const asSystem = { NODE_OPTIONS: "--import=./system.mjs" };

describe("under the rules of Windows", () => {
  it("shards run, resume from a torn journal, and merge from a pattern", async () => {
    const folder = scratch({ "system.mjs": WINDOWS, "aux.yaml": `name: aux.1\n${SMALL}` });
    const run = async (words, env) => (await planarlab(folder, words, { ...asSystem, ...env })).status;
    expect(await run("run aux.yaml --shard 1/2")).toBe(0);
    expect(readdirSync(join(folder, "results"))).toEqual(["_aux.1.shard-1-of-2"]);
    appendFileSync(join(folder, "results/_aux.1.shard-1-of-2/journal/samples.log"), "torn");
    expect(await run("run aux.yaml --shard 1/2", { BUSY: "samples.csv:3" })).toBe(0);
    expect(await run("run aux.yaml --shard 2/2")).toBe(0);
    expect(await run("merge results/*-of-2 --out all")).toBe(0);
  });

  it("a file that another program holds is named, and kept", async () => {
    const folder = scratch({ "system.mjs": WINDOWS, "old.s6": "mine" });
    const result = await planarlab(folder, "sample -n 5 --out old.s6", { ...asSystem, BUSY: "old.s6:1000" });
    expect(result).toMatchObject({ status: 1, stderr: expect.stringMatching(/old.s6: close it in the program/) });
    expect([read(folder, "old.s6"), readdirSync(folder)]).toEqual(["mine", ["old.s6", "system.mjs"]]);
  });
});

it("merge knows a shard under another name, as in another letter case", async () => {
  const folder = scratch({ "e.yaml": SMALL });
  await planarlab(folder, "run e.yaml --shard 1/1 --out s");
  symlinkSync(join(folder, "s"), join(folder, "other"), "junction");
  expect((await planarlab(folder, "merge s --out other --force")).stderr).toContain("must not be one of the shards");
});

it.each([
  ["linux", { FREE: 64 }, "", /on 16 workers/],
  ["linux", { FREE: 8 }, "", /on 2 workers.*Memory limits the workers to 2/s],
  ["linux", { FREE: 1 }, "", /on 1 worker:.*One graph may need/s],
  ["linux", { FREE: 8 }, " --workers 5", /on 5 workers.*Warning: 5 workers may need/s],
  ["darwin", { FREE: 0.1 }, "", /on 6 workers/],
  ["linux", { FREE: 64, SLURM_CPUS_ON_NODE: 12 }, "", /on 12 workers/],
  ["linux", { FREE: 64, SLURM_CPUS_ON_NODE: 12, SLURM_CPUS_PER_TASK: 3 }, "", /on 3 workers/],
  ["linux", { FREE: 64, SLURM_CPUS_ON_NODE: 12, SLURM_MEM_PER_CPU: 1000 }, "", /on 4 workers/],
])("the workers on %s with %j%s", async (platform, env, flag, expected) => {
  const folder = scratch({ "system.mjs": machine(platform), "e.yaml": "sizes: [10, 1e7]" });
  expect((await planarlab(folder, `run e.yaml --dry-run${flag}`, { ...asSystem, ...env })).stdout).toMatch(expected);
});

describe.concurrent("a lock", () => {
  const REQUEUED = { SLURM_JOB_ID: "7", SLURM_RESTART_COUNT: "1" };
  const locked = (name, seconds) => {
    const folder = scratch({ "e.yaml": SMALL, "system.mjs": machine("darwin") });
    const [claim, time] = [join(folder, name), new Date(Date.now() - 1000 * seconds)];
    writeFileSync(claim, "");
    utimesSync(claim, time, time);
    return { claim, run: async (env) => (await planarlab(folder, "run e.yaml --shard 1/1 --out .", env)).status };
  };

  it.each([
    ["turns a run away", 120, {}, 1],
    ["gives way to a requeued job", 120, REQUEUED, 0],
    ["is waited for by a requeued job", 56, REQUEUED, 0],
    ["is waited for by a new job", 296, { SLURM_JOB_ID: "8" }, 0],
  ])("of a silent node %s", async (_, seconds, env, status) => {
    const { claim, run } = locked(".lock~elsewhere~5~6~ab", seconds);
    expect([await run(env), existsSync(claim)]).toEqual([status, status === 1]);
  });

  it("of a living node turns a requeued job away", async () => {
    const { claim, run } = locked(".lock~elsewhere~5~6~ab", 0);
    const heartbeat = setInterval(() => utimesSync(claim, new Date(), new Date()), 200);
    expect(await run(REQUEUED).finally(() => clearInterval(heartbeat))).toBe(1);
  });

  it("whose process number was reused dies of silence where start times are unknown", async () => {
    const name = `.lock~${fileName(hostname())}~${process.pid}~~ab`;
    const env = { ...asSystem, FREE: 8 };
    expect([await locked(name, 0).run(env), await locked(name, 400).run(env)]).toEqual([1, 0]);
  });
});
