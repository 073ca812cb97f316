import { crc32 } from "node:zlib";
import { DEGREE_TALLY, denseCounts, type SparseCounts, sparseCounts } from "../../collectors/tally.js";

/** The folder of the journal and of the graph files that its records point into. */
export const JOURNAL_FOLDER = "journal";

/** What became of one sample. */
export interface SampleRecord {
  /** The key of its cell. */
  readonly cell: string;
  readonly sample: number;
  /** In the order of the measured columns, with NaN where a command has no value. Absent when the sample is missing. */
  readonly values?: readonly number[];
  /** The columns that were measured later, by their `columnKeys`. They come after `values` once the manifest lists them. */
  readonly added?: Readonly<Record<string, number>>;
  /** The tallies, by their `tallyKeys`. */
  readonly tallies?: Readonly<Record<string, SparseCounts>>;
  /** Where the encoded graph is: a file in the journal folder, a start and a length. */
  readonly graph?: readonly [string, number, number];
  /** If a command was timed on it, the number of workers that ran. */
  readonly workers?: number;
  /** Why the sample is missing. */
  readonly missing?: string;
  /** The time budget that it ran out of. Only a larger one makes it worth another try. */
  readonly budget?: number;
}

function checksum(json: string): string {
  return crc32(json).toString(16).padStart(8, "0");
}

/** A record as a line holds it, with the degrees apart from the other tallies and as a plain list. */
interface WrittenRecord extends SampleRecord {
  readonly degrees?: readonly number[];
}

/** This runs for every sample, where taking the record apart by its keys is several times quicker than copying it. */
function asWritten(record: SampleRecord): WrittenRecord {
  const { cell, sample, values, added, tallies = {}, graph, workers, missing, budget } = record;
  const degrees = tallies[DEGREE_TALLY];
  if (!degrees) return record;
  const others = Object.entries(tallies).filter(([tally]) => tally !== DEGREE_TALLY);
  const rest = others.length > 0 ? Object.fromEntries(others) : undefined;
  const written: Record<keyof WrittenRecord, unknown> = {
    cell,
    sample,
    values,
    added,
    degrees: denseCounts(degrees),
    tallies: rest,
    graph,
    workers,
    missing,
    budget,
  };
  return written as WrittenRecord;
}

/** JSON writes NaN as null. */
function reviveNaN(_: string, value: unknown): unknown {
  return value ?? Number.NaN;
}

/** It changes the record, which must be fresh from its line. */
function asRead(record: WrittenRecord): SampleRecord {
  const { degrees, tallies } = record;
  if (!degrees) return record;
  return Object.assign(record, {
    degrees: undefined,
    tallies: { [DEGREE_TALLY]: sparseCounts(DEGREE_TALLY, degrees), ...tallies },
  });
}

/** One line: a checksum, a space, and JSON. */
export function encodeRecord(record: SampleRecord): string {
  const json = JSON.stringify(asWritten(record));
  return `${checksum(json)} ${json}\n`;
}

/** Undefined for a torn or damaged line. */
export function decodeRecord(line: string): SampleRecord | undefined {
  const json = line.slice(9).trimEnd();
  if (json === "" || !line.startsWith(checksum(json))) return undefined;
  return asRead(JSON.parse(json, json.includes("null") ? reviveNaN : undefined));
}
