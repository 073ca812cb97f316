// Classes that are one of ours with a number of edges, and classes that we lack.

import { fold, parseChoice } from "../text/choices.js";
import { InputError } from "../text/error.js";
import { describeValue } from "../text/numbers.js";
import type { GraphClass } from "./classes.js";
import { CLASS_WORDS, GRAPH_CLASSES } from "./classes.js";

/** Each as a class and the formula of its edges. */
export const NAMED_CLASSES = {
  tree: { base: "connected", edges: "n - 1", fewestVertices: 1, words: "tree" },
  triangulation: { base: "planar", edges: "3*n - 6", fewestVertices: 3, words: "triangulation" },
  "cubic-3-connected": {
    base: "triconnected",
    edges: "3*n/2",
    fewestVertices: 4,
    words: "3-connected cubic planar graph",
  },
} as const;

export type NamedClass = keyof typeof NAMED_CLASSES;

/** What a request may give as its class. */
export type RequestClass = GraphClass | NamedClass;
export const REQUEST_CLASSES: readonly RequestClass[] = [
  ...GRAPH_CLASSES,
  ...(Object.keys(NAMED_CLASSES) as NamedClass[]),
];

export function isNamedClass(name: RequestClass): name is NamedClass {
  return Object.hasOwn(NAMED_CLASSES, name);
}

/** The class that the graphs with n vertices lie in. Every triangulation but the triangle is 3-connected. */
export function baseClass(name: RequestClass, n: number = Infinity): GraphClass {
  if (name === "triangulation" && n > 3) return "triconnected";
  return isNamedClass(name) ? NAMED_CLASSES[name].base : name;
}

/** One graph of the class, as it reads in a sentence. */
export function graphWords(name: RequestClass): string {
  return isNamedClass(name) ? NAMED_CLASSES[name].words : `${CLASS_WORDS[name]} graph`;
}

const BY_FILTER = "For small n, draw planar graphs and keep those that are";
const FORESTS = "Planar graphs with mu below 0.5 are mostly forests, and those that are forests are uniform ones.";

/** Classes that people ask for, in folded form, each with the nearest thing that can be done. */
const LACKING = new Map([
  ["bipartite", `Trees are bipartite (class tree). ${BY_FILTER} bipartite.`],
  ["outerplanar", `Trees are outerplanar (class tree). ${BY_FILTER} outerplanar.`],
  ["seriesparallel", `${BY_FILTER} series-parallel, which is when cores == 0.`],
  ["cubic", "The 3-connected ones are the class cubic-3-connected."],
  ["3regular", "The 3-connected ones are the class cubic-3-connected."],
  ["4connected", "The nearest is triconnected; for small n, keep those of its graphs that are 4-connected."],
  ["5connected", "The nearest is triconnected."],
  ["trianglefree", `${BY_FILTER} triangle-free.`],
  ["quadrangulation", "The nearest is triangulation."],
  ["forest", FORESTS],
]);

export function isLackingClass(input: unknown): boolean {
  return typeof input === "string" && LACKING.has(fold(input));
}

/** Reads a class as typed. One that we lack is told so. */
export function parseClass(input: unknown): RequestClass {
  const advice = typeof input === "string" ? LACKING.get(fold(input)) : undefined;
  if (advice === undefined) return parseChoice(input, REQUEST_CLASSES);
  throw new InputError(`planarlab has no sampler for the class ${describeValue(input)}. ${advice}`);
}
