// Claims that finite n makes look false, on synthetic data. support/calibration.ts has the false-alarm rates.

import { describe, expect, it } from "vitest";
import { limitOf } from "../../src/analysis/estimates/estimands.js";
import { subjectOf } from "../../src/analysis/estimates/subject.js";
import { CellSamples } from "../../src/analysis/samples.js";
import { BUILT_IN_COLLECTORS } from "../../src/collectors/built-in.js";
import { vocabularyOf } from "../../src/experiment/definition/columns.js";
import { parseStatistic } from "../../src/statistic/statistic.js";
import {
  ALPHA,
  expectAtMost,
  expectPower,
  judge,
  misses,
  rate,
  refutes,
  sizes,
  verdict,
} from "../support/calibration.js";

const ROUNDS = 300;
const never = (happens) => expect(rate(happens, ROUNDS)).toBeLessThanOrEqual(ALPHA);

describe("a limit at an unknown rate", () => {
  const test = ({ normal }, gap, limit, more = {}) =>
    judge(
      sizes(400, (n) => 2 + gap(n) + normal() / Math.sqrt(n)),
      { limit, ...more },
      ALPHA,
    );

  it.each([
    ["n^−1/2", (n) => 3 * n ** -0.5],
    ["n^−0.05", (n) => -(n ** -0.05)],
    ["1/ln n", (n) => 5 / Math.log(n)],
    ["ln ln n / ln n", (n) => Math.log(Math.log(n)) / Math.log(n)],
  ])("is never refuted while the gap closes like %s, and any interval holds it", (_, gap) => {
    never((random) => {
      const result = test(random, gap, 2);
      return refutes(result) || (result.interval !== null && misses(result, 2));
    });
  });

  it.each([
    ["ln n", (n) => Math.log(n) / 10, 1],
    ["−ln n", (n) => -Math.log(n) / 10, 0],
    ["ln ln n", (n) => Math.log(Math.log(n)), 1],
    ["√ln n", (n) => Math.sqrt(Math.log(n)), 1],
  ])("is open on the side to which the means move like %s, and supports no value there", (_, gap, side) => {
    never((random) => {
      const { interval, basis, verdict } = test(random, gap, 2 + gap(1e6), { tolerance: 3 });
      return Number.isFinite(interval[side]) || basis !== "stillMoving" || verdict === "consistent";
    });
  });

  it("does not support the value that slowly moving means have reached", () => {
    const gap = (n) => 2 / Math.log(n);
    never((random) => verdict(test(random, gap, 2 + gap(10_000))) === "consistent");
  });

  it("is decided once the means have settled, or the rate is stated", () => {
    expectPower((random) => refutes(test(random, (n) => 5 / n, 2.2)));
    expectPower((random) => verdict(test(random, (n) => 5 / n, 2)) === "consistent");
    expectPower((random) => refutes(test(random, (n) => 3 * n ** -0.5, 2.03, { bias: 0.5 })));
    expectAtMost(rate((random) => refutes(test(random, (n) => 3 * n ** -0.5, 2, { bias: 0.5 }))));
  });

  it("is decided by means so precise that no single power fits them", () => {
    const precise = ({ normal }) => sizes(200, (n) => 2 + 5 / n + 50 / n ** 2 + 1e-4 * normal());
    expectPower((random) => verdict(judge(precise(random), { limit: 2 })) === "consistent");
  });

  it("is refuted by means that grow like n, and not by a probability that is yet to rise", () => {
    expectPower((random) => refutes(test(random, (n) => n / 10, 2)));
    const rising = ({ uniform }) => sizes(2000, (n) => Number(uniform() < n / 200_000));
    never((random) => refutes(judge(rising(random), { limit: 1, range: [0, 1] }, ALPHA)));
  });
});

it("a next term that only sharp means feel raises no more alarms, and small sizes decide nothing", () => {
  const bent = ({ normal }, list) =>
    sizes(3000, (n) => 2 - 5 / n + 60 / n ** 2 + (0.2 * normal()) / Math.sqrt(n), list);
  never((random) => refutes(judge(bent(random, [100, 200]), { limit: 2, bias: 1 }, ALPHA)));
  expect(
    rate(
      (random) =>
        /Below about n = 100 /.test(judge(bent(random, [10, 20, 40]), { limit: 2, bias: 1 }, ALPHA).assumption),
      5,
    ),
  ).toBe(1);
});

describe("a limit law", () => {
  const local = { law: "normal", kind: "local" };

  it.each([
    ["a count of mean n/100", ({ poisson }) => sizes(600, (n) => poisson(n / 100), [100, 300, 1000])],
    ["a count of mean n/10⁴", ({ poisson }) => sizes(600, (n) => poisson(n / 10_000))],
  ])("normal is not refuted for %s", (_, draw) => {
    never((random) => refutes(judge(draw(random), local, ALPHA)));
  });

  it("normal is never consistent for a nearly constant count", () => {
    expect(
      rate(
        ({ uniform }) =>
          verdict(
            judge(
              sizes(100, () => Number(uniform() < 0.04)),
              local,
              ALPHA,
            ),
          ) === "consistent",
        ROUNDS,
      ),
    ).toBe(0);
  });

  it("normal is refuted for a maximum, whose skewness stays", () => {
    expectPower(({ uniform }) =>
      refutes(
        judge(
          sizes(600, (n) => Math.log(n) - Math.log(-Math.log(uniform()))),
          { law: "normal" },
          ALPHA,
        ),
      ),
    );
  });

  it("Poisson is not refuted by a mean that is off by 1/n, and is by a wrong one", () => {
    const test = ({ poisson }, mean) =>
      judge(
        sizes(3000, (n) => poisson(1 + 30 / n), [100, 200, 400]),
        { law: "poisson", mean, kind: "bounded" },
        ALPHA,
      );
    never((random) => refutes(test(random, 1)));
    expectPower((random) => refutes(test(random, 1.25)));
  });
});

describe("growth", () => {
  const logarithm = ({ normal }) => sizes(200, (n) => 2.5 * Math.log(n) + 2 + 3 * normal(), [100, 300, 1000]);

  it("supports neither a power nor a logarithm while the other fits as well", () => {
    never((random) => verdict(judge(logarithm(random), { growth: { exponent: 0.15 } }, ALPHA)) === "consistent");
    const power = ({ normal }) => sizes(200, (n) => 7 * n ** 0.15 + 3 * normal(), [100, 300, 1000]);
    never((random) => verdict(judge(power(random), { growth: { log: 2.5, tolerance: 0.5 } }, ALPHA)) === "consistent");
  });

  it("allows a statistic of unknown kind a large second term, and still refutes a wrong exponent", () => {
    const work = ({ normal }) => sizes(200, (n) => (2.35 * Math.sqrt(n) + 0.076 * n) * (1 + 0.3 * normal()));
    never((random) => refutes(judge(work(random), { growth: { exponent: 1 } }, ALPHA)));
    expectPower((random) => refutes(judge(work(random), { growth: { exponent: 1.5 } }, ALPHA)));
  });
});

it("the mean of an Airy law is covered, though most samples lack its far tail", () => {
  // The deficit has the tail x^(−3/2) on the scale n^(2/3), is cut off at n/2, and is centred.
  const deficit = (uniform, n) => {
    const last = n ** (1 / 3) / 0.02;
    return 0.01 * n ** (2 / 3) * (Math.min(last, (1 - uniform()) ** (-2 / 3)) - 3 + 2 / Math.sqrt(last));
  };
  const statistic = parseStatistic("largest_core / n", vocabularyOf(BUILT_IN_COLLECTORS));
  const isMissed = ({ uniform }) => {
    const group = [200, 1000, 5000].map((n) => {
      const data = new CellSamples(
        { class: "planar", method: "leap", n, mu: "natural", epsilon: 0, range: [0, 200], finished: 200 },
        ["largest_core"],
      );
      for (let row = 0; row < 200; row++) data.columns.get("largest_core").set(row, 0.7 * n - deficit(uniform, n));
      return data;
    });
    return misses(limitOf(subjectOf(statistic, group), ALPHA), 0.7);
  };
  expectAtMost(rate(isMissed));
});
