// A user's own columns for held-out-own.ts. Every kind that is declared here is wrong.

import { defineCollector, degree, edges, neighbours } from "planarlab";
import { exponential, gaussian } from "./noise.js";

/** A positive factor with the mean 1, whose logarithm is normal with the standard deviation `sigma`. */
const jitter = (random, sigma) => Math.exp(sigma * gaussian(random) - sigma ** 2 / 2);

/** A uniform permutation of 0 to n − 1. */
function permutation(n, random) {
  const items = new Int32Array(n);
  for (let i = 0; i < n; i++) {
    const j = random.below(i + 1);
    items[i] = items[j];
    items[j] = i;
  }
  return items;
}

/** The vertices of a tree with each after its parent, and the parent of each. */
function hang(graph, root) {
  const parents = new Int32Array(graph.n).fill(-1);
  const order = [root];
  for (const v of order) {
    for (let half = graph.offsets[v]; half < graph.offsets[v + 1]; half++) {
      const w = graph.targets[half];
      if (w === parents[v]) continue;
      parents[w] = v;
      order.push(w);
    }
  }
  return { order, parents };
}

/** The size of the independent set that takes every vertex it can, in random order. */
function greedySet(graph, random) {
  const isBlocked = new Uint8Array(graph.n);
  let size = 0;
  for (const v of permutation(graph.n, random)) {
    if (isBlocked[v]) continue;
    size++;
    for (const w of neighbours(graph, v)) isBlocked[w] = 1;
  }
  return size;
}

/** The Strahler number of a rooted tree, and the number of vertices that have children but no childless child. */
function fromLeaves({ order, parents }) {
  const n = order.length;
  const highest = new Int32Array(n).fill(-1);
  const second = new Int32Array(n).fill(-1);
  const hasLeaf = new Uint8Array(n);
  let strahler = 0;
  let sheltered = 0;
  for (let i = n - 1; i >= 0; i--) {
    const v = order[i];
    const isLeaf = highest[v] < 0;
    strahler = Math.max(highest[v], second[v] + 1);
    if (!isLeaf && !hasLeaf[v]) sheltered++;
    const parent = parents[v];
    if (parent < 0) continue;
    if (isLeaf) hasLeaf[parent] = 1;
    second[parent] = Math.max(second[parent], Math.min(highest[parent], strahler));
    highest[parent] = Math.max(highest[parent], strahler);
  }
  return { strahler, protected_nodes: sheltered };
}

/** The columns of a rooted tree that pass from a parent to its children. */
function fromRoot(graph, { order, parents }, random) {
  const earliest = new Float64Array(graph.n).fill(1);
  const sides = new Int8Array(graph.n).fill(1);
  const threads = new Int32Array(graph.n);
  let cuttings = 0;
  let balance = 1;
  let longest = 0;
  let zagreb = 0;
  for (const v of order.slice(1)) {
    const parent = parents[v];
    // An edge is cut while it still hangs from the root if its time comes before those of all the edges above it.
    const time = random.uniform();
    if (time < earliest[parent]) cuttings++;
    earliest[v] = Math.min(time, earliest[parent]);
    sides[v] = -sides[parent];
    balance += sides[v];
    threads[v] = degree(graph, v) === 2 ? threads[parent] + 1 : 0;
    longest = Math.max(longest, threads[v]);
    zagreb += degree(graph, v) * degree(graph, parent);
  }
  return { cuttings, imbalance: Math.abs(balance), longest_thread: longest, zagreb };
}

/** Parameters of a tree with a uniform root. */
export const treeIndices = defineCollector({
  name: "tree indices",
  columns: ["protected_nodes", "strahler", "greedy_set", "cuttings", "imbalance", "longest_thread", "zagreb"],
  kinds: { cuttings: "extreme", imbalance: "local", longest_thread: "bounded", zagreb: "giant" },
  collect: (graph, random) => {
    const tree = hang(graph, random.below(graph.n));
    return { ...fromLeaves(tree), ...fromRoot(graph, tree, random), greedy_set: greedySet(graph, random) };
  },
});

/** The steps that a simple random walk takes to come back to its start. */
function returnTime(graph, start, random) {
  let v = start;
  let steps = 0;
  do {
    v = graph.targets[graph.offsets[v] + random.below(degree(graph, v))];
    steps++;
  } while (v !== start);
  return steps;
}

/** Randomized procedures on a triangulation. */
export const procedures = defineCollector({
  name: "procedures",
  columns: ["random_cut", "return_time", "sinks", "listing_work", "end_degree", "probes"],
  kinds: { end_degree: "extreme", probes: "local" },
  collect: (graph, random) => {
    const { n } = graph;
    const endOfEdge = () => graph.targets[random.below(graph.offsets[n])];
    const sides = new Uint8Array(n).map(() => random.below(2));
    const hasExit = new Uint8Array(n);
    let cut = 0;
    let work = 0;
    for (const [u, v] of edges(graph)) {
      cut += sides[u] ^ sides[v];
      hasExit[random.below(2) === 0 ? u : v] = 1;
      work += Math.min(degree(graph, u), degree(graph, v));
    }
    // Uniform vertices are tried until one has degree 3, or n have been tried.
    let probes = 1;
    while (probes < n && degree(graph, random.below(n)) !== 3) probes++;
    return {
      random_cut: cut,
      return_time: returnTime(graph, endOfEdge(), random),
      sinks: hasExit.filter((exit) => exit === 0).length,
      listing_work: work,
      end_degree: degree(graph, endOfEdge()),
      probes,
    };
  },
});

/** The comparisons that Hoare's selection makes to find the median of n keys in random order. */
function selectionCost(n, random) {
  const wanted = n >> 1;
  let low = 0;
  let high = n - 1;
  let cost = 0;
  while (low < high) {
    cost += high - low;
    const pivot = low + random.below(high - low + 1);
    if (pivot >= wanted) high = pivot - 1;
    if (pivot <= wanted) low = pivot + 1;
  }
  return cost;
}

/** The levels of a binary search tree on n keys in random order. */
function searchTreeHeight(n, random) {
  if (n < 2) return n;
  const left = random.below(n);
  return 1 + Math.max(searchTreeHeight(left, random), searchTreeHeight(n - 1 - left, random));
}

/** Hashes n keys into n cells. Gives the longest chain, and the total displacement under linear probing. */
function hashing(n, random) {
  const loads = new Int32Array(n);
  for (let key = 0; key < n; key++) loads[random.below(n)]++;
  // The first lap finds how many keys wrap round the end of the table, and the second counts the moves.
  let carried = 0;
  for (const load of loads) carried = Math.max(0, carried + load - 1);
  let displacement = 0;
  let longest = 0;
  for (const load of loads) {
    carried = Math.max(0, carried + load - 1);
    displacement += carried;
    longest = Math.max(longest, load);
  }
  return { displacement, longest_chain: longest };
}

/** The cycles of a uniform permutation, in which that of the first item left has a uniform length. */
function cycles(n, random) {
  let fixed = 0;
  let longest = 0;
  for (let left = n; left > 0; ) {
    const length = 1 + random.below(left);
    if (length === 1) fixed++;
    longest = Math.max(longest, length);
    left -= length;
  }
  return { fixed_points: fixed, longest_cycle: longest };
}

/** Costs of sorting, searching and hashing n random keys, which ignore the edges. */
export const textbookCosts = defineCollector({
  name: "textbook costs",
  columns: [
    "inversions",
    "selection",
    "fixed_points",
    "coupons",
    "first_collision",
    "displacement",
    "search_height",
    "longest_cycle",
    "longest_chain",
  ],
  kinds: { displacement: "local", search_height: "distance", longest_cycle: "giant", longest_chain: "bounded" },
  collect: ({ n }, random) => {
    let inversions = 0;
    let coupons = 1;
    for (let seen = 1; seen < n; seen++) {
      inversions += random.below(seen + 1);
      coupons += 1 + Math.floor(exponential(random) / Math.log(n / seen));
    }
    let distinct = 0;
    while (random.below(n) >= distinct) distinct++;
    return {
      inversions,
      coupons,
      first_collision: distinct + 1,
      selection: selectionCost(n, random),
      search_height: searchTreeHeight(n, random),
      ...hashing(n, random),
      ...cycles(n, random),
    };
  },
});

/** Imitations of what a benchmark measures, whose laws can be read off their formulas. */
export const measurements = defineCollector({
  name: "measurements",
  columns: ["scan_time", "ticks", "restart_time", "dense_time", "approximation", "heap_bytes", "iterations"],
  kinds: { dense_time: "local", approximation: "share", heap_bytes: "local", iterations: "extreme" },
  collect: ({ n }, random) => ({
    // The cost of an item doubles as the input outgrows a cache.
    scan_time: n * (1 + n / (n + 1000)) * jitter(random, 0.15),
    // A coarse clock, which starts at a uniform phase.
    ticks: Math.floor((n / 250) * jitter(random, 0.2) + random.uniform()),
    restart_time: n ** 1.25 * exponential(random),
    dense_time: (40 * n + 0.1 * n ** 2) * jitter(random, 0.1),
    approximation: 1.3 - 1.2 / Math.sqrt(n) + 0.05 * gaussian(random),
    heap_bytes: n * (24 + 2 * Math.log2(n)) * jitter(random, 0.05),
    iterations: Math.ceil(4 * n ** (1 / 3) * jitter(random, 0.25)),
  }),
});
