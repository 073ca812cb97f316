import type { PlanarGraph } from "../graph/planar-graph.js";

/** A planar map that can gain and flip edges. The twin of half-edge h is h ^ 1. */
export class Mesh {
  /** One half-edge that leaves each vertex, or −1. */
  readonly first: number[];
  readonly target: number[] = [];
  /** The next and the previous half-edge round the same vertex. */
  readonly next: number[] = [];
  readonly previous: number[] = [];
  /** Half-edges below this number are the graph's own; the others are scaffolding. */
  readonly realHalfEdges: number;

  constructor(graph: PlanarGraph) {
    this.first = Array(graph.n).fill(-1);
    this.realHalfEdges = 2 * graph.m;
    const numbers = new Int32Array(2 * graph.m);
    for (let h = 0; h < 2 * graph.m; h++) {
      if (h > graph.twins[h]) continue;
      numbers[h] = this.addLooseEdge(graph.targets[graph.twins[h]], graph.targets[h]);
      numbers[graph.twins[h]] = numbers[h] + 1;
    }
    for (let v = 0; v < graph.n; v++) {
      for (let h = graph.offsets[v]; h < graph.offsets[v + 1]; h++) this.insertBefore(numbers[h], this.first[v]);
    }
  }

  origin(h: number): number {
    return this.target[h ^ 1];
  }

  nextInFace(h: number): number {
    return this.next[h ^ 1];
  }

  /** The half-edges that leave a vertex, in order. */
  around(v: number): number[] {
    return this.first[v] < 0 ? [] : this.orbit(this.first[v], (h) => this.next[h]);
  }

  face(h: number): number[] {
    return this.orbit(h, (k) => this.nextInFace(k));
  }

  addVertex(): number {
    return this.first.push(-1) - 1;
  }

  /** Joins two corners, each named by the half-edge that leaves it along its face, or −1 at an isolated vertex. */
  addEdge(u: number, cornerAtU: number, v: number, cornerAtV: number): number {
    const h = this.addLooseEdge(u, v);
    this.insertBefore(h, cornerAtU);
    this.insertBefore(h + 1, cornerAtV);
    return h;
  }

  /** Replaces an edge between two triangles by the other diagonal. */
  flip(h: number): void {
    const corners = [h, h ^ 1].map((half) => this.nextInFace(this.nextInFace(half)));
    for (const half of [h, h ^ 1]) {
      this.first[this.origin(half)] = this.next[half];
      this.next[this.previous[half]] = this.next[half];
      this.previous[this.next[half]] = this.previous[half];
    }
    this.target[h ^ 1] = this.origin(corners[0]);
    this.target[h] = this.origin(corners[1]);
    this.insertBefore(h, corners[0]);
    this.insertBefore(h ^ 1, corners[1]);
  }

  private orbit(start: number, step: (h: number) => number): number[] {
    const orbit = [start];
    for (let h = step(start); h !== start; h = step(h)) orbit.push(h);
    return orbit;
  }

  private addLooseEdge(u: number, v: number): number {
    const h = this.target.length;
    this.target.push(v, u);
    this.next.push(h, h + 1);
    this.previous.push(h, h + 1);
    return h;
  }

  private insertBefore(h: number, corner: number): void {
    if (corner < 0) {
      this.first[this.origin(h)] = h;
      return;
    }
    this.next[h] = corner;
    this.previous[h] = this.previous[corner];
    this.next[this.previous[corner]] = h;
    this.previous[corner] = h;
  }
}
