import { estimateRun } from "../experiment/run/estimate.js";
import type { PreparedRun } from "../experiment/run/prepare.js";
import { chooseWorkers, megabytes, workerBytes } from "../experiment/run/resources.js";
import { CELL_SETTINGS } from "../statistic/cell.js";
import { alignedLines } from "../text/columns.js";
import { counted } from "../text/counted.js";
import { roughDuration } from "../text/duration.js";

/** The cells of a run, with a rough time and memory. */
export function describePlan(run: PreparedRun, asked: number | undefined): string {
  const { cells, manifest } = run;
  const counts = manifest.cells.map(({ range }) => range[1] - range[0]);
  const rows = cells.map((planned, i) => {
    const { cell, plan } = planned;
    return [
      ...CELL_SETTINGS.map((setting) => cell[setting]),
      planned.version,
      counts[i],
      roughDuration(plan.seconds),
      roughDuration(counts[i] * plan.seconds),
      megabytes(workerBytes([planned])),
    ].map(String);
  });
  const table = [[...CELL_SETTINGS, "sampler", "samples", "a graph", "the cell", "memory"], ...rows];
  const { workers, warning } = chooseWorkers(workerBytes(cells), asked);
  const { tuning, sampling, report } = estimateRun(run, workers);
  const parts = `${roughDuration(tuning)} to tune, ${roughDuration(sampling)} to sample${report ? ` and ${roughDuration(report)} for the report` : ""}`;
  return [
    ...alignedLines(table),
    `In all about ${roughDuration(tuning + sampling + report)} and ${megabytes(workers * workerBytes(cells))} on ${counted(workers, "worker")}: ${parts}.`,
    "The times are good to a factor of about three, and leave out slow collectors.",
    ...(warning ? [warning] : []),
  ].join("\n");
}
