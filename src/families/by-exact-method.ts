import { edgesAt } from "../sampler/edge-formula.js";
import { type ExactMethod, exactSizes } from "../sampler/exact-sizes.js";
import type { ClassRecord } from "./family.js";
import { hasGraphs } from "./has-graphs.js";

type Declared<Name extends string> = Omit<
  ClassRecord<Name>,
  "edgeRange" | "hasSettledFaces" | "algorithm" | "versions"
> & { readonly method: ExactMethod } & (
    | { readonly edges: string; readonly edgeRange?: undefined }
    | Pick<ClassRecord, "edgeRange">
  );

/** The record of a class that has a method of its own. It gives the edges as a formula in n, or else their range. */
export function byExactMethod<const Name extends string>(declared: Declared<Name>): ClassRecord<Name> {
  const { name, edges = "", method, traits } = declared;
  const edgeRange = declared.edgeRange ?? ((n: number): [number, number] => [edgesAt(edges, n), edgesAt(edges, n)]);
  return {
    ...declared,
    edgeRange,
    contains: (graph, connectivity) =>
      hasGraphs({ ...declared, edgeRange }, { n: graph.n, edges: graph.m }) &&
      connectivity >= declared.connectivity(graph.n) &&
      declared.contains(graph, connectivity),
    hasSettledFaces: (n) => traits?.areRootedMaps === true || declared.connectivity(n) === 3,
    algorithm: exactSizes(name, edgeRange, method),
    versions: [2],
  };
}
