import { blockStructure } from "../graph/blocks.js";
import { type Collector, defineCollector } from "./collector.js";

export const blocksCollector: Collector = defineCollector({
  name: "blocks",
  columns: ["blocks", "cut_vertices", "largest_block"],
  collect: (graph) => {
    const { blocks, cutVertices, largest } = blockStructure(graph);
    return { blocks, cut_vertices: cutVertices, largest_block: largest };
  },
});
