import { existsSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { loadResults } from "../../src/index.js";
import { planarlab, read, readCsv, scratch, succeed } from "../support/cli.js";
import { experimentWith, PYTHON } from "../support/programs.js";

const SETTINGS = { sizes: [20, 1e5], mu: ["natural", 1.5], samples: 3 };

async function withResults(rest = SETTINGS) {
  const folder = scratch({ "e.yaml": experimentWith(["edges"], rest) });
  await planarlab(folder, "run e.yaml --out r");
  return folder;
}

function expectTwice(folder) {
  const rows = readCsv(folder, "r/samples.csv");
  expect(rows.map(({ twice }) => Number(twice))).toEqual(rows.map(({ edges }) => 2 * edges + 0.5));
}

function typeColumn(folder) {
  const lines = read(folder, "r/samples.csv").trimEnd().split("\n");
  const typed = lines.map((line, i) => `${line},${i === 0 ? "twice" : 2 * line.split(",")[7] + 0.5}\n`).join("");
  writeFileSync(join(folder, "r/samples.csv"), typed);
  return typed;
}

it("the tables of pandas and R are joined", async () => {
  const folder = await withResults();
  const pandas = (end) => [
    PYTHON,
    "-c",
    `import pandas as pd; t = pd.read_csv("r/samples.csv"); t["twice"] = 2 * t.edges + 0.5; t["big"] = t.edges > 99; t.sample(frac=1).${end}`,
  ];
  const r = (writer) => [
    "Rscript",
    "-e",
    `t <- read.csv("r/samples.csv"); t$twice <- 2 * t$edges + 0.5; t$big <- t$edges > 99; ${writer}(t, "own.csv")`,
  ];
  for (const [program, ...words] of [
    pandas('to_csv("own.csv")'),
    pandas('to_csv("own.csv", sep=";", decimal=",", index=False)'),
    r("write.csv"),
    r("write.csv2"),
    r("write.table"),
  ]) {
    await succeed(program, words, { cwd: folder });
    expect(await planarlab(folder, "add-columns r own.csv"), words.at(-1)).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("the column big"),
    });
    expectTwice(folder);
  }
});

it("a typed column stops a run, and once added it lasts through all that follows", async () => {
  const few = { sizes: [20, 60, 200], samples: 10 };
  const folder = await withResults(few);
  const typed = typeColumn(folder);
  const stopped = await planarlab(folder, "run e.yaml --out r");
  expect([stopped.status, stopped.stderr, read(folder, "r/samples.csv")]).toEqual([
    2,
    expect.stringContaining("planarlab add-columns r r/samples.csv"),
    typed,
  ]);
  expect((await planarlab(folder, "report r")).stderr).toMatch(/Warning: samples.csv has the column "twice"/);
  expect((await planarlab(folder, "add-columns r r/samples.csv --kind twice=local")).status).toBe(0);

  const run = async (collectors, rest) => {
    writeFileSync(join(folder, "e.yaml"), experimentWith(collectors, { ...few, estimates: ["twice / n"], ...rest }));
    return planarlab(folder, "run e.yaml --out r");
  };
  expect((await run(["edges", "blocks"])).stdout).toMatch(
    /twice \/ n +limit +4\.\d+ .*\n\(1\) Assumes that the mean approaches its limit like 1\/n/,
  );
  expectTwice(folder);
  for (const lost of ["samples.csv", "journal"]) {
    rmSync(join(folder, "r", lost), { recursive: true });
    expect((await run(["edges", "blocks"])).status).toBe(0);
    expectTwice(folder);
  }
  expect((await loadResults(join(folder, "r"))).samples.columns.at(-1)).toBe("twice");

  const more = await run(["edges", "blocks"], { samples: 12 });
  expect([more.status, more.stderr, more.stdout]).toEqual([
    0,
    expect.stringContaining("twice is empty for 6 graphs"),
    expect.stringContaining("twice is empty for 2 of the 12 graphs at n = 200"),
  ]);

  const before = read(folder, "r/samples.csv");
  writeFileSync(join(folder, "e.yaml"), experimentWith(["edges"], few));
  expect((await planarlab(folder, "run e.yaml --out r --force")).stderr).toContain("it is kept as r/samples-old-1.csv");
  expect([read(folder, "r/samples-old-1.csv"), existsSync(join(folder, "r/added-columns"))]).toEqual([before, false]);
});

it("a merge neither deletes a typed column nor loses an added one", async () => {
  const folder = scratch({ "e.yaml": experimentWith(["edges"]) });
  await planarlab(folder, "run e.yaml --shard 1/1 --out s");
  await planarlab(folder, "merge s --out r");
  typeColumn(folder);
  expect(await planarlab(folder, "merge s --out r")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("add-columns"),
  });
  expect((await planarlab(folder, "add-columns s r/samples.csv")).stderr).toContain("merge the shards");
  await planarlab(folder, "add-columns r r/samples.csv");
  expect((await planarlab(folder, "merge s --out r")).status).toBe(0);
  expectTwice(folder);
});

it("a column that is typed while the run goes on is not deleted either", async () => {
  const typist = {
    name: "own",
    command: ["sh", "-c", "[ -e armed -a -e r/.lock~* ] && sed -i '1s/timed_out$/timed_out,mine/' r/samples.csv; true"],
  };
  const folder = scratch({
    "e.yaml": experimentWith([typist], { workers: 1 }),
    "more.yaml": experimentWith([typist], { samples: 9 }),
  });
  await planarlab(folder, "run e.yaml --out r");
  writeFileSync(join(folder, "armed"), "");
  expect((await planarlab(folder, "run more.yaml --out r")).stderr).toContain('samples.csv has the column "mine"');
  expect(read(folder, "r/samples.csv")).toContain(",mine\n");
});

it("a list of collectors replaces the default one, and the message says so", async () => {
  const folder = scratch({ "e.yaml": experimentWith(undefined), "more.yaml": experimentWith(["blocks"]) });
  await planarlab(folder, "run e.yaml --shard 1/1");
  expect((await planarlab(folder, "run more.yaml --shard 1/1")).stderr).toContain(
    'has "edges", "degrees", "components", "rejection", which this one lacks. A list of collectors replaces the default one',
  );
});
