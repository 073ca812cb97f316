// The cubic planar graphs that need not be 3-connected: all of them, the connected ones and the 2-connected ones.

import { GRAPH_CLASSES } from "../graph/classes.js";
import { maxDegree } from "../graph/planar-graph.js";
import { cubicMethod } from "../sampler/cubic/method.js";
import { byExactMethod } from "./by-exact-method.js";
import { cubic3Connected } from "./cubic-3-connected.js";
import type { ClassRecord } from "./family.js";
import { GIANT_CORE } from "./regimes.js";

/** The fewest vertices of a cubic graph that is not 3-connected, and of a connected one that has a bridge. */
const FEWEST = { withTwoCut: 8, withBridge: 10 };

function cubicRecord<const Name extends string>(
  least: 0 | 1 | 2,
  names: Pick<ClassRecord<Name>, "name" | "spellings" | "words">,
): ClassRecord<Name> {
  return byExactMethod({
    ...names,
    fewestVertices: 4,
    sizeObstacle: cubic3Connected.sizeObstacle,
    connectivity: (n) => {
      if (n < FEWEST.withTwoCut) return 3;
      return least === 1 && n < FEWEST.withBridge ? 2 : least;
    },
    edges: "3*n/2",
    traits: { degrees: [3, 3] },
    // The edges have been counted, so the mean degree is 3.
    contains: (graph) => maxDegree(graph) === 3,
    forbidden: "a vertex whose degree is not 3",
    enumeration: { kind: "cubic", connectivity: least },
    method: cubicMethod(least),
    theory: (laws, _, lastDegree) => laws.cubicGraphLimits(GRAPH_CLASSES[least], lastDegree),
    regime: () => GIANT_CORE,
  });
}

export const cubic: ClassRecord<"cubic"> = cubicRecord(0, {
  name: "cubic",
  spellings: ["3-regular", "trivalent"],
  words: "cubic planar graph",
});

export const cubicConnected: ClassRecord<"cubic-connected"> = cubicRecord(1, {
  name: "cubic-connected",
  spellings: ["connected-cubic", "3-regular-connected", "connected-3-regular"],
  words: "connected cubic planar graph",
});

export const cubic2Connected: ClassRecord<"cubic-2-connected"> = cubicRecord(2, {
  name: "cubic-2-connected",
  spellings: ["2-connected-cubic", "cubic-biconnected", "biconnected-cubic", "3-regular-2-connected"],
  words: "2-connected cubic planar graph",
});
