// The exact laws have no noise. The seeded tests raise a false alarm with probability at most about 0.01 in all: each of the 9
// intervals from real graphs misses with probability at most 0.001, and the count of misses fails with less than 10⁻⁴.

import { Matrix, solve } from "ml-matrix";
import { describe, expect, it } from "vitest";
import { fitTail } from "../../src/analysis/estimates/tail.js";
import { createSampler, degreeCounts } from "../../src/core.js";
import { drawPoisson } from "../../src/random/poisson.js";
import { createStream } from "../../src/random/stream.js";
import { cellLimits, onsetOfDegree, regimeOf } from "../../src/statistic/cell-theory.js";

const PLANAR = 0.6734506;
/** Sizes so large that only chance and the form of the law matter. */
const NO_BIAS = { rate: 1, onsetAt: () => 1e-3 };

const holds = ([low, high], q) => low <= q && q <= high;
const cellOf = (name, mu = "natural") => ({ class: name, mu, n: 10_000, method: "leap", epsilon: 0, sampler: 2 });
const lawOf = (name, mu) => cellLimits(cellOf(name, mu), 60).degrees;
const settingOf = (cell) => ({ rate: regimeOf(cell).rate, onsetAt: (k) => onsetOfDegree(cell, k) });

/** Richardson's extrapolation of the exact ratios, in powers of k^−order. */
function limitOfRatios(law, order) {
  const ks = [34, 39, 44, 49, 54, 59];
  const terms = new Matrix(ks.map((k) => ks.map((_, j) => (50 / k) ** (order * j))));
  return Math.exp(solve(terms, Matrix.columnVector(ks.map((k) => Math.log(law[k + 1] / law[k])))).get(0, 0));
}

function sampleOf(n, graphs) {
  const lastDegree = Math.max(...graphs.map((counts) => counts.length)) - 1;
  const shares = Array.from({ length: lastDegree + 1 }, (_, k) =>
    Float64Array.from(graphs, (row) => (row[k] ?? 0) / n),
  );
  return { n, count: graphs.length, lastDegree, share: (k) => shares[k] };
}

/** 64 graphs whose mean is the law itself. Hadamard's signs give them the covariances of Poisson counts. */
function noiseFree(law, vertices) {
  const n = vertices / 64;
  const sign = (bits) => (bits === 0 ? 1 : -sign(bits & (bits - 1)));
  const graph = (_, row) => law.map((share, k) => n * share + sign(row & (k + 1)) * Math.sqrt(n * share));
  return sampleOf(n, Array.from({ length: 64 }, graph));
}

function drawn(name, n, count, mu) {
  const sampler = createSampler({ class: name, n, mu, seed: "tail", sampler: 2 });
  return sampleOf(
    n,
    Array.from({ length: count }, () => degreeCounts(sampler.sample())),
  );
}

describe("exact laws, from 10⁴ to 10¹⁰ vertices", () => {
  // The tail is a power of k times qᵏ, or has a factor e^(c√k), or has q = 0.
  const CLASSES = [
    ["planar", -0.5, ["natural"]],
    ["planar", "zero", [0.3, 0.75]],
    ["connected", -0.5, ["natural", 1.02, 1.1, 1.3, 2.9]],
    ["biconnected", -0.5, ["natural", 1.3]],
    ["triconnected", -0.5, ["natural", 1.52, 1.6, 1.8]],
    ["triangulation", -0.5, ["natural"]],
    ["triangulation-4-connected", -0.5, ["natural"]],
    ["quadrangulation", -0.5, ["natural"]],
    ["tree", "zero", ["natural"]],
    ["forest", "zero", ["natural", 0.7]],
    ["cactus", "zero", ["natural", 1.05, 1.15, 1.25, 1.4, 1.47]],
    ["outerplanar", "root", ["natural"]],
    ["outerplanar-connected", "root", ["natural", 1.03, 1.1, 1.2, 1.3, 1.4, 1.7, 1.9]],
    ["outerplanar-2-connected", 1, ["natural", 1.1, 1.4, 2]],
    ["series-parallel", -1.5, ["natural"]],
    ["series-parallel-connected", -1.5, ["natural", 1.01, 1.03, 1.045, 1.06, 1.1, 1.2, 1.3, 1.9, 2]],
    ["series-parallel-2-connected", -1.5, ["natural", 1.1, 1.4, 1.9]],
  ];
  it.each(CLASSES.flatMap(([name, form, mus]) => mus.map((mu) => [name, mu, form])))("%s, μ = %s", (name, mu, form) => {
    const law = lawOf(name, mu);
    const q = form === "zero" ? 0 : limitOfRatios(law, form === "root" ? 1 / 2 : 1);
    for (const power of typeof form === "number" ? [undefined, form] : [undefined])
      for (let digits = 4; digits <= 10; digits += 0.25) {
        const fits = fitTail([noiseFree(law, 10 ** digits)], NO_BIAS, power, 0.5);
        if (fits.basis.code === "fewDegrees" && digits < 10) continue;
        // At this level the margin for chance is under one standard error.
        expect(holds(fits.interval, q), `10^${digits} vertices, power ${power}`).toBe(true);
      }
  });

  it("the extrapolated ratios are the published ones", () => {
    expect(limitOfRatios(lawOf("planar"), 1)).toBeCloseTo(PLANAR, 4);
    expect(limitOfRatios(lawOf("series-parallel"), 1)).toBeCloseTo(0.7504, 3);
  });
});

it("Poisson counts miss no more often than α", () => {
  const random = createStream("tail");
  const law = lawOf("planar");
  const graph = () => law.map((share) => drawPoisson(random, 50_000 * share));
  const samples = Array.from({ length: 400 }, () => sampleOf(50_000, Array.from({ length: 20 }, graph)));
  for (const power of [undefined, -0.5]) {
    const misses = samples.filter((sample) => !holds(fitTail([sample], NO_BIAS, power, 0.05).interval, PLANAR));
    expect(misses.length).toBeLessThan(41);
  }
});

describe("real graphs", () => {
  it.each([
    ["connected", PLANAR, -0.5],
    ["triangulation", 3 / 4, -0.5],
    ["outerplanar-2-connected", Math.SQRT2 - 1, 1],
    ["tree", 0, undefined],
  ])("%s at n = 100, 1000 and 10,000", (name, q, power) => {
    const samples = [100, 1000, 10_000].map((n) => drawn(name, n, 100));
    for (const known of new Set([undefined, power])) {
      const interval = fitTail(samples, settingOf(cellOf(name)), known, 0.001).interval;
      expect(holds(interval, q)).toBe(true);
    }
  });

  it("many small graphs need the allowance for their size", () => {
    const samples = [drawn("quadrangulation", 150, 30_000)];
    const [free, known] = [undefined, -0.5].map((power) =>
      fitTail(samples, settingOf(cellOf("quadrangulation")), power, 0.001),
    );
    for (const fits of [free, known]) expect(holds(fits.interval, 2 / 3)).toBe(true);
    expect(known.parts[0].value + 4 * known.parts[0].standardError).toBeLessThan(Math.log(2 / 3));
  });
});

describe("power", () => {
  const intervalFor = (law, vertices, power) =>
    fitTail([noiseFree(law, vertices)], settingOf(cellOf("planar")), power, 0.01).interval;

  it("a wrong q is excluded, and a known power narrows the interval", () => {
    const [free, known] = [undefined, -0.5].map((power) => intervalFor(lawOf("planar"), 1e7, power));
    expect([0, 0.6, 0.75].filter((q) => holds(free, q))).toEqual([]);
    expect(known[1] - known[0]).toBeLessThan(0.6 * (free[1] - free[0]));
  });

  it.each([0.95, 1.05])("a law that is biased by %sᵏ is missed", (factor) => {
    const biased = lawOf("planar").map((share, k) => share * factor ** k);
    for (const power of [undefined, -0.5]) expect(holds(intervalFor(biased, 1e9, power), PLANAR)).toBe(false);
  });

  it.each([-1.5, 0, 1])("the wrong power %s does not cut off the truth", (power) => {
    expect(holds(intervalFor(lawOf("planar"), 1e7, power), PLANAR)).toBe(true);
  });

  it("a tree is told from a planar graph", () => {
    expect(intervalFor(lawOf("tree"), 1e7)[1]).toBeLessThan(0.5);
  });
});

it("the figure's curve follows the shares", () => {
  for (const power of [undefined, -0.5]) {
    const { classes, law } = fitTail([noiseFree(lawOf("planar"), 1e6)], NO_BIAS, power, 0.01).degrees;
    expect(classes.length).toBeGreaterThan(10);
    for (const { first, limit } of classes)
      expect(Math.abs(law[first] - limit.value)).toBeLessThan(limit.standardError);
  }
});

it("gives a reason where there is no estimate", () => {
  const reason = (sample, setting = settingOf(cellOf("planar"))) =>
    fitTail([sample], setting, undefined, 0.01).basis.code;
  expect(reason(drawn("tree", 1000, 9))).toBe("fewForDegrees");
  expect(reason(drawn("tree", 50, 10))).toBe("belowOnset");
  expect(reason(drawn("tree", 100, 10))).toBe("fewDegrees");
  expect(reason(noiseFree(lawOf("cactus", 1.5), 1e8))).toBe("fewDegrees");
  expect(reason(drawn("cubic-3-connected", 100, 10))).toBe("regular");
  expect(reason(noiseFree(lawOf("planar"), 1e6), {})).toBe("tailRate");
});
