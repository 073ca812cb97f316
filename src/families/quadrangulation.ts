import { trianglesAt } from "../graph/short-cycles.js";
import { quadrangulationMethod } from "../sampler/closures/quadrangulations.js";
import { byExactMethod } from "./by-exact-method.js";
import type { ClassRecord } from "./family.js";
import { GIANT_CORE } from "./regimes.js";

export const quadrangulation: ClassRecord<"quadrangulation"> = byExactMethod({
  name: "quadrangulation",
  spellings: ["simple-quadrangulation"],
  words: "quadrangulation",
  fewestVertices: 4,
  connectivity: () => 2,
  edges: "2*n - 4",
  traits: { faceSides: 4, areRootedMaps: true },
  // With 2n − 4 edges the faces have four sides on average. So if there is no triangle, each has four in any embedding.
  contains: (graph) => trianglesAt(graph).every((count) => count === 0),
  forbidden: "a triangle",
  enumeration: { kind: "quadrangulation" },
  method: quadrangulationMethod,
  theory: (laws, _, maxDegree) => laws.quadrangulationLimits(maxDegree),
  regime: () => GIANT_CORE,
});
