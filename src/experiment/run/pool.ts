import { resolve } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { isOwnCollector } from "../../collectors/built-in.js";
import { messageOf } from "../../text/error.js";
import { startThreads, ThreadStartError } from "../../threads/start.js";
import type { LoadedExperiment } from "../definition/load.js";
import { type Batch, type BatchResult, Measurer, type RunSettings } from "./measure.js";
import type { Task, TaskResult } from "./worker.js";

export interface Pool {
  readonly size: number;
  /** Resolves with `crash` if the worker died. */
  run(batch: Batch): Promise<BatchResult | { readonly crash: string }>;
  destroy(): Promise<void>;
}

/** Worker threads; or this thread alone, for collectors that exist only in the memory of the calling program. */
export function createPool({ collectors, file }: LoadedExperiment, settings: RunSettings, size: number): Pool {
  const hasOwnCollectors = collectors.some(isOwnCollector);
  if (hasOwnCollectors && file === undefined) {
    const measurer = new Measurer(settings, collectors);
    return {
      size: 1,
      run: (batch) => nextTurn().then(() => measurer.measure(batch)),
      destroy: () => Promise.resolve(),
    };
  }
  const threads = startThreads<Task, TaskResult>({
    module: "experiment/run/worker.js",
    name: "runTask",
    threads: size,
  });
  const module = hasOwnCollectors ? resolve(file as string) : undefined;
  const names = collectors.map(({ name }) => name);
  const run: Pool["run"] = async (batch) => {
    const result = await threads
      .run({ settings, collectors: names, module, batch })
      .catch((error: unknown) =>
        error instanceof ThreadStartError ? { fatal: error.message } : { crash: messageOf(error) },
      );
    if ("fatal" in result) throw new Error(result.fatal);
    return result;
  };
  return { size, run, destroy: () => threads.destroy() };
}
