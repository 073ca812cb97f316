// A user's own columns for varied-own.ts. Every kind that is declared here is wrong.

import { defineCollector, degree, neighbours } from "planarlab";
import { exponential, gaussian, positiveUniform } from "./noise.js";

const sum = (values) => values.reduce((total, value) => total + value, 0);
const greatest = (values) => values.reduce((most, value) => Math.max(most, value), 0);

/** The vertices of a connected graph in breadth-first order, with the depth and the parent of each. */
function search(graph, root) {
  const depths = new Int32Array(graph.n).fill(-1);
  const parents = new Int32Array(graph.n).fill(-1);
  const order = [root];
  depths[root] = 0;
  for (const v of order) {
    for (let half = graph.offsets[v]; half < graph.offsets[v + 1]; half++) {
      const w = graph.targets[half];
      if (depths[w] >= 0) continue;
      depths[w] = depths[v] + 1;
      parents[w] = v;
      order.push(w);
    }
  }
  return { order, depths, parents };
}

/** Parameters of a tree with a uniform root. */
export const treeColumns = defineCollector({
  name: "rooted tree",
  columns: ["independent", "wiener", "width", "log_sizes", "subtree", "heaviest_branch", "root_degree"],
  kinds: { wiener: "local", width: "extreme", log_sizes: "local", heaviest_branch: "share" },
  collect: (graph, random) => {
    const { n } = graph;
    const root = random.below(n);
    const { order, depths, parents } = search(graph, root);
    const sizes = new Float64Array(n).fill(1);
    const levels = new Int32Array(n);
    const isMatched = new Uint8Array(n);
    let wiener = 0;
    let logSizes = Math.log(n);
    let bestSplit = 0;
    for (const v of order.slice(1).reverse()) {
      const parent = parents[v];
      sizes[parent] += sizes[v];
      levels[depths[v]]++;
      wiener += sizes[v] * (n - sizes[v]);
      logSizes += Math.log(sizes[v]);
      bestSplit = Math.max(bestSplit, Math.min(sizes[v], n - sizes[v]));
      if (!isMatched[v] && !isMatched[parent]) isMatched[v] = isMatched[parent] = 1;
    }
    return {
      independent: n - sum(isMatched) / 2,
      wiener,
      width: greatest(levels),
      log_sizes: logSizes,
      subtree: sizes[random.below(n)],
      heaviest_branch: bestSplit / n,
      root_degree: degree(graph, root),
    };
  },
});

/** Deletes all leaves at once until none is left. Gives the number of rounds, and the size of the 2-core that remains. */
function peel(graph, degrees) {
  const remaining = degrees.slice();
  let leaves = [...degrees.keys()].filter((v) => degrees[v] === 1);
  let rounds = 0;
  let kept = graph.n;
  while (leaves.length > 0) {
    rounds++;
    kept -= leaves.length;
    leaves = leaves.flatMap((v) => [...neighbours(graph, v)].filter((w) => --remaining[w] === 1));
  }
  return { rounds, kept };
}

/** Parameters of a connected graph with cycles. */
export const graphColumns = defineCollector({
  name: "connected graph",
  columns: ["peeled_size", "peeling_rounds", "cherries", "distinct_degrees", "pair_distance", "local_minima"],
  kinds: { peeling_rounds: "bounded", pair_distance: "extreme", local_minima: "distance" },
  collect: (graph, random) => {
    const degrees = new Int32Array(graph.n).map((_, v) => degree(graph, v));
    const ranks = new Float64Array(graph.n).map(() => random.uniform());
    const { rounds, kept } = peel(graph, degrees);
    let cherries = 0;
    let minima = 0;
    for (let v = 0; v < graph.n; v++) {
      let leaves = 0;
      let isMinimum = true;
      for (let half = graph.offsets[v]; half < graph.offsets[v + 1]; half++) {
        const w = graph.targets[half];
        if (degrees[w] === 1) cherries += leaves++;
        if (ranks[w] < ranks[v]) isMinimum = false;
      }
      if (isMinimum) minima++;
    }
    return {
      peeled_size: kept,
      peeling_rounds: rounds,
      cherries,
      distinct_degrees: new Set(degrees).size,
      pair_distance: search(graph, random.below(graph.n)).depths[random.below(graph.n)],
      local_minima: minima,
    };
  },
});

/** The comparisons that quicksort makes on n keys in random order. */
function quicksortComparisons(n, random) {
  if (n < 2) return 0;
  const below = random.below(n);
  return n - 1 + quicksortComparisons(below, random) + quicksortComparisons(n - 1 - below, random);
}

/** The length of a longest increasing subsequence, by patience sorting. */
function longestIncreasing(keys) {
  const tops = [];
  for (const key of keys) {
    let low = 0;
    let high = tops.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (tops[middle] < key) low = middle + 1;
      else high = middle;
    }
    tops[low] = key;
  }
  return tops.length;
}

/** The number of keys that exceed all before them. */
function countRecords(keys) {
  let best = -1;
  let records = 0;
  for (const key of keys) {
    if (key <= best) continue;
    best = key;
    records++;
  }
  return records;
}

/** Costs of algorithms on n random keys, which ignore the edges. */
export const algorithmColumns = defineCollector({
  name: "algorithms",
  columns: ["comparisons", "increasing", "records"],
  kinds: { comparisons: "local", increasing: "distance" },
  collect: ({ n }, random) => {
    const keys = new Float64Array(n).map(() => random.uniform());
    return {
      comparisons: quicksortComparisons(n, random),
      increasing: longestIncreasing(keys),
      records: countRecords(keys),
    };
  },
});

/** Imitations of timings and scores, whose laws can be read off their formulas. */
export const syntheticColumns = defineCollector({
  name: "synthetic",
  columns: ["solver_time", "stalled_time", "quality", "success", "gap", "load", "retries", "memory"],
  kinds: { gap: "share", load: "share", retries: "extreme", memory: "local" },
  collect: ({ n }, random) => ({
    solver_time: (3000 + n ** 1.5) * Math.exp(0.5 * gaussian(random)),
    stalled_time: n * (1 + 0.2 * random.uniform()) * (random.uniform() < 0.03 ? 30 : 1),
    quality: 0.9 - 0.8 / Math.log(n) + 0.03 * gaussian(random),
    success: random.uniform() < 0.6 + 1.5 * n ** -0.35 ? 1 : 0,
    gap: 1 + 2 * n ** -0.25 + 0.1 * gaussian(random),
    load: Math.sqrt(Math.log(n)) * (0.8 + 0.4 * random.uniform()),
    retries: Math.floor(exponential(random) / Math.log(4 / 3)),
    memory: n ** 1.2 * positiveUniform(random) ** -0.25,
  }),
});
