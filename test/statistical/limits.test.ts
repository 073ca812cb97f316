// The limits that we derived ourselves, against samples. Each of the 21 comparisons is a t-test with the false-alarm
// rate FALSE_ALARM, and must also reject a wrong value. The bias, of order 1/n, is small beside the standard errors.

import { mean, sampleVariance } from "simple-statistics";
import { expect, it } from "vitest";
import { studentTails } from "../../src/analysis/inference/tail-probabilities.js";
import { createSampler, degreeCounts, limits } from "../../src/core.js";
import { countK4s, trianglesAt } from "../../src/graph/short-cycles.js";
import { FALSE_ALARM } from "../support/chi-square.js";

function measure(request, count, read) {
  const sampler = createSampler({ ...request, seed: "v2-limits" });
  return Array.from({ length: count }, () => read(sampler.sample()));
}

function expectMean(values, right, wrong) {
  const error = Math.sqrt(sampleVariance(values) / values.length);
  const pValue = (claimed) => studentTails((mean(values) - claimed) / error, values.length - 1);
  expect(pValue(right)).toBeGreaterThan(FALSE_ALARM);
  expect(pValue(wrong)).toBeLessThan(FALSE_ALARM);
}

it.each([
  ["planar", 1.5],
  ["connected", 2.7],
  ["biconnected", "natural"],
  ["biconnected", 1.8],
  ["triconnected", 2.4],
  ["triangulation", "natural"],
])("the class %s has the triangles and K4 of the theory at μ = %s", (name, mu) => {
  const { triangleRatio, k4Ratio } = limits({ class: name, mu, maxDegree: 3 });
  const rows = measure({ class: name, mu, n: 100_000 }, 40, (graph) => ({
    triangles: trianglesAt(graph).reduce((a, b) => a + b) / (3 * graph.n),
    k4s: countK4s(graph) / graph.n,
  }));
  expectMean(
    rows.map((row) => row.triangles),
    triangleRatio,
    1.02 * triangleRatio,
  );
  expectMean(
    rows.map((row) => row.k4s),
    k4Ratio,
    1.2 * k4Ratio,
  );
});

// With free edges the wrong value is that of a Poisson count or of fixed edges. With fixed edges it is that of free ones.
it.each([
  ["planar", "natural", "fixed"],
  ["connected", 2.2, "free"],
  ["planar", 1.5, "free"],
  ["cactus", "natural", "Poisson"],
  ["cactus", 1.3, "free"],
  ["outerplanar", "natural", "fixed"],
  ["series-parallel-connected", 1.4, "free"],
  ["tree", "natural", "Poisson"],
  ["forest", "natural", "Poisson"],
])("the leaves of the class %s have the variance of the theory at μ = %s, and not the %s one", (name, mu, other) => {
  const n = 2000;
  const { leafVariance, degrees, edgeRatio } = limits({ class: name, mu, maxDegree: 3 });
  const wrong = {
    Poisson: degrees[1],
    free: degrees[1] - 2 * degrees[1] ** 2,
    fixed: limits({ class: name, mu: edgeRatio, maxDegree: 3 }).leafVariance,
  };
  const leaves = measure({ class: name, mu, n }, 8000, (graph) => degreeCounts(graph)[1]);
  const centre = mean(leaves);
  expectMean(
    leaves.map((count) => (count - centre) ** 2 / n),
    leafVariance,
    wrong[other],
  );
});
