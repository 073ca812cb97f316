import type { Limits } from "./limit-values.js";
import { isSparse, sparseLimits } from "./sparse-limits.js";
import { TREE_WEIGHTS, treeDistances, treeLimits } from "./tree-limits.js";

/** With free edges a forest is one tree but for a few vertices. Unrooted trees have the series T − T²/2, and T(1/e) = 1. */
function naturalLimits(maxDegree: number): Limits {
  const { componentRatio: _, ...ofTree } = treeLimits(maxDegree);
  return { ...ofTree, class: "planar", ...TREE_WEIGHTS, extraComponents: 1 / 2 };
}

/**
 * The limit laws of labelled forests, if they have any at μ. The (1 − μ)·n trees are independent but for their total
 * size, and the mean size of a free one is at most 2. So above μ = 1/2 one giant tree takes the remaining (2μ − 1)·n
 * vertices, and the shares are those of planar graphs. Unlike those, a forest has no cycles, and its giant is a uniform
 * tree, whose distances are known. A vertex outside the giant adds nothing to the mean distance on the scale √n.
 *
 * @example
 * forestLimits(0.625, 3)?.diameterRatio; // 1.671…, half of that of a tree
 */
export function forestLimits(mu: number | "natural", maxDegree: number): Limits | undefined {
  if (mu === "natural") return naturalLimits(maxDegree);
  if (!isSparse("planar", mu)) return undefined;
  const { cycleMeans: _, ...shares } = sparseLimits("planar", mu, maxDegree);
  const giant = 2 * mu - 1;
  if (giant <= 0) return shares;
  const { meanDistanceRatio, diameterRatio } = treeDistances(Math.sqrt(giant));
  return { ...shares, meanDistanceRatio: giant * meanDistanceRatio, diameterRatio };
}
