// Plain graph algorithms that share no code with the product.

export function adjacency({ n, offsets, targets }) {
  return Array.from({ length: n }, (_, v) => Array.from(targets.subarray(offsets[v], offsets[v + 1])));
}

export function edgeList(graph) {
  return adjacency(graph).flatMap((row, u) =>
    row
      .filter((v) => u < v)
      .sort((a, b) => a - b)
      .map((v) => [u, v]),
  );
}

/** A graph from its rotations. */
export function fromRotations(rows) {
  const offsets = [0];
  for (const row of rows) offsets.push(offsets.at(-1) + row.length);
  const twins = rows.flatMap((row, u) => row.map((v) => offsets[v] + rows[v].indexOf(u)));
  return {
    n: rows.length,
    m: twins.length / 2,
    offsets: Int32Array.from(offsets),
    targets: Int32Array.from(rows.flat()),
    twins: Int32Array.from(twins),
  };
}

/** One number for each labelled graph on up to 10 vertices. */
export function graphNumber({ n, offsets, targets }) {
  let number = 0;
  for (let v = 0; v < n; v++)
    for (let h = offsets[v]; h < offsets[v + 1]; h++)
      if (targets[h] < v) number += 2 ** ((v * (v - 1)) / 2 + targets[h]);
  return number;
}

export function distancesFrom(rows, source, removed = []) {
  const distances = new Map([[source, 0]]);
  for (const [v, distance] of distances)
    for (const w of rows[v]) if (!distances.has(w) && !removed.includes(w)) distances.set(w, distance + 1);
  return distances;
}

export function componentsOf(rows, removed = []) {
  const seen = new Set(removed);
  const found = [];
  for (const v of rows.keys()) {
    if (seen.has(v)) continue;
    found.push([...distancesFrom(rows, v, removed).keys()]);
    for (const w of found.at(-1)) seen.add(w);
  }
  return found;
}

/** Whether no fewer than k vertices disconnect the graph. */
export function isConnected(rows, k, removed = []) {
  if (k === 0) return true;
  return (
    componentsOf(rows, removed).length <= 1 &&
    rows.every((_, v) => k === 1 || v <= (removed.at(-1) ?? -1) || isConnected(rows, k - 1, [...removed, v]))
  );
}

export const CONNECTIVITY = { planar: 0, connected: 1, biconnected: 2, triconnected: 3 };

function countComponents({ n, offsets, targets }) {
  const seen = new Uint8Array(n);
  let count = 0;
  for (let source = 0; source < n; source++) {
    if (seen[source]) continue;
    count++;
    seen[source] = 1;
    const queue = [source];
    for (const v of queue) {
      for (let h = offsets[v]; h < offsets[v + 1]; h++) {
        if (!seen[targets[h]]) queue.push(targets[h]);
        seen[targets[h]] = 1;
      }
    }
  }
  return count;
}

/**
 * What is wrong with the graph as a simple graph with a planar rotation system, if anything. It works on the flat
 * arrays, since it also checks graphs with 10⁶ vertices.
 */
export function embeddingFault(graph) {
  const { n, m, offsets, targets, twins } = graph;
  if (offsets[0] !== 0 || offsets[n] !== 2 * m || targets.length !== 2 * m) return "wrong sizes";
  const lastReachedFrom = new Int32Array(n).fill(-1);
  let faces = 0;
  for (let v = 0; v < n; v++) {
    if (offsets[v] > offsets[v + 1]) return "wrong sizes";
    if (offsets[v] === offsets[v + 1]) faces++;
    for (let h = offsets[v]; h < offsets[v + 1]; h++) {
      if (targets[h] === v || lastReachedFrom[targets[h]] === v) return "a loop or a double edge";
      if (targets[twins[h]] !== v || twins[twins[h]] !== h) return "wrong twins";
      lastReachedFrom[targets[h]] = v;
    }
  }
  const seen = new Uint8Array(2 * m);
  const next = (h) => (twins[h] + 1 < offsets[targets[h] + 1] ? twins[h] + 1 : offsets[targets[h]]);
  for (let start = 0; start < 2 * m; start++) {
    if (!seen[start]) faces++;
    for (let h = start; !seen[h]; h = next(h)) seen[h] = 1;
  }
  return n - m + faces === 2 * countComponents(graph) ? undefined : "Euler's formula fails";
}

/** The pieces left when the graph is split at every set of `size` vertices, each piece keeping the set as a clique. */
export function splitAt(rows, vertices, size) {
  const outside = [...rows.keys()].filter((v) => !vertices.includes(v));
  const sets =
    size === 1 ? vertices.map((v) => [v]) : vertices.flatMap((a) => vertices.filter((b) => a < b).map((b) => [a, b]));
  for (const set of sets) {
    const parts = componentsOf(rows, [...outside, ...set]);
    if (parts.length < 2) continue;
    const joined = rows.map((row, v) => (set.includes(v) ? [...row, ...set] : row));
    return parts.flatMap((part) => splitAt(joined, [...part, ...set], size));
  }
  return [vertices];
}
