// Events, ratios, correlations, two samples and fitted tails on synthetic data. support/calibration.ts has the
// false-alarm rates. Exact binomial bounds and Bonferroni's correction err on the safe side, so they are held to "at most".

import { describe, expect, it } from "vitest";
import { checkValue, exactClaim } from "../../src/analysis/conjectures/checks.js";
import { checkSameLaw } from "../../src/analysis/conjectures/finite-sizes.js";
import { estimateCorrelation } from "../../src/analysis/estimates/correlation.js";
import { estimateDegreeDistance } from "../../src/analysis/estimates/degree-law.js";
import { estimateDifference } from "../../src/analysis/estimates/difference.js";
import { fitDegreeLaw } from "../../src/analysis/estimates/fitted-law.js";
import { pseudoValues } from "../../src/analysis/inference/jackknife.js";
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

describe("an event", () => {
  const test = ({ uniform }, count, chance, claim) =>
    judge(
      sizes(count, (n) => Number(uniform() < chance * (1 + 5 / n))).map((size) => ({
        ...size,
        range: [0, 1],
        step: 1,
      })),
      { bias: 1, range: [0, 1], ...claim },
      ALPHA,
    );

  it.each([
    [20, 0.5],
    [100, 0.04],
    [100, 0.002],
    [1000, 0.3],
  ])("is covered with %i samples a size and the chance %d", (count, chance) => {
    expectAtMost(rate((random) => misses(test(random, count, chance, { limit: chance }), chance)));
  });

  it("is refuted when wrong", () => {
    expectPower((random) => refutes(test(random, 300, 0.3, { limit: 0.39 })));
    expectPower((random) => refutes(test(random, 300, 0.04, { limit: 0 })));
  });

  it("that was never seen has a bound of at most 3 / samples, and needs a tolerance", () => {
    const unseen = (claim) => test({ uniform: () => 1 }, 100, 0, claim);
    const [low, high] = unseen({ limit: 0 }).interval;
    // The bound lies between those of one size and of all three pooled.
    expect([low, high <= 1 - ALPHA ** (1 / 100), high >= 1 - ALPHA ** (1 / 300)]).toEqual([0, true, true]);
    expect(
      [{}, { tolerance: 0.02 }, { tolerance: 0.001 }, { limit: 0.5 }].map((claim) =>
        verdict(unseen({ limit: 0, ...claim })),
      ),
    ).toEqual(["inconclusive", "consistent", "inconclusive", "refuted"]);
  });
});

it("a ratio of counts whose divisor is often 0 has the stated rate, and power", () => {
  const test = ({ poisson }, limit) => {
    const samples = [100, 300, 1000].map((n) => {
      const counts = [0.006, 0.01].map((share) => draws(150, () => poisson(share * n)));
      return { n, values: pseudoValues(counts, ([above, below]) => above / below) };
    });
    return refutes(judge(samples, { limit, bias: 1 }, ALPHA));
  };
  expectStated(rate((random) => test(random, 0.6)));
  expectPower((random) => test(random, 0.75));
});

describe("a correlation", () => {
  const testPairs = (pairs, limit) =>
    judged(checkValue(estimateCorrelation(pairs, { rate: 1 }, ALPHA), limit, undefined, 0.1));
  const test = ({ normal }, count, truth, limit) => {
    const pairs = [100, 1000, 10_000].map((n) => {
      const [first, here] = [draws(count, normal), truth - 2 / n];
      return { n, first, second: first.map((x) => here * x + Math.sqrt(1 - here ** 2) * normal()) };
    });
    return testPairs(pairs, limit);
  };

  it.each([
    [40, 0],
    [200, 0],
    [100, 0.9],
  ])("has the stated rate with %i samples a size, at %d", (count, truth) => {
    expectStated(rate((random) => refutes(test(random, count, truth, truth))));
  });

  it("has it too for statistics that are dependent and not correlated", () => {
    const dependent = ({ normal }) =>
      [100, 1000].map((n) => {
        const first = draws(500, normal);
        return { n, first, second: first.map((x) => x * normal()) };
      });
    expectStated(rate((random) => refutes(testPairs(dependent(random), 0))));
  });

  it("is refuted when wrong, and consistent when right", () => {
    expectPower((random) => refutes(test(random, 200, 0.25, 0)));
    expect(rate((random) => verdict(test(random, 400, 0, 0)) === "consistent", 200)).toBeGreaterThan(0.88);
  });
});

describe("one law in two cells", () => {
  const pair = (count, ...laws) => laws.map((draw) => ({ n: 100, values: draws(count, draw), step: 1 }));
  const differ = (count, ...laws) => refutes(judged(...checkSameLaw(pair(count, ...laws), 0, ALPHA)));

  it("covers the difference of the means at the stated rate", () => {
    expectStated(
      rate(({ normal }) =>
        misses(
          estimateDifference(
            pair(50, normal, () => 1 + 2 * normal()),
            0,
            ALPHA,
          ),
          1,
        ),
      ),
    );
  });

  it.each([
    ["normal", ({ normal }) => normal],
    [
      "rare",
      ({ poisson }) =>
        () =>
          poisson(0.04),
    ],
    [
      "skewed",
      ({ uniform }) =>
        () =>
          -Math.log(uniform()),
    ],
  ])("keeps the rate for a %s statistic", (_, law) => {
    expectAtMost(rate((random) => differ(100, law(random), law(random))));
  });

  it("notices another mean, another spread, and another shape", () => {
    expectPower(({ normal }) => differ(200, normal, () => 0.4 + normal()));
    expectPower(({ normal }) => differ(200, normal, () => 1.4 * normal()));
    expectPower(({ normal, uniform }) => differ(200, normal, () => (uniform() < 0.5 ? -0.8 : 0.8)));
  });
});

describe("the tail of the degrees", () => {
  /** c·qᵏ for k from 12 to 30. The fits ask for it millions of times, so it takes only one power. */
  const geometric = ([c, q]) => {
    const law = new Array(31).fill(0);
    for (let k = 12; k <= 30; k++) law[k] = k === 12 ? c * q ** k : law[k - 1] * q;
    return law;
  };
  const setting = { range: [12, 30], rate: 1 };
  const atZero = (estimate) => judged({ estimate, claim: exactClaim(0, 0.1) });
  /** Counts that a common factor ties together, with a bias in 1/n. */
  const samples = ({ normal, poisson }, law) =>
    [300, 1000].map((n) => {
      const graphs = Array.from({ length: 60 }, () => {
        const common = Math.max(0, 1 + (3 * normal()) / Math.sqrt(n));
        return law.map((share) => poisson((n - 20) * share * common) / n);
      });
      return { n, count: 60, lastDegree: 30, share: (k) => Float64Array.from(graphs, (graph) => graph[k]) };
    });
  const truth = geometric([1, 0.7]);
  const fitTo = (random, law) =>
    atZero(fitDegreeLaw(samples(random, law), setting, { names: ["c", "q"], lawAt: geometric }, ALPHA));

  it("keeps the rate for a given law", () => {
    expectAtMost(
      rate((random) => refutes(atZero(estimateDegreeDistance(samples(random, truth), setting, truth, ALPHA)))),
    );
  });

  it("keeps it for a fitted law, and covers both parameters", () => {
    const fits = [];
    expectAtMost(
      rate((random) => {
        fits.push(fitTo(random, truth));
        return refutes(fits.at(-1));
      }),
    );
    const share = (happens) => fits.filter(happens).length / fits.length;
    expectAtMost(share(({ parameters: [c, q] }) => misses(c, 1) || misses(q, 0.7)));
    expect(share(({ parameters: [, q] }) => misses(q, 0.78))).toBeGreaterThan(0.9);
  });

  it("refutes a tail of another form, and mass where no vertex was seen", () => {
    expectPower((random) =>
      refutes(
        fitTo(
          random,
          truth.map((share, k) => share * (k === 14 ? 1.6 : 1)),
        ),
      ),
    );
    const cut = truth.map((share, k) => (k > 22 ? 0 : share));
    expectPower((random) => refutes(atZero(estimateDegreeDistance(samples(random, cut), setting, truth, ALPHA))));
  });
});
