import {
  closeSync,
  existsSync,
  fdatasyncSync,
  ftruncateSync,
  mkdirSync,
  openSync,
  readSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, join } from "node:path";
import { cellKey } from "../../statistic/cell.js";
import type { Manifest } from "./manifest.js";
import { decodeRecord, encodeRecord, JOURNAL_FOLDER, type SampleRecord } from "./record.js";

export const JOURNAL_FILE = "samples.log";
const CHUNK_BYTES = 1 << 20;
const SYNC_EVERY_MS = 2000;

/** Where the latest record of each sample of a cell is. A length of 0 means that there is none. */
interface CellIndex {
  readonly first: number;
  readonly offsets: Float64Array;
  readonly lengths: Uint32Array;
  /** 1 if there is nothing more to do for the sample. */
  readonly settled: Uint8Array;
}

/** The whole lines of a file, with their offsets and lengths in bytes. */
function* readLines(file: number): Generator<[string, number, number]> {
  const chunk = Buffer.alloc(CHUNK_BYTES);
  let [rest, offset] = [Buffer.alloc(0), 0];
  for (;;) {
    const read = readSync(file, chunk, 0, CHUNK_BYTES, offset + rest.length);
    if (read === 0) return;
    rest = Buffer.concat([rest, chunk.subarray(0, read)]);
    let start = 0;
    for (let end = rest.indexOf(10); end >= 0; start = end + 1, end = rest.indexOf(10, start)) {
      yield [rest.toString("utf8", start, end), offset + start, end + 1 - start];
    }
    rest = rest.subarray(start);
    offset += start;
  }
}

/**
 * The samples of a folder, appended as they finish and in any order. Memory holds only an index of 13 bytes a
 * sample. A line that is torn or damaged counts as absent, so its sample is drawn again.
 */
export class Journal {
  readonly folder: string;
  private readonly file: number;
  private readonly timeBudget: number;
  private readonly index: Map<string, CellIndex> = new Map();
  private size: number = 0;
  private lastSync: number = Date.now();

  static exists(directory: string): boolean {
    return existsSync(join(directory, JOURNAL_FOLDER, JOURNAL_FILE));
  }

  /** To write, the caller must hold the folder's lock. */
  constructor(directory: string, manifest: Manifest, mode: "read" | "write") {
    this.folder = join(directory, JOURNAL_FOLDER);
    this.timeBudget = manifest.experiment.timeBudget ?? Infinity;
    for (const cell of manifest.cells) {
      const [first, count] = [cell.range[0], cell.range[1] - cell.range[0]];
      this.index.set(cellKey(cell), {
        first,
        offsets: new Float64Array(count),
        lengths: new Uint32Array(count),
        settled: new Uint8Array(count),
      });
    }
    if (mode === "write") mkdirSync(this.folder, { recursive: true });
    this.file = openSync(join(this.folder, JOURNAL_FILE), mode === "write" ? "a+" : "r");
    const graphFiles = new Map<string, number>();
    const holds = ([name, start, length]: readonly [string, number, number]): boolean => {
      if (!graphFiles.has(name))
        graphFiles.set(name, statSync(this.graphFile(name), { throwIfNoEntry: false })?.size ?? 0);
      return start + length <= (graphFiles.get(name) as number);
    };
    for (const [line, offset, length] of readLines(this.file)) {
      const record = decodeRecord(line);
      if (record && (!record.graph || holds(record.graph))) this.enter(record, offset, length);
      this.size = offset + length;
    }
    if (mode === "write") ftruncateSync(this.file, this.size);
  }

  graphFile(name: string): string {
    return join(this.folder, basename(name));
  }

  private enter({ cell, sample, values, budget }: SampleRecord, offset: number, length: number): void {
    const index = this.index.get(cell);
    if (!index || sample < index.first || sample >= index.first + index.lengths.length) return;
    const at = sample - index.first;
    index.offsets[at] = offset;
    index.lengths[at] = length;
    index.settled[at] = values || (budget ?? -1) >= this.timeBudget ? 1 : 0;
  }

  isSettled(cell: string, sample: number): boolean {
    const index = this.index.get(cell) as CellIndex;
    return index.settled[sample - index.first] === 1;
  }

  append(records: readonly SampleRecord[]): void {
    const lines = records.map(encodeRecord);
    writeFileSync(this.file, lines.join(""));
    for (const [i, line] of lines.entries()) {
      const length = Buffer.byteLength(line);
      this.enter(records[i], this.size, length);
      this.size += length;
    }
    if (Date.now() - this.lastSync > SYNC_EVERY_MS) this.sync();
  }

  /** Makes what was appended survive a power cut too. */
  sync(): void {
    fdatasyncSync(this.file);
    this.lastSync = Date.now();
  }

  /** The records of a cell in the order of their samples, with one that says so for each sample never drawn. */
  *records(cell: string): Generator<SampleRecord> {
    const { first, offsets, lengths } = this.index.get(cell) as CellIndex;
    let [window, start] = [Buffer.alloc(0), 0];
    for (let at = 0; at < lengths.length; at++) {
      const [offset, end] = [offsets[at], offsets[at] + lengths[at]];
      if (end > offset && (offset < start || end > start + window.length)) {
        const bytes = Buffer.allocUnsafe(Math.max(lengths[at], 1 << 14));
        [window, start] = [bytes.subarray(0, readSync(this.file, bytes, 0, bytes.length, offset)), offset];
      }
      const record = end > offset ? decodeRecord(window.toString("utf8", offset - start, end - start)) : undefined;
      yield record ?? { cell, sample: first + at, missing: "not drawn" };
    }
  }

  close(): void {
    closeSync(this.file);
  }
}
