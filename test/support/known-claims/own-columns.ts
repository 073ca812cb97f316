// Columns with no kind or a wrong one, formulas with an onset of their own, and claims on μ, conditions and medians.

import { defineCollector, degreeCounts } from "planarlab";
import { fails, holds, power, surelyFails, surelyHolds, theory } from "./claim.js";

const LEAVES = 1 / Math.E;

const guessed = defineCollector({
  name: "guessed",
  columns: ["tips", "far_tips", "merge", "sieve", "hub_root", "double_log", "settling", "flat"],
  kinds: { far_tips: "distance", merge: "local", sieve: "local", flat: "extreme" },
  collect: (graph, random) => {
    const { n } = graph;
    const counts = degreeCounts(graph);
    const noise = () => 0.9 + random.uniform() / 5;
    return {
      tips: counts[1],
      far_tips: counts[1],
      merge: n * Math.log2(n) * noise(),
      sieve: n ** 0.75 * noise(),
      hub_root: Math.sqrt(counts.findLastIndex((count) => count > 0)),
      double_log: Math.log(Math.log(n)) * noise(),
      settling: (5 + 8 / Math.sqrt(n)) * noise(),
      flat: 3 * noise(),
    };
  },
});

/** One run in twenty takes fifty times as long. */
const timer = defineCollector({
  name: "timer",
  columns: ["cost"],
  collect: ({ n }, random) => ({ cost: n * (1 + random.uniform() / 5) * (random.uniform() < 0.05 ? 50 : 1) }),
});
const MEAN_COST = 1.1 * (0.95 + 0.05 * 50);

const TREES = { sampler: 2, class: "tree", collectors: ["degrees"] };
const curve = (limit, fit) => ({ limit, fit });

export const OWN_COLUMNS_TABLE = {
  "guessed kinds": {
    design: { ...TREES, sizes: [200, 600, 2000, 6000], samples: 200, collectors: [guessed] },
    claims: [
      holds("tips / n", { limit: LEAVES }),
      surelyFails("tips / n", { limit: 0.4 }),
      surelyHolds("far_tips", power(1)),
      surelyFails("far_tips", power(0.5)),
      holds("far_tips / n", { limit: LEAVES }),
      fails("merge / n", { limit: 14, tolerance: 3 }),
      surelyHolds("sieve", power(0.75)),
      surelyFails("sieve", power(1)),
      holds("sieve / n", { limit: 0 }),
      fails("sieve / n", { limit: 0.1, tolerance: 0.03 }),
      fails("hub_root", { limit: 3.2, tolerance: 0.8 }),
      fails("double_log", { limit: 3, tolerance: 1 }),
      holds("settling", { limit: 5 }),
      surelyFails("settling", { limit: 6 }),
      surelyHolds("flat", { limit: 3 }),
    ],
  },
  "timings with outliers": {
    design: { ...TREES, sizes: [100, 300, 1000, 3000], samples: 25, collectors: [timer] },
    claims: [
      holds("cost", power(1)),
      holds("cost / n", { limit: MEAN_COST }),
      holds("cost / n", { limit: MEAN_COST, bias: 1 }),
      holds("cost", { ...power(1), summary: "median" }),
      surelyFails("cost", { ...power(1.5), summary: "median" }),
    ],
  },
  "rewritten formulas": {
    design: { ...TREES, sizes: [200, 600, 2000], samples: 100 },
    claims: [
      surelyHolds("N(1) / (n + 100)", theory),
      holds("N(1) / (n + 2000)", theory),
      holds("N(1) / (n + 10^7)", theory),
      holds("(N(1) + 4000) / (N(3) + 4000)", { limit: 2 }),
      holds("max(N(1), 2000) / n", { limit: LEAVES }),
      holds("sqrt(N(1)^2 + 10^7) / n", { limit: LEAVES }),
      surelyFails("Z(6)", { limit: 0.006 }),
      surelyFails("Z(6) - 0.006", { limit: 0 }),
      surelyFails("Z(6) / 1000", { limit: 0 }),
      surelyHolds("1000 * (Z(1) - 1/e)", { limit: 0 }),
      surelyHolds("sum(k^2 * Z(k))", { limit: 5 }),
      // The condition moves the mean by a term in 1/√n.
      holds("Z(1)", { limit: LEAVES, given: "N(1) > n / e" }),
      surelyFails("Z(1)", { limit: 0.45, given: "N(1) > n / e" }),
    ],
  },
  "rounded edges": {
    design: { ...TREES, class: "connected", mu: 1.5099, sizes: [100, 210], samples: 10_000 },
    claims: [holds("Z(1)", theory)],
  },
  "functions of μ": {
    design: {
      sampler: 2,
      mu: { from: 0.1, to: 0.3, points: 5 },
      sizes: [1000, 3000],
      samples: 60,
      collectors: ["degrees"],
    },
    claims: [
      surelyHolds("Z(0)", { limit: "exp(-2 * mu)" }),
      surelyFails("Z(0)", { limit: "1 - 2 * mu" }),
      surelyHolds("Z(0)", curve("a * exp(b * mu)", ["a", "b"])),
      surelyHolds("Z(1)", curve("a * mu^b * exp(c * mu)", ["a", "b", "c"])),
      surelyFails("Z(1)", curve("a * mu + b", ["a", "b"])),
      surelyHolds("sum(k * Z(k))", curve("a * mu + b", ["a", "b"])),
    ],
  },
};
