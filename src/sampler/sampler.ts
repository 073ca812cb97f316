import type { PlanarGraph } from "../graph/planar-graph.js";
import { createStream } from "../random/stream.js";
import { InputError } from "../text/error.js";
import { normalSeed } from "../text/numbers.js";
import { AnyShapeMaps } from "./build/any-shape-maps.js";
import { Builder } from "./build/builder.js";
import { CoreMaps } from "./build/core-maps.js";
import { exactMethod } from "./excess/exact-method.js";
import { BoltzmannMethod } from "./methods/boltzmann.js";
import { LeapMethod } from "./methods/leap.js";
import { tinyGraphs } from "./methods/tiny.js";
import { TriconnectedBoltzmann, TriconnectedLeap } from "./methods/triconnected.js";
import type { Plan } from "./plan.js";
import { exactEdges } from "./plan-v2.js";
import { noRejections, type Rejections } from "./rejections.js";
import { coreSizes, type SkeletonSource } from "./skeleton.js";
import { type Request, resolveTarget, type Target } from "./target.js";
import type { SamplerVersion } from "./version.js";
import { freshSeed, planVersion } from "./version.js";

export interface SamplerOptions extends Request {
  /** Any number or text. With none, a fresh one is drawn, and kept in the sampler's `seed`. */
  readonly seed?: string | number;
  /** The version of the sampler. Default: 2 with no seed or one that begins with `v2-`; else 1, where that accepted the request. */
  readonly sampler?: SamplerVersion;
  /** Accept a request that would take more than five minutes a graph. */
  readonly allowSlow?: boolean;
}

/** A graph, with what the sampler knows of it. */
export interface SampledGraph extends PlanarGraph {
  /** The number of vertices of each 3-connected component. */
  readonly coreSizes: readonly number[];
  readonly rejections: Readonly<Rejections>;
}

export interface Sampler {
  readonly seed: string;
  readonly version: SamplerVersion;
  readonly target: Target;
  readonly plan: Plan;
  /** Graph number `index`, which depends on nothing but the seed, the request and the index. Default: the next. */
  sample(index?: number): SampledGraph;
}

/** All that the graphs of a target depend on, beside the seed and the sample number. */
export function targetKey({ graphClass, method, n, mu, epsilon }: Target): (string | number | null)[] {
  return [graphClass, method, n, mu ?? null, epsilon];
}

function createMethod(target: Target, { point }: Plan, isVersion2: boolean): SkeletonSource {
  const leap = target.method === "leap";
  const m = isVersion2 ? exactEdges(target) : undefined;
  if (m !== undefined) return exactMethod(target.graphClass, target.n, m, point);
  if (target.maxVertices < (leap ? 3 : 2)) return tinyGraphs(target);
  if (target.graphClass === "triconnected") return new (leap ? TriconnectedLeap : TriconnectedBoltzmann)(target, point);
  return leap ? new LeapMethod(target, point, isVersion2) : new BoltzmannMethod(target, point);
}

/**
 * Tunes a sampler once, for many graphs. Throws an `InputError` if the request is impossible or hopelessly slow.
 *
 * @example
 * const sampler = createSampler({ n: 1000, class: "connected", mu: 2, seed: 7 });
 * sampler.sample(0).m; // 2000
 */
export function createSampler(options: SamplerOptions): Sampler {
  const target = resolveTarget(options);
  const seed = normalSeed(options.seed ?? freshSeed());
  const { version, plan } = planVersion(target, { ...options, seed });
  // The paper's method is the same in both versions.
  const isVersion2 = version === 2 && target.method === "leap";
  const key = isVersion2 ? [...targetKey(target), "version 2"] : targetKey(target);
  const method = createMethod(target, plan, isVersion2);
  const builder = new Builder(isVersion2 ? new AnyShapeMaps() : new CoreMaps());
  let following = 0;
  const sample = (index: number = following): SampledGraph => {
    if (!Number.isSafeInteger(index) || index < 0)
      throw new InputError(`a sample number is a whole number from 0, not ${index}`);
    following = index + 1;
    const random = createStream("graph", seed, ...key, index);
    const rejections = noRejections();
    const skeleton = method.draw(random, rejections);
    rejections.attempts++;
    const { n, m, offsets, targets, twins } = builder.build(random, skeleton, rejections);
    return { n, m, offsets, targets, twins, coreSizes: coreSizes(skeleton), rejections };
  };
  return { seed, version, target, plan, sample };
}

/**
 * One uniformly random graph: sample 0 of `createSampler(options)`. For many graphs, keep the sampler.
 *
 * @example
 * sampleGraph({ n: 100_000, seed: 1 }).n; // 100000
 */
export function sampleGraph(options: SamplerOptions): SampledGraph {
  return createSampler(options).sample(0);
}
