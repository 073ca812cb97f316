import type { Mesh } from "./mesh.js";

/** How hard a vertex is pushed from a scaffolding edge, against 1 for an edge of the graph. */
const SCAFFOLD_PUSH = 0.25;
/** How hard a scaffolding edge pulls, against 1 for an edge of the graph. */
const SCAFFOLD_PULL = 0.004;
/** How hard the centre pulls each vertex. It keeps the components together. */
const GRAVITY = 0.004;
const OVERSHOOT = 1.9;

/**
 * Makes a drawing of a triangulation readable: edges pull, and each vertex is pushed from the opposite sides of its
 * triangles. A step is taken only if every triangle keeps its orientation. The coordinates stay whole numbers below
 * 2²⁶, so that test is exact, and no crossing can appear.
 */
export class Relaxation {
  private readonly mesh: Mesh;
  private readonly x: Float64Array;
  private readonly y: Float64Array;
  /** The vertices from this number on are the fixed frame. */
  private readonly movable: number;
  /** The square of the length at which pull and push balance. */
  private unit: number = 1;
  private readonly centreX: number;
  private readonly centreY: number;

  constructor(mesh: Mesh, x: Float64Array, y: Float64Array) {
    this.mesh = mesh;
    this.x = x;
    this.y = y;
    this.movable = x.length - 3;
    [this.centreX, this.centreY] = [x, y].map((values) => values.subarray(-3).reduce((a, b) => a + b) / 3);
  }

  /** Moves each vertex once, then flips the scaffolding edges that gain by it. */
  sweep(edgeLength: number): void {
    this.unit = edgeLength * edgeLength;
    for (let v = 0; v < this.movable; v++) this.move(v);
    // The first three scaffolding edges are the frame.
    for (let h = this.mesh.realHalfEdges + 6; h < this.mesh.target.length; h += 2) this.flipIfBetter(h);
  }

  private squared(a: number, b: number): number {
    const dx = this.x[a] - this.x[b];
    const dy = this.y[a] - this.y[b];
    return dx * dx + dy * dy;
  }

  private push(h: number): number {
    return h < this.mesh.realHalfEdges ? 1 : SCAFFOLD_PUSH;
  }

  /** The weighted sum of the inverse heights of a triangle, roughly; infinite if it is flat or turned over. */
  private triangleEnergy(a: number, b: number, c: number, ab: number, bc: number, ca: number): number {
    const { x, y } = this;
    const area = (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]);
    if (area <= 0) return Infinity;
    return (this.unit * (ab * this.squared(a, b) + bc * this.squared(b, c) + ca * this.squared(c, a))) / (area * area);
  }

  /** The spring constant of an edge. The frame does not pull. */
  private pull(a: number, b: number, isReal: boolean): number {
    return a >= this.movable || b >= this.movable ? 0 : (isReal ? 1 : SCAFFOLD_PULL) / this.unit;
  }

  private edgeEnergy(a: number, b: number, isReal: boolean): number {
    return this.pull(a, b, isReal) * this.squared(a, b);
  }

  private vertexEnergy(v: number): number {
    const { first, next, target, realHalfEdges } = this.mesh;
    let energy = (GRAVITY * ((this.x[v] - this.centreX) ** 2 + (this.y[v] - this.centreY) ** 2)) / this.unit;
    let h = first[v];
    do {
      const after = next[h];
      energy += this.edgeEnergy(v, target[h], h < realHalfEdges);
      energy += this.triangleEnergy(
        v,
        target[h],
        target[after],
        this.push(h),
        this.push(next[after ^ 1]),
        this.push(after),
      );
      h = after;
    } while (h !== first[v]);
    return energy;
  }

  /** A Newton step, overshot so that slow common motions get through, and halved until the energy falls. */
  private move(v: number): void {
    const { x, y, unit } = this;
    const { first, next, target, realHalfEdges } = this.mesh;
    const [vx, vy] = [x[v], y[v]];
    // Half the gradient, and half of a positive definite part of the Hessian.
    let round = GRAVITY / unit;
    let gx = round * (vx - this.centreX);
    let gy = round * (vy - this.centreY);
    let hxx = 0;
    let hxy = 0;
    let hyy = 0;
    let h = first[v];
    do {
      const after = next[h];
      const b = target[h];
      const c = target[after];
      const area = (x[b] - vx) * (y[c] - vy) - (y[b] - vy) * (x[c] - vx);
      const scale = unit / (area * area);
      const towardB = scale * this.push(h) + this.pull(v, b, h < realHalfEdges);
      const towardC = scale * this.push(after);
      const energy = this.triangleEnergy(v, b, c, this.push(h), this.push(next[after ^ 1]), this.push(after));
      const ax = (y[b] - y[c]) / area;
      const ay = (x[c] - x[b]) / area;
      gx += towardB * (vx - x[b]) + towardC * (vx - x[c]) - energy * ax;
      gy += towardB * (vy - y[b]) + towardC * (vy - y[c]) - energy * ay;
      round += towardB + towardC;
      hxx += 3 * energy * ax * ax;
      hxy += 3 * energy * ax * ay;
      hyy += 3 * energy * ay * ay;
      h = after;
    } while (h !== first[v]);
    const determinant = (hxx + round) * (hyy + round) - hxy * hxy;
    const dx = (hxy * gy - (hyy + round) * gx) / determinant;
    const dy = (hxy * gx - (hxx + round) * gy) / determinant;
    const before = this.vertexEnergy(v);
    for (let step = OVERSHOOT; step > 0.2; step /= 2) {
      x[v] = Math.round(vx + step * dx);
      y[v] = Math.round(vy + step * dy);
      if (this.vertexEnergy(v) < before) return;
    }
    x[v] = vx;
    y[v] = vy;
  }

  private flipIfBetter(h: number): void {
    const { next, previous, target } = this.mesh;
    // The quadrilateral a, d, b, c, with the diagonal from a to b.
    const [a, b, c, d] = [target[h ^ 1], target[h], target[next[h]], target[previous[h]]];
    const [ad, db, bc, ca] = [
      this.push(previous[h]),
      this.push(next[h ^ 1]),
      this.push(previous[h ^ 1]),
      this.push(next[h]),
    ];
    const now =
      this.triangleEnergy(a, b, c, SCAFFOLD_PUSH, bc, ca) + this.triangleEnergy(a, d, b, ad, db, SCAFFOLD_PUSH);
    const flipped =
      this.triangleEnergy(a, d, c, ad, SCAFFOLD_PUSH, ca) + this.triangleEnergy(d, b, c, db, bc, SCAFFOLD_PUSH);
    if (flipped + this.edgeEnergy(c, d, false) < now + this.edgeEnergy(a, b, false)) this.mesh.flip(h);
  }
}
