import { describe, expect, it } from "vitest";
import { COLOURINGS } from "../../src/drawing/colour-names.js";
import { colouringOf } from "../../src/drawing/colouring.js";
import { placeLabels } from "../../src/drawing/labels.js";
import { coordinatesOf } from "../../src/drawing/layout.js";
import { embedWithCommonFace } from "../../src/graph/common-face.js";
import { findVertex } from "../../src/graph/vertex-names.js";
import { createSampler, drawGraph, edges, faces, graphFromEdges, layoutGraph, sampleGraph } from "../../src/index.js";
import { planarlab, scratch } from "../support/cli.js";
import { faults, shapes } from "../support/crossings.js";
import { adjacency, embeddingFault } from "../support/graphs.js";

const sorted = (values) => [...new Set(values)].sort((a, b) => a - b);
const pairs = (text) => text.split(" ").map((pair) => [...pair]);
const CUBE = pairs("ab bc cd da ae bf cg dh ef fg gh he");

/** The walk round the outside of a connected drawing, found from its coordinates alone. */
function outerWalk(graph, { x, y }) {
  const rows = adjacency(graph);
  const turn = (v, from) => {
    const angle = (w) => (Math.atan2(y[w] - y[v], x[w] - x[v]) - from + 4 * Math.PI - 1e-9) % (2 * Math.PI);
    return rows[v].reduce((a, b) => (angle(b) < angle(a) ? b : a));
  };
  const first = x.indexOf(Math.min(...x));
  const walk = [first, turn(first, Math.PI)];
  do {
    const [u, v] = walk.slice(-2);
    walk.push(turn(v, Math.atan2(y[u] - y[v], x[u] - x[v])));
  } while (walk.at(-2) !== walk[0] || walk.at(-1) !== walk[1]);
  return walk.slice(0, -2);
}

describe("the outer face", () => {
  it.each([1.2, "natural"])("can be any face of a sample, at μ = %s", (mu) => {
    const graph = sampleGraph({ class: "connected", n: 12, mu, seed: "v2-outer" });
    for (const face of faces(graph)) {
      expect(sorted(outerWalk(graph, layoutGraph(graph, { outerFace: face })))).toEqual(sorted(face));
      expect(faults(drawGraph(graph, { outerFace: face }))).toBe(0);
    }
    const most = Math.max(...faces(graph).map((face) => face.length));
    expect(outerWalk(graph, layoutGraph(graph, { outerFace: "largest" }))).toHaveLength(most);
    for (const v of [0, 5, 11]) expect(outerWalk(graph, layoutGraph(graph, { outerFace: [v] }))).toContain(v);
  });

  it("of a graph with no embedding of its own can be any cycle that some embedding has as a face", () => {
    // Three paths and an edge between s and t, with a leaf and a triangle that hang from them.
    const graph = graphFromEdges(pairs("st sa at sb bt sc ct al sp pq qs"));
    for (const cycle of ["sat", "sbt", "sct", "satb", "satc", "sbtc", "spq"]) {
      const walk = outerWalk(graph, layoutGraph(graph, { outerFace: [...cycle] }));
      expect(walk.map((v) => graph.names[v]).sort()).toEqual([...cycle].sort());
      expect(faults(drawGraph(graph, { outerFace: [...cycle] }))).toBe(0);
    }
    expect(() => layoutGraph(graph, { outerFace: [..."abc"] })).toThrow(/"a", "b", "c" share no face in any embedding/);
    const embedded = { ...graph, hasOwnEmbedding: true };
    const refused = ["ab", "ac", "bc"].filter((two) => {
      try {
        return !layoutGraph(embedded, { outerFace: [...two] });
      } catch (error) {
        return /own embedding/.test(error.message);
      }
    });
    expect(refused).toHaveLength(1);
  });

  it("an embedding is found for the vertices of any face, and is planar", () => {
    const { sample } = createSampler({ class: "connected", n: 14, mu: 1.5, seed: "v2-common" });
    for (const graph of Array.from({ length: 40 }, () => sample()))
      for (const face of faces(graph))
        for (const wanted of [sorted(face), sorted(face).slice(0, 2), [face[0]]]) {
          const other = embedWithCommonFace(graph, wanted);
          expect(embeddingFault(other)).toBeUndefined();
          expect(adjacency(other).map(sorted)).toEqual(adjacency(graph).map(sorted));
          expect(faces(other).some((walk) => wanted.every((v) => walk.includes(v)))).toBe(true);
        }
  });
});

it("labels are the names or numbers, as text, inside the picture, and clear of each other and of the vertices", () => {
  const textsOf = (svg) => Array.from(svg.matchAll(/<text[^>]*>([^<]*)/g), ([, text]) => text);
  const named = drawGraph(graphFromEdges([["<b>&", "a rather long name"]]), { labels: true });
  expect(textsOf(named)).toEqual(["&#60;b&#62;&#38;", "a rather long name"]);
  const { sample } = createSampler({ n: 25, seed: "v2-labels" });
  for (const graph of Array.from({ length: 5 }, () => sample())) {
    const svg = drawGraph(graph, { labels: true });
    expect(textsOf(svg)).toEqual(Array.from({ length: 25 }, (_, v) => String(v)));
    expect(shapes(svg, "line")).toEqual(shapes(drawGraph(graph), "line"));
    const [left, top, width, height] = shapes(svg, "rect")[0];
    for (const [x, y] of shapes(svg, "text"))
      expect([x > left, x < left + width, y > top, y < top + height]).not.toContain(false);

    const layout = coordinatesOf(graph);
    const { boxes } = placeLabels(graph, layout, 1, 4);
    const dots = Array.from(layout.x, (x, v) => ({ x, y: layout.y[v], across: 0.7, down: 0.7 }));
    const overlap = (a, b) => Math.abs(a.x - b.x) < a.across + b.across && Math.abs(a.y - b.y) < a.down + b.down;
    expect(boxes.filter((a) => [...boxes, ...dots].some((b) => a !== b && overlap(a, b)))).toEqual([]);
  }
  expect(textsOf(drawGraph(graphFromEdges(CUBE)))).toEqual([]);
});

it("a name is found however its accents are composed, and an exact one first", () => {
  const [composed, apart] = ["Z\u00fcrich", "Zu\u0308rich"];
  expect(findVertex({ n: 2, names: ["Bern", apart] }, composed)).toBe(1);
  expect(findVertex({ n: 2, names: [apart, composed] }, composed)).toBe(1);
});

it("a label takes the same room however its accents are composed", () => {
  const drawn = (name) => drawGraph(graphFromEdges([["Bern", name]]), { labels: true }).normalize();
  expect(drawn("Zu\u0308rich")).toBe(drawn("Z\u00fcrich"));
});

it("the colour of a vertex is that of its distance in the legend", () => {
  const graph = graphFromEdges(
    22,
    Array.from({ length: 20 }, (_, v) => [v, v + 1]),
  );
  const { legend, ofVertex, ofEdge } = colouringOf(graph, "distance", 2);
  const labelOf = (v) => legend.find(({ colour }) => colour === ofVertex(v)).label;
  expect([0, 2, 4, 5, 19, 20, 21].map(labelOf)).toEqual([
    ...Array(3).fill("distance 0–2"),
    "3–5",
    "15–17",
    "18",
    "out of reach",
  ]);
  for (const [u, v] of edges(graph)) expect(ofEdge(u, v)).toBe(ofVertex(u < 2 ? u : v));
});

it("a legend has just the colours of the vertices and edges", () => {
  const sampled = ["planar", "biconnected", "triconnected", "forest", "cactus"].flatMap((name) =>
    [4, 9, 40].map((n) => sampleGraph({ class: name, n, seed: 1, sampler: 2 })),
  );
  // Every vertex of two triangles with a bridge is on a cycle, but one edge is not.
  const bridged = graphFromEdges(["ab", "bc", "ca", "cd", "de", "ef", "fd"].map((pair) => [...pair]));
  for (const graph of [...sampled, bridged, graphFromEdges(1, [])])
    for (const by of COLOURINGS) {
      const { legend, ofVertex, ofEdge } = colouringOf(graph, by, 0);
      const ofVertices = Array.from({ length: graph.n }, (_, v) => ofVertex(v));
      const ofEdges = [...edges(graph)].flatMap(([u, v]) => ofEdge(u, v) ?? []);
      expect(legend.map(({ colour }) => colour).sort()).toEqual([...new Set([...ofVertices, ...ofEdges])].sort());
    }
});

it("draw takes the vertices by their names, which may hold commas, and names a wrong one", async () => {
  const cube = CUBE.map((pair) => pair.map((name) => (name === "e" ? "(0, 1)" : name)));
  const cwd = scratch({ "cube.json": JSON.stringify({ edges: cube }) });
  const words = ["--outer-face", "f, g,h", "--outer-face", "(0, 1)", "--colour", "distance", "--source", "c"];
  const options = { labels: true, outerFace: ["(0, 1)", ..."fgh"], colour: "distance", source: "c" };
  expect((await planarlab(cwd, ["draw", "cube.json", "--labels", ...words])).stdout).toBe(
    drawGraph(graphFromEdges(cube), options),
  );
  expect((await planarlab(cwd, "draw cube.json --outer-face Largest")).stdout).toBe(
    drawGraph(graphFromEdges(cube), { outerFace: "largest" }),
  );
  expect((await planarlab(cwd, "draw cube.json --outer-face a,,b")).stderr).toContain("has an empty name");
  expect(await planarlab(cwd, "draw cube.json --outer-face a,z")).toMatchObject({
    status: 2,
    stderr: 'error: graph 0 of cube.json: no vertex has the name "z"\n',
  });
});
