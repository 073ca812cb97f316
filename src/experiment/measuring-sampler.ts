// The rows of an experiment with no files and no workers, for a browser.

import { DEFAULT_COLLECTORS, parseBuiltIn } from "../collectors/built-in.js";
import { collectSample } from "../collectors/collect-sample.js";
import type { Collector } from "../collectors/collector.js";
import { refuseUnsettledFaces } from "../collectors/faces.js";
import { entriesOf } from "../collectors/tally.js";
import { checkIndex, createLazySampler, type Sampler, type SamplerOptions } from "../families/create-sampler.js";
import { refuseUnless } from "../text/error.js";
import { valueColumns } from "./definition/columns.js";

export interface MeasuringOptions extends SamplerOptions {
  /** The names of our collectors, and collectors of your own. Default: edges, degrees, components and rejection. */
  readonly collectors?: readonly (string | Collector)[];
}

/** What a run stores of one graph. */
export interface Measurement {
  /** The value in each column of `samples.csv`. */
  readonly values: Readonly<Record<string, number>>;
  /** For each tally, the counts that are not 0, by k. `N` counts the vertices by degree. */
  readonly tallies: Readonly<Record<string, ReadonlyMap<number, number>>>;
}

export interface MeasuringSampler extends Omit<Sampler, "sample"> {
  /** The measured columns, in the order of `samples.csv`. */
  readonly columns: readonly string[];
  /** The numbers of graph number `index`. They equal those of a run with the same settings, but for `seconds`. */
  measure(index: number): Measurement;
}

function collectorOf(choice: string | Collector): Collector {
  return typeof choice === "object" ? choice : parseBuiltIn(choice);
}

/**
 * A sampler that runs collectors on its graphs.
 *
 * @example
 * createMeasuringSampler({ n: 100, class: "tree", collectors: ["blocks"] }).measure(0).values.blocks; // 99
 */
export function createMeasuringSampler(options: MeasuringOptions): MeasuringSampler {
  const chosen = options.collectors?.map(collectorOf) ?? DEFAULT_COLLECTORS;
  const collectors = [...new Set([...DEFAULT_COLLECTORS, ...chosen])];
  const taken = ["seconds", ...collectors.flatMap(({ columns }) => columns)];
  const twice = taken.find((column, i) => taken.indexOf(column) < i);
  refuseUnless(twice === undefined, `the column name "${twice}" is taken`);
  const sampler = createLazySampler(options);
  refuseUnsettledFaces(collectors, [{ class: options.class ?? "planar", n: options.n }]);
  const columns = valueColumns(chosen);
  const measure = (index: number): Measurement => {
    checkIndex(index);
    const { row, tallies } = collectSample(sampler, index, collectors);
    return {
      values: Object.fromEntries(columns.map((column) => [column, row.get(column) as number])),
      tallies: Object.fromEntries(tallies.map(([name, counts]) => [name, new Map(entriesOf(counts))])),
    };
  };
  const { seed, version, target, plan } = sampler;
  return { seed, version, target, plan, columns, measure };
}
