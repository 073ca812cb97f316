// The tails come from singularities, and the degree laws from power series, so each checks the other.

import { expect, it } from "vitest";
import { limits } from "../../src/families/limits.js";

const DEGREES = [29, 35, 41, 47, 53, 59];

/** Richardson's extrapolation of f(k) to k = ∞, in powers of k^−order. */
function extrapolate(f, order = 1, ks = DEGREES) {
  const weight = (j) => ks.reduce((all, i) => (i === j ? all : all / (1 - (i / j) ** order)), 1);
  return ks.reduce((total, k) => total + f(k) * weight(k), 0);
}

it.each([
  ["planar", [1.2, "natural", 2.9999, 3]],
  ["biconnected", [1.0001, 1.3, "natural"]],
  ["triconnected", [1.5001, 2, 2.9]],
  ["series-parallel", [1.3, "natural", 2]],
  ["series-parallel-2-connected", [1.0001, "natural"]],
  ["outerplanar", [2]],
  ["outerplanar-2-connected", [1.0001, "natural"]],
  ["quadrangulation", ["natural"]],
  ["triangulation-4-connected", ["natural"]],
])("the degree law of the class %s has its tail at μ = %j", (name, densities) => {
  for (const mu of densities) {
    const { degrees, tailRatio, tailPower, tailConstant } = limits({ class: name, mu, maxDegree: 60 });
    expect(extrapolate((k) => degrees[k + 1] / degrees[k]) / tailRatio).toBeCloseTo(1, 6);
    expect(extrapolate((k) => degrees[k] / tailRatio ** k / k ** tailPower) / tailConstant).toBeCloseTo(1, 5);
  }
});

it.each([1.2, "natural"])("connected outerplanar graphs at μ = %s have a ratio, but no power", (mu) => {
  const { degrees, ...tail } = limits({ class: "outerplanar", mu, maxDegree: 200 });
  const ratio = extrapolate((k) => degrees[k + 1] / degrees[k], 1 / 2, [99, 119, 139, 159, 179, 199]);
  expect(ratio / tail.tailRatio).toBeCloseTo(1, 5);
  expect(Object.keys(tail).filter((key) => key.startsWith("tail"))).toEqual(["tailRatio"]);
});

// The constant has a square root, which would be NaN if the networks had an earlier branch point.
it("the cores give the tail of 2-connected graphs at every density", () => {
  for (let logit = -9.8; logit < 9.9; logit += 0.2) {
    const mu = 1 + 2 / (1 + Math.exp(-logit));
    expect(limits({ class: "biconnected", mu, maxDegree: 3 }).tailConstant).toBeGreaterThan(2);
  }
});

it("the maximum degree of planar graphs has the published constant", () => {
  for (const name of ["planar", "connected", "biconnected"])
    expect(limits({ class: name, maxDegree: 3 }).maxDegreeRatio).toBeCloseTo(2.52946, 5);
});

it.each([
  ["planar", 0.75],
  ["connected", 1],
  ["triconnected", 1.5],
  ["tree", "natural"],
  ["cactus", "natural"],
  ["cubic", "natural"],
])("the class %s has no geometric tail at μ = %s", (name, mu) => {
  expect(Object.keys(limits({ class: name, mu })).filter((key) => /^(tail|maxDegree)/.test(key))).toEqual([]);
});
