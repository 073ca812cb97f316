// Held-out claims on built-in columns. A truth with no comment is a limit that `planarlab theory` computes.

import {
  at,
  concentrates,
  fails,
  holds,
  inClass,
  logarithm,
  normal,
  poisson,
  power,
  spread,
  withValue,
} from "./claim.js";

export const BUILT_IN_TABLE = {
  "blocks and leaves of planar graphs": {
    design: { sampler: 2, sizes: [250, 1000, 4000], samples: 200, collectors: ["degrees", "blocks"] },
    claims: [
      holds("cut_vertices/n", { limit: 0.03829911 }),
      withValue(0.0401758, fails("(n - largest_block)/n", { summary: "median", limit: 0.05 })),
      // The blocks have the same mean and variance, to first order (Giménez and Noy).
      holds("blocks", { variance: 0.0390518 }),
      withValue(0.4303472, fails("edges", { variance: 0.55 })),
      // From the singularity with leaves marked, their variance is (ρ − 2ρ²)·n and their covariance with edges ρ(1 − μ)·n.
      holds("N(1)", { with: "edges", correlation: -0.368226 }),
      withValue(0.1993079, fails("sum((k <= 2) * Z(k))", { limit: "2/9" })),
    ],
  },
  polyhedra: {
    design: {
      sampler: 2,
      class: "triconnected",
      sizes: [200, 600, 2000, 6000],
      samples: 80,
      collectors: ["degrees", "faces"],
    },
    claims: [
      // The share of degree k is about c·k^(−1/2)·(√7 − 2)^k (Drmota, Giménez and Noy).
      holds("Z(k)", { tail: "sqrt(7) - 2", power: -0.5 }),
      // The edges are normal, with the mean (7 + √7)/4·n (Bender and Richmond). Euler's formula gives the faces.
      holds("faces", normal),
      holds("faces/n", { limit: "(3 + sqrt(7))/4" }),
      withValue(3.416995, fails("sum(k * F(k))/faces", { limit: 4 })),
      withValue(0.7426846, fails("N(4)/N(3)", { limit: "2/3" })),
    ],
  },
  "outerplanar graphs": {
    design: {
      sampler: 2,
      class: "outerplanar",
      sizes: [200, 600, 2000, 6000],
      samples: 100,
      collectors: ["degrees", "components", "blocks", "distances"],
    },
    claims: [
      // The ratio π(k + 1)/π(k) tends to q = 0.3808138, and the greatest degree is ln n/ln(1/q) (Drmota, Giménez and Noy).
      holds("max_degree", logarithm(1.035792)),
      withValue(0.3808138, fails("Z(k)", { tail: 0.5 })),
      fails("Z(k)", { law: "a^k/factorial(k - 1)", fit: ["a"] }),
      withValue(0.861667, fails("components == 1", { limit: 0.96325 })),
      // The scaling limit is the continuum random tree (Panagiotou, Stufler and Weller).
      holds("diameter/sqrt(n)", { limit: 1.740018 }),
      fails("diameter/sqrt(n)", concentrates),
      // The largest block of a subcritical class has the order ln n (Panagiotou and Steger).
      withValue(0, fails("largest_block", power("1/3"))),
    ],
  },
  "series-parallel and cubic graphs": {
    design: {
      sampler: 2,
      class: ["series-parallel", "cubic"],
      sizes: [300, 1000, 3000],
      samples: 100,
      collectors: ["degrees", "triangles", "cores"],
    },
    claims: [
      holds("Z(2)", { limit: 0.3563715, ...inClass("series-parallel") }),
      withValue(0.3946805, fails("triangles/n", { limit: "1/3", ...inClass("series-parallel") })),
      // The greatest degree is about 3.482774·ln n (Drmota, Giménez and Noy).
      withValue(3.482774, fails("max_degree/ln(n)", { limit: 2.529, ...inClass("series-parallel") })),
      // The edges have a variance of order n (Bodirsky, Giménez, Kang and Noy).
      holds("ratio", { ...spread(-0.5), ...inClass("series-parallel") }),
      // The triangles are normal (Noy, Requilé and Rué).
      holds("triangles", { ...normal, ...inClass("cubic") }),
      holds("largest_core/n", { summary: "median", limit: 0.850853, ...inClass("cubic") }),
    ],
  },
  "a giant tree at four densities": {
    design: {
      sampler: 2,
      mu: [0.6, 0.7, 0.8, 0.9],
      sizes: [500, 2000, 8000],
      samples: 50,
      collectors: ["degrees", "components"],
    },
    claims: [
      // The giant has the share 2μ − 1 (Kang and Łuczak). Degrees are 1 + Poisson(1) in it, and Poisson(1) outside.
      holds("largest_component/n", { limit: "a*mu + b", fit: ["a", "b"] }),
      holds("Z(0)", { limit: "2*(1 - mu)/e" }),
      holds("sum(k*(k - 1) * Z(k))", { limit: "4*mu - 1" }),
      // The truth is μ/e.
      fails("Z(2)", { limit: "2*mu^2*exp(-2*mu)" }),
      // The truth is 1 − μ.
      fails("components/n", { limit: "a*exp(b*mu)", fit: ["a", "b"] }),
    ],
  },
  "2-connected graphs at three densities": {
    design: {
      sampler: 2,
      class: "biconnected",
      mu: [1.5, 2, 2.5],
      sizes: [150, 600, 2400],
      samples: 60,
      collectors: ["degrees", "cores"],
    },
    claims: [
      // The limits over 3 − μ are 0.309, 0.250 and 0.225.
      fails("Z(2)", { limit: "a*(3 - mu)", fit: ["a"] }),
      holds("1 - largest_core/n", { limit: 0.331403, ...at(2) }),
      withValue(0.435936, fails("largest_core/n", { limit: 0.5, ...at(1.5) })),
      holds("Z(k)", { law: "theory", ...at(2.5) }),
      withValue(0.514958, fails("(N(2) + N(3))/n", { limit: 0.56, ...at(2) })),
    ],
  },
  "small components at μ = 1.25": {
    design: {
      sampler: 2,
      mu: 1.25,
      sizes: [300, 1000, 3000],
      samples: 200,
      collectors: ["degrees", "components"],
    },
    claims: [
      // The small components of each shape are independent and Poisson: ρ = 4.746528 isolated vertices, and 5.590487 in all.
      holds("N(0)", poisson(4.746528)),
      withValue(5.590487, fails("components - 1", poisson(4.75))),
      holds("components - 1 - N(0)", { given: "N(0) <= 4", limit: 0.843959 }),
      withValue(0.921432, fails("components", { with: "N(0)", correlation: 0.75 })),
      // Shares of degrees have a variance of order 1/n.
      holds("Z(2)", concentrates),
    ],
  },
  "profiles and cells of trees": {
    design: {
      sampler: 2,
      class: "tree",
      sizes: [100, 300, 1000, 3000],
      samples: 300,
      collectors: ["degrees", "profile", "voronoi"],
    },
    claims: [
      // The mean of D(k) is (k + 1)·n(n − 1)…(n − k)/n^(k + 1) (Meir and Moon), so distances over √n have Rayleigh's law.
      holds("D(2)", { equals: "3*(n - 1)*(n - 2)/n^2" }),
      withValue(5, fails("D(4)", { limit: 4 })),
      holds("sum(k^2 * D(k))/n^2", { limit: 2 }),
      // The shares of the cells are uniform on the simplex (Addario-Berry, Angel, Chapuy, Fusy and Goldschmidt).
      holds("cell_of_2", { summary: 0.75, limit: 0.75 }),
      withValue(0.2062995, fails("cell_of_4", { summary: "median", limit: 0.25 })),
      // Degrees are 1 + Poisson(1) given their sum, so N(3) has the variance (p − 2p²)·n, with p = 1/(2e).
      withValue(0.1162721, fails("N(3)", { variance: "1/(2*e)*(1 - 1/(2*e))" })),
      // A vertex of degree 2 occurs once in the Prüfer code, so the mean is (n − 2)·(1 − 1/n)^(n − 3), about n/e.
      fails("N(2)", { equals: "n/3" }),
    ],
  },
  "4-connected triangulations": {
    design: {
      sampler: 2,
      class: "triangulation-4-connected",
      sizes: [100, 400, 1600, 6400],
      samples: 100,
      collectors: ["degrees", "triangles"],
    },
    claims: [
      holds("Z(k)", { law: "theory" }),
      withValue(0.2312204, fails("Z(5)", { limit: 0.25 })),
      // Every triangle is a face, so a vertex of degree k has the clustering 2/(k − 1).
      withValue(0.467752, fails("clustering", { limit: 0.4 })),
      // The degrees have a geometric tail, so the greatest has the order ln n.
      withValue(0, fails("max_degree", { summary: "median", ...power(0.2) })),
    ],
  },
};
