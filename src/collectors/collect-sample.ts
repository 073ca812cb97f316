import type { LazySampler } from "../families/create-sampler.js";
import { once } from "../graph/once.js";
import { createStream, lazyStream, type RandomStream } from "../random/stream.js";
import { type SampledGraph, sampledForm, targetKey } from "../sampler/sampler.js";
import { isOwnCollector } from "./built-in.js";
import { type Collector, runCollector, talliesOf } from "./collector.js";
import type { SparseCounts } from "./tally.js";

/** The numbers of one sample, and its graph, which holds until the sampler draws again. */
export interface CollectedSample {
  /** The value in each column. `seconds` is the time that the graph took to draw. */
  readonly row: ReadonlyMap<string, number>;
  readonly tallies: readonly (readonly [name: string, counts: SparseCounts])[];
  readonly unlabelled: SampledGraph;
  labelled(): SampledGraph;
}

/** Draws a sample and runs collectors on it. Ours work in the order of construction, and only a user's get the labels. */
export function collectSample(sampler: LazySampler, sample: number, collectors: readonly Collector[]): CollectedSample {
  const start = performance.now();
  const drawn = sampler.draw(sample);
  const unlabelled = sampledForm(drawn, "unlabelled");
  const labelled = once(() => sampledForm(drawn, "labelled"));
  const row = new Map([["seconds", Math.round(1000 * (performance.now() - start)) / 1e6]]);
  const tallies: [string, SparseCounts][] = [];
  for (const collector of collectors) {
    const { name, columns } = collector;
    const newStream = (): RandomStream =>
      lazyStream(() => createStream("collector", name, sampler.seed, ...targetKey(sampler.target), sample));
    const collected = runCollector(collector, isOwnCollector(collector) ? labelled() : unlabelled, newStream);
    for (const [i, column] of columns.entries()) row.set(column, collected.values[i]);
    for (const [i, tally] of talliesOf(collector).entries()) tallies.push([tally, collected.tallies[i]]);
  }
  return { row, tallies, unlabelled, labelled };
}
