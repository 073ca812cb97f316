import type { PreparedRun } from "../experiment/run/prepare.js";
import { countWorkers, megabytes, workerBytes } from "../experiment/run/resources.js";
import { roughDuration } from "../sampler/cost.js";
import { CELL_SETTINGS } from "../statistic/cell.js";

/** The cells of a run, with a rough time and memory. */
export function describePlan({ cells, manifest }: PreparedRun, asked: number | undefined): string {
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
  const widths = table[0].map((_, column) => Math.max(...table.map((row) => row[column].length)));
  const seconds = cells.reduce((total, { plan }, i) => total + counts[i] * plan.seconds, 0);
  const workers = countWorkers(cells, asked);
  return [
    ...table.map((row) =>
      row
        .map((field, column) => field.padEnd(widths[column]))
        .join("  ")
        .trimEnd(),
    ),
    `In all about ${roughDuration(seconds / workers)} and ${megabytes(workers * workerBytes(cells))} on ${workers} ${workers === 1 ? "worker" : "workers"}. ` +
      "The times are for sampling alone, and good to a factor of about three.",
  ].join("\n");
}
