import { didYouMean } from "../text/choices.js";
import { InputError } from "../text/error.js";
import { describeValue } from "../text/numbers.js";
import type { PlanarGraph } from "./planar-graph.js";

/** A vertex by its number from 0, or as text by what a drawing prints: its name if it has one, and else its number. */
export type VertexName = number | string;

export function nameOf(graph: PlanarGraph, vertex: number): string {
  return graph.names?.[vertex] ?? String(vertex);
}

/** The place of a name, or −1. Files and keyboards may compose the same accented letter in different ways. */
export function placeOfName(names: readonly string[], name: string): number {
  const composed = name.normalize();
  return names.includes(name) ? names.indexOf(name) : names.findIndex((other) => other.normalize() === composed);
}

/** The number of a vertex. Throws an `InputError` if the graph has no such vertex. */
export function findVertex({ n, names }: Pick<PlanarGraph, "n" | "names">, name: VertexName): number {
  if (names && typeof name === "string") {
    const vertex = placeOfName(names, name);
    if (vertex >= 0) return vertex;
    throw new InputError(`no vertex has the name ${describeValue(name)}${didYouMean(name, names)}`);
  }
  if (/^\d+$/.test(String(name)) && Number(name) < n) return Number(name);
  throw new InputError(`there is no vertex ${describeValue(name)}; the vertices are 0 to ${n - 1}`);
}
