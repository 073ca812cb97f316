import { degree, type PlanarGraph } from "./planar-graph.js";
import { BreadthFirst, components } from "./search.js";

/** The mean distance from a vertex to the others of its component; 0 if it is isolated. */
export function meanDistance(graph: PlanarGraph, source: number): number {
  const walker = new BreadthFirst(graph);
  const reached = walker.search(source);
  return reached.reduce((sum, v) => sum + walker.distances[v], 0) / Math.max(1, reached.length - 1);
}

/**
 * The largest distance within any component, exactly, by Takes and Kosters' bounding of eccentricities.
 * A search from s shows that max(d, ecc(s) − d) ≤ ecc(v) ≤ ecc(s) + d, where d = dist(s, v).
 */
export function diameter(graph: PlanarGraph): number {
  const walker = new BreadthFirst(graph);
  const lower = new Int32Array(graph.n);
  const upper = new Int32Array(graph.n).fill(graph.n);
  const searched = new Uint8Array(graph.n);
  let longest = 0;
  for (const component of components(graph)) {
    if (component.length - 1 <= longest) continue;
    // Searches from the rim raise the longest path, and searches from the centre lower the upper bounds.
    for (let source = component[0], toRim = true; source >= 0; toRim = !toRim) {
      const reached = walker.search(source);
      const eccentricity = walker.distances[reached[reached.length - 1]];
      longest = Math.max(longest, eccentricity);
      searched[source] = 1;
      let [rim, centre] = [-1, -1];
      for (let i = 0; i < reached.length; i++) {
        const v = reached[i];
        const d = walker.distances[v];
        lower[v] = Math.max(lower[v], d, eccentricity - d);
        upper[v] = Math.min(upper[v], eccentricity + d);
        if (searched[v]) continue;
        if (upper[v] > longest && (rim < 0 || upper[v] > upper[rim])) rim = v;
        if (
          centre < 0 ||
          lower[v] < lower[centre] ||
          (lower[v] === lower[centre] && degree(graph, v) > degree(graph, centre))
        )
          centre = v;
      }
      walker.forget(reached);
      source = toRim || rim < 0 ? rim : centre;
    }
  }
  return longest;
}
