import { type Collector, defineCollector } from "./collector.js";

/** The 3-connected components: the rigid nodes of the blocks' SPQR trees, without cycles and bonds. */
export const coresCollector: Collector = defineCollector({
  name: "cores",
  columns: ["cores", "largest_core"],
  collect: ({ coreSizes }) => ({
    cores: coreSizes.length,
    largest_core: coreSizes.reduce((a, b) => Math.max(a, b), 0),
  }),
});
