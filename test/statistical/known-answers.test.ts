// The first table runs at the default α = 0.01, and 7 of its claims can raise a false alarm. The others run at α = 0.001,
// the second on three seeds, with about 200 such claims. So a sound sampler fails here with probability below 0.26.
// `npm run bench:verdicts` has the rates at the default α.

import { describe, expect, it } from "vitest";
import { testConjecture } from "../../src/analysis/conjectures/conjectures.js";
import { readSamples } from "../../src/analysis/read-tables.js";
import { describeVerdict, runExperiment } from "../../src/index.js";
import { scratch } from "../support/cli.js";
import { CLASSICAL_TABLE } from "../support/known-claims/classical.js";
import { FURTHER_TABLE } from "../support/known-claims/further.js";
import { FIRST_TABLE, SECOND_TABLE, SPARSE_TABLE } from "../support/known-claims/in-the-theory.js";
import { judgeClaims } from "../support/known-claims/judge.js";
import { OWN_COLUMNS_TABLE } from "../support/known-claims/own-columns.js";

function expectHonest(judged) {
  const faults = judged.filter(({ outcome, decide }) => outcome === "wrong" || (decide && outcome === "undecided"));
  expect(faults.map(({ result }) => describeVerdict(result))).toEqual([]);
  for (const { result } of judged.filter(({ outcome }) => outcome === "undecided"))
    expect(result.notes.join(" "), `what would decide ${describeVerdict(result)}`).toMatch(
      /\d samples|within a day|Larger sizes|estimate its limit|method: leap/,
    );
  for (const test of judged.flatMap(({ result }) => result.tests)) {
    const { verdict, interval, claimed, tolerance = 0 } = test;
    if (verdict !== "inconclusive" && claimed !== null)
      expect(interval[0] <= claimed + tolerance && claimed - tolerance <= interval[1], JSON.stringify(test)).toBe(
        verdict === "consistent",
      );
  }
  for (const { result } of judged) if (result.tolerance) expect(result.claim).toContain(`± ${result.tolerance}`);
}

it.each(Object.keys(FIRST_TABLE))("the first table: %s", async (name) => {
  expectHonest(await judgeClaims(FIRST_TABLE[name], 1, scratch(), 0.01));
});

describe.each([1, 2, 3])("the second table, on seed %i", (seed) => {
  it.each(Object.keys(SECOND_TABLE))("%s", async (name) => {
    expectHonest(await judgeClaims(SECOND_TABLE[name], seed, scratch(), 0.001));
  });
});

it.each(
  Object.entries({ ...SPARSE_TABLE, ...CLASSICAL_TABLE, ...FURTHER_TABLE, ...OWN_COLUMNS_TABLE }).filter(
    ([name]) => name !== "degrees above 40",
  ),
)("%s", async (_, table) => {
  expectHonest(await judgeClaims(table, 1, scratch(), 0.001));
});

it("the true degree law holds where the samples resolve degrees above 40", async () => {
  const judged = await judgeClaims(CLASSICAL_TABLE["degrees above 40"], 7, scratch(), 0.001);
  expectHonest(judged);
  expect(Number(/from 3 to (\d+)/.exec(judged[0].result.notes.join())[1])).toBeGreaterThan(40);
});

it("theorems are refuted on the graphs of a sampler whose density is 2% too high", async () => {
  const out = scratch();
  const design = { seed: 1, class: "triconnected", mu: 2.42, epsilon: 0.5, sizes: [300, 1000, 3000], samples: 200 };
  const { manifest } = await runExperiment(design, { out, shard: { index: 1, count: 1 } });
  const samples = await readSamples(out, manifest);
  const verdicts = () =>
    [
      { statistic: "ratio", limit: "theory" },
      { statistic: "Z(k)", law: "theory" },
      { statistic: "Z(4)/Z(3)", limit: "theory" },
    ].map((conjecture) => testConjecture({ ...conjecture, alpha: 0.001 }, samples).verdict);
  expect(verdicts()).toEqual(Array(3).fill("consistent"));
  for (const { cell } of samples.cells) cell.mu = 2.37;
  expect(verdicts()).toEqual(Array(3).fill("refuted"));
});
