import { GRAPH_CLASSES, type GraphClass, possibleEdges } from "../graph/classes.js";
import { fusyAlgorithm } from "../sampler/fusy.js";
import { SAMPLER_VERSIONS } from "../sampler/version.js";
import type { ClassRecord } from "./family.js";

type Declared<Name extends string> = Pick<
  ClassRecord<Name>,
  "name" | "spellings" | "words" | "fewestVertices" | "densitiesWithLimits" | "regime"
>;

/** The record of all planar graphs that have some connectivity. */
export function byConnectivity<const Name extends GraphClass>(declared: Declared<Name>): ClassRecord<Name> {
  const { name } = declared;
  const least = GRAPH_CLASSES.indexOf(name);
  return {
    ...declared,
    connectivity: () => least,
    edgeRange: (n) => possibleEdges(name, n),
    contains: (_, connectivity) => connectivity >= least,
    hasSettledFaces: () => least === 3,
    enumeration: { kind: "planar", connectivity: least },
    algorithm: fusyAlgorithm(() => least),
    versions: SAMPLER_VERSIONS,
    theory: (laws, mu, maxDegree) => laws.planarLimits(name, mu === "natural" ? undefined : mu, maxDegree),
  };
}
