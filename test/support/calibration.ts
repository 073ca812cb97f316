// Synthetic data with a known answer. Each rate comes from 2000 seeded experiments at α = 0.05, and must lie within
// 3.9 binomial standard errors of it: a false-alarm rate of 1e-4 for each check.

import { expect } from "vitest";
import { checkSubject } from "../../src/analysis/conjectures/checks.js";
import { judgeChecks } from "../../src/analysis/conjectures/conjectures.js";
import { reported } from "../../src/analysis/reported.js";
import { vocabularyOf } from "../../src/experiment/definition/columns.js";
import { createStream } from "../../src/random/stream.js";
import { behaviourOf } from "../../src/statistic/behaviour.js";
import { parseStatistic } from "../../src/statistic/statistic.js";

export const ALPHA = 0.05;
const ROUNDS = 2000;
const MARGIN = 3.9 * Math.sqrt((ALPHA * (1 - ALPHA)) / ROUNDS);

export function rate(happens, rounds = ROUNDS) {
  const stream = createStream("calibration");
  const uniform = () => stream.uniform();
  const normal = () => Math.sqrt(-2 * Math.log(1 - uniform())) * Math.cos(2 * Math.PI * uniform());
  const poisson = (mean) => {
    let count = 0;
    let time = -Math.log(uniform());
    for (; time < mean; count++) time -= Math.log(uniform());
    return count;
  };
  return Array.from({ length: rounds }, () => happens({ uniform, normal, poisson })).filter(Boolean).length / rounds;
}

export const draws = (count, draw) => new Float64Array(count).map(draw);
export const sizes = (count, draw, list = [100, 1000, 10_000]) =>
  list.map((n) => ({ n, values: draws(count, () => draw(n)) }));

/** The verdict on some checks, with the figures of the one that decided. */
export function judged(...checks) {
  const { verdict, estimate } = judgeChecks(checks);
  return { ...estimate, ...reported(estimate), verdict };
}

const CELL = { class: "planar", method: "leap", n: 100, mu: "natural", epsilon: 0 };

/** Judges a claim on the samples of a user's column. It may declare a `kind` and a `range`, and by default nothing is known. */
export function judge(samples, { kind, range, ...claim }, alpha = ALPHA) {
  const own = { name: "own", columns: ["x"], code: "", kinds: { x: kind }, bounds: range && { x: range } };
  const statistic = parseStatistic("x", vocabularyOf([own]));
  const onsets = { columns: 100, limit: 100, growth: 100, spread: 100 };
  const known = {
    behaviour: behaviourOf(statistic, CELL),
    bias: claim.bias,
    onsets,
    units: { origins: [0], magnitude: 0, scale: 0 },
  };
  return judged(...checkSubject({ statistic, cell: CELL, samples, notes: [], ...known }, claim, alpha));
}

export const verdict = (result) => result.verdict;
export const refutes = (result) => verdict(result) === "refuted";
export const misses = ({ interval }, truth) => truth < interval[0] || truth > interval[1];
export const expectStated = (measured) =>
  expect(Math.abs(measured - ALPHA), `the rate is ${measured}`).toBeLessThan(MARGIN);
export const expectAtMost = (measured) => expect(measured).toBeLessThan(ALPHA + MARGIN);
export const expectPower = (happens) => expect(rate(happens, 100)).toBeGreaterThan(0.9);
