import { expect, it } from "vitest";
import {
  chiSquareTail,
  fisherTail,
  normalTail,
  studentCritical,
  studentTails,
} from "../../src/analysis/inference/tail-probabilities.js";

it("the tail probabilities match the tables", () => {
  expect(studentCritical(0.05, 10)).toBeCloseTo(2.228139, 5);
  expect(studentCritical(0.001, 2)).toBeCloseTo(31.59905, 3);
  expect(studentCritical(0.05, 1e7)).toBeCloseTo(1.96, 3);
  expect(chiSquareTail(18.307038, 10)).toBeCloseTo(0.05, 6);
  expect(fisherTail(3.325835, 5, 10)).toBeCloseTo(0.05, 6);
});

// The values are mpmath's, with 30 digits.
it.each([
  ["normal, 9σ", normalTail(9), 1.128588405953841e-19],
  ["normal, 30σ", normalTail(30), 4.906713927148187e-198],
  ["chi-square", chiSquareTail(1000, 10), 1.87029072091595e-208],
  ["chi-square, a large mean", chiSquareTail(2_006_000, 2_000_000), 0.001361740646217591],
  ["Student", studentTails(30, 50), 1.238002279598727e-33],
])("a far tail keeps its digits: %s", (_, computed, exact) => {
  expect(computed / exact).toBeCloseTo(1, 9);
});
