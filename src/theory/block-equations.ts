// The generating functions of the blocks of cacti, outerplanar graphs and series-parallel graphs.
//
// A network is what remains of a block when one edge is taken out and its ends become two poles. All three kinds of
// block are trees of cycles, and all is explicit in two parameters: the weight y of an edge, and the value s of the
// series networks. With P for the networks that can be a side of a cycle, s = zP²/(1 − zP), which gives the weight z
// of a vertex.

export type BlockKind = "cactus" | "outerplanar" | "series-parallel";

const COMMON = {
  /** A side of a cycle with one vertex: zP. */
  p: "s / (P + s)",
  z: "p / P",
  /** A vertex and any network that may follow it in a series: p/(1 − p). */
  zw: "s / P",
  /** Single cycles, with a network for each side. */
  cycles: "(0 - ln(1 - p) - p - p^2/2) / 2",
  /** Blocks with a marked edge, y·∂B/∂y. `beside` is all that may lie beside an edge between its ends. */
  edges: "z^2 * y * beside / 2",
  /** Blocks with a marked triangle. `outside` is all that may lie beyond one of its edges. */
  triangles: "(z * y * outside)^3 / 6",
  // Sums of p^(i+j) over the lengths i, j ≥ 0 of two paths: all, those with i = j, times min(i, j), and that plus 1.
  all: "1 / (1 - p)^2",
  equal: "1 / (1 - p^2)",
  shorter: "p^2 * equal * all",
  shorterPlusOne: "shorter + all",
  /** Two vertices that are adjacent, or else on one cycle, weighted by their distance. */
  near: "2*edges + p^4 * (shorter + 2*all) / 2",
};

/**
 * Two vertices of a dissection that share no face are separated by a sequence of chords. The distances from the first
 * vertex to the ends of a chord are equal (level) or differ by 1 (skew), so the sequence is a chain with two states.
 * Each face adds the shorter of its two sides to the distance, where the side from the farther end counts 1 more.
 */
const ACROSS_CHORDS = {
  /** All ways from a vertex to a chord. */
  reach: "p^2 * all / (1 - y*(all - 1))",
  level: "(p^2 * equal + reach*y*p*equal) / (1 - y*(equal - 1) + y*p*equal)",
  skew: "reach - level",
  firstFace: "p^2 * shorterPlusOne * y*reach",
  middleFaces: "y * (level*shorter + skew*p*shorterPlusOne) * y*reach",
  lastFace: "y * p^2 * (level*shorterPlusOne + skew*(all + p*shorterPlusOne))",
  distances: "near + (firstFace + middleFaces + lastFace) / 2",
};

/**
 * B counts the blocks, by the dissymmetry theorem for their trees of cycles, and B1 is ∂B/∂z. Where it is known,
 * `distances` counts blocks with an ordered pair of vertices, weighted by their distance. With t marking the degree of
 * the root, B′(t) is singular at 1/`tailRatio`.
 */
export const BLOCK_EQUATIONS: Record<BlockKind, Record<string, string>> = {
  cactus: {
    ...COMMON,
    P: "y",
    beside: "1 + s",
    outside: "1",
    B: "z^2*y/2 + cycles",
    B1: "p + p*s/2",
    distances: "near",
  },
  outerplanar: {
    ...COMMON,
    ...ACROSS_CHORDS,
    P: "y * outside",
    beside: "1 + s + s^2/2",
    outside: "1 + s",
    B: "z^2*y/2 + cycles - z^2*y*s^2/4",
    B1: "(z*y + p) / 2",
    tailRatio: "s / (1 + s)",
  },
  "series-parallel": {
    ...COMMON,
    P: "(1 + y)*beside - 1 - s",
    beside: "exp(s)",
    outside: "beside",
    B: "z^2*y/2 + cycles + z^2/2 * (P - y - y*s - s^2/2 - s*(P - y))",
    B1: "p - p*s / (2*(1 - p))",
    tailRatio: "y / (exp(p - 1)/p - 1)",
  },
};
