// Guessed kinds, outliers, quantiles and curves in μ, on synthetic data. support/calibration.ts has the false-alarm rates.

import { describe, expect, it } from "vitest";
import { checkValue } from "../../src/analysis/conjectures/checks.js";
import { checkCurve } from "../../src/analysis/conjectures/curve.js";
import { estimateAtSize, estimateMean } from "../../src/analysis/estimates/at-size.js";
import { growthOf, limitOf } from "../../src/analysis/estimates/estimands.js";
import { subjectOf } from "../../src/analysis/estimates/subject.js";
import { quantileOf } from "../../src/analysis/inference/quantile.js";
import { CellSamples } from "../../src/analysis/samples.js";
import { vocabularyOf } from "../../src/experiment/definition/columns.js";
import { parseStatistic } from "../../src/statistic/statistic.js";
import { ALPHA, draws, expectAtMost, expectPower, judged, misses, rate, refutes } from "../support/calibration.js";

const ROUNDS = 300;

function cellsOf(count, draw, sizes = [100, 300, 1000, 3000]) {
  return sizes.map((n) => {
    const cell = { class: "planar", method: "leap", n, mu: "natural", epsilon: 0, range: [0, count], finished: count };
    const data = new CellSamples(cell, ["x"]);
    for (let row = 0; row < count; row++) data.columns.get("x").set(row, draw(n));
    return data;
  });
}

const own = (text, kind) =>
  parseStatistic(text, vocabularyOf([{ name: "own", columns: ["x"], code: "", kinds: { x: kind } }]));

describe("a declared kind", () => {
  const isContradicted = (kind, draw) =>
    subjectOf(own("x", kind), cellsOf(100, draw), { readsSpread: true }).notes.some(
      ({ code }) => code === "contradicted",
    );

  // The test has the level 0.001 for the mean and for the variance, so 4 alarms in 300 have a chance of 0.003.
  it.each([
    ["local", ({ normal }, n) => 0.3 * n + 2 + normal() * Math.sqrt(n)],
    ["local", ({ poisson }, n) => poisson(n / 100)],
    ["share", ({ normal }, n) => 0.3 - 4 / n + normal() / Math.sqrt(n)],
    ["distance", ({ uniform }, n) => 5 * n ** 0.25 * (0.8 + 0.4 * uniform()) - 6],
    ["extreme", ({ uniform }, n) => 2.5 * (Math.log(n) - Math.log(-Math.log(uniform())))],
    ["bounded", ({ poisson }, n) => poisson(1 + 10 / n)],
  ])("%s stands where it is right", (kind, draw) => {
    expect(ROUNDS * rate((random) => isContradicted(kind, (n) => draw(random, n)), ROUNDS)).toBeLessThan(4);
  });

  it.each([
    ["local", "n ln n", (n) => n * Math.log(n)],
    ["local", "n^0.9", (n) => n ** 0.9],
    ["local", "n, with a spread of order n", (n) => n],
    ["distance", "n", (n) => n],
    ["distance", "a constant", () => 7],
    ["extreme", "√n", Math.sqrt],
    ["extreme", "a constant", () => 7],
    ["bounded", "ln n", Math.log],
    ["share", "1/ln n", (n) => 1 / Math.log(n)],
  ])("%s is contradicted by %s", (kind, _, mean) => {
    expectPower(({ normal }) => isContradicted(kind, (n) => mean(n) * (1 + normal() / 20)));
  });
});

it("the limit is covered though a kind gives the rate n^−1/4 to a correction like n^−1/6", () => {
  const isMissed = ({ normal }) => {
    const group = cellsOf(100, (n) => n ** 0.25 * (2 - n ** (-1 / 6) + normal() / 50));
    return misses(limitOf(subjectOf(own("x / n^0.25", "distance"), group), ALPHA), 2);
  };
  expectAtMost(rate(isMissed));
});

describe("timings of which one in ten is twenty times as long", () => {
  const timings = ({ uniform }) => cellsOf(20, (n) => n * (1 + uniform() / 5) * (uniform() < 0.1 ? 20 : 1));
  const MEAN = 1.1 * 2.9;

  it("keep every size, and their intervals hold the truth", () => {
    expectAtMost(
      rate((random) => {
        const estimate = growthOf(subjectOf(own("x"), timings(random)), ALPHA);
        return estimate.points.length < 4 || misses(estimate, 1);
      }),
    );
    expectAtMost(rate((random) => misses(limitOf(subjectOf(own("x / n"), timings(random), { bias: 1 }), ALPHA), MEAN)));
  });

  it("have a mean at one size that is covered only with the outliers of the others", () => {
    const isMissed = (others) => (random) => {
      const group = timings(random);
      return misses(estimateAtSize(group[0], group.slice(0, others), own("x / n"), undefined, ALPHA), MEAN);
    };
    expectAtMost(rate(isMissed(4)));
    expect(rate(isMissed(1))).toBeGreaterThan(2 * ALPHA);
  });
});

describe("a quantile", () => {
  const times = ({ uniform }) => draws(40, () => -Math.log(uniform()));
  const truth = (share) => -Math.log(1 - share);

  it.each([0.1, 0.5, 0.9])("at %d is covered, also where a third of the runs time out", (share) => {
    const isMissed = (timeout) => (random) => {
      const values = times(random);
      const lows = values.map((value) => Math.min(value, timeout));
      const highs = values.map((value) => (value < timeout ? value : Infinity));
      return misses(quantileOf(lows, highs, share, ALPHA), truth(share));
    };
    expectAtMost(rate(isMissed(Infinity)));
    expectAtMost(rate(isMissed(1.1)));
  });

  it("would be missed if those runs were left out", () => {
    const isMissed = (random) => {
      const finished = times(random).filter((value) => value < 1.1);
      return misses(quantileOf(finished, finished, 0.5, ALPHA), truth(0.5));
    };
    expect(rate(isMissed, ROUNDS)).toBeGreaterThan(0.5);
  });
});

describe("a curve in μ", () => {
  const MUS = [1.2, 1.6, 2, 2.4, 2.8];
  const test = ({ normal }, truth, form, noise) => {
    const densities = MUS.map((mu) => {
      const values = draws(30, () => truth(mu) * (1 + noise * normal()));
      const estimate = estimateMean({ n: 100, values }, undefined, ALPHA / MUS.length);
      return { valueAt: (parameters) => form(mu, ...parameters), check: (value) => [checkValue(estimate, value)] };
    });
    return judged(...checkCurve(["a", "b"], densities).flat());
  };
  const line = (mu, a, b) => a * mu + b;
  const power = (mu, a, b) => a * (3 - mu) ** b;

  it.each([
    ["a line through 0", line, [2, 0], 1e-5],
    ["a line far from 0", line, [-3e4, 1e6], 1e-3],
    ["a power", power, [0.06, 2.3], 0.05],
    ["a tiny exponential", (mu, a, b) => a * Math.exp(b * mu), [1e-7, -4], 0.05],
    ["a pole", (mu, a, b) => a / (mu - b), [3, 1], 0.01],
  ])("is not refuted for %s, and the intervals of its parameters hold", (_, form, parameters, noise) => {
    const isWrong = (random) => {
      const result = test(random, (mu) => form(mu, ...parameters), form, noise);
      return refutes(result) || result.parameters.some((parameter, i) => misses(parameter, parameters[i]));
    };
    // The true rate is below 2·α/5, so more than 10 of 100 have a chance of 1e-5.
    expect(rate(isWrong, 100)).toBeLessThanOrEqual(0.1);
  });

  it("is refuted where the form is wrong", () => {
    expectPower((random) => refutes(test(random, (mu) => power(mu, 1, 1.1), line, 0.02)));
  });
});
