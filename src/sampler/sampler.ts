import { randomBytes } from "node:crypto";
import type { PlanarGraph } from "../graph/planar-graph.js";
import { createStream } from "../random/stream.js";
import { InputError } from "../text/error.js";
import { normalSeed } from "../text/numbers.js";
import { Builder } from "./build/builder.js";
import { refuseHopeless } from "./cost.js";
import { BoltzmannMethod } from "./methods/boltzmann.js";
import { LeapMethod } from "./methods/leap.js";
import { tinyGraphs } from "./methods/tiny.js";
import { TriconnectedBoltzmann, TriconnectedLeap } from "./methods/triconnected.js";
import { makePlan, type Plan } from "./plan.js";
import { noRejections, type Rejections } from "./rejections.js";
import { coreSizes, type SkeletonSource } from "./skeleton.js";
import { type Request, resolveTarget, type Target } from "./target.js";

/** Raised by any release that draws other graphs from the same seed. Stored results record it. */
export const SAMPLER_VERSION = 1;

export interface SamplerOptions extends Request {
  /** Any number or text. With none, a fresh one is drawn, and kept in the sampler's `seed`. */
  readonly seed?: string | number;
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
  readonly target: Target;
  readonly plan: Plan;
  /** Graph number `index`, which depends on nothing but the seed, the request and the index. Default: the next. */
  sample(index?: number): SampledGraph;
}

export function freshSeed(): string {
  return String(randomBytes(6).readUIntBE(0, 6));
}

/** All that the graphs of a target depend on, beside the seed and the sample number. */
export function targetKey({ graphClass, method, n, mu, epsilon }: Target): (string | number | null)[] {
  return [graphClass, method, n, mu ?? null, epsilon];
}

function createMethod(target: Target, { point }: Plan): SkeletonSource {
  const leap = target.method === "leap";
  if (target.maxVertices < (leap ? 3 : 2)) return tinyGraphs(target);
  if (target.graphClass === "triconnected") return new (leap ? TriconnectedLeap : TriconnectedBoltzmann)(target, point);
  return new (leap ? LeapMethod : BoltzmannMethod)(target, point);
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
  const plan = makePlan(target);
  if (!options.allowSlow) refuseHopeless(target, plan);
  const seed = normalSeed(options.seed ?? freshSeed());
  const key = targetKey(target);
  const method = createMethod(target, plan);
  const builder = new Builder();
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
  return { seed, target, plan, sample };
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
