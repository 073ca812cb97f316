import type { RandomStream } from "../random/stream.js";
import type { SampledGraph } from "../sampler/sampler.js";
import { messageOf } from "../text/error.js";
import type { Declarations } from "./declaration.js";
import { type Counts, type SparseCounts, sparseCounts } from "./tally.js";

export class CollectorFailure extends Error {}

/** Graph in, numbers out, and what is known of each number. */
export interface Collector<Column extends string = string, Tally extends string = string>
  extends Declarations<NoInfer<Column | Tally>> {
  readonly name: string;
  /** The columns that it adds to `samples.csv`: letters, digits and underscores. */
  readonly columns: readonly Column[];
  /** About how long it takes on n vertices, for forecasts. Default: as long as one pass over the graph. */
  seconds?(n: number): number;
  /** Must leave the graph as it is. The stream belongs to this collector and this sample alone. */
  collect(graph: SampledGraph, random: RandomStream): Record<Column, number>;
  /** The tallies that it adds to `tallies.csv`. Each gets the collector's stream afresh, and so makes the same choices. */
  readonly tallies?: { readonly [Name in Tally]: (graph: SampledGraph, random: RandomStream) => Counts };
}

/** A collector that has tallies and no columns. */
export type TallyCollector<Tally extends string> = Omit<Collector<never, Tally>, "columns" | "collect"> &
  Required<Pick<Collector<never, Tally>, "tallies">>;

/**
 * A collector of your own, for the `collectors` of a TypeScript experiment.
 *
 * @example
 * defineCollector({ name: "first", columns: ["first_degree"], collect: (graph) => ({ first_degree: degree(graph, 0) }) });
 */
export function defineCollector<const Column extends string, const Tally extends string = string>(
  collector: Collector<Column, Tally>,
): Collector<Column, Tally>;
export function defineCollector<const Tally extends string>(collector: TallyCollector<Tally>): Collector<never, Tally>;
export function defineCollector(collector: Collector | TallyCollector<string>): Collector {
  const hasOnlyTallies = collector.tallies && !("columns" in collector || "collect" in collector);
  return hasOnlyTallies ? { columns: [], collect: () => ({}), ...collector } : (collector as Collector);
}

/** The names of the tallies of a collector, or of the record of one. */
export function talliesOf({ tallies = {} }: { readonly tallies?: object }): string[] {
  return Object.keys(tallies);
}

/** What a collector has found in one graph, in the order of its columns and of its tallies. */
export interface Collected {
  readonly values: readonly number[];
  readonly tallies: readonly SparseCounts[];
}

/** What several collectors have found in one graph, by name. */
export interface Findings {
  readonly row: Map<string, number>;
  readonly tallies: [name: string, counts: SparseCounts][];
}

/** Names what each collector has found, and adds it to `findings`. */
export function gather(
  collectors: readonly Collector[],
  collected: readonly Collected[],
  findings: Findings = { row: new Map(), tallies: [] },
): Findings {
  for (const [at, collector] of collectors.entries()) {
    const { values, tallies } = collected[at];
    for (const [i, column] of collector.columns.entries()) findings.row.set(column, values[i]);
    for (const [i, tally] of talliesOf(collector).entries()) findings.tallies.push([tally, tallies[i]]);
  }
  return findings;
}

/** Runs a collector. Throws, with a message that names it, unless it gives finite numbers and whole counts. */
export function runCollector(collector: Collector, graph: SampledGraph, newStream: () => RandomStream): Collected {
  try {
    const found = collector.collect(graph, newStream());
    const values = collector.columns.map((column) => {
      if (Number.isFinite(found?.[column])) return found[column];
      throw new Error(`it gave ${found?.[column]} for "${column}", not a finite number`);
    });
    const tallies = Object.entries(collector.tallies ?? {}).map(([name, count]) =>
      sparseCounts(name, count(graph, newStream())),
    );
    return { values, tallies };
  } catch (error) {
    throw new CollectorFailure(`the collector "${collector.name}" failed: ${messageOf(error).slice(0, 500)}`);
  }
}
