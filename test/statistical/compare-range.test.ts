// The range that compare prints beside a statistic. Each count is binomial with 1000 trials and a chance near 0.05, and
// the false-alarm rate of this file is below 0.001.

import { expect, it } from "vitest";
import { permutationTest } from "../../src/analysis/comparison/permutation.js";
import { createStream } from "../../src/random/stream.js";

/** How many of 1000 sets of given values lie outside the range. `shift` is added to each given value. */
function misses(sizes, given, samples, shift = 0) {
  const random = createStream("shown", sizes, given, samples);
  let count = 0;
  for (let run = 0; run < 1000; run++) {
    const strata = Array.from({ length: sizes }, () => ({
      given,
      values: Float64Array.from({ length: given * (samples + 1) }, (_, i) => random.uniform() + shift * (i < given)),
    }));
    const { value, uniform } = permutationTest(strata, 1, 0.05, random).means[0];
    const below = uniform.filter((other) => other < value).length / uniform.length;
    count += Number(below < 0.025 || below > 0.975);
  }
  return count;
}

it.each([
  [1, 40, 1],
  [40, 1, 1],
  [10, 2, 3],
  [10, 1, 20],
])("it misses one uniform set in twenty: %i sizes, %i graphs of each, %i samples", (sizes, given, samples) => {
  const count = misses(sizes, given, samples);
  expect(count).toBeGreaterThan(22);
  expect(count).toBeLessThan(90);
});

it("the same count fails values that are shifted by a third of their deviation", () => {
  expect(misses(1, 40, 1, 0.1)).toBeGreaterThanOrEqual(90);
});
