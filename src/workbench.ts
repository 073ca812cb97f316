// The steps end to end: definition → cells → graphs → rows → verdicts → figures. Commands and library both start here.

import { join } from "node:path";
import type { DataFrame } from "danfojs-node";
import { testConjecture } from "./analysis/conjectures/conjectures.js";
import type { ConjectureResult } from "./analysis/conjectures/verdict.js";
import { toFrame } from "./analysis/frames.js";
import { readSamples, readTable } from "./analysis/read-tables.js";
import type { Samples } from "./analysis/samples.js";
import { SUMMARY_COLUMNS, summarise, summaryLines } from "./analysis/summary.js";
import { gatherShards, mergeShards } from "./experiment/cluster/merge.js";
import { KEY_COLUMNS, valueColumns } from "./experiment/definition/columns.js";
import type { ExperimentDefinition } from "./experiment/definition/experiment.js";
import { type LoadedExperiment, loadConjectures, loadExperiment } from "./experiment/definition/load.js";
import { prepareRun } from "./experiment/run/prepare.js";
import { fillFolder, type RunOptions } from "./experiment/run/run.js";
import { OUTPUTS, refuseOccupied, withCurrentTables, withLock } from "./experiment/store/folder.js";
import { hasCurrentTables, type Manifest, missingSamples, readManifest } from "./experiment/store/manifest.js";
import { DEGREE_COLUMNS, DEGREES_FILE, SAMPLES_FILE } from "./experiment/store/tables.js";
import { writeAtomically, writeJson } from "./files/write.js";
import type { Conjecture } from "./statistic/conjecture.js";

export interface Outcome {
  readonly directory: string;
  readonly manifest: Manifest;
  /** The samples that the folder lacks; `missing.csv` says why. */
  readonly missing: number;
  /** Empty for a shard, which is analysed after the merge. */
  readonly conjectures: readonly ConjectureResult[];
}

/** A result folder as danfo DataFrames, with the columns of the CSV files. */
export interface Results {
  readonly manifest: Manifest;
  readonly samples: DataFrame;
  readonly degrees: DataFrame;
  readonly summary: DataFrame;
  readonly conjectures: readonly ConjectureResult[];
}

function outcome(directory: string, manifest: Manifest, conjectures: readonly ConjectureResult[]): Outcome {
  return {
    directory,
    manifest,
    missing: manifest.cells.reduce((total, cell) => total + missingSamples(cell), 0),
    conjectures,
  };
}

function testAll(conjectures: readonly Conjecture[], samples: Samples): ConjectureResult[] {
  return conjectures.map((conjecture) => testConjecture(conjecture, samples));
}

/** Writes the summary, the verdicts and the report of a locked folder. */
async function analyse(directory: string, manifest: Manifest): Promise<Outcome> {
  const samples = await readSamples(directory, manifest);
  writeAtomically(join(directory, OUTPUTS.summary), summaryLines(samples));
  const results = testAll(manifest.experiment.conjectures, samples);
  writeJson(join(directory, OUTPUTS.conjectures), results);
  const { writeReport } = await import("./report/report.js");
  await writeReport(directory, samples, results);
  return outcome(directory, manifest, results);
}

/** Reads the samples. Only a folder whose run was cut off is written to, to bring its tables up to date. */
async function openSamples(directory: string): Promise<Samples> {
  const stored = readManifest(directory);
  return readSamples(
    directory,
    hasCurrentTables(stored) ? stored : await withLock(directory, async (lock) => withCurrentTables(directory, lock)),
  );
}

export async function runLoaded(loaded: LoadedExperiment, options: RunOptions): Promise<Outcome> {
  const run = prepareRun(loaded, options);
  const { directory } = run;
  if (!options.force) refuseOccupied(directory, run.manifest);
  return withLock(directory, async (lock) => {
    const manifest = await fillFolder(run, lock, options);
    return manifest.shard ? outcome(directory, manifest, []) : analyse(directory, manifest);
  });
}

export async function runExperiment(
  experiment: string | ExperimentDefinition,
  options: RunOptions = {},
): Promise<Outcome> {
  return runLoaded(await loadExperiment(experiment, options.sampler), options);
}

export async function reportResults(directory: string): Promise<Outcome> {
  readManifest(directory);
  return withLock(directory, (lock) => analyse(directory, withCurrentTables(directory, lock)));
}

export async function mergeResults(shards: readonly string[], out: string, force: boolean): Promise<Outcome> {
  const gathered = gatherShards(shards, out);
  return withLock(out, (lock) => analyse(out, mergeShards(gathered, out, lock, force)));
}

export async function checkConjectures(
  directory: string,
  conjectures?: string | readonly Conjecture[],
): Promise<ConjectureResult[]> {
  const samples = await openSamples(directory);
  const { manifest, vocabulary } = samples;
  return testAll(
    conjectures === undefined
      ? manifest.experiment.conjectures
      : await loadConjectures(conjectures, { vocabulary, cells: manifest.cells }),
    samples,
  );
}

export async function loadResults(directory: string): Promise<Results> {
  const stored = await openSamples(directory);
  const { manifest } = stored;
  const frame = async (file: string, columns: readonly string[]): Promise<DataFrame> => {
    const rows: string[][] = [];
    await readTable(join(directory, file), columns, (fields) => void rows.push(fields));
    return toFrame(columns, rows);
  };
  return {
    manifest,
    samples: await frame(SAMPLES_FILE, [...KEY_COLUMNS, ...valueColumns(manifest.collectors)]),
    degrees: await frame(DEGREES_FILE, DEGREE_COLUMNS),
    summary: toFrame(SUMMARY_COLUMNS, summarise(stored)),
    conjectures: testAll(manifest.experiment.conjectures, stored),
  };
}
