// Synthetic data with a known answer. Each rate comes from 2000 seeded experiments at α = 0.05, and must lie within
// 3.9 binomial standard errors of it: a false-alarm rate of 1e-4 for each check.

import { expect } from "vitest";
import { judge } from "../../src/analysis/conjectures/verdict.js";
import { createStream } from "../../src/random/stream.js";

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
export const verdict = (finding) => judge([finding], ALPHA)[0].verdict;
export const refutes = (finding) => verdict(finding) === "refuted";
export const misses = ({ interval }, truth) => truth < interval[0] || truth > interval[1];
export const expectStated = (measured) =>
  expect(Math.abs(measured - ALPHA), `the rate is ${measured}`).toBeLessThan(MARGIN);
export const expectAtMost = (measured) => expect(measured).toBeLessThan(ALPHA + MARGIN);
export const expectPower = (happens) => expect(rate(happens, 100)).toBeGreaterThan(0.9);
