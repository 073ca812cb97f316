import { InputError } from "../../text/error.js";
import type { PlanarGraph } from "../planar-graph.js";
import { encodeGraph6, encodeSparse6 } from "./nauty.js";
import { encodePlanarCode, PLANAR_CODE_LIMIT, planarCodeHeader } from "./planar-code.js";
import { encodeDot, encodeEdgeList, encodeGraphml, encodeJson, GRAPHML_FOOTER, GRAPHML_HEADER } from "./text.js";

export const FORMAT_NAMES = ["sparse6", "graph6", "planar_code", "edgelist", "graphml", "dot", "json"] as const;
export type FormatName = (typeof FORMAT_NAMES)[number];

/** A file is the header, the graphs one after another, and the footer. */
interface Format {
  readonly extension: string;
  readonly maxVertices?: number;
  readonly header?: (maxVertices: number) => string;
  readonly encode: (graph: PlanarGraph, index: number) => Iterable<string | Uint8Array>;
  readonly footer?: string;
}

export const FORMATS: Record<FormatName, Format> = {
  sparse6: { extension: "s6", encode: encodeSparse6 },
  graph6: { extension: "g6", encode: encodeGraph6 },
  planar_code: { extension: "pc", maxVertices: PLANAR_CODE_LIMIT, header: planarCodeHeader, encode: encodePlanarCode },
  edgelist: { extension: "edgelist", encode: encodeEdgeList },
  graphml: { extension: "graphml", header: () => GRAPHML_HEADER, encode: encodeGraphml, footer: GRAPHML_FOOTER },
  dot: { extension: "dot", encode: encodeDot },
  json: { extension: "jsonl", encode: encodeJson },
};

/** Throws an `InputError` if the format cannot hold graphs of this size. */
export function checkFormatHolds(format: FormatName, vertices: number): void {
  const { maxVertices = Infinity } = FORMATS[format];
  if (vertices <= maxVertices) return;
  throw new InputError(
    `${format} holds at most ${maxVertices} vertices, not ${vertices}; json has the embedding too, and no limit`,
  );
}

const CHUNK_CHARACTERS = 1 << 16;

/** One graph, in chunks of a bounded size, without the header and footer of its file. */
export function* graphChunks(graph: PlanarGraph, format: FormatName, index: number): Generator<Uint8Array> {
  let text = "";
  for (const piece of FORMATS[format].encode(graph, index)) {
    if (typeof piece === "string") text += piece;
    if (text !== "" && (typeof piece !== "string" || text.length >= CHUNK_CHARACTERS)) {
      yield Buffer.from(text);
      text = "";
    }
    if (typeof piece !== "string") yield piece;
  }
  if (text !== "") yield Buffer.from(text);
}

/**
 * A whole file that holds one graph.
 *
 * @example
 * encodeGraph(sampleGraph({ n: 4, edges: 6 }), "graph6").toString(); // "C~\n"
 */
export function encodeGraph(graph: PlanarGraph, format: FormatName = "sparse6"): Buffer {
  checkFormatHolds(format, graph.n);
  const { header, footer = "" } = FORMATS[format];
  return Buffer.concat([Buffer.from(header?.(graph.n) ?? ""), ...graphChunks(graph, format, 0), Buffer.from(footer)]);
}
