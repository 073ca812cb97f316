import { countK4s, countQuadrangles } from "../graph/short-cycles.js";
import { type Collector, defineCollector } from "./collector.js";

/** Copies of the 4-cycle, with chords or not, and of the complete graph on four vertices. */
export const subgraphsCollector: Collector = defineCollector({
  name: "subgraphs",
  columns: ["four_cycles", "k4s"],
  // Where no degree is above 3, a K4 is a whole component.
  kinds: { four_cycles: "cycles", k4s: ({ degrees }) => (degrees[1] <= 3 ? "bounded" : "cycles") },
  ranges: {
    four_cycles: ({ n, areForests }) => [0, areForests ? 0 : n * n],
    k4s: ({ n, haveNoK4 }) => [0, haveNoK4 ? 0 : n],
  },
  limits: {
    four_cycles: (theory) => theory.cycleMeans?.[4],
    // The ratio 0 says nothing of the bounded number of components that are K4.
    k4s: (theory) => (theory.class === "planar" && theory.degrees[3] === 1 ? undefined : theory.k4Ratio),
  },
  collect: (graph) => ({ four_cycles: countQuadrangles(graph), k4s: countK4s(graph) }),
});
