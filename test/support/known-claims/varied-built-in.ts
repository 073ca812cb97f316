// Claims of every kind on built-in columns. A truth with no comment is a limit that `planarlab theory` computes.

import {
  at,
  concentrates,
  fails,
  holds,
  inClass,
  poisson,
  power,
  spread,
  surelyFails,
  surelyHolds,
  withValue,
} from "./claim.js";

export const VARIED_BUILT_IN_TABLE = {
  "four sparse densities": {
    design: {
      sampler: 2,
      mu: [0.1, 0.2, 0.3, 0.4],
      sizes: [200, 800, 3200],
      samples: 120,
      collectors: ["degrees", "components"],
    },
    claims: [
      // Degrees are Poisson(λ), with λ = 2μ and the shares p(k).
      surelyHolds("Z(1)", { limit: "2*mu*exp(-2*mu)" }),
      surelyFails("Z(0)", { limit: "1/(1 + 2*mu)" }),
      holds("Z(2)", { limit: "a*mu^2*exp(-b*mu)", fit: ["a", "b"] }),
      fails("Z(2)", { limit: "a*mu^2", fit: ["a"] }),
      // As in G(n, m), the covariance of N(j) and N(k) over n tends to [j = k]·p(j) − p(j)·p(k)·(1 + (j − λ)(k − λ)/λ).
      holds("N(1)", { variance: "0.6*exp(-0.6) - 0.456*exp(-1.2)", ...at(0.3) }),
      withValue(-0.9759031, fails("N(0)", { with: "N(1)", correlation: -0.75, ...at(0.2) })),
      // The largest component has the order ln n, and there are n − m + O(1) components.
      withValue(Infinity, fails("ln(largest_component)", { limit: 4, ...at(0.3) })),
      holds("components/(n + 800)", { limit: 0.8, ...at(0.2) }),
    ],
  },
  forests: {
    design: {
      sampler: 2,
      class: "forest",
      sizes: [100, 400, 1600, 6400],
      samples: 400,
      collectors: ["degrees", "components"],
    },
    claims: [
      // Beside the giant tree lie Poisson(k^(k − 2)·e^−k/k!) trees of k vertices: 1/2 a tree and 1 vertex in all.
      holds("n - largest_component", { limit: 1 }),
      withValue(0, fails("n - largest_component", power(0.5))),
      holds("N(0)", poisson("1/e")),
      holds("components == 1", { given: "N(0) == 0", limit: "exp(1/e - 1/2)" }),
      withValue(2.327313, fails("components", { given: "N(0) > 0", limit: 2 })),
      // Degrees are 1 + Poisson(1), as in trees, so the greatest is unbounded.
      holds("max(Z(3), 8/sqrt(n))", { limit: "1/(2*e)" }),
      withValue(0, fails("max_degree <= 7", { limit: 0.5 })),
      withValue(1 / 300, fails("Z(4)/Z(2)/50", { limit: 0.004 })),
    ],
  },
  "dissections of a polygon": {
    design: {
      sampler: 2,
      class: "outerplanar-2-connected",
      sizes: [300, 1000, 3000, 10_000],
      samples: 150,
      collectors: ["degrees", "triangles", "distances"],
    },
    claims: [
      // The share of degree k is 2(k − 1)·(√2 − 1)^k (Drmota, Giménez and Noy).
      holds("Z(k)", { tail: "sqrt(2) - 1" }),
      withValue(14.071068, surelyFails("sum(k^2 * Z(k))", { limit: 12.5 })),
      withValue(Infinity, fails("sqrt(max_degree + 10)", { limit: 5.5 })),
      // The edges have the mean (1 + √2/2)·n and the variance √2·n/8 (Flajolet and Noy).
      withValue(0.1767767, fails("edges", { variance: 0.25 })),
      holds("sqrt(edges + 2000)/sqrt(n)", { limit: "sqrt(1 + sqrt(2)/2)" }),
      surelyHolds("triangles/n - 1/2", { limit: 0 }),
      // The scaling limit is the continuum random tree, whose diameter is 8/3 of its mean distance.
      holds("mean_distance", { summary: "median", ...power(0.5) }),
      withValue(1.772256, fails("diameter/sqrt(n)", { limit: 1.55 })),
    ],
  },
  quadrangulations: {
    design: {
      sampler: 2,
      class: "quadrangulation",
      sizes: [100, 500, 2500],
      samples: 300,
      collectors: ["degrees", "distances", "voronoi"],
    },
    claims: [
      // The scaling limit is the Brownian sphere, with distances of order n^(1/4) (Addario-Berry and Albenque).
      holds("diameter + mean_distance", power(0.25)),
      withValue(0.25, fails("mean_distance", power(0.4))),
      fails("cell_of_2", concentrates),
      // The centres are exchangeable.
      holds("cell_of_3", { equals: "1/3" }),
      surelyHolds("100*Z(2)", { limit: "800/27" }),
      withValue(0.0548697, fails("Z(2) - Z(3)", { limit: 0 })),
    ],
  },
  "three densities above 1/2": {
    design: {
      sampler: 2,
      mu: [0.75, 1.5, 2.7],
      sizes: [400, 1600, 6400],
      samples: 60,
      collectors: ["degrees", "components", "blocks", "triangles", "subgraphs"],
    },
    claims: [
      holds("1 - largest_component/n", { limit: 0.5, ...at(0.75) }),
      withValue(1, fails("largest_component", { ...power("2/3"), ...at(0.75) })),
      withValue(0.1839397, fails("Z(0)", { limit: "exp(-1.5)", ...at(0.75) })),
      holds("(n - largest_block)/n", { limit: 0.2204719, ...at(1.5) }),
      withValue(2.137599, fails("components", { limit: 1.7, ...at(1.5) })),
      holds("blocks > n/5", { limit: 1, ...at(1.5) }),
      withValue(-0.891211, fails("1000*Z(1) - 5.6", { limit: 0, ...at(2.7) })),
      // These two come from the series of blocks with a marked triangle or K4.
      holds("triangles/edges", { limit: "0.148888860911/1.5", ...at(1.5) }),
      withValue(0.1775342, fails("k4s/(n + 2500)", { limit: 0.13, ...at(2.7) })),
    ],
  },
  "three more classes": {
    design: {
      sampler: 2,
      class: ["cactus", "cubic-connected", "triangulation"],
      sizes: [200, 1000, 5000],
      samples: 120,
      collectors: ["degrees", "blocks", "triangles"],
    },
    claims: [
      holds("min(cut_vertices, blocks - 100)/n", { limit: 0.4768039, ...inClass("cactus") }),
      holds("edges - n", { ...spread(0.5), ...inClass("cactus") }),
      // The cycles of a cactus have a geometric tail, so the longest has the order ln n.
      withValue(0, fails("largest_block", { ...power(0.2), ...inClass("cactus") })),
      withValue(1, fails("ln(edges - n + 1)/ln(n)", { limit: 0.8, ...inClass("cactus") })),
      holds("cut_vertices", { ...power(1), ...inClass("cubic-connected") }),
      withValue(0.1202383, fails("triangles/n", { limit: "27/256", ...inClass("cubic-connected") })),
      // A cubic graph has 3n paths of two edges, so its transitivity is triangles/n.
      holds("transitivity", { ...concentrates, ...inClass("cubic-connected") }),
      // Tutte's law has the tail c·k^(−1/2)·(3/4)^k and the second moment 93/2.
      holds("sum(k^2 * Z(k))", { limit: 46.5, ...inClass("triangulation") }),
      withValue(0.75, fails("Z(k)", { tail: 0.67345, power: -0.5, ...inClass("triangulation") })),
      withValue(0.2109375, fails("min(Z(3), N(4)/1000)", { limit: 0.18, ...inClass("triangulation") })),
      // The greatest degree has the order ln n, so all its quantiles diverge.
      withValue(Infinity, fails("max_degree", { summary: 0.9, limit: 45, ...inClass("triangulation") })),
    ],
  },
};
