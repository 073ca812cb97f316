// The steps end to end: definition → cells → graphs → rows → estimates → verdicts → figures. Commands and library both start here.

import { join } from "node:path";
import type { ConjectureResult } from "./analysis/conjectures/conjectures.js";
import { judgeConjecture, testConjecture } from "./analysis/conjectures/conjectures.js";
import type { DataFrame } from "./analysis/danfo.js";
import { type Answer, type EstimateResult, estimateRequest } from "./analysis/estimates/requests.js";
import { addExactMeans, type ExactMeansWork } from "./analysis/exact-means.js";
import { degreesFrame, samplesFrame, talliesFrame, toFrame } from "./analysis/frames.js";
import { type AddOptions, addColumnsOf } from "./analysis/join/add-columns.js";
import { readSamples } from "./analysis/read-tables.js";
import type { Samples } from "./analysis/samples.js";
import { type Shaped, type ShapeResult, shapeRequest } from "./analysis/shapes/shapes.js";
import { SUMMARY_COLUMNS, summarise, summaryLines } from "./analysis/summary.js";
import { gatherShards, mergeShards } from "./experiment/cluster/merge.js";
import { vocabularyOf } from "./experiment/definition/columns.js";
import type { ExperimentDefinition } from "./experiment/definition/experiment.js";
import { type LoadedExperiment, loadConjectures, loadEstimates } from "./experiment/definition/load.js";
import { UNASKED_SECONDS } from "./experiment/run/estimate.js";
import { loadForRun } from "./experiment/run/prepare.js";
import { fillFolder, type RunOptions } from "./experiment/run/run.js";
import { startRun } from "./experiment/run/start.js";
import type { OnStep } from "./experiment/run/steps.js";
import { OUTPUTS, refuseOccupied, withCurrentTables, withLock } from "./experiment/store/folder.js";
import { refuseTyped } from "./experiment/store/keep-typed.js";
import { columnSources, hasCurrentTables, type Manifest, readManifest } from "./experiment/store/manifest.js";
import { missingSamples } from "./experiment/store/stored-cell.js";
import { writeAtomically, writeJson } from "./files/write.js";
import { once } from "./graph/once.js";
import { type Renderer, withRenderer } from "./report/renderer.js";
import type { ReportOptions } from "./report/report-options.js";
import type { Setting } from "./statistic/check.js";
import type { Conjecture, ConjectureDefinition, EstimateDefinition, EstimateRequest } from "./statistic/conjecture.js";

export interface Outcome {
  readonly directory: string;
  readonly manifest: Manifest;
  /** The samples that the folder lacks; `missing.csv` says why. */
  readonly missing: number;
  /** All three are empty for a shard, which is analysed after the merge. */
  readonly estimates: readonly EstimateResult[];
  readonly shapes: readonly ShapeResult[];
  readonly conjectures: readonly ConjectureResult[];
  /** What was amiss in the tables. */
  readonly warnings: readonly string[];
}

/** A result folder as danfo DataFrames, with the columns of the CSV files. */
export interface Results {
  readonly manifest: Manifest;
  readonly samples: DataFrame;
  readonly degrees: DataFrame;
  /** The other tallies. It is made when it is first read, since it may be far longer than the rest. */
  readonly tallies: DataFrame;
  readonly summary: DataFrame;
  readonly estimates: readonly EstimateResult[];
  readonly shapes: readonly ShapeResult[];
  readonly conjectures: readonly ConjectureResult[];
  /** What was amiss in the tables, such as digits that a spreadsheet dropped. */
  readonly warnings: readonly string[];
}

function outcome(
  directory: string,
  manifest: Manifest,
  { estimates = [], shapes = [], conjectures = [], warnings = [] }: Partial<Outcome> = {},
): Outcome {
  return {
    directory,
    manifest,
    missing: manifest.cells.reduce((total, cell) => total + missingSamples(cell), 0),
    estimates,
    shapes,
    conjectures,
    warnings,
  };
}

function resultsOf<Result>(answers: readonly { readonly result: Result }[]): Result[] {
  return answers.map(({ result }) => result);
}

function estimateAll(
  samples: Samples,
  requests: readonly EstimateRequest[] = samples.manifest.experiment.estimates ?? [],
): Answer[][] {
  return requests.map((request) => estimateRequest(request, samples));
}

function shapeAll(samples: Samples): Shaped[][] {
  return (samples.manifest.experiment.shapes ?? []).map((request) => shapeRequest(request, samples));
}

async function testAll(
  conjectures: readonly Conjecture[],
  samples: Samples,
  work?: ExactMeansWork,
): Promise<ConjectureResult[]> {
  await addExactMeans(samples, conjectures, work);
  return conjectures.map((conjecture) => testConjecture(conjecture, samples));
}

/** Writes the summary, the estimates, the shapes, the verdicts and the report of a locked folder. */
function analyse(directory: string, manifest: Manifest, options: ReportOptions): Promise<Outcome> {
  return withRenderer((render) => writeAnalysis(directory, manifest, render, options));
}

async function writeAnalysis(
  directory: string,
  manifest: Manifest,
  render: Renderer,
  { onStep, paperWidth }: ReportOptions,
): Promise<Outcome> {
  const { conjectures } = manifest.experiment;
  const step = (done: number): void => onStep?.({ stage: "verdicts", done, total: conjectures.length + 1 });
  await refuseTyped({ path: join(directory, OUTPUTS.summary), columns: SUMMARY_COLUMNS });
  step(0);
  const samples = await readSamples(directory, manifest);
  await addExactMeans(samples, conjectures, { unaskedSeconds: UNASKED_SECONDS, onStep });
  const estimated = estimateAll(samples);
  const estimates = resultsOf(estimated.flat());
  writeJson(join(directory, OUTPUTS.estimates), estimates);
  const shaped = shapeAll(samples);
  const shapes = resultsOf(shaped.flat());
  writeJson(join(directory, OUTPUTS.shapes), shapes);
  const judged = conjectures.map((conjecture, index) => {
    step(index + 1);
    return judgeConjecture(conjecture, samples);
  });
  const results = judged.map(({ result }) => result);
  writeJson(join(directory, OUTPUTS.conjectures), results);
  const [{ experimentReport }, { writePages }] = await Promise.all([
    import("./report/report.js"),
    import("./report/pages.js"),
  ]);
  const parts = experimentReport(samples, { estimated, shaped, judged }, render);
  writeAtomically(join(directory, OUTPUTS.summary), summaryLines(samples));
  step(conjectures.length + 1);
  await writePages(directory, manifest.experiment.name, parts, render, onStep);
  if (paperWidth !== undefined) {
    const [{ writeLatexTables }, { writePlates }] = await Promise.all([
      import("./report/paper/tables.js"),
      import("./report/paper/plates.js"),
    ]);
    writeLatexTables(directory, samples, { estimates, shapes, conjectures: results });
    await writePlates(directory, parts, paperWidth, onStep);
  }
  return outcome(directory, manifest, { estimates, shapes, conjectures: results, warnings: samples.warnings });
}

/** Reads the samples. Only a folder whose run was cut off is written to, to bring its tables up to date. */
async function openSamples(directory: string): Promise<Samples> {
  const stored = readManifest(directory);
  return readSamples(
    directory,
    hasCurrentTables(stored) ? stored : await withLock(directory, (lock) => withCurrentTables(directory, lock)),
  );
}

export async function runLoaded(loaded: LoadedExperiment, options: RunOptions): Promise<Outcome> {
  for (const warning of loaded.warnings) options.onMessage?.(warning);
  const run = await startRun(loaded, options);
  const { directory } = run;
  if (!options.force) refuseOccupied(directory, run.manifest);
  return withLock(directory, async (lock) => {
    const manifest = await fillFolder(run, lock, options);
    return manifest.shard ? outcome(directory, manifest) : analyse(directory, manifest, { onStep: options.onStep });
  });
}

export async function runExperiment(
  experiment: string | ExperimentDefinition,
  options: RunOptions = {},
): Promise<Outcome> {
  return runLoaded(await loadForRun(experiment, options), options);
}

export async function reportResults(directory: string, options: ReportOptions): Promise<Outcome> {
  readManifest(directory);
  return withLock(directory, async (lock) => analyse(directory, await withCurrentTables(directory, lock), options));
}

export async function mergeResults(
  shards: readonly string[],
  out: string,
  { force = false, onStep, onMessage }: Pick<RunOptions, "force" | "onStep" | "onMessage">,
): Promise<Outcome> {
  const gathered = gatherShards(shards, out);
  return withLock(out, async (lock) =>
    analyse(out, await mergeShards(gathered, out, lock, force, onMessage), { onStep }),
  );
}

export async function addColumns(
  directory: string,
  file: string,
  options: AddOptions & ReportOptions = {},
): Promise<Outcome> {
  readManifest(directory);
  return withLock(directory, async (lock) => {
    const manifest = await addColumnsOf(file, directory, await withCurrentTables(directory, lock), options);
    return analyse(directory, manifest, options);
  });
}

/** What the questions about a folder may name. */
function settingOf(manifest: Manifest): Setting {
  const { cells, experiment } = manifest;
  return { vocabulary: vocabularyOf(columnSources(manifest)), cells, allowSlow: experiment.allowSlow };
}

export async function checkConjectures(
  directory: string,
  given?: string | readonly ConjectureDefinition[],
  warn?: (message: string) => void,
  onStep?: OnStep,
): Promise<ConjectureResult[]> {
  const manifest = readManifest(directory);
  const conjectures =
    given === undefined ? manifest.experiment.conjectures : await loadConjectures(given, settingOf(manifest), warn);
  const samples = await openSamples(directory);
  for (const warning of samples.warnings) warn?.(`Warning: ${warning}`);
  // Claims that are given have been held to the limits as they were read.
  return testAll(conjectures, samples, { onStep, ...(given !== undefined && { allowSlow: true }) });
}

export async function estimateStatistics(
  directory: string,
  given?: readonly EstimateDefinition[],
  warn?: (message: string) => void,
): Promise<EstimateResult[]> {
  const setting = settingOf(readManifest(directory));
  const requests = given && loadEstimates(given, setting);
  const samples = await openSamples(directory);
  for (const warning of samples.warnings) warn?.(`Warning: ${warning}`);
  return resultsOf(estimateAll(samples, requests).flat());
}

export async function loadResults(directory: string): Promise<Results> {
  const stored = await openSamples(directory);
  const { manifest, warnings } = stored;
  const tallies = once(() => talliesFrame(stored));
  return {
    manifest,
    samples: samplesFrame(stored),
    degrees: degreesFrame(stored),
    get tallies(): DataFrame {
      return tallies();
    },
    summary: toFrame(SUMMARY_COLUMNS, summarise(stored)),
    estimates: resultsOf(estimateAll(stored).flat()),
    shapes: resultsOf(shapeAll(stored).flat()),
    conjectures: await testAll(manifest.experiment.conjectures, stored),
    warnings,
  };
}
