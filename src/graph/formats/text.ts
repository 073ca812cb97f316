import { degree, edges, neighbours, type PlanarGraph } from "../planar-graph.js";

/** Lines "u v" under a comment with the sizes. An isolated vertex stands alone on its line. */
export function* encodeEdgeList(graph: PlanarGraph, index: number): Generator<string> {
  yield `# graph ${index}: n=${graph.n} m=${graph.m}\n`;
  for (const [u, v] of edges(graph)) yield `${u} ${v}\n`;
  for (let v = 0; v < graph.n; v++) if (degree(graph, v) === 0) yield `${v}\n`;
}

export function* encodeDot(graph: PlanarGraph, index: number): Generator<string> {
  yield `graph g${index} {\n`;
  for (let v = 0; v < graph.n; v++) yield `  ${v};\n`;
  for (const [u, v] of edges(graph)) yield `  ${u} -- ${v};\n`;
  yield "}\n";
}

export const GRAPHML_HEADER =
  '<?xml version="1.0" encoding="UTF-8"?>\n<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n';
export const GRAPHML_FOOTER = "</graphml>\n";

/** One graph element. Node names must be unique in a document, so later graphs put their own name first. */
export function* encodeGraphml(graph: PlanarGraph, index: number): Generator<string> {
  const node = index === 0 ? "n" : `g${index}n`;
  yield `  <graph id="g${index}" edgedefault="undirected">\n`;
  for (let v = 0; v < graph.n; v++) yield `    <node id="${node}${v}"/>\n`;
  for (const [u, v] of edges(graph)) yield `    <edge source="${node}${u}" target="${node}${v}"/>\n`;
  yield "  </graph>\n";
}

/** One line: {"n": …, "edges": […], "rotation": […]}. */
export function* encodeJson(graph: PlanarGraph): Generator<string> {
  yield `{"n":${graph.n},"edges":[`;
  let comma = "";
  for (const [u, v] of edges(graph)) {
    yield `${comma}[${u},${v}]`;
    comma = ",";
  }
  yield '],"rotation":[';
  for (let v = 0; v < graph.n; v++) yield `${v > 0 ? "," : ""}[${neighbours(graph, v).join(",")}]`;
  yield "]}\n";
}
