// The limits of simple quadrangulations and of 4-connected triangulations. Both are counted by ternary trees, and both
// degree laws come from a quadratic equation for the series that marks the degree of the root. The
// derivations are our own, and unrefereed.

import { DOUBLES } from "./arithmetic.js";
import { geometricTail } from "./geometric-tail.js";
import type { DegreeTail, Limits } from "./limit-values.js";
import { type PowerSeries, powerSeries } from "./power-series.js";

/** The radius of convergence of ternary trees, so that both classes have the growth constant 27/4. */
const RHO = 4 / 27;
/** The law of the faces always reaches this many sides, which the collector of faces counts. */
const FEWEST_SIDES = 4;

/** The rates of the triple and of the simple factor of the discriminant Δ below. */
const TRIPLE_RATE = 2 / 3;
const SIMPLE_RATE = 2 / 27;

const product = powerSeries(DOUBLES, Infinity).operations["*"];

/** (1 − rate·t)^−exponent, up to the power `last` of t. */
function binomialSeries(rate: number, exponent: number, last: number): number[] {
  const series = [1];
  for (let k = 0; k < last; k++) series.push((series[k] * rate * (exponent + k)) / (k + 1));
  return series;
}

/**
 * π(k), if from the least degree on the root has degree k with the chance [tᵏ] t·numerator/(2√Δ). Here
 * Δ = (1 − 2t/3)³·(1 − 2t/27) is the discriminant of either equation at ρ. A vertex is the root in proportion to its
 * degree, so π(k) is that chance times the mean degree over k. Its tail comes from the triple root of Δ.
 */
function degreeLaw(
  numerator: PowerSeries<number>,
  leastDegree: number,
  edgeRatio: number,
  maxDegree: number,
): Pick<Limits, "degrees"> & DegreeTail {
  const inverseRoot = product(
    binomialSeries(TRIPLE_RATE, 3 / 2, maxDegree),
    binomialSeries(SIMPLE_RATE, 1 / 2, maxDegree),
  );
  const series = product(numerator, inverseRoot);
  const atRoot = numerator.reduceRight((value, coefficient) => value / TRIPLE_RATE + coefficient, 0);
  const constant = (2 * edgeRatio * atRoot) / (TRIPLE_RATE * Math.sqrt(Math.PI * (1 - SIMPLE_RATE / TRIPLE_RATE)));
  return {
    degrees: Array.from({ length: maxDegree + 1 }, (_, k) => (k < leastDegree ? 0 : (edgeRatio * series[k - 1]) / k)),
    ...geometricTail(TRIPLE_RATE, -1 / 2, constant),
  };
}

/** What follows when all faces have the same number of sides. The edges are fixed, so their weight is taken as 1. */
function limitsWithFaces(
  sides: number,
  maxDegree: number,
): Omit<Limits, "class" | "triangleRatio" | "k4Ratio" | "degrees"> {
  const edgeRatio = sides / (sides - 2);
  const faceSizes = Array.from({ length: Math.max(FEWEST_SIDES, maxDegree) + 1 }, (_, k) => Number(k === sides));
  return { mu: edgeRatio, y: 1, rho: RHO, edgeRatio, edgeVariance: Number.NaN, faceSizes };
}

/**
 * The share of a quadrangulation's vertices that lie in its largest core. Its faces are the edges of a 2-connected map,
 * which is a 3-connected one with a network for each edge: D = z + 2P + H(D), where P = D²/(1 + D) counts the parallel
 * networks and also those in series. Within either kind, all that lies from the first plain edge to the last is cut off
 * the core and leaves one face. If s marks the faces that are left, then
 *
 *     K = sz + 2P + H(K),   A = P + H(K),   P = A²/(1 − A) + sL/(1 − A)² − sz,
 *
 * where L = z + z²(1 + D) counts those stretches. The share is ∂K/∂s over zD′, at s = 1 and z = ρ.
 */
function largestCoreOfQuadrangulations(): number {
  // The values of D and zD′ at ρ come from Tutte's count of 2-connected maps (1963).
  const D = 1 / 4;
  const zDPrime = 3 / 4;
  const HPrime = 2 / (1 + D) ** 2 - 1 - RHO / zDPrime;
  const L = RHO + RHO ** 2 * (1 + D);
  // This is 1/(1 − A).
  const runs = 1 / (1 + RHO - D / (1 + D));
  const PByA = runs ** 2 - 1 + 2 * L * runs ** 3;
  const PByS = L * runs ** 2 - RHO;
  const KByS = (RHO * (1 - PByA) + 2 * PByS) / (1 - PByA - HPrime * (1 + PByA));
  return KByS / zDPrime;
}

/**
 * The limits of rooted simple quadrangulations. Their degrees are those of the faces of 2-connected maps. With z for
 * the edges of these and t for the sides of the root face, (F + a)·(1 − t − tf + F) = a, where a = zt(1 − t) and f is F
 * at t = 1. F is singular in z only through f, so the root's degree has the law ∂F/∂f, at z = ρ and f = 5/27.
 *
 * @example
 * quadrangulationLimits(3).degrees[2]; // 8/27
 * quadrangulationLimits(3).largestCoreRatio; // 27/43
 */
export function quadrangulationLimits(maxDegree: number): Limits {
  const f = 5 / 27;
  const common = limitsWithFaces(4, maxDegree);
  return {
    class: "biconnected",
    ...common,
    largestCoreRatio: largestCoreOfQuadrangulations(),
    triangleRatio: 0,
    k4Ratio: 0,
    ...degreeLaw([-1, 1 + f + RHO, -RHO], 2, common.edgeRatio, maxDegree),
  };
}

/**
 * The limits of 4-connected triangulations, whose only triangles are their faces. Filling those faces gives all
 * triangulations, and so Tutte's equation for these turns into R² + (τ(1 + a) − t)·R + aτ² = 0. Here tR counts the
 * 4-connected ones and K₄, with z for the inner vertices and t for the degree of the root; a = zt(t − 1), and τ is
 * 1 − R at t = 1. The root's degree has the law −t·∂R/∂τ, at z = ρ and τ = 27/32.
 *
 * @example
 * fourConnectedLimits(4).degrees[4]; // 0.3121475…
 */
export function fourConnectedLimits(maxDegree: number): Limits {
  const tau = 27 / 32;
  const common = limitsWithFaces(3, maxDegree);
  // The numerator is t(1 + a)/τ − (1 − a)².
  const firstTerm = [0, 1, -RHO, RHO, 0];
  const square = product([1, RHO, -RHO], [1, RHO, -RHO]);
  const numerator = square.map((coefficient, k) => firstTerm[k] / tau - coefficient);
  return {
    class: "triconnected",
    ...common,
    triangleRatio: 2,
    k4Ratio: 0,
    ...degreeLaw(numerator, 4, common.edgeRatio, maxDegree),
  };
}
