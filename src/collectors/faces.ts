import { type RequestClass, recordOf } from "../families/records.js";
import { faceSizeCounts } from "../graph/faces.js";
import { InputError } from "../text/error.js";
import { type Collector, defineCollector } from "./collector.js";
import { type CommonFacts, type Declaration, exactly, type Range } from "./declaration.js";

/** The number of faces, by Euler's formula. */
function faceRange({ n, edges, connectivity }: CommonFacts): Range {
  return connectivity >= 1 ? [edges[0] - n + 2, edges[1] - n + 2] : [0, 2 * n];
}

function rangeWithSides(graphs: CommonFacts, sides: number): Range {
  if (graphs.faceSides === undefined) return [0, sides < 3 && graphs.connectivity >= 2 ? 0 : 2 * graphs.n];
  return graphs.faceSides === sides ? faceRange(graphs) : exactly(0);
}

/** The faces with this many sides, for each vertex. */
function facesWithSides(sides: number): Declaration["limit"] {
  return ({ faceSizes, edgeRatio }) => faceSizes && (edgeRatio - 1) * (faceSizes[sides] ?? Number.NaN);
}

/** These describe the graph only if its embedding is unique, as a 3-connected one's is, or came with it. */
export const facesCollector: Collector = defineCollector({
  name: "faces",
  columns: ["faces", "smallest_face", "largest_face", "triangular_faces", "quadrangular_faces"],
  kinds: {
    faces: "local",
    smallest_face: "bounded",
    largest_face: "extreme",
    triangular_faces: "local",
    quadrangular_faces: "local",
  },
  ranges: {
    faces: faceRange,
    smallest_face: ({ connectivity, faceSides }) =>
      faceSides ? exactly(faceSides) : connectivity >= 3 ? [3, 5] : [0, Infinity],
    largest_face: ({ n, faceSides }) => (faceSides ? exactly(faceSides) : [0, 2 * n]),
    triangular_faces: (graphs) => rangeWithSides(graphs, 3),
    quadrangular_faces: (graphs) => rangeWithSides(graphs, 4),
  },
  limits: {
    faces: (theory) => theory.edgeRatio - 1,
    triangular_faces: facesWithSides(3),
    quadrangular_faces: facesWithSides(4),
  },
  tallyDeclarations: {
    F: {
      index: { kind: "bounded" },
      count: (k) => ({ kind: "local", range: (graphs) => rangeWithSides(graphs, k), limit: facesWithSides(k) }),
    },
  },
  collect: (graph) => {
    const counts = faceSizeCounts(graph);
    return {
      faces: counts.reduce((a, b) => a + b),
      smallest_face: counts.findIndex((count) => count > 0),
      largest_face: counts.length - 1,
      triangular_faces: counts[3] ?? 0,
      quadrangular_faces: counts[4] ?? 0,
    };
  },
  tallies: { F: faceSizeCounts },
});

/** The sampler's embedding is not uniform, so its faces describe the graph only where there is no other. */
export function refuseUnsettledFaces(
  collectors: readonly object[],
  cells: readonly { class: RequestClass; n: number }[],
): void {
  if (collectors.includes(facesCollector) && !cells.every((cell) => recordOf(cell.class).hasSettledFaces(cell.n)))
    throw new InputError(
      'the collector "faces" needs 3-connected graphs or rooted maps, as no others have a settled embedding',
    );
}
