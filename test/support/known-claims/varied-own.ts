// Claims of every kind on a user's own columns. In each design those with no kind come before those with a wrong one.

import {
  concentrates,
  fails,
  holds,
  inClass,
  logarithm,
  normal,
  own,
  poisson,
  power,
  spread,
  surelyFails,
  withValue,
} from "./claim.js";
import { algorithmColumns, graphColumns, syntheticColumns, treeColumns } from "./varied-collectors.js";

const inConnected = inClass("connected");
const inTriangulations = inClass("triangulation");

export const VARIED_OWN_TABLE = {
  "own parameters of trees": {
    design: { sampler: 2, class: "tree", sizes: [100, 400, 1600, 6400], samples: 300, collectors: [treeColumns] },
    claims: own([
      // The share of a largest independent set tends to the root of x = e^−x (Meir and Moon).
      holds("independent/n", { limit: 0.5671433 }),
      withValue(0.4328567, surelyFails("1 - independent/n", { limit: 0.5 })),
      // The mean size of a subtree is the mean depth plus 1, about √(πn/2). Its law tends to Borel's, which has no mean.
      holds("subtree", power(0.5)),
      withValue(Infinity, fails("subtree", { limit: 30 })),
      // A degree is 1 + Binomial(n − 2, 1/n).
      holds("root_degree - 1", poisson(1)),
      withValue(2, fails("root_degree", { limit: 2.4 })),

      // The Wiener index is about n²/2 times the mean distance √(πn/2).
      holds("wiener/n^2.5", { limit: "sqrt(pi/8)" }),
      withValue(2.5, surelyFails("wiener", power(2))),
      // The mean width is about √(πn/2) (Chassaing, Marckert and Yor).
      holds("width/sqrt(n)", { limit: "sqrt(pi/2)" }),
      withValue(0.5, fails("width", power(0.35))),
      // The mean is that of the logarithm of Borel's law, and the variance has the order n·ln n (Fill and Kapur).
      holds("log_sizes/n", { limit: 1.556059 }),
      withValue(Infinity, fails("log_sizes", { variance: 6 })),
      // The branches at the centroid have a limit law with a density (Aldous).
      fails("heaviest_branch", concentrates),
    ]),
  },
  "own parameters of graphs with a giant core": {
    design: {
      sampler: 2,
      class: ["connected", "triangulation"],
      sizes: [150, 700, 3000],
      samples: 150,
      collectors: [graphColumns],
    },
    claims: own([
      // Each vertex has Poisson(ρ) leaves, with ρ = 0.03672841. The 2-core has the share 1 − s, where s·e^−s = ρ.
      holds("(n - peeled_size)/n", { limit: 0.03815694, ...inConnected }),
      holds("cherries", { ...power(1), ...inConnected }),
      withValue(0.0006744881, fails("cherries/n", { limit: 0.001, ...inConnected })),
      // Every degree from 3 has a positive share, and the greatest has the order ln n.
      withValue(Infinity, fails("distinct_degrees", { limit: 35, tolerance: 5, ...inTriangulations })),
      withValue(0, fails("distinct_degrees", { ...power(0.2), ...inConnected })),

      // Every tree hangs from a positive share of the vertices, and the tallest has the order ln n.
      withValue(Infinity, fails("peeling_rounds", { limit: 2.5, ...inConnected })),
      holds("peeling_rounds/ln(n)^2", { limit: 0, ...inConnected }),
      // The scaling limit of triangulations is the Brownian sphere (Addario-Berry and Albenque).
      holds("pair_distance", { ...power(0.25), ...inTriangulations }),
      withValue(Infinity, fails("pair_distance/ln(n)", { limit: 1.5, ...inTriangulations })),
      // A vertex of degree k is a local minimum with probability 1/(k + 1), whose mean under Tutte's law is 1/6.
      holds("local_minima/n", { limit: "1/6", ...inTriangulations }),
      withValue(1 / 6, surelyFails("local_minima/n", { limit: "1/7", ...inTriangulations })),
    ]),
  },
  "own costs of algorithms": {
    design: { sampler: 2, class: "tree", sizes: [100, 1000, 10_000], samples: 150, collectors: [algorithmColumns] },
    claims: own([
      // The records are a sum of independent Bernoulli(1/k), with mean and variance about ln n.
      holds("records", logarithm(1)),
      holds("records/ln(n)", { limit: 1 }),
      withValue(Infinity, fails("records", { limit: 12 })),
      withValue(0, fails("records", power(0.15))),

      // Quicksort has the mean 2(n + 1)·H(n) − 4n, and a skewed limit law on the scale n (Régnier; Rösler).
      holds("comparisons/(n*ln(n))", { limit: 2 }),
      holds("comparisons", spread(1)),
      withValue(Infinity, fails("comparisons/n", { limit: 17 })),
      fails("comparisons", normal),
      // The length is 2√n plus n^(1/6) times a variable of Tracy and Widom's law (Baik, Deift and Johansson).
      holds("increasing/sqrt(n)", { limit: 2 }),
      holds("increasing/sqrt(n)", concentrates),
      withValue(1 / 6, fails("increasing", spread(0.5))),
    ]),
  },
  "own timings and scores": {
    design: { sampler: 2, class: "tree", sizes: [100, 300, 1000, 3000], samples: 200, collectors: [syntheticColumns] },
    // These are all true or false by construction.
    claims: own([
      holds("solver_time", power(1.5)),
      withValue(1.5, fails("solver_time", { summary: 0.9, ...power(1.3) })),
      holds("stalled_time/n", { limit: "1.1*(0.97 + 0.03*30)" }),
      holds("stalled_time/n", { summary: "median", limit: "1 + 0.2*0.5/0.97" }),
      withValue(2.057, fails("stalled_time/n", { limit: 1.1 })),
      holds("quality", { limit: 0.9 }),
      withValue(0.9, fails("quality", { limit: 0.81 })),
      holds("success", { limit: 0.6 }),
      withValue(0.6, fails("success", { limit: 0.72 })),

      holds("gap", { limit: 1 }),
      withValue(1, fails("gap", { limit: 1.25 })),
      withValue(Infinity, fails("load", { limit: 2.9 })),
      holds("retries", { limit: 3 }),
      holds("memory", power(1.2)),
      withValue(1.2, fails("memory", power(1))),
    ]),
  },
};
