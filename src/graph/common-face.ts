import { graphOfLists, simpleGraph } from "./adjacency.js";
import { edges, neighbours, type PlanarGraph } from "./planar-graph.js";
import { planarEmbedding } from "./planarity/planarity.js";

/** Moves a neighbour in a rotation to just before or just after another. */
function moveBeside(rotation: number[], moved: number, anchor: number, side: "before" | "after"): void {
  rotation.splice(rotation.indexOf(moved), 1);
  rotation.splice(rotation.indexOf(anchor) + (side === "after" ? 1 : 0), 0, moved);
}

/**
 * The same simple graph, embedded so that these distinct vertices lie on one face; undefined if no embedding has them
 * so. If they form a cycle, that is the whole boundary of the face. It takes linear time, for a few vertices.
 *
 * A new vertex is joined to them all, and removed once the graph has been embedded with it.
 */
export function embedWithCommonFace(graph: PlanarGraph, vertices: readonly number[]): PlanarGraph | undefined {
  const apex = graph.n;
  const ends = Int32Array.from([...edges(graph), ...vertices.map((v) => [v, apex])].flat());
  const joined = planarEmbedding(simpleGraph(apex + 1, ends).graph);
  if (!joined) return undefined;
  const rotations = Array.from({ length: apex + 1 }, (_, v) => [...neighbours(joined, v)]);
  const [ring] = rotations.splice(apex);
  // An edge between two that follow each other round the apex is laid along the path through it, outside all else.
  for (const [i, u] of ring.entries()) {
    const v = ring[(i + 1) % ring.length];
    if (!rotations[u].includes(v)) continue;
    moveBeside(rotations[u], v, apex, "before");
    moveBeside(rotations[v], u, apex, "after");
  }
  const targets = Int32Array.from(rotations.flat().filter((v) => v !== apex));
  return { ...graph, ...graphOfLists({ offsets: graph.offsets, targets }) };
}
