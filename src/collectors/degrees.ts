import { degreeCounts, maxDegree } from "../graph/planar-graph.js";
import { type Collector, defineCollector } from "./collector.js";
import { type CommonFacts, exactly, type Range, type TallyDeclaration } from "./declaration.js";
import { DEGREE_TALLY } from "./tally.js";

function maxDegreeRange({ n, edges, degrees }: CommonFacts): Range {
  return [Math.ceil((2 * edges[0]) / n), Math.min(n - 1, degrees[1])];
}

/** What is known of N(k), the number of vertices of degree k. */
export const DEGREE_DECLARATION: TallyDeclaration = {
  index: { kind: "bounded" },
  count: (k) => ({
    kind: k === 0 ? "small components" : "local",
    range: ({ n, degrees: [least, most] }) => (k < least || k > most ? exactly(0) : [least === most ? n : 0, n]),
    limit: (theory) => (k === 0 && theory.edgeRatio > 1 ? undefined : theory.degrees[k]),
  }),
};

export const degreesCollector: Collector = defineCollector({
  name: "degrees",
  columns: ["max_degree"],
  kinds: { max_degree: "extreme" },
  ranges: { max_degree: maxDegreeRange },
  collect: (graph) => ({ max_degree: maxDegree(graph) }),
  tallies: { [DEGREE_TALLY]: degreeCounts },
  tallyDeclarations: { [DEGREE_TALLY]: DEGREE_DECLARATION },
});
