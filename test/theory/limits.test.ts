import { expect, it } from "vitest";
import { limits } from "../../src/theory/limits.js";
import reference from "../fixtures/limits.json";

it.each(reference)(
  "every limit of $class graphs at μ = $mu agrees with the reference, to 1e-8 of its own size",
  (expected) => {
    const computed = limits({ class: expected.class, mu: expected.mu });
    expect(Object.keys(computed)).toEqual(Object.keys(expected));
    const numbers = (object) =>
      Object.values(object)
        .flat()
        .filter((value) => typeof value === "number");
    const values = numbers(computed);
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
  ["planar", 1],
  ["planar", 3],
  ["triconnected", 1.4],
])("%s graphs have no limits at μ = %d", (graphClass, mu) => {
  expect(() => limits({ class: graphClass, mu })).toThrow(/need mu between/);
});
