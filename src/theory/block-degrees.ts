// The degree laws of graphs with small blocks, after Drmota, Giménez and Noy (2010). Every term of every series is
// positive, so doubles keep their relative accuracy however small π(k) is.

import { DOUBLES } from "./arithmetic.js";
import type { BlockKind } from "./block-equations.js";
import type { BlockPoint } from "./block-oracle.js";
import { type Dual, dualNumbers } from "./dual-numbers.js";
import { geometricTail } from "./geometric-tail.js";
import type { DegreeTail } from "./limit-values.js";
import { powerSeries } from "./power-series.js";
import { smallBlockRoots } from "./root-degrees.js";

/**
 * π(k) up to `maxDegree`, in time quadratic in that. A vertex has its degree in the block above it, whose law is
 * ∂B′(t)/∂B′(1). Unless the graph is one block, it also has Poisson(B′) blocks below it, which is a factor
 * e^(B′(t) − B′(1)).
 *
 * @example
 * blockDegreeLaw("outerplanar", false, blockOracle("outerplanar", false)(1), 3); // [0, 0.1365…, 0.2875…, 0.2428…]
 */
export function blockDegreeLaw(kind: BlockKind, isOneBlock: boolean, point: BlockPoint, maxDegree: number): number[] {
  // The slopes are derivatives by ln s at a fixed z·y.
  const oracle = (name: string): Dual<number> => [point.value(name), point.slope(name)];
  const found = smallBlockRoots(kind, dualNumbers(DOUBLES), oracle, maxDegree);
  const roots = Array.from({ length: maxDegree + 1 }, (_, k) => found[k] ?? [0, 0]);
  const edge = point.value("z") * point.y;
  const total = point.slope("B1");
  // At the singularity d ln z is 0 for one block, and otherwise it is dB′.
  const above = roots.map(([value, slope]) => (edge / total) * slope + (isOneBlock ? 0 : edge * value));
  if (isOneBlock) return above;
  const { operations, functions } = powerSeries(DOUBLES, maxDegree + 1);
  const below = functions.exp(roots.map(([value], k) => (k === 0 ? -point.value("B1") : edge * value)));
  return operations["*"](above, below);
}

/**
 * The tail of that law. If B′(t) has the coefficients a(k)·qᵏ, then those of ∂B′(t) are about k·a(k)·qᵏ·∂ln q. In cacti
 * B′(t) is a polynomial, so the tail is thinner than any geometric one.
 */
export function blockDegreeTail(kind: BlockKind, isOneBlock: boolean, point: BlockPoint): DegreeTail {
  if (kind === "cactus") return {};
  const { y, value, slope } = point;
  const q = value("tailRatio");
  const scale = (value("z") * y * slope("tailRatio")) / (slope("B1") * q * q);
  // Here B′(t) has a pole, so e^B′(t) has an essential singularity, which adds a factor e^(c√k).
  if (kind === "outerplanar") return isOneBlock ? geometricTail(q, 1, scale / 2) : geometricTail(q);
  // The networks, with ln(1 + D) − pD = ln(1 + yt), have a square-root singularity at 1 + D = 1/p.
  const p = value("p");
  const ofBlock = (scale * q * Math.sqrt(y / (2 * Math.PI))) / (p * (q + y) ** 1.5);
  const otherBlocks = isOneBlock ? 1 : Math.exp((value("z") * (1 - p) ** 2) / (2 * p) - value("B1"));
  return geometricTail(q, -3 / 2, ofBlock * otherBlocks);
}
