// Held-out claims on a user's own columns. In each design those with no kind come before those with a wrong one.

import { concentrates, fails, holds, logarithm, normal, own, poisson, power, spread, withValue } from "./claim.js";
import { measurements, procedures, textbookCosts, treeIndices } from "./held-out-collectors.js";

export const OWN_TABLE = {
  "own indices of trees": {
    design: { sampler: 2, class: "tree", sizes: [100, 300, 1000, 3000], samples: 250, collectors: [treeIndices] },
    claims: own([
      // A vertex has Poisson(1/e) childless children, and is itself childless with probability 1/e.
      holds("protected_nodes/n", { limit: "exp(-1/e) - 1/e" }),
      // A count of local patterns has a variance of order n (Janson).
      withValue(0.5, fails("protected_nodes", spread("2/3"))),
      // The greedy set takes half of the vertices (Krivelevich, Mészáros, Michaeli and Shikhelman).
      withValue(0.5, fails("greedy_set/n", { limit: 0.55 })),
      // Whether a vertex is taken depends on a small neighbourhood, so the variance has the order n.
      holds("greedy_set/n", concentrates),
      // The Strahler number is about log₄ n (Brandenberger, Devroye and Reddad).
      holds("strahler", logarithm("1/ln(4)")),
      withValue(Infinity, fails("strahler", { limit: 6 })),

      // The cuts that isolate the root, over √n, tend to Rayleigh's law, with the median √(2·ln 2) (Panholzer; Janson).
      holds("cuttings", power(0.5)),
      withValue(1.17741, fails("cuttings/sqrt(n)", { summary: "median", limit: 1 })),
      // There are a^(b − 1)·b^(a − 1) trees with given sides of a and b vertices, so a − b is normal with variance n/4.
      holds("imbalance/sqrt(n)", { limit: "1/sqrt(2*pi)" }),
      withValue(0.5, fails("imbalance", power("2/3"))),
      // A path of vertices of degree 2 goes on with probability 1/e, so the longest has about ln n of them.
      holds("longest_thread/ln(n)", { limit: 1 }),
      withValue(Infinity, fails("longest_thread", { limit: 9 })),
      // The ends of an edge have the independent degrees 1 + Poisson(1) and 2 + Poisson(1).
      withValue(6, fails("zagreb/n", { limit: 5.5 })),
      // A sum of local terms over a conditioned Galton–Watson tree is normal (Janson).
      holds("zagreb", normal),
    ]),
  },
  "own procedures on triangulations": {
    design: {
      sampler: 2,
      class: "triangulation",
      sizes: [125, 500, 2000],
      samples: 300,
      collectors: [procedures],
    },
    claims: own([
      // The 3n − 6 edges are cut with probability 1/2, and pairwise independently.
      holds("random_cut", { equals: "(3*n - 6)/2" }),
      holds("random_cut", { variance: "3/4" }),
      // By Kac's formula the mean return time to v is 2m/degree(v), and v is drawn in proportion to its degree.
      holds("return_time/n", { limit: 1 }),
      withValue(1, fails("return_time", power(0.8))),
      // A vertex of degree k is a sink with probability 2^−k, and the degrees have Tutte's law.
      withValue(0.0464772, fails("sinks/n", { limit: 0.04 })),
      // The sum of the lesser degrees over the edges lies between 3m and 6m (Chiba and Nishizeki).
      withValue(1, fails("listing_work", power(1.1))),

      // The degree at the end of an edge has the mean 46.5/6, from the first two moments of Tutte's law.
      holds("end_degree", { limit: 7.75 }),
      withValue(7.75, fails("end_degree", { limit: 6 })),
      // The share of degree 3 tends to 27/128, so the number of tries is geometric.
      holds("probes", { limit: "128/27" }),
      fails("probes - 1", poisson()),
    ]),
  },
  "own costs of sorting and hashing": {
    design: {
      sampler: 2,
      class: "tree",
      sizes: [128, 512, 2048, 8192],
      samples: 200,
      collectors: [textbookCosts],
    },
    claims: own([
      // The inversions are a sum of independent uniform numbers, with the variance n(n − 1)(2n + 5)/72.
      holds("inversions", normal),
      holds("inversions", spread(1.5)),
      // Selecting the median takes 2(1 + ln 2)·n comparisons on average (Knuth).
      withValue(3.386294, fails("selection/n", { limit: 3 })),
      // The fixed points of a permutation tend to Poisson(1) (Montmort).
      holds("fixed_points", poisson(1)),
      // The coupon collector's time has the mean n·H(n), and Gumbel's limit law (Erdős and Rényi).
      withValue(1, fails("coupons/(n*ln(n))", { limit: 1.1 })),
      fails("coupons", normal),
      // The first collision, over √n, tends to Rayleigh's law, whose 0.9 quantile is √(2·ln 10).
      withValue(2.145966, fails("first_collision/sqrt(n)", { summary: 0.9, limit: 2.5 })),

      // A full table has the mean displacement √(π/8)·n^(3/2) (Knuth; Flajolet, Poblete and Viola).
      holds("displacement/n^1.5", { limit: "sqrt(pi/8)" }),
      withValue(1.5, fails("displacement", power("4/3"))),
      // A random binary search tree has the height 4.31107·ln n (Devroye).
      holds("search_height", logarithm(4.31107)),
      withValue(0, fails("search_height", power(0.2))),
      // The share of the longest cycle has a limit law with a density, and Golomb and Dickman's constant as its mean.
      holds("longest_cycle/n", { limit: 0.62433 }),
      fails("longest_cycle/n", concentrates),
      // The longest chain has about ln n/ln ln n keys (Gonnet).
      withValue(Infinity, fails("longest_chain", { limit: 7 })),
    ]),
  },
  "own measurements of programs": {
    design: {
      sampler: 2,
      class: "tree",
      sizes: [200, 500, 1000, 2000, 5000],
      samples: 80,
      collectors: [measurements],
    },
    // These are all true or false by construction.
    claims: own([
      holds("scan_time", power(1)),
      withValue(2, fails("scan_time/n", { limit: 1.75 })),
      holds("ticks", { equals: "n/250" }),
      holds("restart_time", { summary: "median", ...power(1.25) }),
      withValue(1.25, fails("restart_time", power(1.5))),
      holds("restart_time/n^1.25", { summary: "median", limit: "ln(2)" }),

      holds("dense_time", power(2)),
      withValue(2, fails("dense_time", { summary: "median", ...power(1.75) })),
      holds("approximation - 1", { limit: 0.3 }),
      withValue(Infinity, fails("heap_bytes/n", { limit: 50 })),
      holds("iterations/n^(1/3)", { limit: 4 }),
      withValue(1 / 3, fails("iterations", power(0.25))),
    ]),
  },
};
