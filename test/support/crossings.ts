/** The numbers of each element of a kind, in whole grid units, so that the tests below are exact. */
export function shapes(svg, tag) {
  const elements = [...svg.matchAll(new RegExp(`<${tag} [^>]*>`, "g"))];
  return elements.map(([element]) => [...element.matchAll(/"([^"]*)"/g)].map(([, number]) => Math.round(1e4 * number)));
}

const side = (ax, ay, bx, by, x, y) => Math.sign((bx - ax) * (y - ay) - (by - ay) * (x - ax));
const isInside = ([ax, ay, bx, by], x, y) =>
  side(ax, ay, bx, by, x, y) === 0 && (x - ax) * (x - bx) + (y - ay) * (y - by) < 0;
const separates = ([ax, ay, bx, by], [cx, cy, dx, dy]) =>
  side(ax, ay, bx, by, cx, cy) * side(ax, ay, bx, by, dx, dy) < 0;

/** Crossings, vertices on edges and vertices on vertices. */
export function faults(svg) {
  const lines = shapes(svg, "line").map(([a, b, c, d]) => (a <= c ? [a, b, c, d] : [c, d, a, b]));
  const dots = shapes(svg, "circle").map(([x, y]) => [x, y, x, y]);
  let count = dots.length - new Set(dots.map(String)).size;
  const all = [...lines, ...dots].sort((a, b) => a[0] - b[0]);
  for (const [i, a] of all.entries()) {
    for (let j = i + 1; j < all.length && all[j][0] <= a[2]; j++) {
      const b = all[j];
      if ((separates(a, b) && separates(b, a)) || isInside(a, b[0], b[1]) || isInside(b, a[0], a[1])) count++;
    }
  }
  return count;
}
