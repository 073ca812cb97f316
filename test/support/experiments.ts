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
