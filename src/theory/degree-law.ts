// The limit degree law of Drmota, Giménez and Noy (2011), from power series in t, which marks the degree of the root.

import type { GraphClass } from "../graph/classes.js";
import type { Values } from "./arithmetic.js";
import { fixedPoint } from "./fixed-point.js";
import { type Oracle, type Point, quickOracle } from "./oracle.js";
import { planarRoots } from "./root-degrees.js";
import { expandAt } from "./singular-part.js";

/** The step in δ. */
const STEP = 1e-8;

/** The differences in δ cost 70 digits. The series cancel like wᵏ, and a share may be as small as wᵏ/k!. */
function digitsFor(oracle: Oracle, maxDegree: number): number {
  const perDegree = Math.log10(maxDegree * (1 + oracle("w") + 1 / oracle("w")));
  return 70 + maxDegree * perDegree + 6 * Math.abs(Math.log10(oracle("y")));
}

/**
 * π(0) … π(maxDegree) at a singular point: the share of the rooted graphs whose root has each degree.
 *
 * @example
 * degreeLaw("connected", singularPoint("connected"), 2); // [0, 0.0367…, 0.1625…]
 */
export function degreeLaw(graphClass: GraphClass, point: Point, maxDegree: number): number[] {
  const scalars = fixedPoint(digitsFor(quickOracle(point), maxDegree));
  const shares = expandAt(graphClass, point, scalars, STEP).shares((oracle) =>
    planarRoots(graphClass, scalars, oracle as Values<string, bigint>, maxDegree),
  );
  return shares.map((share, k) => (k < minimumDegree(graphClass) ? 0 : share));
}

/** The least degree that a positive share of the vertices have. */
function minimumDegree(graphClass: GraphClass): number {
  return { planar: 1, connected: 1, biconnected: 2, triconnected: 3 }[graphClass];
}
