import { runInThreads } from "../experiment/run/exact-threads.js";
import type { OnStep } from "../experiment/run/steps.js";
import { isWithinLimits } from "../families/exact-job.js";
import type { Conjecture } from "../statistic/conjecture.js";
import { ExactTable } from "../statistic/exact-table.js";
import type { Samples } from "./samples.js";

export interface ExactMeansWork {
  /** Default: as in the stored experiment. */
  readonly allowSlow?: boolean;
  /** The time for the usual means, which no claim asks for. Default: none. */
  readonly unaskedSeconds?: number;
  readonly onStep?: OnStep;
}

/** Gives the cells the exact means that the claims need. A stored claim that is past the limits gets none. */
export async function addExactMeans(
  { cells, vocabulary, manifest }: Samples,
  conjectures: readonly Conjecture[],
  { allowSlow = manifest.experiment.allowSlow, unaskedSeconds, onStep }: ExactMeansWork = {},
): Promise<void> {
  const table = new ExactTable();
  const drawn = cells.filter(({ count }) => count > 0).map(({ cell }) => cell);
  const affordable = conjectures.filter((claim) =>
    table.jobsForClaims([claim], drawn, vocabulary).every((job) => isWithinLimits(job, allowSlow)),
  );
  for (const job of table.jobsForClaims(affordable, drawn, vocabulary)) await runInThreads(job, { onStep });
  for (const job of unaskedSeconds ? table.quickJobs(drawn, unaskedSeconds) : []) await runInThreads(job);
  for (const data of cells) data.exact = table;
}
