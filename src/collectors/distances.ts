import { diameter, meanDistance } from "../graph/distances.js";
import { type Collector, defineCollector } from "./collector.js";

export const distancesCollector: Collector = defineCollector({
  name: "distances",
  columns: ["mean_distance", "diameter"],
  collect: (graph, random) => ({
    mean_distance: meanDistance(graph, random.below(graph.n)),
    diameter: diameter(graph),
  }),
});
