import { type ExactJob, runJob } from "../../families/exact-job.js";
import { startThreads } from "../../threads/start.js";
import type { PrimeTask } from "./exact-worker.js";
import { chooseWorkers, WORKER_BYTES } from "./resources.js";
import type { OnStep } from "./steps.js";

/** Shorter work gains nothing from threads, and needs no progress bar. */
const BRIEF_SECONDS = 1;

/** Does exact work on all cores, one prime at a time on each. */
export async function runInThreads<Result>(
  job: ExactJob<Result>,
  { workers, onStep }: { readonly workers?: number; readonly onStep?: OnStep } = {},
): Promise<Result> {
  const { plan } = job;
  if (plan.seconds < BRIEF_SECONDS) return runJob(job);
  const primes = plan.primes();
  const threads = startThreads<PrimeTask, Float64Array>({
    module: "experiment/run/exact-worker.js",
    name: "residues",
    threads: Math.min(chooseWorkers(WORKER_BYTES + plan.bytes, workers).workers, Math.ceil(2 * plan.seconds)),
  });
  let done = 0;
  const report = (): void => onStep?.({ stage: "exact", done, total: primes.length });
  const residuesModulo = async (prime: number): Promise<Float64Array> => {
    const residues = await threads.run({ request: plan.request, prime });
    done++;
    report();
    return residues;
  };
  try {
    report();
    return job.result(plan.join(primes, await Promise.all(primes.map(residuesModulo))));
  } finally {
    await threads.destroy();
  }
}
