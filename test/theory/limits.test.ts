import { expect, it } from "vitest";
import { limits } from "../../src/families/limits.js";
import reference from "../fixtures/limits.json";

it.each(reference)(
  "every limit of $class graphs at μ = $mu agrees with the reference, to 1e-8 of its own size",
  (expected) => {
    const computed = limits({ class: expected.class, mu: expected.mu });
    const keys = Object.keys(expected);
    expect(Object.keys(computed).filter((key) => key in expected)).toEqual(keys);
    const numbers = (object) =>
      Object.values(object)
        .flat()
        .filter((value) => typeof value === "number");
    const values = numbers(keys.map((key) => computed[key]));
    expect(values).toHaveLength(numbers(expected).length);
    for (const [i, value] of numbers(expected).entries())
      expect(Math.abs(values[i] - value)).toBeLessThanOrEqual(1e-8 * value);
  },
);

it.each([
  ["planar", 1.01],
  ["planar", 2.98],
  ["biconnected", 1.1],
  ["triconnected", 1.55],
  ["triconnected", 2.95],
])("the degree law of %s graphs at μ = %d has mass 1 and mean 2μ", (graphClass, mu) => {
  const { degrees } = limits({ class: graphClass, mu, maxDegree: 70 });
  expect(degrees.reduce((sum, share) => sum + share)).toBeCloseTo(1, 7);
  expect(degrees.reduce((sum, share, k) => sum + k * share)).toBeCloseTo(2 * mu, 5);
});

it.each([
  ["planar", 0],
  ["connected", 0.9],
  ["planar", 2.99999],
  ["triconnected", 1.4],
])("%s graphs have no limits at μ = %d", (graphClass, mu) => {
  expect(() => limits({ class: graphClass, mu })).toThrow(/need mu between/);
});

it.each([0.1, 0.5, 0.75, 1])("the degree law of planar graphs at μ = %d has mass 1 and mean 2μ", (mu) => {
  const { degrees } = limits({ mu });
  expect(degrees.reduce((a, b) => a + b)).toBeCloseTo(1, 12);
  expect(degrees.reduce((total, share, k) => total + k * share, 0)).toBeCloseTo(2 * mu, 12);
});

it("the limits with few edges meet those with more at μ = 1, where they are those of a tree", () => {
  const [tree, above] = [limits({ class: "tree" }), limits({ mu: 1.0002, maxDegree: 6 })];
  expect(tree.degrees.slice(0, 4)).toEqual([0, 1, 1, 1 / 2].map((share) => expect.closeTo(share / Math.E, 12)));
  expect(limits({ mu: 1 }).degrees).toEqual(tree.degrees);
  for (const [k, share] of above.degrees.entries()) expect(share).toBeCloseTo(tree.degrees[k], 1);
  expect([0.3, 0.5, 0.8].map((mu) => limits({ mu }).largestComponentRatio)).toEqual([0, 0, expect.closeTo(0.6, 12)]);
});

it("the degree law goes on to degree 200, where that of dense graphs meets Tutte's", () => {
  const [series, tutte] = [2.9998, 3].map((mu) => limits({ class: "triconnected", mu, maxDegree: 200 }).degrees);
  expect(series[200] / tutte[200]).toBeCloseTo(1, 1);
  expect(() => limits({ maxDegree: 201 })).toThrow(/200/);
});

it.each([
  ["planar", "natural", 0.860111448204, 0.0418906607024],
  ["connected", "natural", 0.860111448204, 0.0418906607024],
  ["planar", 1.5, 0.148888860911, 0.000806741932534],
  ["connected", 2.7, 1.70292815052, 0.177534233368],
  ["triconnected", "natural", 1.06852526754, 0.0590891611856],
])("%s graphs at μ = %s have %d triangles and %d copies of K4 a vertex", (graphClass, mu, triangles, k4s) => {
  const { triangleRatio, k4Ratio } = limits({ class: graphClass, mu, maxDegree: 3 });
  expect(triangleRatio / triangles).toBeCloseTo(1, 10);
  expect(k4Ratio / k4s).toBeCloseTo(1, 10);
});

it.each([
  ["planar", 1, 1],
  ["biconnected", 1, 1],
  ["triconnected", 1.5, 1],
  ["planar", 3, -1],
  ["biconnected", 3, -1],
  ["triconnected", 3, -1],
])("the triangles and K4 of %s graphs extrapolate to their values at μ = %d", (graphClass, end, inward) => {
  const [at, near, far] = [0, 1e-4, 2e-4].map((gap) =>
    limits({ class: graphClass, mu: end + inward * gap, maxDegree: 3 }),
  );
  for (const key of ["triangleRatio", "k4Ratio"]) expect(2 * near[key] - far[key]).toBeCloseTo(at[key], 6);
});
