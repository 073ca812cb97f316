import { type Closure, hexagonVertex } from "../cores/closure.js";
import { IntList } from "../int-list.js";
import { type HalfEdgeMap, NONE } from "./half-edge-map.js";

/**
 * The primal map of an admissible dissection: each face gives an edge between its two black corners. Every leaf
 * closes one face, so the edges are numbered by the leaves, and the two faces outside the hexagon come last.
 */
export class PrimalMap {
  /** For each leaf that is still open: its height, and the first half of its edge. */
  private readonly open: IntList = new IntList();

  /** Adds the map with its inner vertices. Returns the half of the root edge h0–h2 at h0; the poles get no number. */
  add(map: HalfEdgeMap, closure: Closure, blacks: number, root: number): number {
    const firstVertex = map.vertices;
    for (let k = 0; k < blacks; k++) map.addVertex();
    this.open.length = 0;
    this.walk(map, closure, firstVertex, closure.start, closure.corners, 0);
    this.walk(map, closure, firstVertex, 0, closure.start, 6);
    return this.addHexagon(map, root);
  }

  /** Crosses the stems of a stretch of corners, and shares out each corner it comes to among the faces there. */
  private walk(
    map: HalfEdgeMap,
    { stems, heights, corners }: Closure,
    firstVertex: number,
    from: number,
    to: number,
    lift: number,
  ): void {
    const { open } = this;
    for (let corner = from; corner < to; corner++) {
      const height = heights[corner + 1] + lift;
      if (heights[corner + 1] > heights[corner]) {
        open.push(height - 2);
        open.push(map.addEdge());
      }
      const { data } = open;
      let top = open.length - 2;
      if (height & 1) while (data[top] === height + 1) top -= 2;
      else {
        const vertex = firstVertex + (stems[corner + 1 === corners ? 0 : corner + 1] >> 3);
        for (; data[top] === height + 1; top -= 2) append(map, vertex, data[top + 1] + 1);
        append(map, vertex, data[top + 1] + (data[top] === height ? 1 : 0));
      }
      open.length = top + 2;
    }
  }

  /** Gives the leaves that stayed open their corners on the hexagon, and adds the edges h0–h4 and h0–h2. */
  private addHexagon(map: HalfEdgeMap, root: number): number {
    const toH4 = map.addEdge();
    const rootEdge = map.addEdge();
    map.splice(toH4, rootEdge);
    map.first[map.addVertex()] = toH4 + 1;
    const { data, length } = this.open;
    // The hexagon faces the tree, so its rotations run against the walk: each corner goes right after the outer
    // edge. The vertex that the turn starts at gets the corners from the end of the turn first.
    const wrap = data[0] + 5;
    for (let wrapped = 1; wrapped >= 0; wrapped--) {
      for (let i = 0; i < length; i += 2) {
        const height = data[i];
        const sides = height + 2 - (i + 2 < length ? data[i + 2] : data[0] + 6);
        const corners = height & 1 ? (sides === 0 ? 2 : 1) : sides < 2 ? 1 : 0;
        for (let k = 0; k < corners; k++) {
          const at = (height & ~1) + 2 * k;
          if (at >= wrap !== (wrapped === 1)) continue;
          const vertex = hexagonVertex(at, root);
          map.splice(vertex === 0 ? rootEdge : vertex === 2 ? rootEdge + 1 : toH4 + 1, data[i + 1] + 1 - k);
        }
      }
    }
    return rootEdge;
  }
}

/** Ends the rotation of a vertex with this half-edge. `first` holds the latest one. */
function append(map: HalfEdgeMap, vertex: number, half: number): void {
  if (map.first[vertex] !== NONE) map.splice(map.first[vertex], half);
  map.first[vertex] = half;
}
