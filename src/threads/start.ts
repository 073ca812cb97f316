import { Piscina } from "piscina";
import { messageOf } from "../text/error.js";
import { PACKAGE_ROOT } from "../version.js";

export interface ThreadWork {
  /** A compiled module, as a path inside `dist`. */
  readonly module: string;
  /** Its exported function, which gets each task. */
  readonly name: string;
  readonly threads: number;
  readonly tasksPerThread?: number;
}

export interface Threads<Task, Result> {
  run(task: Task): Promise<Result>;
  destroy(): Promise<void>;
}

/** No thread is left and no new one starts, so another try would fail too. */
export class ThreadStartError extends Error {}

/** Threads that begin to load at once, and that may be destroyed at any moment. */
export function startThreads<Task, Result>(work: ThreadWork): Threads<Task, Result> {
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
  let failure: ThreadStartError | undefined;
  // A thread that dies between tasks is replaced, and has lost nothing. One that dies in a task rejects it. One that
  // dies as it starts is not replaced, and after the last of those the tasks would wait for ever.
  piscina.on("error", (error: unknown) => {
    if (piscina.threads.length > 0) return;
    failure = new ThreadStartError(`cannot start a worker thread: ${messageOf(error)}`);
    void piscina.destroy();
  });
  const run = async (task: Task): Promise<Result> => {
    if (failure) throw failure;
    return piscina.run(task).catch((error: unknown) => Promise.reject(failure ?? error));
  };
  return { run, destroy: () => piscina.destroy() };
}
