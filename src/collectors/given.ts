// The collectors on graphs that we did not draw.

import { narrowestClass } from "../graph/connectivity.js";
import type { GivenGraph } from "../graph/given.js";
import type { PlanarGraph } from "../graph/planar-graph.js";
import type { SampledGraph } from "../sampler/sampler.js";
import { InputError } from "../text/error.js";
import { assortativityCollector } from "./assortativity.js";
import { blocksCollector } from "./blocks.js";
import { type Collected, type Collector, type GraphKey, runCollector, streamsOf } from "./collector.js";
import { componentsCollector } from "./components.js";
import { coresCollector } from "./cores.js";
import { degreesCollector } from "./degrees.js";
import { edgesCollector } from "./edges.js";
import { facesCollector } from "./faces.js";
import { girthCollector } from "./girth.js";
import { rejectionCollector } from "./rejection.js";
import { trianglesCollector } from "./triangles.js";

/** Those that serve every graph, and quickly. */
export const DEFAULTS_FOR_GIVEN: readonly Collector[] = [
  edgesCollector,
  degreesCollector,
  componentsCollector,
  blocksCollector,
  trianglesCollector,
  assortativityCollector,
  girthCollector,
];

const FROM_THE_SAMPLER = "known only for graphs that planarlab has drawn";

/** Throws an `InputError` for a collector that reads what only the sampler knows. */
export function refuseSamplerOnly(collectors: readonly object[]): void {
  const unfit = [coresCollector, rejectionCollector].find((collector) => collectors.includes(collector));
  if (unfit) throw new InputError(`the collector "${unfit.name}" cannot serve: its columns are ${FROM_THE_SAMPLER}`);
}

/** Why a collector has no values for this graph, if it has none. */
export function obstacleTo(collector: object, graph: GivenGraph): string | undefined {
  if (graph.n === 0) return "the graph has no vertices";
  if (collector !== facesCollector) return undefined;
  if (!graph.planar) return "the graph is not planar";
  const isSettled = graph.hasOwnEmbedding || narrowestClass(graph) === "triconnected";
  return isSettled
    ? undefined
    : "the graph is not 3-connected and came with no embedding, so its faces are not settled";
}

/** What a collector finds when it asks a given graph for the sampler's knowledge. */
const UNSAMPLED = {
  get coreSizes(): never {
    throw new Error(`coreSizes is ${FROM_THE_SAMPLER}`);
  },
  get rejections(): never {
    throw new Error(`rejections is ${FROM_THE_SAMPLER}`);
  },
};

/** A given graph in the form that a collector takes. */
export function asSampled(graph: PlanarGraph): SampledGraph {
  return Object.setPrototypeOf({ ...graph }, UNSAMPLED);
}

export function givenKey(seed: string, index: number): GraphKey {
  return [seed, "given", index];
}

/** Runs our collectors on the graph. Each gets a stream of its own, from the key. */
export function collectorRunner(graph: GivenGraph, key: GraphKey): (collector: Collector) => Collected {
  const sampled = asSampled(graph);
  return (collector) => runCollector(collector, sampled, streamsOf(collector.name, key));
}
