// How often verdicts on real samples are wrong or undecided, and how often intervals miss, over claims of known truth.
//
//     verdicts.ts [SEEDS [WORD [FOLDER]]] [--held-out] [--set NAME=JSON]...
//
// The seeds are "WORD 1" and so on, and a folder keeps the samples. `--held-out` takes the claims on which the method was
// not tuned, and `--set` changes one of its constants.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { METHOD } from "../src/analysis/constants.js";
import { CLASSICAL_TABLE } from "../test/support/known-claims/classical.js";
import { FURTHER_TABLE } from "../test/support/known-claims/further.js";
import { HELD_OUT_TABLE } from "../test/support/known-claims/held-out.js";
import { FIRST_TABLE, SECOND_TABLE } from "../test/support/known-claims/in-the-theory.js";
import { holdsTheTruth, isByConstruction, judgeClaims } from "../test/support/known-claims/judge.js";
import { OWN_COLUMNS_TABLE } from "../test/support/known-claims/own-columns.js";
import { VARIED_BUILT_IN_TABLE } from "../test/support/known-claims/varied-built-in.js";
import { VARIED_OWN_TABLE } from "../test/support/known-claims/varied-own.js";

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { "held-out": { type: "boolean" }, set: { type: "string", multiple: true, default: [] } },
});
for (const setting of flags.set) {
  const [name, value] = setting.split("=");
  if (!(name in METHOD)) throw new Error(`src/analysis/constants.ts has no constant ${name}`);
  Object.assign(METHOD, { [name]: JSON.parse(value) });
}
const [seeds = "20", word = flags["held-out"] ? "unseen" : "rates", kept] = positionals;
const out = kept ?? mkdtempSync(join(tmpdir(), "planarlab-"));
const tuned = {
  ...FIRST_TABLE,
  ...SECOND_TABLE,
  ...CLASSICAL_TABLE,
  ...FURTHER_TABLE,
  ...OWN_COLUMNS_TABLE,
  ...VARIED_BUILT_IN_TABLE,
  ...VARIED_OWN_TABLE,
};

type Table = Record<string, Record<string, number>>;
const verdicts: Table = {};
const intervals: Table = {};
const faults: Table = {};

function count(table: Table, row: string, column: string): void {
  table[row] = { ...table[row], [column]: (table[row]?.[column] ?? 0) + 1 };
}

for (let number = 1; number <= Number(seeds); number++) {
  const seed = `${word} ${number}`;
  for (const [name, table] of Object.entries(flags["held-out"] ? HELD_OUT_TABLE : tuned)) {
    for (const judged of await judgeClaims(table, seed, join(out, seed, name.replace("/", " ")), 0.01)) {
      const { truth, decide, isOwn, outcome, result } = judged;
      const columns = flags["held-out"] ? (isOwn ? "own, " : "built-in, ") : "";
      count(verdicts, `${columns}${truth}, the design ${decide ? "suffices" : "need not suffice"}`, outcome);
      const holds = holdsTheTruth(judged);
      const isOpen = result.interval?.some((end) => !Number.isFinite(end));
      const origin = isByConstruction(result) ? "by construction" : isOpen ? "open" : "from the data";
      if (holds !== undefined) count(intervals, columns + origin, holds ? "hold" : "miss");
      const fault = outcome === "wrong" || (decide && outcome === "undecided") ? outcome : holds === false && "missed";
      if (fault) count(faults, `${name}: ${result.claim.slice(0, 80)}`, fault);
    }
  }
}
if (kept === undefined) rmSync(out, { recursive: true });
for (const table of [faults, verdicts, intervals]) console.table(Object.fromEntries(Object.entries(table).sort()));
