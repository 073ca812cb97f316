import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { createSampler } from "../../src/index.js";
import { planarlab, scratch, succeed } from "../support/cli.js";
import { edgeList } from "../support/graphs.js";

const folder = scratch();

/** The command's output, and the same graphs from the library as [n, edges]. */
async function sampled(request, format, count) {
  const flags = Object.entries({ ...request, format, count, seed: 1 }).flatMap(([name, value]) => [
    `--${name}`,
    String(value),
  ]);
  const { sample } = createSampler({ ...request, seed: 1 });
  const graphs = Array.from({ length: count }, () => sample()).map((graph) => [graph.n, edgeList(graph)]);
  return { input: (await planarlab(folder, ["sample", ...flags])).bytes, graphs };
}

const sorted = (edges) =>
  edges.map((edge) => edge.toSorted((a, b) => a - b)).sort((a, b) => a[0] - b[0] || a[1] - b[1]);

async function readWithNauty(input) {
  const numbers = (await succeed("nauty-listg", ["-q", "-e", "-l0"], { input })).stdout.trim().split(/\s+/).map(Number);
  const graphs = [];
  for (let at = 0; at < numbers.length; ) {
    const [n, m] = [numbers[at++], numbers[at++]];
    graphs.push([n, sorted(Array.from({ length: m }, () => [numbers[at++], numbers[at++]]))]);
  }
  return graphs;
}

describe("nauty", () => {
  it("tells K5 from a planar graph", async () => {
    expect((await succeed("nauty-planarg", ["-q"], { input: "D~{\nC~\n" })).stdout).toBe("C~\n");
  });

  it.each(
    ["planar", "connected", "biconnected", "triconnected"].flatMap((name) => [
      [name, "leap"],
      [name, "boltzmann"],
    ]),
  )("finds %s graphs by %s planar", async (name, method) => {
    const { input } = await sampled({ n: 300, epsilon: 0.2, class: name, method }, "sparse6", 100);
    expect((await succeed("nauty-planarg", ["-q"], { input })).stdout.trimEnd().split("\n")).toHaveLength(100);
  });

  it.each([1, 2, 3, 4, 8, 16, 62, 63, 64, 1000])(
    "reads both formats back, and writes the same bytes, at n = %i",
    async (n) => {
      const request = n > 2 && n < 100 ? { n, mu: 0.6, epsilon: 0.5 } : { n };
      const [dense, sparse] = await Promise.all(
        ["graph6", "sparse6"].map((format) => sampled(request, format, n < 100 ? 300 : 3)),
      );
      expect(await readWithNauty(dense.input)).toEqual(dense.graphs);
      expect(await readWithNauty(sparse.input)).toEqual(sparse.graphs);
      expect((await succeed("nauty-copyg", ["-q", "-s"], { input: dense.input })).stdout).toBe(sparse.input.toString());
    },
  );

  it("reads the longest size header, and finds 260,000 vertices planar", async () => {
    const { input, graphs } = await sampled({ n: 260_000 }, "sparse6", 1);
    const { stdout } = await succeed("nauty-planarg", ["-q"], { input });
    expect([stdout.slice(0, 3), stdout === input.toString()]).toEqual([":~~", true]);
    expect(await readWithNetworkx("sparse6", input)).toEqual(graphs);
  });
});

const NETWORKX = `
import json, sys, networkx as nx
form, path = sys.argv[1:]
def embedded(rotations):
    graph = nx.PlanarEmbedding()
    graph.add_nodes_from(range(len(rotations)))
    graph.set_data(dict(enumerate(rotations)))
    graph.check_structure()
    return nx.Graph(graph)
def planar_code():
    data = open(path, "rb").read()
    body = data[data.index(b"<<") + 2:]
    entries = list(body) if body[0] else [int.from_bytes(body[i:i + 2], "little") for i in range(1, len(body), 2)]
    rotations = [[]]
    for entry in entries[1:]:
        rotations[-1].append(entry - 1) if entry else rotations.append([])
    assert len(rotations) == entries[0] + 1
    return embedded(rotations[:-1])
graph = {
    "graph6": lambda: nx.read_graph6(path),
    "sparse6": lambda: nx.read_sparse6(path),
    "edgelist": lambda: nx.read_adjlist(path, nodetype=int),
    "graphml": lambda: nx.read_graphml(path, node_type=lambda name: int(name[1:])),
    "json": lambda: embedded(json.load(open(path))["rotation"]),
    "planar_code": planar_code,
}[form]()
if form == "edgelist":
    assert nx.read_edgelist(path).number_of_edges() == graph.number_of_edges()
print(json.dumps([graph.number_of_nodes(), list(graph.edges())]))
`;

async function readWithNetworkx(format, input) {
  const file = join(folder, "graph");
  writeFileSync(file, input);
  // Debian's own Python, which has Debian's NetworkX.
  const [n, edges] = JSON.parse((await succeed("/usr/bin/python3", ["-c", NETWORKX, format, file])).stdout);
  return [[n, sorted(edges)]];
}

it.each(
  ["graph6", "sparse6", "edgelist", "graphml", "json", "planar_code"].flatMap((format) => [
    [format, 40],
    [format, 400],
  ]),
)("NetworkX reads %s with isolated vertices, n = %i", async (format, n) => {
  const { input, graphs } = await sampled({ n, mu: n < 100 ? 0.9 : 1.2, epsilon: 0.05 }, format, 1);
  expect(new Set(graphs[0][1].flat()).size).toBeLessThan(n);
  expect(await readWithNetworkx(format, input)).toEqual(graphs);
});

it.each(["dot", "graphml"])("Graphviz reads %s", async (format) => {
  const { input, graphs } = await sampled({ n: 30, mu: 0.8, epsilon: 0.1 }, format, format === "dot" ? 5 : 1);
  const dot = format === "dot" ? input : (await succeed("graphml2gv", [], { input })).bytes;
  const program = 'BEG_G { printf("#%d", nNodes($G)); } E { printf(" %s,%s", $.tail.name, $.head.name); }';
  const lines = (await succeed("gvpr", [program], { input: dot })).stdout.replaceAll("n", "").split("#").slice(1);
  expect(
    lines
      .map((line) => line.split(" "))
      .map(([n, ...edges]) => [Number(n), sorted(edges.map((edge) => edge.split(",").map(Number)))]),
  ).toEqual(graphs);
});
