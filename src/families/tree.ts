import { byEdges } from "./by-edges.js";
import type { ClassRecord } from "./family.js";
import { TREE_LIKE } from "./regimes.js";

export const tree: ClassRecord<"tree"> = byEdges({
  name: "tree",
  spellings: [],
  words: "tree",
  fewestVertices: 1,
  connectivity: () => 1,
  edges: "n - 1",
  enumeration: { kind: "forest", connectivity: 1 },
  theory: (laws, _, maxDegree) => laws.treeLimits(maxDegree),
  regime: () => TREE_LIKE,
});
