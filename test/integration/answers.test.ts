// The order of a report, and what it leaves out.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { runExperiment } from "../../src/index.js";
import { ROOT, read, scratch } from "../support/cli.js";
import { TWO_CLASSES } from "../support/experiments.js";
import { rowsOf, viewsOnPage } from "../support/figures.js";

const textOf = (out) => read(out, "report.md").replaceAll("\\", "");
const linesOf = (out) => textOf(out).match(/^- \*\*.*/gm);
const timesIn = (text, words) => text.split(words).length - 1;

it("the paper's report opens on its answers and its two figures, and has no figure of one point", async () => {
  const out = scratch();
  await runExperiment(join(ROOT, "experiments/paper.yaml"), { out });
  const figures = viewsOnPage(out);
  const titles = Array.from(figures.values(), ([{ wide }]) => wide.title.text.join(" "));
  expect(titles.slice(0, 2)).toEqual(["Edges per vertex", "Degree shares"]);
  expect(new Set(titles).size).toBe(titles.length);
  for (const id of ["estimate-1", "claim-1", "edge-ratio", "degrees"])
    expect([id, figures.has(id), existsSync(join(out, "figures", `${id}.svg`))]).toEqual([id, false, true]);
  const text = textOf(out);
  expect(linesOf(out)).toHaveLength(3);
  expect(text.indexOf("- **estimate**")).toBeLessThan(text.indexOf("![Figure 1]"));
  expect(timesIn(text, "With one size only")).toBe(1);
});

describe("a report on two classes", () => {
  const out = scratch();
  beforeAll(() => runExperiment(TWO_CLASSES, { out }));

  it("has a line for each question, with the class, the reason and the advice", () => {
    expect(linesOf(out)).toEqual([
      expect.stringMatching(
        /refuted.*a guess.* By 1 of 2 tests, for connected: limit 0\.037\d* in \[.*\] against 0\.04/,
      ),
      expect.stringMatching(
        /inconclusive.* for series-parallel-connected\. Below about n = \d+ .* Adding n = .* should decide it/,
      ),
      expect.stringMatching(
        /refuted.* By all 3 tests, e\.g\. for series-parallel-connected − connected, n = \d+: difference/,
      ),
      expect.stringMatching(/Z\(1\) to Z\(8\): 16 estimates of the limit, .* 8 of them with no closed interval/),
      expect.stringMatching(
        /triangles \/ n: limit 0\.8\d+ in .* for connected; no interval for series-parallel-connected/,
      ),
      expect.stringMatching(/D\(k\): skewness .* for connected/),
    ]);
  });

  it("has each note once, under the number by which it is cited", () => {
    const text = textOf(out);
    const notes = new Map(
      Array.from(text.matchAll(/^(?:> \*\*Caution\.\*\* )?\((\d+)\) (.*)/gm), ([, number, note]) => [number, note]),
    );
    const results = ["estimates", "conjectures"].flatMap((name) => JSON.parse(read(out, `${name}.json`)));
    const belowAnswers = text.slice(text.indexOf("## Figures"));
    for (const note of results
      .flatMap(({ tests, ...one }) => tests ?? one)
      .flatMap(({ assumption = [], notes }) => notes.concat(assumption))) {
      expect(text).toContain(note);
      expect(timesIn(belowAnswers, note), note).toBeLessThan(2);
    }
    const cited = /notes ([\d, ]+)\)/.exec(linesOf(out)[4])[1].split(", ");
    expect(cited.map((number) => notes.get(number)).sort()).toEqual(
      results
        .slice(16, 18)
        .map(({ assumption }) => assumption)
        .sort(),
    );
  });

  it("draws Z(1..8) in one figure, and still writes a file for each", () => {
    expect([...viewsOnPage(out).keys()].filter((id) => id.startsWith("estimate-1"))).toEqual(["estimate-1"]);
    expect(rowsOf(out, "estimate-1", "verdict").map(({ panel }) => panel)).toEqual(
      [1, 2, 3, 4, 5, 6, 7, 8].map((k) => `Z(${k})`),
    );
    expect(rowsOf(out, "estimate-1-8", "verdict")).toHaveLength(1);
  });
});

it.each([
  [{}, true],
  [{ estimates: [{ statistic: "attempts", of: "growth" }] }, false],
  [{ collectors: ["rejection"] }, false],
])("with %j, that the sampler's work is folded is %s", async (questions, isFolded) => {
  const out = scratch();
  await runExperiment({ seed: 1, sizes: [30, 60], samples: 10, ...questions }, { out });
  const open = read(out, "report.md").replace(/<details>.*?<\/details>/gs, "");
  expect([open.includes("rejection.svg"), open.includes("mean attempts")]).toEqual([!isFolded, !isFolded]);
  expect(read(out, "report.md")).toContain("rejection.svg");
});

it("removes the files of a figure that was left off, once it is no longer asked for", async () => {
  const out = scratch();
  const experiment = { seed: 1, sizes: 200, samples: 10 };
  const isWritten = () => existsSync(join(out, "figures/estimate-1.svg"));
  await runExperiment({ ...experiment, estimates: ["ratio"] }, { out });
  expect([viewsOnPage(out).has("estimate-1"), isWritten()]).toEqual([false, true]);
  await runExperiment(experiment, { out });
  expect(isWritten()).toBe(false);
});
