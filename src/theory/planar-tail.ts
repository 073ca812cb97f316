// The tail c·k^(−1/2)·qᵏ of the degree law of planar graphs. It comes from the singularity of the cores H(s) at
// s₀ = 1/(1 − q), with the q of `EQUATIONS`, where the singular part of H is A·(1 − s/s₀)^(−3/2).

import type { GraphClass } from "../graph/classes.js";
import { compileEquations, type Values } from "./arithmetic.js";
import { fixedPoint } from "./fixed-point.js";
import { geometricTail } from "./geometric-tail.js";
import type { DegreeTail } from "./limit-values.js";
import type { Point } from "./oracle.js";
import { integrate } from "./quadrature.js";
import { coresAt } from "./root-degrees.js";
import { expandAt } from "./singular-part.js";

/**
 * The networks D(t) reach W = w·s₀ at t₀. The inputs H0, Hs and area are H(s₀), H′(s₀) and the mean of H up to s₀.
 * `slack` is d ln(1 + yt)/dD at t₀. It is positive at every density tried, so the networks have no earlier branch point.
 */
const TAIL = {
  s0: "W/w",
  yt0: "expm1(ln1p(W) - W*z*w/g - H0)",
  t0: "yt0/y",
  slack: "1/(1+W) - z*w/g - Hs/w",
  // (1 − t/t₀)/(1 − s/s₀) at the singularity, and B′(t₀).
  stretch: "W*slack*(1 + yt0)/yt0",
  blocks: "z*(W - (W + W^2/2)*z*w/g - (1+W)*H0 + W*area)",
} as const;

/** A is read at this relative distance from s₀, which is also its relative error. */
const GAP = 1e-14;
/** The step in δ, whose square is negligible beside that of the gap. */
const STEP = 1e-22;
/** The step of the one-sided difference for H′(s₀), whose error is the square root of this. */
const SLOPE_STEP = 1e-40;
const QUADRATURE_PIECES = 24;

const scalars = fixedPoint(140);
const { number, toNumber } = scalars;
const { "*": times, "/": over } = scalars.operations;
const evaluate = compileEquations(TAIL, scalars);
const cores = coresAt(scalars);

/**
 * The tail at a singular point. A root of a 3-connected graph has the series ∫zw·H dt, that of a block ∫zy·e^N dt, and
 * that of a connected graph the exponential of this. Each has a singular part in (1 − t/t₀)^(−1/2).
 *
 * @example
 * planarTail("connected", singularPoint("connected")).tailRatio; // 0.67345…
 */
export function planarTail(graphClass: GraphClass, point: Point): DegreeTail {
  const expansion = expandAt(graphClass, point, scalars, STEP);
  const oracle = expansion.oracle as Values<string, bigint>;
  const inputs: Record<string, () => bigint> = {
    H0: () => below(0),
    Hs: () => over(below(0) - below(SLOPE_STEP), times(tail("s0"), number(SLOPE_STEP))),
    // The substitution s = s₀·(1 − x²) makes H smooth.
    area: () => number(integrate((x) => 2 * x * toNumber(below(x * x)), 0, 1, QUADRATURE_PIECES)),
  };
  const tail: Values<keyof typeof TAIL, bigint> = evaluate((name) =>
    name in TAIL ? undefined : (inputs[name]?.() ?? oracle(name)),
  );
  const below = (gap: number, near = oracle): bigint => cores(near, times(tail("s0"), number(1) - number(gap)));

  const [singularPart] = expansion.shares((near) => [below(GAP, near as typeof oracle)]);
  const ofCores = (singularPart * GAP ** 1.5 * toNumber(times(oracle("z"), oracle("W")))) / (Math.sqrt(Math.PI) / 2);
  if (graphClass === "triconnected") return geometricTail(1 / toNumber(tail("s0")), -1 / 2, ofCores);
  const otherBlocks = graphClass === "biconnected" ? 1 : Math.exp(toNumber(tail("blocks")));
  return geometricTail(1 / toNumber(tail("t0")), -1 / 2, ofCores * Math.sqrt(toNumber(tail("stretch"))) * otherBlocks);
}
