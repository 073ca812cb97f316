import { expect, it } from "vitest";
import { createSampler } from "../../src/sampler/sampler.js";
import { FALSE_ALARM } from "../support/chi-square.js";
import { allGraphsTest, uniformityTests } from "../support/uniformity.js";

uniformityTests("leap", { 6: 20_000, 8: 20_000, 12: 20_000, 20: 20_000, 30: 20_000 });

it("leap is uniform over all 32,071 planar graphs on 6 vertices", () => {
  expect(allGraphsTest(createSampler({ n: 6, seed: "uniformity" }).sample, 32_071, 12)).toBeGreaterThan(FALSE_ALARM);
});
