import { type Collector, defineCollector } from "./collector.js";

export const edgesCollector: Collector = defineCollector({
  name: "edges",
  columns: ["vertices", "edges", "ratio"],
  collect: ({ n, m }) => ({ vertices: n, edges: m, ratio: m / n }),
});
