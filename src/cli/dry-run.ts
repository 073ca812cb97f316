import { describeEntry, isEntry } from "../collectors/programs/program.js";
import { estimateRun } from "../experiment/run/estimate.js";
import type { PreparedRun } from "../experiment/run/prepare.js";
import { chooseWorkers, megabytes, workerBytes } from "../experiment/run/resources.js";
import { CELL_SETTINGS } from "../statistic/cell.js";
import { alignedLines } from "../text/columns.js";
import { counted } from "../text/counted.js";
import { roughDuration } from "../text/duration.js";

/** The cells of a run, with a rough time and memory. */
export function describePlan(run: PreparedRun, asked: number | undefined): string {
  const { cells, manifest, experiment, unstarted } = run;
  const collectors = unstarted?.listed ?? run.collectors;
  const programs = collectors.filter(isEntry).map(describeEntry);
  const counts = manifest.cells.map(({ range }) => range[1] - range[0]);
  const rows = cells.map((planned, i) => {
    const { cell, plan } = planned;
    return [
      ...CELL_SETTINGS.map((setting) => cell[setting]),
      planned.version,
      counts[i],
      roughDuration(plan.seconds),
      roughDuration(counts[i] * plan.seconds),
      megabytes(workerBytes([planned], collectors)),
    ].map(String);
  });
  const table = [[...CELL_SETTINGS, "sampler", "samples", "a graph", "the cell", "memory"], ...rows];
  const bytes = workerBytes(cells, collectors);
  const { workers, warning } = chooseWorkers(bytes, asked ?? experiment.workers);
  const { tuning, sampling, report } = estimateRun(run, workers);
  const parts = `${roughDuration(tuning)} to tune, ${roughDuration(sampling)} to sample${report ? ` and ${roughDuration(report)} for the report` : ""}`;
  return [
    ...alignedLines(table),
    `In all about ${roughDuration(tuning + sampling + report)} and ${megabytes(workers * bytes)} on ${counted(workers, "worker")}: ${parts}.`,
    "The times are good to a factor of about three, and leave out slow collectors.",
    ...programs.map((program) => `The run will start: ${program}`),
    ...(programs.length > 0
      ? ["No program was started now, so their columns and the statistics are not checked."]
      : []),
    ...(warning ? [warning] : []),
  ].join("\n");
}
