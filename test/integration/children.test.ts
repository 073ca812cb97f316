// A collector's process cannot harm a run, and none outlives it.

import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { createSampler } from "../../src/index.js";
import { MAIN, planarlab, scratch, start } from "../support/cli.js";
import { eventually, experimentWith, PYTHON, processesWith, runRows, WITH_PYTHON } from "../support/programs.js";

/** In each language, a collector that gives the number of edges, and first does something else if that is odd. */
const KINDS = {
  module: (code) => [
    "./own.mjs",
    {
      "own.mjs": `import { execFileSync, spawn } from "node:child_process";\nexport default { name: "own", columns: ["m"], async collect({ m }) {\n if (m % 2) { ${code} }\n return { m }; } };`,
    },
  ],
  python: (code) => [
    { python: "own.py", graph: "edges" },
    { "own.py": `import os, sys, time\ndef collect(G):\n    if len(G) % 2: ${code}\n    return {"m": len(G)}` },
  ],
  command: (code) => [
    {
      name: "own",
      command: ["sh", "-c", `read p e n m; if [ $((m % 2)) = 1 ]; then ${code}; fi; echo m=$m`],
      input: "dimacs",
    },
    {},
  ],
  stream: (code) => [
    { name: "own", command: [PYTHON, "-u", "own.py"], stream: true },
    {
      "own.py": `import json, os, sys, time\nfor line in sys.stdin:\n    m = len(json.loads(line)["edges"])\n    if m % 2: ${code}\n    print(f"m={m}")`,
    },
  ],
};

/** At both sizes some of the first graphs have an odd number of edges. The very first has at 21, and has not at 22. */
const FIRST_IS_ODD = { sizes: [21], samples: 5 };
const FIRST_IS_EVEN = { sizes: [22], samples: 4 };

function project(kind, code, rest = FIRST_IS_EVEN) {
  const [entry, files] = KINDS[kind](code);
  const folder = scratch({ ...files, "e.yaml": experimentWith([entry], rest) });
  return { folder, env: { ...WITH_PYTHON, TAG: folder, TMPDIR: folder }, left: () => processesWith(`TAG=${folder}`) };
}

function edgeCounts({ sizes: [n], samples }) {
  const sampler = createSampler({ n, class: "connected", seed: 1, sampler: 2 });
  return Array.from({ length: samples }, () => sampler.sample().m);
}

const BUDGET = { ...FIRST_IS_EVEN, timeBudget: 2 };

it.each([
  ["module", "process.kill(process.pid, 'SIGSEGV');", /ended by SIGSEGV/],
  ["module", "Promise.reject(new Error('stray'));", /stray \(own.mjs:3\)/],
  ["module", "setTimeout(() => { throw new Error('much later'); }, 200);", /much later/],
  ["module", "setTimeout(() => Promise.reject(new Error('much later')), 200);", /much later/],
  ["module", "await new Promise(() => {});", /never settles/],
  ["module", "execFileSync('sleep', ['1000']);", /time budget/, BUDGET],
  [
    "module",
    "await new Promise((done) => spawn('sleep', ['1000'], { detached: true }).on('exit', done));",
    /time budget/,
    BUDGET,
  ],
  ["python", "os.abort()", /ended by SIGABRT/],
  ["python", "sys.exit(0)", /own.py:3: SystemExit/],
  ["python", "os.system('sleep 1000')", /time budget/, BUDGET],
  ["python", "os.system('yes')", /more than 64 MB/],
  ["python", "return {'m': 'many'}", /the text ""many""/],
  ["command", "kill -SEGV $$", /ended by SIGSEGV/],
  ["command", "sleep 1000", /time budget/, BUDGET],
  ["command", "yes", /more than 64 MB/],
  ["command", "yes >&2", /more than 64 MB/],
  ["command", "echo hello", /it printed ""hello""/],
  ["stream", "sys.exit('Error: gave up')", /status 1: Error: gave up/],
  ["stream", "time.sleep(1000)", /time budget/, BUDGET],
  ["stream", "os.system('cat /dev/zero')", /more than 64 MB/],
  ["stream", "print('hello')", /it printed ""hello""/],
  ["stream", "os.write(1, b'm=0\\nm=0\\n'); continue", /a second line/],
  ["stream", 'print(\'{"seed": 1, "m": 0}\'); continue', /it gave the seed 1/],
])("a %s that does %s loses those samples only", async (kind, code, reason, rest = FIRST_IS_ODD) => {
  const { folder, env, left } = project(kind, code, rest);
  const { status, stderr, rows, missing } = await runRows(folder, "", env);
  expect([status, left(), rows.length > 0], stderr).toEqual([1, [], true]);
  expect(stderr).not.toMatch(/Traceback|^\s+at /m);
  const counts = edgeCounts(rest);
  expect(missing.map(({ sample }) => Number(sample))).toEqual(counts.flatMap((m, sample) => (m % 2 ? [sample] : [])));
  expect(rows.map(({ m }) => Number(m))).toEqual(counts.filter((m) => m % 2 === 0));
  for (const row of missing) expect(row.reason).toMatch(reason);
});

it("a process that ends after its answer costs no later graph its row", async () => {
  const { folder, env } = project("stream", 'print(f"m={m}"); time.sleep(0.1); os._exit(1)');
  const { status, rows } = await runRows(folder, "--workers 1", env);
  expect([status, rows.map(({ m }) => m)]).toEqual([0, rows.map(({ edges }) => edges)]);
});

it("measure puts a late fault on its graph, and a crash costs one row", async () => {
  const { folder, env } = project(
    "module",
    "if (m === 3) process.exit(9); setTimeout(() => { throw new Error('late'); }, 50);",
  );
  const graphs = scratch({ "g.g6": "Bg\nBw\nBg\nA_\nBg\n" });
  const { status, stdout, stderr } = await planarlab(folder, `measure ${graphs}/g.g6 --collectors own.mjs`, env);
  expect([
    status,
    stdout
      .split("\n")
      .slice(1, -1)
      .map((line) => line.split(",").at(-1)),
  ]).toEqual([1, ["2", "", "2", "1", "2"]]);
  expect(stderr).toMatch(/graph 1 of .*status 9.*graph 3 of .*failed: late/s);
});

const SLEEP = "touch started; (setsid sleep 1000 &); sleep 1000";

describe.each([
  ["module", `execFileSync("sh", ["-c", "${SLEEP}"]);`],
  ["python", `os.system("${SLEEP}")`],
  ["command", SLEEP],
  ["stream", `os.system("${SLEEP}")`],
])("the children of a %s", (kind, code) => {
  async function stop(signal, words, size) {
    const { folder, env, left } = project(kind, code, size);
    await planarlab(folder, "sample -n 20 --edges 31 --seed 1 --sampler 2 --out g.s6");
    const run = start(process.execPath, [MAIN, ...words.split(" ")], { cwd: folder, env: { ...process.env, ...env } });
    await eventually(
      () => existsSync(join(folder, "started")) && left().filter((line) => line.startsWith("sleep")).length >= 2,
    );
    expect(left().length).toBeGreaterThan(3);
    run.child.kill(signal);
    const isTidy = () => left().length === 0 && !readdirSync(folder).some((name) => /^planarlab-|partial$/.test(name));
    return { ...(await run.done), left, isTidy };
  }

  it.each([
    ["SIGINT", FIRST_IS_EVEN],
    ["SIGTERM", FIRST_IS_ODD],
  ])("are gone when a run ends by %s, in a worker or in the first call", async (signal, size) => {
    const { status, stderr, left, isTidy } = await stop(signal, "run e.yaml", size);
    expect([status, stderr]).toEqual([1, expect.stringContaining("interrupted")]);
    expect(left()).toEqual([]);
    expect(await eventually(isTidy)).toBe(true);
  });

  it.each([
    ["SIGKILL", "run e.yaml"],
    ["SIGTERM", "measure g.s6 --collectors e.yaml --out rows.csv"],
  ])("end by themselves after %s to %s", async (signal, words) => {
    expect(await eventually((await stop(signal, words)).isTidy)).toBe(true);
  });
});

it("the collectors of a module take each graph in turn, and may share what they keep of it", async () => {
  const module = `const kept = new WeakMap(); let last;
    export default [
      { name: "a", columns: ["a"], collect: (graph) => { kept.set(graph, graph.m); last = graph.m; return { a: 0 }; } },
      { name: "b", columns: ["by_key", "by_turn"], collect: (graph) => ({ by_key: kept.get(graph), by_turn: last }) }];`;
  const { rows } = await runRows(
    scratch({ "own.mjs": module, "e.yaml": experimentWith(["own.mjs"], { samples: 500 }) }),
  );
  expect(rows).toHaveLength(500);
  expect(rows.map((row) => [row.by_key, row.by_turn])).toEqual(rows.map(({ edges }) => [edges, edges]));
});

const FAULTS = { 43: "status 3", 55: "time budget" };

it.each([
  ["module", "if (m === 43) process.exit(3); if (m === 55) for (;;);"],
  ["python", "len(G) != 43 or os._exit(3); len(G) != 55 or time.sleep(1000)"],
])("among the many graphs that a %s is sent at once, a crash and a hang fall on the right ones", async (kind, code) => {
  const rest = { sizes: [24], samples: 150 };
  const { folder, env } = project(kind, code, { ...rest, timeBudget: 2 });
  const { rows, missing } = await runRows(folder, "", env);
  const faults = edgeCounts(rest).flatMap((m, sample) => (m in FAULTS ? [[String(sample), FAULTS[m]]] : []));
  expect(new Set(faults.map(([, fault]) => fault)).size).toBe(2);
  expect(missing.map(({ sample, reason }) => [sample, /status 3|time budget/.exec(reason)[0]])).toEqual(faults);
  expect(rows.map(({ m }) => m)).toEqual(rows.map(({ edges }) => edges));
});
