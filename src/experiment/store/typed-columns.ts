// Our tables are written anew from the journal. This finds what a user has typed into one, which that would delete.

import { existsSync } from "node:fs";
import { basename } from "node:path";
import { dialectOf, isRoundingOf, numberIn, readRows } from "../../files/table.js";
import { CELL_SETTINGS } from "../../statistic/cell.js";
import { findChoice } from "../../text/choices.js";
import { describeValue } from "../../text/numbers.js";
import { type AddedColumns, addedValue } from "./added-columns.js";

/** A field of a table that holds no value. R writes NA for one. */
export function isEmptyField(field: string): boolean {
  return /^(|na|nan|null|none|#?n\/a)$/i.test(field);
}

/** A setting as we spell it. */
export function plainSetting(field: string): string | number {
  return Number.isNaN(numberIn(field)) ? field : numberIn(field);
}

/** Whether the name is that which pandas or R give the numbers of the rows. */
export function namesRowNumbers(name: string): boolean {
  return /^(|Unnamed: ?\d+(\.\d+)?|\.\.\.1)$/.test(name);
}

export function isSameValue(shown: number, exact: number): boolean {
  return Object.is(shown, exact) || isRoundingOf(shown, exact) || Math.abs(shown - exact) <= 1e-12 * Math.abs(exact);
}

export interface TableShape {
  readonly path: string;
  readonly columns: readonly string[];
  /** With these, every row is read. An added column may have the values of any one of them, or none. */
  readonly added?: readonly AddedColumns[];
}

/** Checks the rows under a header. It returns what the user has typed into one. */
function rowChecker(header: readonly string[], added: readonly AddedColumns[]): (row: string[]) => string | undefined {
  const placeOf = (name: string): number => header.indexOf(findChoice(name, header) as string);
  const [sampleAt, ...settingsAt] = ["sample", ...CELL_SETTINGS].map(placeOf);
  const names = [...new Set(added.flatMap((columns) => [...columns.keys()]))];
  const places = names.map(placeOf);
  let rows = 0;
  return (row) => {
    const isNumber = (field: string): boolean => field === String(rows) || field === String(rows + 1);
    const unnamed = row.findIndex(
      (field, i) => namesRowNumbers(header[i] ?? "") && field !== "" && !(i === 0 && isNumber(field)),
    );
    rows++;
    if (unnamed >= 0) return `values in column ${unnamed + 1}, which has no name`;
    if (names.length === 0) return undefined;
    const cell = settingsAt.map((at) => plainSetting(row[at] ?? "")).join(",");
    const edited = names.find((name, i) => {
      const field = row[places[i]] ?? "";
      const shown = /^(true|false)$/i.test(field) ? Number(/^t/i.test(field)) : numberIn(field);
      const isOf = (columns: AddedColumns): boolean =>
        !Number.isNaN(shown) && isSameValue(shown, addedValue(columns.get(name), cell, numberIn(row[sampleAt] ?? "")));
      return !isEmptyField(field) && !added.some(isOf);
    });
    return edited && `values of "${edited}" that were not added`;
  };
}

/** What a table has that we did not write, in words; or undefined. One with no header has nothing to keep. */
export async function typedInto({ path, columns, added }: TableShape): Promise<string | undefined> {
  if (!existsSync(path)) return undefined;
  let check: ReturnType<typeof rowChecker> | undefined;
  let typed: string | undefined;
  await readRows(path, dialectOf(path, "n"), (fields) => {
    const row = fields.map((field) => field.trim());
    if (check) {
      typed = check(row);
      return typed === undefined;
    }
    if (row.filter((name) => findChoice(name, columns)).length < 2) return true;
    const strangers = row.filter(
      (name, i) => !namesRowNumbers(name) && (!findChoice(name, columns) || row.indexOf(name) < i),
    );
    if (strangers.length > 0)
      typed = `the ${strangers.length > 1 ? "columns" : "column"} ${strangers.map(describeValue).join(", ")}`;
    check = rowChecker(row, added ?? []);
    return typed === undefined && (added !== undefined || row.some(namesRowNumbers));
  });
  return typed && `${basename(path)} has ${typed}`;
}
