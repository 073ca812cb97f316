import { trianglesAt } from "../graph/short-cycles.js";
import { fourConnectedMethod } from "../sampler/closures/four-connected.js";
import { byExactMethod } from "./by-exact-method.js";
import type { ClassRecord } from "./family.js";
import { GIANT_CORE } from "./regimes.js";

export const triangulation4Connected: ClassRecord<"triangulation-4-connected"> = byExactMethod({
  name: "triangulation-4-connected",
  spellings: ["4-connected-triangulation", "maximal-4-connected"],
  words: "4-connected triangulation",
  fewestVertices: 6,
  connectivity: () => 3,
  edges: "3*n - 6",
  traits: { degrees: [4, Infinity], faceSides: 3, haveOnlyFacialTriangles: true },
  // A triangulation is 4-connected just when its 2n − 4 faces are its only triangles. Each is counted at three vertices.
  contains: (graph) => trianglesAt(graph).reduce((a, b) => a + b) === 3 * (2 * graph.n - 4),
  forbidden: "a separating triangle",
  enumeration: { kind: "4-connected" },
  method: fourConnectedMethod,
  theory: (laws, _, maxDegree) => laws.fourConnectedLimits(maxDegree),
  regime: () => GIANT_CORE,
});
