// Tables that a spreadsheet has opened and saved again.

import { cpSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { readSamples } from "../../src/analysis/read-tables.js";
import { isRoundingOf } from "../../src/files/table.js";
import { runExperiment } from "../../src/index.js";
import { manifestOf, planarlab, read, scratch } from "../support/cli.js";

const out = scratch();
const collectors = ["degrees", "distances"];
beforeAll(() => runExperiment({ seed: 1, sizes: 70, mu: ["natural", 1.6], samples: 12, collectors }, { out }));

function resaved(change, { hasJournal = true } = {}) {
  const folder = scratch();
  cpSync(out, folder, { recursive: true });
  if (!hasJournal) rmSync(join(folder, "journal"), { recursive: true });
  for (const file of ["samples.csv", "degrees.csv"]) writeFileSync(join(folder, file), change(read(out, file)));
  return folder;
}
const open = (folder) => readSamples(folder, manifestOf(folder));
const german = (text) => text.replaceAll(",", ";").replaceAll(".", ",").replaceAll("\n", "\r\n");
const shortened = (text) => text.replace(/\d+\.\d{7,}/g, (number) => Number(number).toFixed(3));

it.each([
  ["semicolons", (text) => text.replaceAll(",", ";")],
  ["semicolons and decimal commas", german],
  ["a line that names the separator", (text) => `\ufeffsep=;\r\n${german(text)}`],
  ["quoted decimal commas", (text) => text.replace(/(\d+)\.(\d+)/g, '"$1,$2"')],
  ["tabs in UTF-16", (text) => Buffer.from(`\ufeff${text.replaceAll(",", "\t")}`, "utf16le")],
  ["settings in other spellings", (text) => text.replaceAll(",70,1.6,", ",7.00E+01,1.60,")],
  ["mixed line ends", (text) => text.replace(/0\n/g, "0\r\n")],
])("%s read as the original", async (_, change) => {
  expect(await open(resaved(change, { hasJournal: false }))).toEqual(await open(out));
});

it("lost digits are noticed, and come back from the journal", async () => {
  const folder = resaved((text) => german(shortened(text)));
  const { cells, warnings } = await open(folder);
  expect(cells).toEqual((await open(out)).cells);
  expect(warnings).toEqual([
    expect.stringMatching(/lost digits in ratio, mean_distance; they were taken from the journal/),
  ]);
  for (const command of ["report", "check"])
    expect((await planarlab(folder, `${command} .`)).stderr).toContain("lost digits");
  expect(read(folder, "report.md")).toContain("lost digits");
});

it("they are noticed without the journal too", async () => {
  const { warnings } = await open(resaved(shortened, { hasJournal: false }));
  expect(warnings).toEqual([expect.stringMatching(/lost digits in ratio.*no journal/)]);
});

it.each([true, false])("points that were taken for grouped digits are refused (journal: %s)", async (hasJournal) => {
  const grouped = (text) => german(shortened(text).replace(/,2\.(\d{3}),/g, ",2$1,"));
  await expect(open(resaved(grouped, { hasJournal }))).rejects.toThrow(/changed the values of ratio/);
});

it.each([
  [2.21, 2.21333, true],
  [2.22, 2.21333, false],
  [2.21333333333333, 2.2133333333333334, true],
  [-0.0012, -0.001234, true],
  [1.23e6, 1234567, true],
  [0, 0.00004, true],
  [20, 21, false],
])("%d for %d is a rounding: %s", (shown, exact, expected) => {
  expect(isRoundingOf(shown, exact)).toBe(expected);
});
