import { expect, it } from "vitest";
import { createSampler, sampleGraph } from "../../src/sampler/sampler.js";
import { edgeWindow, resolveTarget } from "../../src/sampler/target.js";
import { InputError } from "../../src/text/error.js";

it("reads μ and ε as the decimals that were typed", () => {
  expect(sampleGraph({ n: 100, mu: 2.3, seed: 1 }).m).toBe(230);
  const target = resolveTarget({ n: 100, mu: 2.3, epsilon: 0.1, method: "boltzmann" });
  expect([target.minVertices, target.maxVertices, edgeWindow(target, 100)]).toEqual([90, 110, [207, 253]]);
});

it("gives one graph for equal requests, however they are spelt", () => {
  expect(sampleGraph({ n: 50, edges: 100, seed: "1e3" })).toEqual(sampleGraph({ n: 50, mu: 2, seed: 1000 }));
});

it("keeps a fresh seed, which repeats the graph", () => {
  const [a, b] = [0, 1].map(() => createSampler({ n: 30 }));
  expect(a.seed).not.toBe(b.seed);
  expect(sampleGraph({ n: 30, seed: a.seed })).toEqual(a.sample(0));
});

it.each([
  [{ n: 10, edges: 25 }, /at most 24 edges \(3n − 6\)/],
  [{ n: 3, class: "triconnected" }, /at least 4 vertices/],
  [{ n: 10, class: "connected", mu: 0.5 }, /at least 9 edges/],
  [{ n: 10, mu: 2.05, epsilon: 0.001 }, /holds no whole number/],
  [{ n: 0 }, /n must be a whole number/],
  [{ n: 2.5 }, /n must be a whole number/],
  [{ n: 10, epsilon: 1 }, /epsilon must be/],
  [{ n: 10, mu: Number.NaN }, /mu must be/],
  [{ n: 10, mu: 2, edges: 20 }, /either mu or edges/],
  [{ n: 10, class: "outerplanar" }, /class must be one of/],
  [{ n: 1e5, method: "boltzmann" }, /too slow.*Try the method leap/],
  [{ n: 1e6, edges: 1000 }, /too slow.*a mu between/],
  [{ n: 1e6, edges: 700_000 }, /too slow.*a mu between/],
  [{ n: 1e5, mu: 2.999 }, /too slow.*a mu between/],
  [{ n: 1e4, mu: 2.999 }, /too slow.*a mu between/],
  [{ n: 1e5, edges: 299_994, class: "triconnected" }, /too slow/],
])("refuses %j with the reason", (request, reason) => {
  expect(() => createSampler(request)).toThrow(reason);
  expect(() => createSampler(request)).toThrow(InputError);
});

it("predicts the attempts of the paper's method to a factor of two", () => {
  const { sample, plan } = createSampler({ n: 300, epsilon: 0.1, method: "boltzmann", seed: 1 });
  const mean = Array.from({ length: 200 }, () => sample().rejections.attempts / 200).reduce((a, b) => a + b);
  expect(Math.abs(Math.log2(plan.attempts / mean))).toBeLessThan(1);
});
