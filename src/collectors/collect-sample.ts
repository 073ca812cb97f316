import type { LazySampler } from "../families/create-sampler.js";
import { once } from "../graph/once.js";
import { createStream, lazyStream, type RandomStream } from "../random/stream.js";
import { type SampledGraph, sampledForm, targetKey } from "../sampler/sampler.js";
import { isOwnCollector } from "./built-in.js";
import { type Collector, type Findings, gather, runCollector } from "./collector.js";

/** The numbers of one sample, among them the `seconds` that it took to draw; and its graph, which holds until the next is drawn. */
export interface CollectedSample extends Findings {
  labelled(): SampledGraph;
}

/** Draws a sample and runs collectors on it. Ours work in the order of construction, and only a user's get the labels. */
export function collectSample(sampler: LazySampler, sample: number, collectors: readonly Collector[]): CollectedSample {
  const start = performance.now();
  const drawn = sampler.draw(sample);
  const unlabelled = sampledForm(drawn, "unlabelled");
  const labelled = once(() => sampledForm(drawn, "labelled"));
  const row = new Map([["seconds", Math.round(1000 * (performance.now() - start)) / 1e6]]);
  const collected = collectors.map((collector) => {
    const newStream = (): RandomStream =>
      lazyStream(() => createStream("collector", collector.name, sampler.seed, ...targetKey(sampler.target), sample));
    return runCollector(collector, isOwnCollector(collector) ? labelled() : unlabelled, newStream);
  });
  return { ...gather(collectors, collected, { row, tallies: [] }), labelled };
}
