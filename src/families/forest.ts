import { isForest } from "../graph/small-blocks.js";
import { forestMethod } from "../sampler/small-blocks/forest-method.js";
import { byExactMethod } from "./by-exact-method.js";
import type { ClassRecord, Density, Regime, Theory } from "./family.js";
import { planar } from "./planar.js";
import { ONSET, onsetWithOffset, TREE_LIKE } from "./regimes.js";

/**
 * Up to the critical window at μ = 1/2 a forest is like a planar graph. Beyond it there is no second window: the sizes
 * of the small trees have a tail of exponent 3/2, which moves the mean size of the giant by about √n, until only a
 * bounded number of them is left.
 */
function forestRegime(density: Density | undefined, theory: Theory): Regime {
  if (!density || !theory(density.mu, 3)) return { name: "critical", rate: Number.NaN, onset: ONSET };
  const { mu, offset, isLinear } = density;
  if (mu === "natural") return { ...TREE_LIKE, isRigid: true };
  if (mu <= 1 / 2) return planar.regime(density, theory);
  const delay = mu < 1 ? Math.max(0.3 / (mu - 1 / 2) ** 3, 0.1 / (1 - mu)) : 1;
  const onset = Math.max(onsetWithOffset(offset), ONSET * delay);
  if (isLinear && mu === 1) return { ...TREE_LIKE, onset };
  return { name: "critical", rate: isLinear ? 1 / 2 : Number.NaN, onset };
}

export const forest: ClassRecord<"forest"> = byExactMethod({
  name: "forest",
  spellings: [],
  words: "forest",
  fewestVertices: 1,
  connectivity: () => 0,
  edgeRange: (n) => [0, n - 1],
  traits: { areAcyclic: true },
  contains: isForest,
  forbidden: "a cycle",
  enumeration: { kind: "forest", connectivity: 0 },
  method: forestMethod,
  densitiesWithLimits: "above 0 and at most 1",
  theory: (laws, mu, maxDegree) => laws.forestLimits(mu, maxDegree),
  regime: forestRegime,
});
