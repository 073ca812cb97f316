import { cpSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { addColumnsOf } from "../../src/analysis/join/add-columns.js";
import { refuseTypedColumns } from "../../src/experiment/store/keep-typed.js";
import { readManifest } from "../../src/experiment/store/manifest.js";
import { ROOT, read, readCsv, scratch } from "../support/cli.js";

const STORED = join(ROOT, "test/fixtures/format-2-edges/results");
const ROWS = readCsv(STORED, "samples.csv");
const VALUES = ROWS.map((_, i) => 1000.25 + i);
const CLEAN = `class,n,mu,sample,own\n${ROWS.map((row, i) => `${row.class},${row.n},${row.mu},${row.sample},${VALUES[i]}\n`).join("")}`;

function copy() {
  const folder = scratch();
  cpSync(STORED, folder, { recursive: true });
  return folder;
}

async function add(text, folder = copy(), kinds = {}) {
  const file = join(scratch({ "own.csv": text }), "own.csv");
  await addColumnsOf(file, folder, readManifest(folder), { kinds });
  return folder;
}

const ownOf = (folder) => readCsv(folder, "samples.csv").map(({ own }) => own);
const byLine = (change) => (text) => `${change(text.trimEnd().split("\n")).join("\n")}\n`;
const byField = (change) =>
  byLine((lines) => lines.map((line, i) => change(line.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/), i)));

it.each([
  ["a clean file", (text) => text],
  ["rows in another order", byLine(([header, ...rows]) => [header, ...rows.reverse()])],
  ["the index of pandas", byLine((lines) => lines.map((line, i) => `${i === 0 ? "" : 3 * i},${line}`))],
  ["the row names of R, read back", byLine((lines) => lines.map((line, i) => `${i === 0 ? '"X"' : i},${line}`))],
  [
    "the blanks of R's write.table",
    byField((fields, i) =>
      [
        ...(i === 0 ? [] : [`"${i}"`]),
        ...fields.map((field) => (field.includes(" ") && field[0] !== '"' ? `"${field}"` : field)),
      ].join(" "),
    ),
  ],
  [
    "a title, capitals and empty rows",
    byLine(([header, ...rows]) => [
      "My sample, of today",
      "",
      header.toUpperCase().replace("OWN", "own"),
      ",,,,",
      ...rows,
      "",
    ]),
  ],
  [
    "semicolons and decimal commas under a title",
    (text) =>
      `\ufeffResults, 2026\r\n${byField((fields) => fields.join(";").replace(".25", ",25"))(text).replaceAll("\n", "\r\n")}`,
  ],
  ["digits grouped by commas", (text) => text.replace(/1(\d{3}\.25)/g, '"1,$1"')],
  ["digits grouped by spaces, with decimal commas", (text) => text.replace(/1(\d{3})\.25/g, '"1\u202f$1,25"')],
  ["tabs in UTF-16", (text) => Buffer.from(`\ufeff${byField((fields) => fields.join("\t"))(text)}`, "utf16le")],
  [
    "a column of text, and empty ones",
    byLine((lines) => lines.map((line, i) => `${line},${i === 0 ? "note" : "fine"},,`)),
  ],
])("%s gives the column", async (_, change) => {
  const folder = await add(change(CLEAN));
  expect(ownOf(folder)).toEqual(VALUES.map(String));
  expect(readCsv(folder, "samples.csv").map(({ own, ...row }) => row)).toEqual(ROWS);
});

const changeRow = (change) => byLine((lines) => lines.with(2, change(lines[2])));

it.each([
  ["a missing row", byLine((lines) => lines.toSpliced(2, 1)), /1 missing row:\n {2}sample 1 of \(.*\) has no row/],
  ["a repeated row", byLine((lines) => lines.toSpliced(3, 0, lines[2])), /lines 3 and 4 are both sample 1 of/],
  [
    "samples that count from 1",
    changeRow((line) => line.replace(/,1,(?=[^,]*$)/, ",999,")),
    /line 3 .*sample "999"\) is no graph.*sample 1 of/s,
  ],
  ["too few settings", byField(([, , , ...rest]) => rest.join()), /also needs .*mu.* to tell the cells apart/],
  ["no column sample", (text) => text.replace("sample", "graph"), /not CSV with a column "sample"/],
  ["an empty value", changeRow((line) => line.replace(/[^,]*$/, "NA")), /own.csv:3: own has no value for sample 1/],
  ["a word among numbers", changeRow((line) => line.replace(/[^,]*$/, "timeout")), /:3: "timeout" in the column own/],
  ["an infinity", changeRow((line) => line.replace(/[^,]*$/, "Inf")), /:3: "Inf"/],
  ["a comma that may group digits", (text) => text.replace(/1(\d{3})\.25/g, '"1,$1"'), /"1,000" .* is ambiguous/],
  [
    "a point that may group digits",
    (text) => byField((fields) => fields.join(";"))(text.replace(/1(\d{3})\.25/g, "1.$1")),
    /"1.000" .* is ambiguous/,
  ],
  ["a bare decimal comma", changeRow((line) => line.replace(".25", ",25")), /:3: "25" stands in a column with no name/],
  ["a name that no formula can read", (text) => text.replace("own", "=own()"), /must be a letter.*rename it/],
  ["a name of ours", (text) => text.replace("own", "diameter"), /"diameter" is taken/],
  ["other graphs", (text) => text.replace("own", "edges"), /:2: edges is "1000.25", but the folder has \d+/],
  ["a column twice", byLine((lines) => lines.map((line, i) => `${line},${i === 0 ? "OWN" : 1}`)), /"OWN" twice/],
])("%s is refused, and changes nothing", async (_, change, words) => {
  const folder = copy();
  await expect(add(change(CLEAN), folder)).rejects.toThrow(words);
  expect([read(folder, "samples.csv"), readdirSync(folder)]).toEqual([
    read(STORED, "samples.csv"),
    readdirSync(STORED),
  ]);
});

it("a column can be given again, as truth values, with a kind, and with no journal", async () => {
  const folder = await add(CLEAN);
  rmSync(join(folder, "journal"), { recursive: true });
  await add(
    byLine((lines) => lines.map((line, i) => (i === 0 ? line : line.replace(/[^,]*$/, i % 2 ? "TRUE" : "False"))))(
      CLEAN,
    ),
    folder,
    { OWN: "Bounded" },
  );
  expect(ownOf(folder)).toEqual(ROWS.map((_, i) => (i % 2 ? "0" : "1")));
  expect(readManifest(folder)).toMatchObject({
    formatVersion: 4,
    addedColumns: { columns: ["own"], kinds: { own: "bounded" } },
  });
  await expect(add(CLEAN, folder, { owm: "local" })).rejects.toThrow('"owm", which is not an added column');
});

async function guard(change, file = "samples.csv") {
  const folder = await add(CLEAN);
  writeFileSync(join(folder, file), change(read(folder, file)));
  return refuseTypedColumns(folder, readManifest(folder));
}

it.each([
  ["a column", byLine((lines) => lines.map((line, i) => `${line},${i === 0 ? "mine" : ""}`)), 'the column "mine"'],
  [
    "a column under a title, with semicolons",
    (text) => `My table\n${byField((fields, i) => [i === 0 ? "note" : "a", ...fields].join(";"))(text)}`,
    'the column "note"',
  ],
  [
    "a second column of one name",
    byLine((lines) => lines.map((line, i) => `${line},${i === 0 ? "edges" : 1}`)),
    'the column "edges"',
  ],
  ["a value with no name, in the last row", (text) => text.replace(/\n$/, ",5\n"), "which has no name"],
  ["a new value in an added column", (text) => text.replace("1001.25", "7"), 'values of "own" that were not added'],
])("%s that was typed into samples.csv stops its writing", async (_, change, words) => {
  await expect(guard(change)).rejects.toThrow(new RegExp(`${words}.*planarlab add-columns`));
});

it("so does a column in another table", async () => {
  await expect(guard((text) => text.replace("\n", ",mine\n"), "degrees.csv")).rejects.toThrow(
    'degrees.csv has the column "mine"',
  );
});

it.each([
  ["the index of pandas", byLine((lines) => lines.map((line, i) => `${i === 0 ? "" : i - 1},${line},`))],
  ["lost digits", (text) => text.replaceAll(".25\n", ".3\n")],
  ["a table that is cut short", (text) => text.slice(0, -30)],
])("%s is nothing to keep", async (_, change) => {
  await expect(guard(change)).resolves.toBeUndefined();
});
