// A table from elsewhere, as pandas, R or a spreadsheet saves one.

import { statSync } from "node:fs";
import { isEmptyField, namesRowNumbers } from "../../experiment/store/typed-columns.js";
import { unreadable } from "../../files/read.js";
import { dialectOf, readRows } from "../../files/table.js";
import { findChoice, fold } from "../../text/choices.js";
import { InputError, refuseUnless } from "../../text/error.js";
import { describeValue } from "../../text/numbers.js";

export interface OutsideTable {
  readonly path: string;
  readonly delimiter: string;
  /** The fields of each column that has a name, row by row. */
  readonly columns: ReadonlyMap<string, readonly string[]>;
  /** The line of each row. */
  readonly lines: readonly number[];
}

/** R reads row numbers back as a column X, and pandas may call them index. */
function isRowNumbers(name: string, fields: readonly string[]): boolean {
  const areCounted = fields.every((field, row) => Number(field) === Number(fields[0]) + row);
  return /^(X|X\.\d+|index)$/.test(name) && areCounted && Number(fields[0]) <= 1;
}

/** Reads the rows under the header, which is the first row with the column `sample`. */
export async function readOutsideTable(path: string): Promise<OutsideTable> {
  let dialect: ReturnType<typeof dialectOf>;
  try {
    if (!statSync(path).isFile()) throw new Error("it is not a regular file");
    dialect = dialectOf(path, "sample");
  } catch (error) {
    throw unreadable(path, error);
  }
  const { delimiter } = dialect;
  let header: string[] | undefined;
  const fields: string[][] = [];
  const lines: number[] = [];
  await readRows(path, dialect, (given, line) => {
    const row = given.map((field) => field.trim());
    if (!header) {
      if (row.some((name) => findChoice(name, ["sample"]))) header = row;
      return;
    }
    // R's write.table puts a quoted name before each row, and none in the header.
    if (lines.length === 0 && delimiter !== "," && row.length === header.length + 1 && row.at(-1) !== "")
      header.unshift("");
    const stray = row.findIndex((field, i) => i > 0 && !header?.[i] && !isEmptyField(field));
    const hint = delimiter === "," ? ", or write decimals with a point" : "";
    refuseUnless(
      stray < 0,
      `${path}:${line}: ${describeValue(row[stray])} stands in a column with no name; name it${hint}`,
    );
    for (const i of header.keys()) {
      fields[i] ??= [];
      fields[i].push(row[i] ?? "");
    }
    lines.push(line);
  });
  if (!header)
    throw new InputError(
      `${path} is not CSV with a column "sample". Each row needs that and the settings of its cell, as in samples.csv`,
    );
  refuseUnless(lines.length > 0, `${path} has no rows under its header`);
  const named = header
    .map((name, i) => [name, fields[i]] as const)
    .filter(([name, column], i) => !namesRowNumbers(name) && !(i === 0 && isRowNumbers(name, column)));
  const twice = named.find(([name], i) => named.findIndex(([other]) => fold(other) === fold(name)) < i);
  refuseUnless(!twice, `${path} has the column ${describeValue(twice?.[0])} twice`);
  return { path, delimiter, columns: new Map(named), lines };
}
