import { runInThreads } from "../experiment/run/exact-threads.js";
import type { OnStep } from "../experiment/run/steps.js";
import type { Conjecture } from "../statistic/conjecture.js";
import { ExactTable } from "../statistic/exact-table.js";
import type { Samples } from "./samples.js";

/** Gives the cells the exact means that the claims need, and those of the usual ones that take a few more seconds. */
export async function addExactMeans(
  { cells, vocabulary }: Samples,
  conjectures: readonly Conjecture[],
  { unaskedSeconds = 0, onStep }: { readonly unaskedSeconds?: number; readonly onStep?: OnStep } = {},
): Promise<void> {
  const table = new ExactTable();
  const drawn = cells.filter(({ count }) => count > 0).map(({ cell }) => cell);
  const quick = unaskedSeconds > 0 ? table.quickJobs(drawn, unaskedSeconds) : [];
  for (const job of table.jobsForClaims(conjectures, drawn, vocabulary)) await runInThreads(job, { onStep });
  for (const job of quick) await runInThreads(job);
  for (const data of cells) data.exact = table;
}
