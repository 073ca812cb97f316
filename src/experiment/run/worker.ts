// What a worker thread does with a batch.

import { BUILT_IN_COLLECTORS } from "../../collectors/built-in.js";
import type { Collector } from "../../collectors/collector.js";
import { messageOf } from "../../text/error.js";
import { type Batch, type BatchResult, Measurer, type RunSettings } from "./measure.js";

export interface Task {
  readonly settings: RunSettings;
  readonly collectors: readonly string[];
  /** The TypeScript experiment, when it brings collectors of its own. */
  readonly module: string | undefined;
  readonly batch: Batch;
}

/** An error that a retry would meet again, such as a full disk, comes back as a value; a crash rejects the task. */
export type TaskResult = BatchResult | { readonly fatal: string };

let measurer: Measurer | undefined;

async function findCollectors({ collectors, module }: Task): Promise<Collector[]> {
  const own = module === undefined ? [] : await (await import("../definition/collectors.js")).loadOwnCollectors(module);
  const available = [...own, ...BUILT_IN_COLLECTORS];
  return collectors.map((name) => {
    const collector = available.find((candidate) => candidate.name === name);
    if (!collector) throw new Error(`${module} no longer has the collector "${name}"`);
    return collector;
  });
}

export async function runTask(task: Task): Promise<TaskResult> {
  try {
    measurer ??= new Measurer(task.settings, await findCollectors(task));
    return measurer.measure(task.batch);
  } catch (error) {
    return { fatal: messageOf(error) };
  }
}
