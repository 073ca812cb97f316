// The given graphs as rows of numbers, by size. The graphs themselves are not kept.

import { type Collector, gather, talliesOf } from "../../collectors/collector.js";
import { collectorRunner } from "../../collectors/given.js";
import { countName, DEGREE_TALLY, entriesOf } from "../../collectors/tally.js";
import { familyOf, type RequestClass } from "../../families/families.js";
import { GRAPH_CLASSES, type GraphClass } from "../../graph/classes.js";
import { narrowestClass } from "../../graph/connectivity.js";
import type { GivenGraph } from "../../graph/given.js";
import { withArticle } from "../../text/article.js";
import { InputError, messageOf } from "../../text/error.js";

/** The columns that the uniform graphs share with the given ones by design. */
const MATCHED = ["vertices", "edges", "ratio"];
/** Of the tally of the degrees, the shares at these k are statistics. */
const DEGREES = [0, 1, 2, 3, 4, 5, 6, 7, 8];
/** So are these counts of each other tally. They are fixed beforehand, so that the given graphs choose nothing. */
const COUNTED = [...DEGREES, 16, 32, 64, 128];

/** A graph, and the words that name it in a message. */
export interface PlacedGraph {
  readonly graph: GivenGraph;
  readonly place: string;
}

/** The given graphs with n vertices and m edges: the value of each statistic for the first, then the second, and so on. */
export interface SizeGroup {
  readonly n: number;
  readonly m: number;
  graphs: number;
  readonly values: number[];
}

export interface GivenTable {
  readonly statistics: readonly string[];
  readonly groups: readonly SizeGroup[];
  readonly graphs: number;
  /** The class that was asked for, or else the narrowest that has all the graphs. */
  readonly class: RequestClass;
}

function checkClass({ graph, place }: PlacedGraph, own: GraphClass, asked: RequestClass): void {
  const family = familyOf(asked);
  if (family.contains(graph, GRAPH_CLASSES.indexOf(own))) return;
  const { n, m } = graph;
  const [fewest, most] = family.edgeRange(n);
  const hasSizes = n >= family.fewestVertices && !family.sizeObstacle?.(n) && fewest <= m && m <= most;
  let cause = `has ${n} vertices and ${m} edges`;
  if (family.connectivity(n) > GRAPH_CLASSES.indexOf(own))
    cause = `is only ${familyOf(own).words.replace(/ graph$/, "")}, with ${n} vertices and ${m} edges`;
  else if (hasSizes && family.forbidden) cause = `has ${family.forbidden}`;
  throw new InputError(`${place} is not ${withArticle(family.words)}: it ${cause}`);
}

export function measureGiven(
  graphs: Iterable<PlacedGraph>,
  collectors: readonly Collector[],
  asked: RequestClass | undefined,
): GivenTable {
  const columns = collectors.flatMap((collector) => collector.columns).filter((name) => !MATCHED.includes(name));
  const tallies = collectors.flatMap(talliesOf).sort((a, b) => Number(b === DEGREE_TALLY) - Number(a === DEGREE_TALLY));
  const counts = tallies.flatMap((tally) => (tally === DEGREE_TALLY ? DEGREES : COUNTED).map((k) => ({ tally, k })));
  const statistics = [...columns, ...counts.map(({ tally, k }) => countName(tally === DEGREE_TALLY ? "Z" : tally, k))];
  if (statistics.length === 0) throw new InputError("these collectors measure nothing that is free to differ");
  const groups = new Map<string, SizeGroup>();
  let [count, connectivity] = [0, GRAPH_CLASSES.length - 1];
  for (const placed of graphs) {
    const { graph, place } = placed;
    const { n, m } = graph;
    if (!graph.planar)
      throw new InputError(`${place} is not planar, so no planar graph is like it; measure still takes it`);
    if (n === 0) throw new InputError(`${place} has no vertices`);
    if (asked !== "planar" && connectivity > 0) {
      const own = narrowestClass(graph);
      if (asked) checkClass(placed, own, asked);
      else connectivity = Math.min(connectivity, GRAPH_CLASSES.indexOf(own));
    }
    const group = groups.get(`${n} ${m}`) ?? { n, m, graphs: 0, values: [] };
    groups.set(`${n} ${m}`, group);
    try {
      const { row, tallies: found } = gather(collectors, collectors.map(collectorRunner(graph, "compare", count++)));
      const byK = new Map(found.map(([tally, pairs]) => [tally, new Map(entriesOf(pairs))]));
      group.values.push(
        ...columns.map((column) => row.get(column) as number),
        ...counts.map(({ tally, k }) => (byK.get(tally)?.get(k) ?? 0) / (tally === DEGREE_TALLY ? n : 1)),
      );
    } catch (error) {
      throw new Error(`${place}: ${messageOf(error)}`);
    }
    group.graphs++;
  }
  if (count === 0) throw new InputError("there is no graph to compare");
  const sorted = [...groups.values()].sort((a, b) => a.n - b.n || a.m - b.m);
  return { statistics, groups: sorted, graphs: count, class: asked ?? GRAPH_CLASSES[connectivity] };
}
