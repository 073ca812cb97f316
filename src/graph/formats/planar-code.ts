import type { PlanarGraph } from "../planar-graph.js";

const NARROW_LIMIT = 255;
export const PLANAR_CODE_LIMIT = 65535;

/** Programs disagree on the byte order under the plain header, so a file with two-byte entries names its own. */
export function planarCodeHeader(maxVertices: number): string {
  return maxVertices <= NARROW_LIMIT ? ">>planar_code<<" : ">>planar_code le<<";
}

/** n, then each rotation with vertices from 1 and a closing 0. Above 255 vertices: a 0, then two bytes an entry. */
export function* encodePlanarCode({ n, m, offsets, targets }: PlanarGraph): Generator<Uint8Array> {
  const width = n <= NARROW_LIMIT ? 1 : 2;
  const code = Buffer.alloc(width - 1 + width * (1 + n + 2 * m));
  let at = code.writeUIntLE(n, width - 1, width);
  for (let v = 0; v < n; v++, at += width) {
    for (let h = offsets[v]; h < offsets[v + 1]; h++) at = code.writeUIntLE(targets[h] + 1, at, width);
  }
  yield code;
}
