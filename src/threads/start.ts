import { Piscina } from "piscina";
import { PACKAGE_ROOT } from "../version.js";

export interface ThreadWork {
  /** A compiled module, as a path inside `dist`. */
  readonly module: string;
  /** Its exported function, which gets each task. */
  readonly name: string;
  readonly threads: number;
  readonly tasksPerThread?: number;
}

/** Threads that begin to load at once, and that may be destroyed at any moment. */
export function startThreads<Task, Result>(work: ThreadWork): Piscina<Task, Result> {
  const piscina = new Piscina<Task, Result>({
    filename: new URL("dist/threads/entry.cjs", PACKAGE_ROOT).href,
    name: "work",
    workerData: { url: new URL(`dist/${work.module}`, PACKAGE_ROOT).href, name: work.name },
    minThreads: work.threads,
    maxThreads: work.threads,
    concurrentTasksPerWorker: work.tasksPerThread ?? 1,
    atomics: "disabled",
    // The parent's own flags, such as --eval or a loader, would break or slow the threads.
    execArgv: [],
  });
  // A thread that dies between tasks is replaced, and has lost nothing. One that dies in a task rejects it.
  piscina.on("error", () => undefined);
  return piscina;
}
