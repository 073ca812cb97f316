// Adds the columns of a table from elsewhere to a result folder. It needs no journal, and rewrites only `samples.csv`.

import { join } from "node:path";
import type { ColumnKind } from "../../collectors/declaration.js";
import { refuseTakenNames } from "../../experiment/definition/collectors.js";
import { valueColumns } from "../../experiment/definition/columns.js";
import { readKinds } from "../../experiment/definition/program-entries.js";
import {
  type AddedColumns,
  addedValue,
  keptAddedColumns,
  readAddedColumns,
  writeAddedColumn,
} from "../../experiment/store/added-columns.js";
import { describeShard } from "../../experiment/store/compatibility.js";
import { refuseTypedColumns } from "../../experiment/store/keep-typed.js";
import { addedColumnsOf, type Manifest, withAddedColumns, writeManifest } from "../../experiment/store/manifest.js";
import { SAMPLES_FILE, sampleColumns, sampleLine } from "../../experiment/store/tables.js";
import { writeAtomically } from "../../files/write.js";
import { cellKey, csvSettings } from "../../statistic/cell.js";
import { didYouMean, findChoice } from "../../text/choices.js";
import { InputError, refuseUnless } from "../../text/error.js";
import { describeValue } from "../../text/numbers.js";
import { readColumns } from "../read-tables.js";
import type { CellSamples } from "../samples.js";
import { joinColumns } from "./join.js";
import { readOutsideTable } from "./outside-table.js";

export interface AddOptions {
  /** How each column behaves in large graphs, which narrows its intervals. */
  readonly kinds?: Readonly<Record<string, ColumnKind>>;
  readonly onMessage?: (message: string) => void;
}

/** The table by cell and sample, whatever order a spreadsheet has left it in. */
function* sampleLines(manifest: Manifest, cells: readonly CellSamples[], added: AddedColumns): Generator<string> {
  yield `${sampleColumns(manifest).join(",")}\n`;
  for (const data of cells) {
    const [key, settings, sample] = [cellKey(data.cell), csvSettings(data.cell), data.column("sample")];
    const measured = valueColumns(manifest.collectors).map((name) => data.column(name));
    for (const row of Array.from({ length: data.count }, (_, i) => i).sort((a, b) => sample(a) - sample(b))) {
      const own = Array.from(added.values(), (column) => addedValue(column, key, sample(row)));
      yield sampleLine(settings, sample(row), [...measured.map((value) => value(row)), ...own]);
    }
  }
}

function kindsFor(columns: readonly string[], given: AddOptions["kinds"] = {}): AddOptions["kinds"] {
  const entries = Object.entries(readKinds(given) ?? {}).map(([name, kind]) => {
    const column = findChoice(name, columns);
    if (column) return [column, kind];
    throw new InputError(
      `a kind is given for ${describeValue(name)}, which is not an added column${didYouMean(name, columns)}`,
    );
  });
  return Object.fromEntries(entries);
}

/** Joins a CSV file to a locked folder whose tables are current, and returns its new manifest. Bad input changes nothing. */
export async function addColumnsOf(
  file: string,
  directory: string,
  stored: Manifest,
  { kinds, onMessage }: AddOptions,
): Promise<Manifest> {
  refuseUnless(
    !stored.shard,
    `${directory} holds ${describeShard(stored)}; merge the shards, and add the columns to that folder`,
  );
  const table = await readOutsideTable(file);
  const samples = await readColumns(directory, { ...stored, addedColumns: undefined });
  const before = readAddedColumns(directory, stored);
  const joined = joinColumns(table, samples.cells, [...before.keys()], (column) =>
    onMessage?.(`The column ${describeValue(column)} holds no numbers, and is left out.`),
  );
  refuseUnless(joined.size > 0, `${file} has no column of numbers that the folder lacks`);
  const added = new Map([...before, ...joined]);
  const columns = [...added.keys()];
  const manifest = withAddedColumns(stored, {
    columns,
    kinds: { ...keptAddedColumns(directory, stored)?.kinds, ...kindsFor(columns, kinds) },
  });
  refuseTakenNames(addedColumnsOf(manifest));
  await refuseTypedColumns(directory, stored, { added: joined });
  for (const [name, column] of joined) writeAddedColumn(directory, name, column);
  writeAtomically(join(directory, SAMPLES_FILE), sampleLines(manifest, samples.cells, added));
  writeManifest(directory, manifest);
  for (const name of joined.keys()) onMessage?.(`${before.has(name) ? "Replaced" : "Added"} the column ${name}.`);
  return manifest;
}
