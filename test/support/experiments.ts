export const MARKUP = '</script><b><img src=x onerror="document.title=1"> [link](x) | `code`';

/** Calls for every kind of figure, and has markup wherever a user may write text. */
export const MARKUP_EXPERIMENT = {
  name: MARKUP,
  description: MARKUP,
  seed: "report",
  sizes: [50, 200],
  mu: ["natural", 1.8],
  epsilon: 0.05,
  samples: 40,
  collectors: ["edges", "degrees", "components", "rejection", "blocks", "cores", "distances"],
  conjectures: [{ name: MARKUP, statistic: "Z(1)", limit: "theory" }],
  figures: [
    { y: "diameter", x: "edges", title: MARKUP, caption: MARKUP },
    { y: "cores / n", x: "mu" },
    { y: "N(1..2)" },
  ],
};

export const MANY_CELLS = {
  name: "many",
  seed: 1,
  class: ["planar", "connected", "biconnected"],
  mu: [1.8, 2, 2.2, 2.4],
  epsilon: 0.05,
  sizes: [100, 200, 400],
  samples: 12,
  conjectures: [
    { statistic: "Z(3)", limit: "theory" },
    { statistic: "Z(k)", law: "theory" },
    { statistic: "N(2)", growth: { exponent: 1 } },
    { statistic: "Z(3)", limit: "theory", where: { mu: 2.2 } },
  ],
  figures: [{ y: "Z(3)", x: "mu" }],
};

/** At these sizes the first class can be judged, and the second cannot. */
export const TWO_CLASSES = {
  seed: 7,
  sampler: 2,
  class: ["connected", "series-parallel-connected"],
  sizes: [100, 300, 1000],
  samples: 150,
  estimates: ["Z(1..8)", "triangles / n"],
  shapes: ["D(k)"],
  conjectures: [
    { name: "a guess", statistic: "Z(1)", limit: 0.04 },
    { name: "degree law", statistic: "Z(k)", law: "theory" },
    { name: "same triangles", statistic: "triangles", same: "class" },
  ],
  figures: [{ y: "triangles / n", x: "n" }],
};
