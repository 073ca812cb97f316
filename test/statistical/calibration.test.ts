// Limits, variances, growth and laws on synthetic data. support/calibration.ts has the false-alarm rates.

import { describe, expect, it } from "vitest";
import { checkValue, exactClaim } from "../../src/analysis/conjectures/checks.js";
import { estimateMean } from "../../src/analysis/estimates/at-size.js";
import { estimateDegreeDistance } from "../../src/analysis/estimates/degree-law.js";
import { holm } from "../../src/analysis/inference/holm.js";
import { meanWithInterval } from "../../src/analysis/inference/moments.js";
import { departureFromNormal } from "../../src/analysis/inference/normality.js";
import { departureFromPoisson } from "../../src/analysis/inference/poisson-fit.js";
import {
  ALPHA,
  draws,
  expectAtMost,
  expectPower,
  expectStated,
  judge,
  judged,
  misses,
  rate,
  refutes,
  sizes,
  verdict,
} from "../support/calibration.js";

describe("a limit", () => {
  const edgeLike = (count, { normal }) => sizes(count, (n) => 2 - 5 / n + normal() / Math.sqrt(n));

  it.each([10, 200])("raises false alarms, and misses, at the stated rate with %i samples a size", (count) => {
    expectStated(rate((random) => refutes(judge(edgeLike(count, random), { limit: 2, bias: 1 }, ALPHA))));
    expectStated(rate((random) => misses(judge(edgeLike(count, random), { limit: 7, bias: 1 }, ALPHA), 2)));
  });

  it("is misjudged by a plain test of the mean at one size", () => {
    expect(rate((random) => meanWithInterval(edgeLike(200, random)[0].values).high < 2, 100)).toBeGreaterThan(0.9);
  });

  it("keeps the rate for rare events, for a second-order bias, and at the edge of a tolerance", () => {
    expectAtMost(
      rate(({ poisson }) =>
        refutes(
          judge(
            sizes(300, () => poisson(0.04)),
            { limit: 0.04, bias: 1 },
            ALPHA,
          ),
        ),
      ),
    );
    const bent = (normal) =>
      sizes(200, (n) => 2 + 5 / n + 3000 / n ** 2 + normal() / Math.sqrt(n), [30, 100, 1000, 3000, 10_000]);
    expectAtMost(rate(({ normal }) => refutes(judge(bent(normal), { limit: 2, bias: 1 }, ALPHA))));
    expectAtMost(
      rate((random) => refutes(judge(edgeLike(50, random), { limit: 2.01, tolerance: 0.01, bias: 1 }, ALPHA))),
    );
  });

  it("keeps the rate over a family of eight", () => {
    const family = (random) =>
      Array.from({ length: 8 }, () => judge(edgeLike(30, random), { limit: 2, bias: 1 }, ALPHA / 8));
    expectStated(rate((random) => family(random).some(refutes)));
    expect(holm([0.01, 0.04, 0.03])).toEqual([0.03, 0.06, 0.06]);
  });

  it("is refuted when wrong, and inconclusive when the data are too few or too wide", () => {
    expectPower((random) => refutes(judge(edgeLike(200, random), { limit: 2.004, bias: 1 }, ALPHA)));
    expect(
      rate((random) => verdict(judge(edgeLike(3, random), { limit: 9, bias: 1 }, ALPHA)) === "inconclusive", 100),
    ).toBe(1);
    expectPower(
      (random) =>
        verdict(judge(edgeLike(20, random), { limit: 2, tolerance: 1e-4, bias: 1 }, ALPHA)) === "inconclusive",
    );
  });

  it("is not refuted by the bias at a single size, nor by a rare event that was never seen", () => {
    expectPower((random) => {
      const finding = judge(edgeLike(2000, random).slice(0, 1), { limit: 2, bias: 1 }, ALPHA);
      return (
        verdict(finding) === "inconclusive" &&
        /bias of finite n is bounded by a rule of thumb/.test(finding.notes.join())
      );
    });
    expect(
      verdict(
        judge(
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
      judge(
        sizes(400, (n) => 2 * n + Math.sqrt(0.43 * n + 5) * normal()),
        { variance: limit, bias: 1 },
        ALPHA,
      ),
    );
  expectStated(rate((random) => test(random, 0.43)));
  expectPower((random) => test(random, 0.55));
});

/** The synthetic powers have no correction at all, which a steep stated rate comes nearest to. */
const EXACT = { bias: 4 };

describe("concentration", () => {
  const falling = ({ normal }, count) => sizes(count, (n) => normal() / Math.sqrt(n));
  const test = (samples, known) => judge(samples, { concentrates: true, ...known });

  it.each([20, 200])("covers the exponent at the stated rate with %i samples a size", (count) => {
    expectStated(rate((random) => misses(test(falling(random, count), EXACT), -1)));
    expectAtMost(rate((random) => misses(test(falling(random, count)), -1)));
  });

  it("holds for a falling variance, and is refuted for a steady one", () => {
    expectPower((random) => verdict(test(falling(random, 30), EXACT)) === "consistent");
    expectPower((random) => verdict(test(falling(random, 30), { kind: "share" })) === "consistent");
    expectPower((random) => verdict(test(falling(random, 100))) === "consistent");
    expectPower(({ normal }) => refutes(test(sizes(600, normal), EXACT)));
    expectAtMost(rate(({ normal }) => verdict(test(sizes(50, normal), EXACT)) === "consistent"));
    expectAtMost(rate(({ normal }) => verdict(test(sizes(50, normal))) === "consistent"));
  });
});

it("the exponent of the fluctuations has the stated rate, and power", () => {
  const test = ({ normal }, exponent) =>
    judge(
      sizes(200, (n) => n + n ** (2 / 3) * normal()),
      { fluctuations: { exponent }, ...EXACT },
    );
  expectStated(rate((random) => misses(test(random, 2 / 3), 2 / 3)));
  expectPower((random) => refutes(test(random, 1 / 2)));
});

it("the mean at one size has the stated rate, and power", () => {
  const test = ({ normal }, mean) =>
    judged(checkValue(estimateMean({ n: 20, values: draws(100, normal) }, undefined, ALPHA), mean));
  expectStated(rate((random) => refutes(test(random, 0))));
  expectPower((random) => refutes(test(random, 0.4)));
});

describe("growth", () => {
  const power = ({ normal }) => sizes(50, (n) => 3 * n ** 0.25 * (1 + 0.2 * normal()));
  const logarithmic = ({ normal }) => sizes(50, (n) => 2.5 * Math.log(n) - 4 + 2 * normal());
  const test = (samples, growth, known) => judge(samples, { growth, ...known });

  it("covers an exponent and a factor of ln n at the stated rate, and no less often with nothing known", () => {
    expectStated(rate((random) => misses(test(power(random), { exponent: 0.25 }, EXACT), 0.25)));
    expectStated(rate((random) => misses(test(logarithmic(random), { log: 2.5 }, EXACT), 2.5)));
    expectAtMost(rate((random) => misses(test(power(random), { exponent: 0.25 }), 0.25)));
    expectAtMost(rate((random) => misses(test(logarithmic(random), { log: 2.5 }), 2.5)));
  });

  it("covers a true exponent that a constant hides, and refutes a near miss once its kind is declared", () => {
    const shifted = ({ normal }) => sizes(300, (n) => 5.8 * n ** 0.25 - 11 + n ** 0.25 * normal());
    expectAtMost(rate((random) => misses(test(shifted(random), { exponent: 0.25 }), 0.25)));
    expectPower((random) => refutes(test(shifted(random), { exponent: 0.2, tolerance: 0.01 }, { kind: "distance" })));
    expect(
      rate((random) => verdict(test(shifted(random), { exponent: 1 / 3 }, { kind: "distance" })) === "consistent", 300),
    ).toBe(0);
  });

  it("refutes wrong ones", () => {
    expectPower((random) => refutes(test(power(random), { exponent: 0.5, tolerance: 0.02 })));
    expectPower((random) => refutes(test(logarithmic(random), { log: 3.5 }, EXACT)));
  });
});

describe("laws", () => {
  const rejects = (departure, count, draw) => departure(draws(count, draw), ALPHA).pValue < ALPHA;
  const withMean = (count, draw, mean) => refutes(judge(sizes(count, draw), { law: "poisson", mean, kind: "bounded" }));

  it.each([
    [40, 1000],
    [1000, 5],
  ])("normal: the stated rate for %i whole numbers with deviation %i", (count, deviation) => {
    expectStated(rate(({ normal }) => rejects(departureFromNormal, count, () => Math.round(deviation * normal()))));
  });

  it.each([
    [1.1, 300],
    [9, 300],
  ])("Poisson: the stated rate for mean %d and %i samples", (mean, count) => {
    expectStated(rate(({ poisson }) => rejects(departureFromPoisson, count, () => poisson(mean))));
  });

  it.each([
    [1.1, 300],
    [0.04, 1000],
  ])("Poisson: at most the stated rate for the claimed mean %d and %i samples", (mean, count) => {
    expectAtMost(rate(({ poisson }) => withMean(count, () => poisson(mean), mean)));
  });

  it("Poisson: at most the stated rate when events are too rare for three classes", () => {
    expectAtMost(rate(({ poisson }) => rejects(departureFromPoisson, 1500, () => poisson(0.04))));
    expectPower(({ poisson }) => rejects(departureFromPoisson, 1500, () => 2 * poisson(0.02)));
  });

  it("wrong laws are rejected", () => {
    expectPower(({ uniform }) => rejects(departureFromNormal, 300, uniform));
    expectPower(({ poisson }) => rejects(departureFromNormal, 300, () => poisson(0.5)));
    expectPower(({ poisson, uniform }) => rejects(departureFromPoisson, 300, () => poisson(4 * uniform())));
    expectPower(({ poisson }) => withMean(300, () => poisson(1.5), 1.1));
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
      return refutes(
        judged({ estimate: estimateDegreeDistance(samples, { rate: 1 }, claimed, ALPHA), claim: exactClaim(0, 0.02) }),
      );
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
