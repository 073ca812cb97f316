import type { PlanarGraph } from "../graph/planar-graph.js";
import { components } from "../graph/search.js";
import { Mesh } from "./mesh.js";

/** One half-edge of each face, with the length of the face. */
function* faces(mesh: Mesh, halfEdges: Iterable<number>): Generator<[number, number]> {
  const seen = new Set<number>();
  for (const h of halfEdges) {
    if (seen.has(h)) continue;
    const face = mesh.face(h);
    for (const side of face) seen.add(side);
    yield [h, face.length];
  }
}

/** Cuts triangles off a face, never doubling an edge. A face of a connected simple map always has such a corner. */
function cutEars(mesh: Mesh, start: number, length: number, adjacent: Set<number>): void {
  for (let h = start, sides = length; sides > 3; h = mesh.nextInFace(h)) {
    const third = mesh.nextInFace(mesh.nextInFace(h));
    const [u, v] = [mesh.origin(h), mesh.origin(third)];
    if (u === v || adjacent.has(pairKey(mesh, u, v))) continue;
    adjacent.add(pairKey(mesh, u, v));
    h = mesh.addEdge(u, h, v, third);
    sides--;
  }
}

function pairKey(mesh: Mesh, u: number, v: number): number {
  return Math.min(u, v) * mesh.first.length + Math.max(u, v);
}

/**
 * A simple triangulation that contains the graph with its rotations. Vertices n, n + 1 and n + 2 are an outer frame,
 * and each component turns its longest face toward it. `outer` is a half-edge of the face outside the frame.
 */
export function triangulate(graph: PlanarGraph): { mesh: Mesh; outer: number } {
  const mesh = new Mesh(graph);
  const [a, b, c] = [mesh.addVertex(), mesh.addVertex(), mesh.addVertex()];
  const ab = mesh.addEdge(a, -1, b, -1);
  const bc = mesh.addEdge(b, ab ^ 1, c, -1);
  mesh.addEdge(c, bc ^ 1, a, ab);

  let anchor = ab;
  for (const component of components(graph)) {
    let [corner, longest] = [-1, 0];
    for (const [h, length] of faces(
      mesh,
      Array.from(component).flatMap((v) => mesh.around(v)),
    )) {
      if (length > longest) [corner, longest] = [h, length];
    }
    anchor = mesh.addEdge(mesh.origin(anchor), anchor, corner < 0 ? component[0] : mesh.origin(corner), corner) ^ 1;
  }

  const adjacent = new Set(mesh.target.map((v, h) => pairKey(mesh, mesh.origin(h), v)));
  for (const [h, length] of [...faces(mesh, mesh.target.keys())]) cutEars(mesh, h, length, adjacent);
  return { mesh, outer: ab ^ 1 };
}
