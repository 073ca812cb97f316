// From a class and the things to mark, to the program that computes their series.

import { compileEquations, type Scalars, type Values } from "../arithmetic.js";
import type { BlockKind } from "../block-equations.js";
import { type Dual, dualNumbers } from "../dual-numbers.js";
import { planarSystem, smallBlockSystem } from "./block-systems.js";
import { cubicSystem } from "./cubic-system.js";
import { FOUR_CONNECTED, QUADRANGULATIONS, TRIANGULATIONS } from "./map-systems.js";
import { type Program, Recorder, type Series, ZERO } from "./program.js";
import type { System } from "./system.js";

const MAPS = { triangulation: TRIANGULATIONS, "4-connected": FOUR_CONNECTED, quadrangulation: QUADRANGULATIONS };

/** Which series count a class. */
export type Enumeration =
  | { readonly kind: "planar" | "cubic" | "forest" | BlockKind; readonly connectivity: number }
  | { readonly kind: keyof typeof MAPS; readonly connectivity?: undefined };

/** What can be summed over the graphs of a size: 1, 1 if connected, the square of the edges, and collectors' columns. */
export const MARKS = [
  "graphs",
  "connected",
  "edges^2",
  "edges",
  "components",
  "blocks",
  "cut_vertices",
  "triangles",
  "k4s",
] as const;

/** One of those, or for a number k the vertices of that degree. */
export type Mark = (typeof MARKS)[number] | number;

function systemOf({ kind, connectivity }: Enumeration): System {
  if (connectivity === undefined) return MAPS[kind];
  if (kind === "planar") return planarSystem(connectivity);
  return kind === "cubic" ? cubicSystem(connectivity) : smallBlockSystem(kind, connectivity);
}

interface Solved<T> {
  readonly values: Values<string, T>;
  /** The unknowns, in the order of the system. */
  readonly unknowns: T[];
  /** For each input that has an equation, the difference of the two. */
  readonly constraints: T[];
}

/** Sets up a system at the weights x and y. `unknown` makes the next unknown from its constant term. */
function setUp<T>(system: System, scalars: Scalars<T>, x: T, y: T, unknown: (start: T, i: number) => T): Solved<T> {
  const names = Object.keys(system.unknowns);
  const starts = compileEquations(system.unknowns, scalars)({ y });
  const unknowns = names.map((name, i) => unknown(starts(name), i));
  const inputs = { [system.vertex]: x, [system.edge]: y };
  for (const [i, name] of names.entries()) inputs[name] = unknowns[i];
  const sideOf = (name: string): T =>
    compileEquations({ ...system.equations, side: system.equations[name] }, scalars)(inputs)("side");
  const constraints = Object.keys(inputs)
    .filter((name) => name in system.equations)
    .map((name) => scalars.operations["-"](sideOf(name), inputs[name]));
  return { values: compileEquations(system.equations, scalars)(inputs), unknowns, constraints };
}

/** The program whose outputs are the series of the marks, which are exponential but for rooted maps. */
export function programFor(enumeration: Enumeration, marks: readonly Mark[]): Program {
  const system = systemOf(enumeration);
  const recorder = new Recorder();
  const { scalars, x, y } = recorder;
  const { "+": plus, "*": times } = scalars.operations;
  const { values, unknowns, constraints } = setUp(system, scalars, x, y, (start) => recorder.unknown(start));

  /** A second edge is marked by y·d/dy. */
  const edgePairs = (): Series => {
    const unknown = ([, start]: Dual<Series>, i: number): Dual<Series> => [unknowns[i], recorder.unknown(start)];
    const derived = setUp(system, dualNumbers(scalars), [x, ZERO], [y, y], unknown);
    constraints.push(...derived.constraints.map(([, slope]) => slope));
    return derived.values("edges")[1];
  };
  const last = Math.max(0, ...marks.filter((mark) => typeof mark === "number"));
  const degrees = marks.some((mark) => typeof mark === "number") ? system.degrees(scalars, values, last) : [];

  // A graph is its marked component beside any set of others.
  const isConnected = enumeration.connectivity !== 0;
  const others = isConnected ? scalars.number(1) : scalars.functions.exp(values("graphs"));
  const outputs = marks.map((mark) => {
    if (typeof mark === "number") return times(degrees[mark] ?? ZERO, others);
    if (mark === "connected" || (mark === "graphs" && isConnected)) return values("graphs");
    if (mark === "graphs") return others;
    if (mark !== "edges^2") return times(values(mark === "components" ? "graphs" : mark), others);
    return times(plus(edgePairs(), isConnected ? ZERO : times(values("edges"), values("edges"))), others);
  });
  return recorder.finish(constraints, outputs);
}
