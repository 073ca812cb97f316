import type { RandomStream } from "../random/stream.js";
import type { SampledGraph } from "../sampler/sampler.js";

/** Graph in, numbers out. */
export interface Collector<Column extends string = string> {
  readonly name: string;
  /** The columns that it adds to `samples.csv`: letters, digits and underscores. */
  readonly columns: readonly Column[];
  /** Must leave the graph as it is. The stream belongs to this collector and this sample alone. */
  collect(graph: SampledGraph, random: RandomStream): Record<Column, number>;
}

/**
 * A collector of your own, for the `collectors` of a TypeScript experiment.
 *
 * @example
 * defineCollector({ name: "first", columns: ["first_degree"], collect: (graph) => ({ first_degree: degree(graph, 0) }) });
 */
export function defineCollector<const Column extends string>(collector: Collector<Column>): Collector<Column> {
  return collector;
}
