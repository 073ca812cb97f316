// The named limit laws, each given by its distribution function.

import type { LawName } from "../../statistic/law-name.js";
import type { Range } from "../../statistic/range.js";
import { airyDistribution } from "../../theory/airy-law.js";
import { integrate } from "../../theory/quadrature.js";
import { findRoot } from "../../theory/solve.js";
import { sphereDistribution } from "../../theory/sphere-law.js";
import { betainc, betaincinv } from "../inference/special-functions.js";
import { normalTail } from "../inference/tail-probabilities.js";

export interface LimitLaw {
  readonly name: LawName;
  /** What a statistic may differ in, and still have this law. */
  readonly free: "location and scale" | "scale" | "nothing";
  distribution(x: number): number;
  quantile(share: number): number;
  /** The means of its powers from 0 to 4; none if it has a heavy tail. */
  readonly powers?: readonly number[];
}

export const POWERS = [0, 1, 2, 3, 4];

function withQuantile(law: Omit<LimitLaw, "quantile">): LimitLaw {
  return { ...law, quantile: (share) => findRoot((x) => law.distribution(x) - share, 0, 1 / 2) };
}

/** A law on the positive numbers, whose tail beyond `end` does not count. E X^p is the integral of p·x^(p − 1)·P(X > x). */
function positiveLaw(name: LawName, distribution: (x: number) => number, end: number): LimitLaw {
  const powers = POWERS.map((p) =>
    p === 0 ? 1 : integrate((x) => p * x ** (p - 1) * (1 - distribution(x)), 0, end, 40),
  );
  return withQuantile({ name, free: "scale", distribution, powers });
}

function betaLaw(name: LawName & { family: "beta" }): LimitLaw {
  const { a, b } = name;
  const powers = [1];
  for (const p of POWERS.slice(0, -1)) powers.push((powers[p] * (a + p)) / (a + b + p));
  const distribution = (x: number): number => betainc(Math.min(1, Math.max(0, x)), a, b, true, false);
  return { name, free: "nothing", distribution, quantile: (share) => betaincinv(share, a, b), powers };
}

export function limitLaw(name: LawName): LimitLaw {
  const free = "location and scale";
  switch (name.family) {
    case "normal":
      return withQuantile({ name, free, distribution: (x) => normalTail(-x), powers: [1, 0, 1, 0, 3] });
    case "airy":
      return withQuantile({ name, free, distribution: airyDistribution });
    case "rayleigh":
      return positiveLaw(name, (x) => (x > 0 ? -Math.expm1((-x * x) / 2) : 0), 9);
    case "sphere":
      return positiveLaw(name, sphereDistribution, 12);
    case "beta":
      return betaLaw(name);
  }
}

/** The law of −X. */
export function mirrored(law: LimitLaw): LimitLaw {
  return {
    ...law,
    distribution: (x) => 1 - law.distribution(-x),
    quantile: (share) => -law.quantile(1 - share),
    powers: law.powers?.map((mean, p) => (p % 2 === 0 ? mean : -mean)),
  };
}

/** The mean of the law between two of its quantiles, given as shares. */
export function bandMean(law: LimitLaw, [from, to]: Range): number {
  const [low, high] = [from, to].map(law.quantile);
  return (to * high - from * low - integrate(law.distribution, low, high, 4)) / (to - from);
}
