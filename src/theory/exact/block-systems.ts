// The classes that are defined by their blocks: planar graphs, forests, cacti, outerplanar and series-parallel graphs.

import { GRAPH_CLASSES } from "../../graph/classes.js";
import { BLOCK_EQUATIONS, type BlockKind } from "../block-equations.js";
import { EQUATIONS } from "../equations.js";
import { type PowerSeries, powerSeries } from "../power-series.js";
import { planarRoots, seriesInT, smallBlockRoots } from "../root-degrees.js";
import type { Series } from "./program.js";
import { ONE_BLOCK, type System } from "./system.js";

/** A thing that is marked in the blocks, at z = x·C′, is marked in the connected graphs. */
const TREE_OF_BLOCKS = {
  C1: EQUATIONS.C1,
  x: EQUATIONS.x,
  graphs: EQUATIONS.C0,
  blocks: "B0",
  cut_vertices: "z - x - x*B1",
};

export function planarSystem(connectivity: number): System {
  const inBlocks = { edges: "edgesB", triangles: "trianglesB", k4s: "k4sB" };
  const marks = [
    { ...TREE_OF_BLOCKS, ...inBlocks },
    { ...ONE_BLOCK, ...inBlocks, graphs: "B0" },
    { ...ONE_BLOCK, graphs: "unpoint(z*T1)", edges: "edgesT", triangles: "trianglesT", k4s: "k4sT" },
  ];
  const vertex = connectivity < 2 ? "x" : "z";
  return {
    equations: { ...EQUATIONS, ...marks[Math.max(0, connectivity - 1)] },
    vertex,
    edge: connectivity < 3 ? "y" : "w",
    unknowns: { p: "y/(1+y)", q: "0" },
    degrees: (scalars, values, last) =>
      powerSeries(scalars, last + 1).operations["*"](
        [values(vertex)],
        planarRoots(GRAPH_CLASSES[connectivity], scalars, values, last),
      ),
  };
}

/** The blocks of a forest are single edges. */
const EDGES_AS_BLOCKS = { B: "z^2*y/2", B1: "z*y", edges: "B", triangles: "0" };

export function smallBlockSystem(kind: BlockKind | "forest", connectivity: number): System {
  const isOneBlock = connectivity === 2;
  const vertex = isOneBlock ? "z" : "x";
  return {
    equations: {
      ...(kind === "forest" ? EDGES_AS_BLOCKS : BLOCK_EQUATIONS[kind]),
      ...(isOneBlock ? { ...ONE_BLOCK, graphs: "B" } : TREE_OF_BLOCKS),
      B0: "B",
      k4s: "0",
    },
    vertex,
    edge: "y",
    unknowns: kind === "forest" ? { z: "0" } : { s: "0" },
    degrees: (scalars, values, last) => {
      const roots = (): PowerSeries<Series> => smallBlockRoots(kind as BlockKind, scalars, values, last);
      const blocks = kind === "forest" ? "z*y*t" : "z*y*roots";
      const equations = { blocks, marked: isOneBlock ? "z*blocks" : "x*exp(blocks)" };
      return seriesInT(equations, scalars, values, last, { roots })("marked");
    },
  };
}
