// A graph as the page shows it: a few long paths, which a browser moves much more quickly than an element for each edge.

import { colouringOf, type Swatch } from "../drawing/colouring.js";
import { coordinatesOf, type Layout } from "../drawing/layout.js";
import { PLAIN_COLOURS } from "../drawing/svg.js";
import { once } from "../graph/once.js";
import { partitionOf } from "../graph/partition.js";
import { edges, type PlanarGraph } from "../graph/planar-graph.js";
import { type ColourSettings, EXPLORER_LIMITS } from "./settings.js";

/** The time to paint a path grows faster than its length, so none has more segments than this. */
const SEGMENTS_IN_A_PATH = 100;

export interface Path {
  readonly colour: string;
  /** The data of an SVG path. */
  readonly segments: string;
}

export interface Drawing extends Layout {
  readonly edges: readonly Path[];
  /** Each vertex is a segment of no length, whose round ends make a disc. */
  readonly vertices: readonly Path[];
  readonly legend: readonly Swatch[];
  /** The vertex from which the colours count the distance, if they do. */
  readonly source: number | undefined;
}

export interface Picture {
  readonly n: number;
  readonly m: number;
  readonly components: number;
  /** Undefined for a graph that is too large to draw. */
  readonly drawing: Drawing | undefined;
}

function pathsOf(pieces: readonly (readonly [colour: string, segment: string])[]): Path[] {
  const byColour = new Map(pieces.map(([colour]) => [colour, [] as string[]]));
  for (const [colour, segment] of pieces) byColour.get(colour)?.push(segment);
  return [...byColour].flatMap(([colour, all]) =>
    Array.from({ length: Math.ceil(all.length / SEGMENTS_IN_A_PATH) }, (_, i) => ({
      colour,
      segments: all.slice(i * SEGMENTS_IN_A_PATH, (i + 1) * SEGMENTS_IN_A_PATH).join(""),
    })),
  );
}

function drawingOf(graph: PlanarGraph, { x, y }: Layout, { colour, source }: ColourSettings): Drawing {
  const colouring = colour && colouringOf(graph, colour, source ?? 0);
  const lines = Array.from(
    edges(graph),
    ([u, v]) => [colouring?.ofEdge(u, v) ?? PLAIN_COLOURS.edge, `M${x[u]} ${y[u]}L${x[v]} ${y[v]}`] as const,
  );
  const dots = Array.from(
    x.keys(),
    (v) => [colouring?.ofVertex(v) ?? PLAIN_COLOURS.vertex, `M${x[v]} ${y[v]}h0`] as const,
  );
  return { x, y, edges: pathsOf(lines), vertices: pathsOf(dots), legend: colouring?.legend ?? [], source };
}

/** Returns a function that gives the graph in any colours. The layout is made once, at the first call. */
export function pictureMaker(
  graph: PlanarGraph,
  onProgress: (share: number) => void,
): (colours: ColourSettings) => Picture {
  const { n, m } = graph;
  const components = partitionOf(graph).sizes.length;
  const layout = once(() => coordinatesOf(graph, { onProgress }));
  const isDrawn = n <= EXPLORER_LIMITS.drawnVertices;
  return (colours) => ({ n, m, components, drawing: isDrawn ? drawingOf(graph, layout(), colours) : undefined });
}
