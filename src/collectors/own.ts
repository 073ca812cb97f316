// Calls the functions of a user's collector. They get a copy of the graph, and so cannot change it for anyone else.

import { oncePerGraph } from "../graph/once.js";
import type { RandomStream } from "../random/stream.js";
import type { SampledGraph } from "../sampler/sampler.js";
import { type AsyncCollector, type Collected, CollectorFailure, checkedValue } from "./collector.js";
import { type Counts, MOST_COUNTS, sparseCounts } from "./tally.js";

/** Gives the same object at each call, with fresh copies of the graph's fields. What is computed on demand stays so. */
const copier = oncePerGraph((graph: SampledGraph): (() => SampledGraph) => {
  const fields = Object.getOwnPropertyDescriptors(graph);
  const copy = Object.create(Object.getPrototypeOf(graph), fields);
  return () => {
    for (const [key, { value, writable }] of Object.entries(fields) as [string, PropertyDescriptor][])
      if (writable) copy[key] = typeof value === "object" && value ? (value.slice?.() ?? { ...value }) : value;
    return copy;
  };
});

/** Yields what each function of the collector returns, and is given its value back. */
function* calls(
  collector: AsyncCollector,
  graph: SampledGraph,
  newStream: () => RandomStream,
): Generator<unknown, Collected, unknown> {
  const copy = copier(graph);
  const found = (yield collector.collect(copy(), newStream())) as Record<string, unknown> | undefined;
  const values = collector.columns.map((column) => checkedValue(column, found?.[column]));
  const tallies = [];
  for (const [name, count] of Object.entries(collector.tallies ?? {}))
    tallies.push(sparseCounts(name, (yield count(copy(), newStream())) as Counts, MOST_COUNTS));
  return { values, tallies };
}

/** Runs a collector whose functions are not `async`. Throws a `CollectorFailure` unless its numbers are sound. */
export function runOwnCollector(
  collector: AsyncCollector,
  graph: SampledGraph,
  newStream: () => RandomStream,
): Collected {
  try {
    const steps = calls(collector, graph, newStream);
    let step = steps.next();
    for (; !step.done; step = steps.next(step.value)) {
      if (!(step.value instanceof Promise)) continue;
      step.value.catch(() => undefined);
      throw new Error("it is async, and so needs runExperiment or compareGraphs");
    }
    return step.value;
  } catch (error) {
    throw new CollectorFailure(collector.name, error);
  }
}

/** The same for any collector. `guard` makes each call, and may cut it short. */
export async function awaitOwnCollector(
  collector: AsyncCollector,
  graph: SampledGraph,
  newStream: () => RandomStream,
  guard: <T>(call: () => T) => T = (call) => call(),
): Promise<Collected> {
  const steps = calls(collector, graph, newStream);
  try {
    for (let value: unknown; ; ) {
      const step = guard(() => steps.next(value));
      if (step.done) return step.value;
      value = await step.value;
    }
  } catch (error) {
    throw new CollectorFailure(collector.name, error);
  }
}
