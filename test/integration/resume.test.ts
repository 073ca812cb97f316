// Real signals. Where a kill lands depends on the machine, and the result must not.

import { appendFileSync, existsSync, readdirSync, readFileSync, statSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { beforeAll, expect, it } from "vitest";
import { createStream } from "../../src/random/stream.js";
import { MAIN, planarlab, read, scratch, start, tables } from "../support/cli.js";

const folder = scratch({
  "e.yaml": "seed: 1\nsizes: [30, 300]\nsamples: 2000\nsaveGraphs: graphml\ncollectors: [degrees]",
});
const journal = (out) => join(folder, out, "journal/samples.log");
const sizeOf = (path) => (existsSync(path) ? statSync(path).size : 0);
const launch = (out) => start(process.execPath, [MAIN, "run", "e.yaml", "--out", out], { cwd: folder });

async function until(condition, { child }) {
  while (!condition() && child.exitCode === null) await sleep(2);
}

async function expectResumes(out) {
  expect((await planarlab(folder, `run e.yaml --out ${out}`)).status).toBe(0);
  expect(tables(folder, out)).toEqual(tables(folder, "unbroken"));
  for (const name of readdirSync(join(folder, "unbroken/graphs"))) {
    expect(
      readFileSync(join(folder, out, "graphs", name)).equals(readFileSync(join(folder, "unbroken/graphs", name))),
    ).toBe(true);
  }
  expect(readdirSync(join(folder, out))).toEqual(readdirSync(join(folder, "unbroken")));
}

beforeAll(() => planarlab(folder, "run e.yaml --out unbroken"));

it("resumes after kill -9 at random moments, with torn last lines", async () => {
  const random = createStream("kills");
  const signals = [];
  for (let round = 0; round < 9; round++) {
    const [run, before] = [launch("killed"), sizeOf(journal("killed"))];
    // The first kills land in the start-up, the next in the sampling, and the last in the tables and the report.
    if (round >= 7)
      await until(() => existsSync(join(folder, "killed", round === 7 ? "samples.csv" : "summary.csv")), run);
    else if (round >= 2) await until(() => sizeOf(journal("killed")) > before, run);
    await sleep(random.below(round < 2 ? 900 : 100));
    run.child.kill("SIGKILL");
    signals.push((await run.done).signal);
    if (round % 2 === 0 && sizeOf(journal("killed")) > 50)
      truncateSync(journal("killed"), sizeOf(journal("killed")) - 1 - random.below(40));
  }
  expect(signals.filter((signal) => signal === "SIGKILL").length).toBeGreaterThanOrEqual(7);
  await expectResumes("killed");
});

it("stops in order on Ctrl-C, can report on what it has, and resumes", async () => {
  const run = launch("stopped");
  await until(() => sizeOf(journal("stopped")) > 2000, run);
  run.child.kill("SIGINT");
  expect(await run.done).toMatchObject({ status: 1, stderr: expect.stringContaining("the same command resumes") });
  expect(JSON.parse(read(folder, "stopped/manifest.json")).status).toBe("interrupted");
  expect(await planarlab(folder, "report stopped")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("samples are missing"),
  });
  await expectResumes("stopped");
});

it("resumes after its writes fail, as on a full disk", async () => {
  const full = await start(
    "sh",
    ["-c", 'ulimit -f 2000; exec "$@"', "sh", process.execPath, MAIN, "run", "e.yaml", "--out", "full"],
    { cwd: folder },
  ).done;
  expect(full).toMatchObject({ status: 1, stderr: expect.stringMatching(/EFBIG.*the same command resumes/) });
  expect(full.stderr).not.toMatch(/\n\s+at /);
  await expectResumes("full");
});

it("turns a second run away from a folder in use, and draws damaged records again", async () => {
  const first = launch("shared");
  await until(() => sizeOf(journal("shared")) > 0, first);
  first.child.kill("SIGSTOP");
  const second = await planarlab(folder, "run e.yaml --out shared --force");
  first.child.kill("SIGCONT");
  expect(second).toMatchObject({ status: 1, stderr: expect.stringContaining("in use by another planarlab") });
  expect((await first.done).status).toBe(0);

  writeFileSync(journal("shared"), read(journal("shared")).replace('"values":[300,', '"values":[301,'));
  appendFileSync(journal("shared"), "\0\0\0\0\n12345678 {");
  const part = join(folder, "shared/journal", readdirSync(join(folder, "shared/journal"))[0]);
  truncateSync(part, sizeOf(part) - 10);
  await expectResumes("shared");
});
