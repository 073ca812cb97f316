import { byEdges } from "./by-edges.js";
import type { ClassRecord } from "./family.js";
import { GIANT_CORE } from "./regimes.js";

export const triangulation: ClassRecord<"triangulation"> = byEdges({
  name: "triangulation",
  spellings: ["maximal", "maximal-planar"],
  words: "triangulation",
  fewestVertices: 3,
  // Every triangulation but the triangle is 3-connected. The triangle is drawn as a planar graph, which its seeds rely on.
  connectivity: (n) => (n > 3 ? 3 : 0),
  edges: "3*n - 6",
  enumeration: { kind: "triangulation" },
  theory: (laws, _, maxDegree) => laws.planarLimits("triconnected", 3, maxDegree),
  regime: () => GIANT_CORE,
});
