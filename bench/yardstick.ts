import Delaunator from "delaunator";
import { createSampler, type SamplerOptions } from "planarlab";
import { createStream } from "../dist/random/stream.js";
import { seconds } from "./timing.js";

const random = createStream("points");

/** The seconds for a Delaunay triangulation of n random points. */
export function triangulate(n: number): number {
  const points = new Float64Array(2 * n).map(() => random.uniform());
  return seconds(() => new Delaunator(points));
}

/** The seconds for each of `count` graphs. A first graph, not counted, warms the engine up. */
export function timeGraphs(
  options: SamplerOptions,
  count: number,
  between: (index: number) => void = () => undefined,
): number[] {
  const { sample } = createSampler({ seed: "bench", allowSlow: true, ...options });
  sample(count);
  return Array.from({ length: count }, (_, index) => {
    between(index);
    return seconds(() => sample(index));
  });
}

/** The two take turns, so that a machine whose speed drifts slows both alike. */
export function takeTurns(
  options: SamplerOptions,
  count: number,
  every: number,
): { times: number[]; yardstick: number[] } {
  const yardstick: number[] = [];
  const times = timeGraphs(options, count, (index) => index % every === 0 && yardstick.push(triangulate(options.n)));
  return { times, yardstick };
}
