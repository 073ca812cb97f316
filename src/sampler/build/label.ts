import type { PlanarGraph } from "../../graph/planar-graph.js";
import type { RandomStream } from "../../random/stream.js";
import { atLeast } from "../int-list.js";
import { type HalfEdgeMap, NONE } from "./half-edge-map.js";

/** Gives the vertices uniform labels, and lays the map out by label so that no trace of its making remains. */
export class Labeller {
  private labels: Int32Array = new Int32Array(0);
  private origins: Int32Array = new Int32Array(0);

  /** Uses up the map. */
  label(random: RandomStream, map: HalfEdgeMap, m: number): PlanarGraph {
    const { vertices: n, halfEdges, first, next, twin } = map;
    this.labels = atLeast(this.labels, n);
    this.origins = atLeast(this.origins, halfEdges);
    const { labels, origins } = this;
    for (let v = 0; v < n; v++) {
      const other = random.below(v + 1);
      labels[v] = labels[other];
      labels[other] = v;
    }

    // `next` turns into each half-edge's place in its rotation, and `first` into the degree.
    for (let v = 0; v < n; v++) {
      const start = first[v];
      let degree = 0;
      for (let half = start; half !== NONE; ) {
        const after = next[half];
        origins[half] = v;
        next[half] = degree++;
        half = after === start ? NONE : after;
      }
      first[v] = degree;
    }

    // Then `first` turns into the offset.
    const offsets = new Int32Array(n + 1);
    for (let v = 0; v < n; v++) offsets[labels[v] + 1] = first[v];
    for (let label = 0; label < n; label++) offsets[label + 1] += offsets[label];
    for (let v = 0; v < n; v++) first[v] = offsets[labels[v]];
    if (offsets[n] !== 2 * m) throw new Error("Internal error: the graph and its skeleton differ in their edges");

    const targets = new Int32Array(2 * m);
    const twins = new Int32Array(2 * m);
    for (let half = 0; half < halfEdges; half++) {
      const other = twin[half];
      if (other === NONE) continue;
      const place = first[origins[half]] + next[half];
      targets[place] = labels[origins[other]];
      twins[place] = first[origins[other]] + next[other];
    }
    return { n, m, offsets, targets, twins };
  }
}
