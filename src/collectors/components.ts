import { components } from "../graph/search.js";
import { type Collector, defineCollector } from "./collector.js";

export const componentsCollector: Collector = defineCollector({
  name: "components",
  columns: ["components", "largest_component"],
  collect: (graph) => {
    const values = { components: 0, largest_component: 0 };
    for (const { length } of components(graph)) {
      values.components++;
      values.largest_component = Math.max(values.largest_component, length);
    }
    return values;
  },
});
