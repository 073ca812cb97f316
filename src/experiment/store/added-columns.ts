// The values of the columns that `add-columns` has joined. No run can make them again, so each has a file of its own.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { writeAtomically } from "../../files/write.js";
import { InputError } from "../../text/error.js";
import type { Manifest } from "./manifest.js";

export const ADDED_FOLDER = "added-columns";

/** For the key of each cell, the values by sample number. */
export type AddedColumn = Readonly<Record<string, readonly (number | null)[]>>;
export type AddedColumns = ReadonlyMap<string, AddedColumn>;

/** The prefix keeps a name such as con from meaning a device on Windows. */
function pathOf(directory: string, column: string): string {
  return join(directory, ADDED_FOLDER, `column-${column}.json`);
}

/** NaN where the column has no value. */
export function addedValue(column: AddedColumn | undefined, cell: string, sample: number): number {
  return column?.[cell]?.[sample] ?? Number.NaN;
}

export function writeAddedColumn(directory: string, name: string, column: AddedColumn): void {
  writeAtomically(pathOf(directory, name), `${JSON.stringify(column)}\n`);
}

/** The added columns of a folder, without those whose files the user has removed. */
export function keptAddedColumns(directory: string, stored: Manifest | undefined): Manifest["addedColumns"] {
  const { columns: all = [], kinds = {} } = stored?.addedColumns ?? {};
  const columns = all.filter((column) => existsSync(pathOf(directory, column)));
  const kept = Object.entries(kinds).filter(([column]) => columns.includes(column));
  return columns.length > 0 ? { columns, kinds: Object.fromEntries(kept) } : undefined;
}

export function readAddedColumns(directory: string, manifest: Manifest | undefined): AddedColumns {
  const read = (path: string): AddedColumn => {
    try {
      return { ...JSON.parse(readFileSync(path, "utf8")) };
    } catch {
      throw new InputError(`${path} is damaged; remove it, and add its column again with add-columns`);
    }
  };
  const { columns = [] } = keptAddedColumns(directory, manifest) ?? {};
  return new Map(columns.map((column) => [column, read(pathOf(directory, column))]));
}
