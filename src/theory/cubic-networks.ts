// The generating functions of cubic planar networks at their singularity, after Noy, Requilé and Rué (2020), "Further
// results on random cubic planar graphs". A network is a connected cubic graph with a directed root edge, simple but
// for that edge. Those that can replace an edge have a root that is a loop, or in series, in parallel or in a core:
//
//   D = L + S + P + H        S = D²/(1 + D)        P = x²·(D + D²/2)        L = x²·(D − L)/2 + L²/2
//   H = ½·x²·(1 + D)²·Σ t(k)·zᵏ over k ≥ 1,  with z = x²·(1 + D)³
//
// Here t(k) = 1, 3, 13, 68, … counts the rooted 3-connected cubic maps with 2k + 2 vertices. Without bridges, L = 0.

import { compileEquations, DOUBLES } from "./arithmetic.js";
import { findRoot } from "./solve.js";

/** The radius of convergence of Σ t(k)·zᵏ. The networks are singular where z reaches it. */
export const CORE_RADIUS = 27 / 256;

/**
 * Sums over k ≥ 1 at that radius. They follow from Tutte's Σ t(k)·zᵏ⁺¹ = θ·(1 − 2θ) − z, where z = θ·(1 − θ)³, at
 * θ = 1/4.
 */
export const CORE_SUMS = {
  /** Σ t(k)·zᵏ. */
  plain: 5 / 27,
  /** Σ (2k + 2)·t(k)·zᵏ, which marks a vertex. */
  vertices: 14 / 9,
  /** Σ (3k + 2)·t(k)·zᵏ, which marks an edge other than the root. */
  edges: 58 / 27,
  /** Σ t(k)·zᵏ⁺¹/(k + 1), which forgets the root. */
  unrooted: 3 * Math.log(4 / 3) - 3 / 4 - CORE_RADIUS,
} as const;

/** The vertex weight x, and the values there of the classes of networks. */
export interface CubicNetworks {
  readonly x: number;
  readonly D: number;
  readonly L: number;
  readonly S: number;
  readonly P: number;
  readonly H: number;
}

/** The parts of D, with u = x² and F = Σ t(k)·zᵏ. This form of L = 1 − √(1 − a) has no cancellation. */
export const CUBIC_NETWORKS = {
  S: "D^2/(1+D)",
  P: "u*(D + D^2/2)",
  H: "u*(1+D)^2*F/2",
  a: "u*(S + P + H)",
  L: "a/(1 + sqrt(1-a))",
} as const;

const evaluate = compileEquations(CUBIC_NETWORKS, DOUBLES);

/** All the other values, if D is the value of the networks at the singularity. */
function valuesGiven(D: number, hasBridges: boolean): CubicNetworks {
  const u = CORE_RADIUS / (1 + D) ** 3;
  const part = evaluate({ u, D, F: CORE_SUMS.plain });
  return { x: Math.sqrt(u), D, L: hasBridges ? part("L") : 0, S: part("S"), P: part("P"), H: part("H") };
}

/**
 * The networks at their singularity, with or without bridges.
 *
 * @example
 * singularNetworks(true).x; // 0.3192246…
 */
export function singularNetworks(hasBridges: boolean): CubicNetworks {
  const relativeSurplus = (D: number): number => {
    const { L, S, P, H } = valuesGiven(D, hasBridges);
    return D / (L + S + P + H) - 1;
  };
  return valuesGiven(findRoot(relativeSurplus, 0, 0.01), hasBridges);
}
