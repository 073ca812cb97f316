import { HalfEdgeMap } from "../../src/sampler/construction/half-edge-map.js";
import counts from "../fixtures/counts.json";
import { tallyOf } from "./chi-square.js";

/** The rooted 3-connected maps of a shape, from the labelled graphs: each has 4e rootings and n! labellings. */
export function rootedMaps(A, F) {
  const [n, e] = [A + 4, A + F + 6];
  return Array.from({ length: n }, (_, i) => i + 1).reduce(
    (count, k) => count / k,
    4 * e * Number(counts.triconnected[n][e]),
  );
}

/** Numbers the half-edges in the order of a search from the root, which names the rooted map. */
function rootedCode({ next, twin }, root) {
  const numbers = new Array(next.length);
  const found = [];
  const numberOf = (half) => (numbers[half] ??= found.push(half) - 1);
  const code = [];
  numberOf(root);
  for (const half of found) code.push(numberOf(next[half]), numberOf(twin[half]));
  return String.fromCharCode(...code);
}

/** How often a maker of cores gives each rooted map of a shape. */
export function rootedTally(cores, random, A, F, draws, rejections) {
  const map = new HalfEdgeMap();
  return tallyOf(draws, () => {
    map.clear(A + 4, 2 * (A + F + 6));
    return rootedCode(map, cores.addUniform(random, map, A, F, rejections));
  });
}
