// Limits, variances, growth and laws on synthetic data. support/calibration.ts has the false-alarm rates.

import { describe, expect, it } from "vitest";
import { testConcentration } from "../../src/analysis/conjectures/concentration.js";
import { testDegreeLaw } from "../../src/analysis/conjectures/degree-law.js";
import { testGrowth } from "../../src/analysis/conjectures/growth.js";
import { testLimit, testVariance } from "../../src/analysis/conjectures/limit.js";
import { testNormal } from "../../src/analysis/conjectures/normal.js";
import { testPoisson } from "../../src/analysis/conjectures/poisson.js";
import { judge } from "../../src/analysis/conjectures/verdict.js";
import { holm } from "../../src/analysis/statistics/holm.js";
import { meanWithInterval } from "../../src/analysis/statistics/moments.js";
import {
  ALPHA,
  draws,
  expectAtMost,
  expectPower,
  expectStated,
  misses,
  rate,
  refutes,
  sizes,
  verdict,
} from "../support/calibration.js";

describe("a limit", () => {
  const edgeLike = (count, { normal }) => sizes(count, (n) => 2 - 5 / n + normal() / Math.sqrt(n));

  it.each([10, 200])("raises false alarms, and misses, at the stated rate with %i samples a size", (count) => {
    expectStated(rate((random) => refutes(testLimit(edgeLike(count, random), { limit: 2, bias: 1 }, ALPHA))));
    expectStated(rate((random) => misses(testLimit(edgeLike(count, random), { limit: 7, bias: 1 }, ALPHA), 2)));
  });

  it("is misjudged by a plain test of the mean at one size", () => {
    expect(rate((random) => meanWithInterval(edgeLike(200, random)[0].values).high < 2, 100)).toBeGreaterThan(0.9);
  });

  it("keeps the rate for rare events, for a second-order bias, and at the edge of a tolerance", () => {
    expectAtMost(
      rate(({ poisson }) =>
        refutes(
          testLimit(
            sizes(300, () => poisson(0.04)),
            { limit: 0.04, bias: 1 },
            ALPHA,
          ),
        ),
      ),
    );
    const bent = (normal) =>
      sizes(200, (n) => 2 + 5 / n + 3000 / n ** 2 + normal() / Math.sqrt(n), [30, 100, 1000, 3000, 10_000]);
    expectAtMost(rate(({ normal }) => refutes(testLimit(bent(normal), { limit: 2, bias: 1 }, ALPHA))));
    expectAtMost(
      rate((random) => refutes(testLimit(edgeLike(50, random), { limit: 2.01, tolerance: 0.01, bias: 1 }, ALPHA))),
    );
  });

  it("keeps the rate over a family of eight", () => {
    const family = (random) =>
      Array.from({ length: 8 }, () => testLimit(edgeLike(30, random), { limit: 2, bias: 1 }, ALPHA / 8));
    expectStated(rate((random) => judge(family(random), ALPHA).some((test) => test.verdict === "refuted")));
    expect(holm([0.01, 0.04, 0.03])).toEqual([0.03, 0.06, 0.06]);
  });

  it("is refuted when wrong, and inconclusive when the data are too few or too wide", () => {
    expectPower((random) => refutes(testLimit(edgeLike(200, random), { limit: 2.004, bias: 1 }, ALPHA)));
    expect(
      rate((random) => verdict(testLimit(edgeLike(3, random), { limit: 9, bias: 1 }, ALPHA)) === "inconclusive", 100),
    ).toBe(1);
    expectPower(
      (random) =>
        verdict(testLimit(edgeLike(20, random), { limit: 2, tolerance: 1e-4, bias: 1 }, ALPHA)) === "inconclusive",
    );
  });

  it("is not refuted by the bias at a single size, nor by a rare event that was never seen", () => {
    expectPower((random) => {
      const finding = testLimit(edgeLike(2000, random).slice(0, 1), { limit: 2, bias: 1 }, ALPHA);
      return verdict(finding) === "inconclusive" && /bias of finite n is not accounted for/.test(finding.notes.join());
    });
    expect(
      verdict(
        testLimit(
          sizes(20, () => 1),
          { limit: 1.037, bias: 1 },
          ALPHA,
        ),
      ),
    ).toBe("inconclusive");
  });
});

it("a variance has the stated rate, and power", () => {
  const test = ({ normal }, limit) =>
    refutes(
      testVariance(
        sizes(400, (n) => 2 * n + Math.sqrt(0.43 * n + 5) * normal()),
        { limit, bias: 1 },
        ALPHA,
      ),
    );
  expectStated(rate((random) => test(random, 0.43)));
  expectPower((random) => test(random, 0.55));
});

describe("concentration", () => {
  it.each([20, 200])("covers the exponent at the stated rate with %i samples a size", (count) => {
    expectStated(
      rate(({ normal }) =>
        misses(
          testConcentration(
            sizes(count, (n) => normal() / Math.sqrt(n)),
            {},
            ALPHA,
          ),
          -1,
        ),
      ),
    );
  });

  it("holds for a falling variance, and is refuted for a steady one", () => {
    expectPower(
      ({ normal }) =>
        verdict(
          testConcentration(
            sizes(30, (n) => normal() / Math.sqrt(n)),
            {},
            ALPHA,
          ),
        ) === "consistent",
    );
    expectPower(({ normal }) => refutes(testConcentration(sizes(600, normal), {}, ALPHA)));
    expectAtMost(rate(({ normal }) => verdict(testConcentration(sizes(50, normal), {}, ALPHA)) === "consistent"));
  });
});

describe("growth", () => {
  const power = ({ normal }) => sizes(50, (n) => 3 * n ** 0.25 * (1 + 0.2 * normal()));
  const logarithmic = ({ normal }) => sizes(50, (n) => 2.5 * Math.log(n) - 4 + 2 * normal());

  it("covers an exponent and a factor of ln n at the stated rate", () => {
    expectStated(rate((random) => misses(testGrowth(power(random), { exponent: 0.25 }, ALPHA), 0.25)));
    expectStated(rate((random) => misses(testGrowth(logarithmic(random), { log: 2.5 }, ALPHA), 2.5)));
  });

  it("does not refute a true exponent that a constant hides, and refutes a near miss once the data are sharp", () => {
    const shifted = ({ normal }) => sizes(300, (n) => 5.8 * n ** 0.25 - 11 + n ** 0.25 * normal());
    expectAtMost(rate((random) => refutes(testGrowth(shifted(random), { exponent: 0.25, tolerance: 0.02 }, ALPHA))));
    expectPower((random) => refutes(testGrowth(shifted(random), { exponent: 0.2, tolerance: 0.01 }, ALPHA)));
  });

  it("refutes wrong ones", () => {
    expectPower((random) => refutes(testGrowth(power(random), { exponent: 0.5, tolerance: 0.02 }, ALPHA)));
    expectPower((random) => refutes(testGrowth(logarithmic(random), { log: 3.5 }, ALPHA)));
  });
});

describe("laws", () => {
  const at = (count, draw) => ({ n: 1000, values: draws(count, draw) });

  it.each([
    [40, 1000],
    [1000, 5],
  ])("normal: the stated rate for %i whole numbers with deviation %i", (count, deviation) => {
    expectStated(
      rate(({ normal }) =>
        refutes(
          testNormal(
            at(count, () => Math.round(deviation * normal())),
            ALPHA,
          ),
        ),
      ),
    );
  });

  it.each([
    [1.1, 300, undefined],
    [1.1, 300, 1.1],
    [9, 300, undefined],
    [0.04, 1000, 0.04],
  ])("Poisson: the stated rate for mean %d, %i samples, claimed mean %s", (mean, count, claimed) => {
    expectStated(
      rate(({ poisson }) =>
        refutes(
          testPoisson(
            at(count, () => poisson(mean)),
            claimed,
            ALPHA,
          ),
        ),
      ),
    );
  });

  it("Poisson: at most the stated rate when events are too rare for three classes", () => {
    expectAtMost(
      rate(({ poisson }) =>
        refutes(
          testPoisson(
            at(1500, () => poisson(0.04)),
            undefined,
            ALPHA,
          ),
        ),
      ),
    );
    expectPower(({ poisson }) =>
      refutes(
        testPoisson(
          at(1500, () => 2 * poisson(0.02)),
          undefined,
          ALPHA,
        ),
      ),
    );
  });

  it("wrong laws are refuted", () => {
    expectPower(({ uniform }) => refutes(testNormal(at(300, uniform), ALPHA)));
    expectPower(({ poisson }) =>
      refutes(
        testNormal(
          at(300, () => poisson(0.5)),
          ALPHA,
        ),
      ),
    );
    expectPower(({ poisson, uniform }) =>
      refutes(
        testPoisson(
          at(300, () => poisson(4 * uniform())),
          undefined,
          ALPHA,
        ),
      ),
    );
    expectPower(({ poisson }) =>
      refutes(
        testPoisson(
          at(300, () => poisson(1.5)),
          1.1,
          ALPHA,
        ),
      ),
    );
  });

  it("a degree law has the stated rate with correlated, biased shares, and power", () => {
    const law = [0, 0.1, 0.3, 0.3, 0.2, 0.1];
    const test = ({ normal }, claimed) => {
      const samples = [1000, 10_000].map((n) => {
        const graphs = Array.from({ length: 30 }, () => {
          const common = normal();
          return law.map(
            (share, k) => share + (8 * (k - 3)) / n + (0.3 * normal() + 0.2 * (k - 2) * common) / Math.sqrt(n),
          );
        });
        return { n, count: 30, lastDegree: 5, share: (k) => Float64Array.from(graphs, (graph) => graph[k]) };
      });
      return refutes(testDegreeLaw(samples, { law: claimed, bias: 1 }, ALPHA));
    };
    expectStated(rate((random) => test(random, law)));
    expectPower((random) => test(random, [0, 0.1, 0.304, 0.296, 0.2, 0.1]));
  });
});

it("the intervals of summary.csv cover at 95%", () => {
  expectStated(
    rate(({ normal }) => {
      const { low, high } = meanWithInterval(draws(5, normal));
      return low > 0 || high < 0;
    }),
  );
});
