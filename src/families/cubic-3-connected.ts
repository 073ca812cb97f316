import { byEdges } from "./by-edges.js";
import type { ClassRecord } from "./family.js";
import { GIANT_CORE } from "./regimes.js";

export const cubic3Connected: ClassRecord<"cubic-3-connected"> = byEdges({
  name: "cubic-3-connected",
  spellings: ["3-connected-cubic"],
  words: "3-connected cubic planar graph",
  fewestVertices: 4,
  sizeObstacle: (n) => (n % 2 === 0 ? undefined : `a cubic graph has an even number of vertices, and n is ${n}`),
  connectivity: () => 3,
  edges: "3*n/2",
  enumeration: { kind: "cubic", connectivity: 3 },
  theory: (laws, _, maxDegree) => laws.planarLimits("triconnected", 1.5, maxDegree),
  regime: () => GIANT_CORE,
});
