// One worker, and the jobs that wait for it.

import { once } from "../../graph/once.js";
import type { Job, JobKind, Reply, ResultOf } from "../jobs.js";
import { scriptAddress } from "./elements.js";

/**
 * A busy worker can be stopped only by ending it, and its successor starts cold. So a cancelled job on so few vertices
 * may run on until it is so many milliseconds old. That also lets pictures through while the slider is dragged.
 */
const GRACE = { vertices: 1000, milliseconds: 500 };

const workerScript = once(() => ({ address: scriptAddress("worker-code") }));

interface Entry {
  readonly job: Job;
  readonly onProgress: ((share: number) => void) | undefined;
  resolve(result: unknown): void;
  reject(error: Error): void;
}

export class JobQueue {
  private worker: Worker | undefined;
  private waiting: Entry[] = [];
  private running: { readonly entry: Entry; readonly since: number } | undefined;
  private deadline: number | undefined;

  /** Does a job after those that were given before. The result is undefined if it is cancelled. */
  run<Kind extends JobKind>(
    job: Job<Kind> & { kind: Kind },
    onProgress?: (share: number) => void,
  ): Promise<ResultOf<Kind> | undefined> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ job: job as Job, onProgress, resolve: resolve as Entry["resolve"], reject });
      this.startNext();
    });
  }

  /** Drops the jobs that wait, and stops the one that runs unless it is about to end. */
  cancel(): void {
    for (const { resolve } of this.waiting.splice(0)) resolve(undefined);
    if (!this.running || this.deadline !== undefined) return;
    const { entry, since } = this.running;
    const grace = entry.job.graphs.n <= GRACE.vertices ? since + GRACE.milliseconds - performance.now() : 0;
    this.deadline = window.setTimeout(() => {
      this.close();
      this.finish()?.resolve(undefined);
    }, grace);
  }

  /** Ends the worker, and frees its memory. The next job gets a new one. */
  close(): void {
    this.worker?.terminate();
    this.worker = undefined;
  }

  private startNext(): void {
    const entry = this.running ? undefined : this.waiting.shift();
    if (!entry) return;
    this.worker ??= this.startWorker();
    this.running = { entry, since: performance.now() };
    this.worker.postMessage(entry.job);
  }

  private startWorker(): Worker {
    const worker = new Worker(workerScript().address);
    worker.addEventListener("message", ({ data }: MessageEvent<Reply>) => {
      if (worker !== this.worker) return;
      if ("result" in data) this.finish()?.resolve(data.result);
      else if ("error" in data) this.finish()?.reject(new Error(data.error));
      else if (this.deadline === undefined) this.running?.entry.onProgress?.(data.progress);
    });
    worker.addEventListener("error", ({ message }) => {
      if (worker !== this.worker) return;
      this.close();
      this.finish()?.reject(new Error(`the browser has stopped the work${message ? `: ${message}` : ""}`));
    });
    return worker;
  }

  /** Goes on to the next job, and returns the one that has ended. */
  private finish(): Entry | undefined {
    const ended = this.running?.entry;
    window.clearTimeout(this.deadline);
    this.running = undefined;
    this.deadline = undefined;
    this.startNext();
    return ended;
  }
}
