import { expect, it } from "vitest";
import { startThreads } from "../../src/threads/start.js";
import { planarlab, read, readCsv, scratch, succeed } from "../support/cli.js";

// Stopping a thread inside such a `require` aborts the process, but only in a window of milliseconds. So this looks
// for the cause, which Node reports every time.
it("no thread of a run or its report loads an ES module with require", async () => {
  const trace = { NODE_OPTIONS: "--trace-require-module=all" };
  const warning = /loading ES Module .* using require/;
  const cwd = scratch({
    "small.yaml": "seed: 1\nsizes: [20]\nsamples: 8\n",
    "control.cjs": 'require("./module.mjs");',
    "module.mjs": "export {};",
  });
  const control = await succeed(process.execPath, ["control.cjs"], { cwd, env: { ...process.env, ...trace } });
  expect(control.stderr).toMatch(warning);

  const { status, stderr } = await planarlab(cwd, "run small.yaml --out out --workers 2", trace);
  expect(status).toBe(0);
  expect(read(cwd, "out", "report.html")).toContain("<svg");
  expect(stderr).not.toMatch(warning);
});

it("a module that cannot be loaded rejects the task with the cause", async () => {
  const threads = startThreads({ module: "absent.js", name: "work", threads: 1 });
  try {
    await expect(threads.run(0)).rejects.toThrow(/Cannot find module .*absent\.js/);
  } finally {
    await threads.destroy();
  }
});

it.each([1, 2])("a run whose %i threads cannot start says so, and the same command resumes it", async (workers) => {
  const cwd = scratch({
    "small.yaml": "seed: 1\nsizes: [20]\nsamples: 8\n",
    "refuse.cjs": 'if (!require("node:worker_threads").isMainThread) throw new Error("no threads here");',
  });
  const withoutThreads = (words) => planarlab(cwd, words, { NODE_OPTIONS: "--require ./refuse.cjs" });
  const command = `run small.yaml --out out --workers ${workers}`;
  const { status, stderr } = await withoutThreads(command);
  expect([status, stderr]).toEqual([1, expect.stringContaining("cannot start a worker thread: no threads here")]);
  expect(stderr).not.toMatch(/^\s+at /m);

  expect((await planarlab(cwd, command)).status).toBe(0);
  expect(readCsv(cwd, "out/samples.csv")).toHaveLength(8);
  expect(await withoutThreads("report out")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("no threads here"),
  });
});
