import type { Mesh } from "./mesh.js";

/** How hard a vertex is pushed from an edge of scaffolding, against 1 for an edge of the graph. */
const SCAFFOLD_PUSH = 0.6;
/** The tension of an edge of scaffolding, against 1 for an edge of the graph. */
const SCAFFOLD_PULL = 0.02;
/** An edge of length d has the energy d + STIFFNESS·d², times its tension. */
const STIFFNESS = 0.05;
/** A vertex that stands for k is pushed as hard as k to this power. */
const BULK_POWER = 1.7;
const OVERSHOOT = 1.8;
/** A step that fails is halved, down to this share of Newton's. */
const SHORTEST_STEP = 0.2;

// An entry of the ring round a vertex v is for a neighbour b, and the triangle v, b, c that follows. It has the place of
// b, the tension of v–b, and the factors on the squares of v–b, of v–c and of 1 in that triangle's barrier.
const X = 0;
const Y = 1;
const TENSION = 2;
const ON_FIRST = 3;
const ON_SECOND = 4;
const ON_OPPOSITE = 5;
const ENTRY = 6;

/**
 * Makes a drawing of a triangulation readable. Edges pull with a nearly constant force, so that long ones do not crush what
 * they surround, and each vertex is pushed from the opposite sides of its triangles. A step is taken only if every
 * triangle keeps its orientation, so no crossing can appear. Pull and push balance at a distance of about 1.
 */
export class Relaxation {
  private readonly mesh: Mesh;
  private readonly gravity: number;
  /** For each vertex, how hard it is pushed. One that stands for many needs room for them all. */
  private readonly bulk: Float64Array;
  /** The neighbours of the vertex that is being moved, and for each the factors of its edge and of the next triangle. */
  private ring: Float64Array = new Float64Array(0);

  /** `gravity` is how hard the centre pulls. It keeps long thin graphs together. */
  constructor(mesh: Mesh, gravity: number) {
    this.mesh = mesh;
    this.gravity = gravity / mesh.n;
    this.bulk = new Float64Array(mesh.n + 3).fill(1);
  }

  /** Call when the mass of a vertex has changed. */
  weigh(v: number): void {
    this.bulk[v] = this.mesh.mass[v] ** BULK_POWER;
  }

  /** Flips the edges of scaffolding that gain by it. The frame and the tether come before those. */
  flipScaffolding(): void {
    for (let h = this.mesh.tether + 2; h < this.mesh.size; h += 2) this.flipIfBetter(h);
  }

  private push(h: number): number {
    return this.mesh.weight[h >> 1] > 0 ? 1 : SCAFFOLD_PUSH;
  }

  /** The frame does not pull. */
  private pull(a: number, b: number, weight: number): number {
    return a >= this.mesh.n || b >= this.mesh.n ? 0 : weight > 0 ? weight : SCAFFOLD_PULL;
  }

  /** Copies what the energy at v depends on into `ring`, and returns where that ends. */
  private gather(v: number): number {
    const { first, next, target, weight, x, y } = this.mesh;
    const { bulk } = this;
    let end = 0;
    let h = first[v];
    do {
      if (end + 2 * ENTRY > this.ring.length)
        this.ring = Float64Array.from({ length: 2 * end + 20 * ENTRY }, (_, i) => this.ring[i] ?? 0);
      const { ring } = this;
      const after = next[h];
      const b = target[h];
      const c = target[after];
      ring[end + X] = x[b];
      ring[end + Y] = y[b];
      ring[end + TENSION] = this.pull(v, b, weight[h >> 1]);
      ring[end + ON_FIRST] = this.push(h) * bulk[c];
      ring[end + ON_SECOND] = this.push(after) * bulk[b];
      ring[end + ON_OPPOSITE] = this.push(next[after ^ 1]) * bulk[v] * this.squared(c, b);
      end += ENTRY;
      h = after;
    } while (h !== first[v]);
    this.ring[end + X] = this.ring[X];
    this.ring[end + Y] = this.ring[Y];
    return end;
  }

  /** The energy with the vertex at a point; infinite if a triangle is flat or turned over. */
  private energyAt(px: number, py: number, end: number, gravity: number): number {
    const { ring } = this;
    let energy = gravity * (px * px + py * py);
    let bx = ring[X] - px;
    let by = ring[Y] - py;
    let toB = bx * bx + by * by;
    for (let at = 0; at < end; at += ENTRY) {
      const cx = ring[at + ENTRY + X] - px;
      const cy = ring[at + ENTRY + Y] - py;
      const toC = cx * cx + cy * cy;
      const area = bx * cy - by * cx;
      if (area <= 0) return Infinity;
      energy += ring[at + TENSION] * (Math.sqrt(toB) + STIFFNESS * toB);
      energy += (ring[at + ON_FIRST] * toB + ring[at + ON_SECOND] * toC + ring[at + ON_OPPOSITE]) / (area * area);
      bx = cx;
      by = cy;
      toB = toC;
    }
    return energy;
  }

  /** A Newton step, overshot so that slow common motions get through, and halved until the energy falls. */
  move(v: number): void {
    const { x, y, mass } = this.mesh;
    const end = this.gather(v);
    const { ring } = this;
    const px = x[v];
    const py = y[v];
    const gravity = this.gravity * mass[v];
    let energy = gravity * (px * px + py * py);
    // Half the gradient, and half of a positive definite part of the Hessian.
    let gx = gravity * px;
    let gy = gravity * py;
    let hxx = gravity;
    let hxy = 0;
    let hyy = gravity;
    for (let at = 0; at < end; at += ENTRY) {
      const bx = ring[at + X] - px;
      const by = ring[at + Y] - py;
      const cx = ring[at + ENTRY + X] - px;
      const cy = ring[at + ENTRY + Y] - py;
      const toB = bx * bx + by * by;
      const length = Math.sqrt(toB);
      const perArea = 1 / (bx * cy - by * cx);
      const squared = perArea * perArea;
      const barrier =
        (ring[at + ON_FIRST] * toB + ring[at + ON_SECOND] * (cx * cx + cy * cy) + ring[at + ON_OPPOSITE]) * squared;
      const towardB = ring[at + ON_FIRST] * squared + ring[at + TENSION] * (0.5 / length + STIFFNESS);
      const towardC = ring[at + ON_SECOND] * squared;
      // The gradient of the logarithm of the area.
      const ax = (by - cy) * perArea;
      const ay = (cx - bx) * perArea;
      energy += barrier + ring[at + TENSION] * (length + STIFFNESS * toB);
      gx -= towardB * bx + towardC * cx + barrier * ax;
      gy -= towardB * by + towardC * cy + barrier * ay;
      hxx += towardB + towardC + 3 * barrier * ax * ax;
      hxy += 3 * barrier * ax * ay;
      hyy += towardB + towardC + 3 * barrier * ay * ay;
    }
    const determinant = hxx * hyy - hxy * hxy;
    const dx = (hxy * gy - hyy * gx) / determinant;
    const dy = (hxy * gx - hxx * gy) / determinant;
    for (let step = OVERSHOOT; step > SHORTEST_STEP; step /= 2) {
      if (!(this.energyAt(px + step * dx, py + step * dy, end, gravity) < energy)) continue;
      x[v] += step * dx;
      y[v] += step * dy;
      return;
    }
  }

  private squared(a: number, b: number): number {
    const { x, y } = this.mesh;
    const dx = x[a] - x[b];
    const dy = y[a] - y[b];
    return dx * dx + dy * dy;
  }

  /** The sum over the corners of a triangle of their bulk over their height squared. The others are its sides' pushes. */
  private barrier(a: number, b: number, c: number, ab: number, bc: number, ca: number): number {
    const { bulk } = this;
    const area = this.mesh.area(a, b, c);
    if (area <= 0) return Infinity;
    return (
      (ab * bulk[c] * this.squared(a, b) + bc * bulk[a] * this.squared(b, c) + ca * bulk[b] * this.squared(c, a)) /
      (area * area)
    );
  }

  private flipIfBetter(h: number): void {
    const { next, previous, target } = this.mesh;
    // The quadrilateral a, d, b, c, with the diagonal from a to b.
    const a = target[h ^ 1];
    const b = target[h];
    const c = target[next[h]];
    const d = target[previous[h]];
    const ad = this.push(previous[h]);
    const db = this.push(next[h ^ 1]);
    const bc = this.push(previous[h ^ 1]);
    const ca = this.push(next[h]);
    const flipped = this.barrier(a, d, c, ad, SCAFFOLD_PUSH, ca) + this.barrier(d, b, c, db, bc, SCAFFOLD_PUSH);
    if (flipped === Infinity) return;
    const now = this.barrier(a, b, c, SCAFFOLD_PUSH, bc, ca) + this.barrier(a, d, b, ad, db, SCAFFOLD_PUSH);
    const longer =
      this.pull(c, d, 0) * Math.sqrt(this.squared(c, d)) - this.pull(a, b, 0) * Math.sqrt(this.squared(a, b));
    if (flipped + longer < now) this.mesh.flip(h);
  }
}
