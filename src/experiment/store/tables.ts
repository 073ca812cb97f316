import { closeSync, openSync, readSync, rmSync } from "node:fs";
import { join } from "node:path";
import { writeAtomically } from "../../files/write.js";
import { FORMATS, type FormatName } from "../../graph/formats/formats.js";
import { edgesAt } from "../../sampler/edge-formula.js";
import { resolveTarget } from "../../sampler/target.js";
import { askedEdgesOf, CELL_SETTINGS, type Cell, cellKey, csvSetting, requestOf } from "../../statistic/cell.js";
import { csvText } from "../../text/escape.js";
import { KEY_COLUMNS, valueColumns } from "../definition/columns.js";
import type { Journal } from "./journal.js";
import { type Manifest, missingSamples, type StoredCell } from "./manifest.js";
import type { SampleRecord } from "./record.js";

export const SAMPLES_FILE = "samples.csv";
export const DEGREES_FILE = "degrees.csv";
export const MISSING_FILE = "missing.csv";
export const GRAPHS_FOLDER = "graphs";
export const DEGREE_COLUMNS: readonly string[] = ["class", "method", "n", "mu", "sample", "degree", "count", "epsilon"];

function degreeRows({ sample, degrees = [] }: SampleRecord, cell: Cell): string {
  const start = `${cell.class},${cell.method},${cell.n},${csvSetting(cell.mu)},${sample}`;
  return degrees.map((count, k) => (count > 0 ? `${start},${k},${count},${cell.epsilon}\n` : "")).join("");
}

/** The graphs of a cell as one file, copied in sample order from where the workers wrote them. */
function* graphFile(journal: Journal, cell: Cell, format: FormatName): Generator<string | Uint8Array> {
  const { header, footer = "" } = FORMATS[format];
  const open = new Map<string, number>();
  try {
    yield header?.(resolveTarget(requestOf(cell)).maxVertices) ?? "";
    for (const { graph } of journal.records(cellKey(cell))) {
      if (!graph) continue;
      const [name, start, length] = graph;
      if (!open.has(name)) open.set(name, openSync(journal.graphFile(name), "r"));
      for (let done = 0; done < length; done += 1 << 20) {
        const bytes = Buffer.allocUnsafe(Math.min(1 << 20, length - done));
        if (readSync(open.get(name) as number, bytes, 0, bytes.length, start + done) < bytes.length)
          throw new Error(`${name} is cut short`);
        yield bytes;
      }
    }
    yield footer;
  } finally {
    for (const file of open.values()) closeSync(file);
  }
}

/** Writes the tables and graph files from the journal, in the order of cells and samples. Returns the cells' counts. */
export function writeTables(directory: string, manifest: Manifest, journal: Journal): StoredCell[] {
  const write = (
    name: string,
    header: readonly string[],
    row: (record: SampleRecord, cell: Cell, index: number) => string,
  ): void => {
    const lines = function* (): Generator<string> {
      yield `${header.join(",")}\n`;
      for (const [index, cell] of manifest.cells.entries())
        for (const record of journal.records(cellKey(cell))) yield row(record, cell, index);
    };
    writeAtomically(join(directory, name), lines());
  };
  const cells = manifest.cells.map((cell) => ({ ...cell, finished: 0 }));
  const keys = cells.map((cell) => CELL_SETTINGS.map((setting) => csvSetting(cell[setting])).join(","));
  write(SAMPLES_FILE, [...KEY_COLUMNS, ...valueColumns(manifest.collectors)], ({ sample, values }, _, index) => {
    if (!values) return "";
    cells[index].finished++;
    return `${keys[index]},${sample},${values.join(",")}\n`;
  });
  write(DEGREES_FILE, DEGREE_COLUMNS, degreeRows);
  if (cells.some((cell) => missingSamples(cell) > 0)) {
    write(MISSING_FILE, [...KEY_COLUMNS, "reason"], ({ sample, missing }, _, index) =>
      missing ? `${keys[index]},${sample},${csvText(missing)}\n` : "",
    );
  } else rmSync(join(directory, MISSING_FILE), { force: true });

  const format = manifest.experiment.saveGraphs;
  for (const cell of cells) {
    // Formulas that agree at this n give the same graphs, and so may share a file.
    const edges = askedEdgesOf(cell);
    const density = edges === undefined ? `mu${cell.mu}` : `m${edgesAt(String(edges), cell.n)}`;
    const name = `${cell.class}-${cell.method}-n${cell.n}-${density}-epsilon${cell.epsilon}`;
    if (format)
      writeAtomically(
        join(directory, GRAPHS_FOLDER, `${name}.${FORMATS[format].extension}`),
        graphFile(journal, cell, format),
      );
  }
  return cells;
}
