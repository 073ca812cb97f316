// A spreadsheet saves the digits that it shows. This finds the values that it cut short, and gives them back.

import { type AddedColumns, addedValue } from "../experiment/store/added-columns.js";
import { Journal } from "../experiment/store/journal.js";
import type { Manifest } from "../experiment/store/manifest.js";
import { isRoundingOf } from "../files/table.js";
import { cellKey } from "../statistic/cell.js";
import type { Column } from "./column.js";
import type { CellSamples } from "./samples.js";

/** The columns that had lost digits, and those that have values which no rounding explains. */
export interface Losses {
  readonly rounded: Set<string>;
  readonly changed: Set<string>;
}

function restore(losses: Losses, name: string, column: Column, row: number, exact: number): void {
  if (isRoundingOf(column.values[row], exact)) {
    column.set(row, exact);
    losses.rounded.add(name);
  } else if (column.values[row] !== exact && !Object.is(column.values[row], exact)) losses.changed.add(name);
}

/** `ratio` follows from two whole numbers, so it shows a loss even where there is no journal. */
export function restoreRatios(cells: readonly CellSamples[], losses: Losses): void {
  for (const data of cells) {
    const [edges, vertices, ratios] = [data.column("edges"), data.column("vertices"), data.columns.get("ratio")];
    for (let row = 0; row < data.count; row++)
      restore(losses, "ratio", ratios as Column, row, edges(row) / vertices(row));
  }
}

export function restoreAdded(added: AddedColumns, cells: readonly CellSamples[], losses: Losses): void {
  for (const data of cells) {
    const [key, sample] = [cellKey(data.cell), data.column("sample")];
    for (const [name, values] of added)
      for (let row = 0; row < data.count; row++)
        restore(losses, name, data.columns.get(name) as Column, row, addedValue(values, key, sample(row)));
  }
}

export function restoreFromJournal(
  directory: string,
  manifest: Manifest,
  cells: readonly CellSamples[],
  losses: Losses,
): void {
  const journal = new Journal(directory, manifest, "read");
  try {
    for (const data of cells) {
      const [[, samples], ...columns] = data.columns;
      const rows = new Map(Array.from(samples.values, (sample, row) => [sample, row]));
      for (const { sample, values } of journal.records(cellKey(data.cell))) {
        const row = rows.get(sample);
        if (!values || row === undefined) continue;
        for (const [i, value] of values.entries()) restore(losses, ...columns[i], row, value);
      }
    }
  } finally {
    journal.close();
  }
}
