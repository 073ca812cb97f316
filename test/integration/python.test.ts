// Collectors in Python and Sage, with Debian's packages.

import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { MAIN, planarlab, read, readCsv, scratch, succeed, tables } from "../support/cli.js";
import { experimentWith, PYTHON, runRows, WITH_PYTHON } from "../support/programs.js";

const project = (script, entry = {}, rest = {}) =>
  scratch({
    "own.py": script,
    "e.yaml": experimentWith(["degrees", "triangles", { python: "own.py", ...entry }], rest),
  });

/** For each type of graph: its vertices, its triangles, its degrees, and the faces of its embedding. */
const TYPES = {
  networkx: [
    "len(G)",
    "sum(__import__('networkx').triangles(G).values()) // 3",
    "[d for _, d in G.degree]",
    "{v: list(embedding.neighbors_cw_order(v)) for v in G}",
  ],
  igraph: ["G.vcount()", "len(G.cliques(3, 3))", "G.degree()", "embedding"],
  sage: ["G.order()", "G.triangles_count()", "G.degree()", "embedding"],
  edges: [
    "n",
    "sum((u, w) in G for u, v in G for x, w in G if x == v)",
    "[sum(v in e for e in G) for v in range(n)]",
    "embedding",
  ],
};

it.each(Object.entries(TYPES))(
  "a script gets the graphs of the run as %s, isolated vertices too",
  async (graph, [size, triangles, degrees, rotation]) => {
    const script = `from collections import Counter
def collect(G, n, embedding):
    turn = {(u, v): (v, around[(i + 1) % len(around)]) for v, around in (${rotation}).items() for i, u in enumerate(around)}
    walks = 0
    while turn:
        walks, edge = walks + 1, next(iter(turn))
        while edge in turn:
            edge = turn.pop(edge)
    return {"size": ${size}, "own": ${triangles}, "walks": walks, "T": Counter(${degrees})}`;
    const folder = project(script, { graph }, { class: "planar", mu: [0.8, 2] });
    const env = { ...WITH_PYTHON, PATH: "/usr/bin:/bin", DOT_SAGE: join(folder, "sage") };
    const { status, stderr, rows } = await runRows(folder, "--workers 1", env);
    expect(status, stderr).toBe(0);
    expect(rows.map(({ size: n, own }) => [n, own])).toEqual(rows.map((row) => [row.vertices, row.triangles]));
    const counts = readCsv(folder, "r/degrees.csv");
    expect(readCsv(folder, "r/tallies.csv").map(({ k, count }) => [k, count])).toEqual(
      counts.map(({ degree, count }) => [degree, count]),
    );
    // Euler's formula, for each component that has an edge.
    const isolated = ({ mu, sample }) =>
      Number(counts.find((row) => row.mu === mu && row.sample === sample && row.degree === "0")?.count ?? 0);
    expect(rows.some((row) => isolated(row) > 0)).toBe(true);
    expect(rows.map(({ walks }) => Number(walks))).toEqual(
      rows.map((row) => row.edges - row.vertices + 2 * row.components - isolated(row)),
    );
  },
);

it("the numbers of NumPy and the standard library count as numbers, and a print does no harm", async () => {
  const folder = project(`import os, subprocess, sys, numpy as np, pandas as pd
from fractions import Fraction
print("loading")
def collect(G):
    print('{"found": 1}', end="")
    os.write(1, b"\\xff raw")
    subprocess.run(["sh", "-c", "echo child; cat"])
    return {"a": np.int8(3), "b": np.float32(0.5), "c": np.bool_(True), "d": False, "e1": Fraction(1, 4), "f": np.array(2.5),
            "g": 10**30, "h": np.complex128(2), "A": np.bincount([1, 1]), "B": {np.int64(5): np.uint8(2)}, "C": (0, 0, True),
            "S": pd.Series([7, 7]).value_counts()}`);
  const { status, stdout, stderr, rows } = await runRows(folder);
  expect([status, stdout]).toEqual([0, ""]);
  expect(stderr).toMatch(/loading.*child/s);
  expect(rows[7]).toMatchObject({ a: "3", b: "0.5", c: "1", d: "0", e1: "0.25", f: "2.5", g: "1e+30", h: "2" });
  expect(
    readCsv(folder, "r/tallies.csv")
      .slice(0, 4)
      .map(({ tally, k, count }) => `${tally}(${k})=${count}`),
  ).toEqual(["A(1)=2", "B(5)=2", "C(2)=1", "S(7)=2"]);
});

it("a .sage file has Sage's syntax, numbers and seeded randomness", async () => {
  const script =
    'kinds = {"third": "local"}\ndef collect(G):\n    return {"third": G.order()^2 / 3, "root": sqrt(2), "x": RDF(0.5), "yes": G.is_planar(), "r": ZZ.random_element(10^9), "V": vector([0, 4])}';
  const folder = scratch({ "own.sage": script, "e.yaml": experimentWith(["own.sage"], { sizes: [9] }) });
  const env = { PATH: "/usr/bin:/bin", DOT_SAGE: join(folder, "sage") };
  const [one, two] = [await runRows(folder, "--workers 1", env), await runRows(folder, "--workers 2", env, "s")];
  expect(one.rows[0], one.stderr).toMatchObject({ third: "27", root: String(Math.SQRT2), x: "0.5", yes: "1" });
  expect(new Set(one.rows.map(({ r }) => r)).size).toBe(8);
  expect(two.rows.map(({ r }) => r)).toEqual(one.rows.map(({ r }) => r));
});

const RANDOM = `import os, random, networkx as nx
OFFSET = random.random()
kinds = {"a": "local"}
def collect(G, rng):
    import numpy
    with open("pids", "a") as pids:
        print(os.getpid(), file=pids)
    return {"a": len(nx.maximal_independent_set(G)), "b": rng.random(), "c": random.random(), "d": numpy.random.rand() + OFFSET,
            "h": hash("text") % 1000, "T": [rng.randrange(9)]}`;

it("rows do not depend on the workers, on shards, on resuming, or on when the collector came", async () => {
  const rest = {
    sizes: [20, 60],
    samples: 30,
    estimates: ["a / n", "T(0)"],
    shapes: ["a"],
    figures: [{ y: "a", x: "edges" }],
    conjectures: [{ statistic: "b", equals: 2 }],
  };
  const folder = scratch({
    "own.py": RANDOM,
    "e.yaml": experimentWith(["edges", "own.py"], rest),
    "few.yaml": experimentWith(["edges"], { sizes: [20, 60], samples: 10 }),
  });
  const run = async (words) => expect(await planarlab(folder, words, WITH_PYTHON)).toMatchObject({ status: 0 });
  await run("run e.yaml --out one --workers 1");
  // One process made the first call, and one served the worker.
  expect(new Set(read(folder, "pids").trim().split("\n")).size).toBe(2);
  for (const words of [
    "few.yaml --out later",
    "e.yaml --out later --workers 2",
    "e.yaml --shard 1/2 --out a",
    "e.yaml --shard 2/2 --out b",
  ])
    await run(`run ${words}`);
  await run("merge a b --out merged");
  for (const other of ["later", "merged"]) {
    expect(tables(folder, other)).toEqual(tables(folder, "one"));
    for (const file of ["tallies.csv", "estimates.json"])
      expect(read(folder, other, file)).toBe(read(folder, "one", file));
  }
  const rows = readCsv(folder, "one/samples.csv");
  expect(new Set(rows.flatMap(({ b, c }) => [b, c])).size).toBe(120);
  expect(JSON.parse(read(folder, "one/conjectures.json"))[0].verdict).toBe("refuted");
  await run("report merged --paper");
  expect(read(folder, "merged/paper/method.tex")).toContain("The script own.py gave a, b, c, d, h, T(k).");
  expect(existsSync(join(folder, "merged/paper/estimate-1.pdf"))).toBe(true);
});

it("an exception names the user's line, the sample, and a command that gives its graph", async () => {
  const folder = project(
    "import networkx as nx\nfrom helper import check\ndef collect(G):\n    check(G)\n    return len(G)",
    {},
    { edges: ["2*n"], seed: "my seed" },
  );
  writeFileSync(
    join(folder, "helper.py"),
    "import networkx as nx\ndef check(G):\n    if G.degree[0] > 3:\n        nx.shortest_path(G, 0, 99)",
  );
  const { status, stderr, rows, missing } = await runRows(folder);
  expect([status, rows.length + missing.length, rows[0].own]).toEqual([1, 8, "20"]);
  expect(stderr).toMatch(
    /Sample \d of \(connected.*\) is missing: the collector "own.py" failed: helper.py:4: NodeNotFound/,
  );
  expect(stderr).not.toMatch(/Traceback|^\s+at /m);
  for (const [index, { sample }] of [...missing, ...rows].entries()) {
    const [, command] = /planarlab (sample .*) --first/.exec(missing[0].reason);
    const words = `"${process.execPath}" "${MAIN}" ${command} --first ${sample} --format json`;
    const { rotation } = JSON.parse((await succeed("sh", ["-c", words])).stdout);
    expect(rotation[0].length > 3).toBe(index < missing.length);
  }
  expect(missing.map(({ reason }) => /--first (\d+)/.exec(reason)[1])).toEqual(missing.map(({ sample }) => sample));
});

it.each([
  ["def collect(G):\n    return 1 / 0", {}, /own.py:2: ZeroDivisionError.*\n.*sample 0 of .*planarlab sample -n 20/],
  ["x = 1\ndef collect(G)\n", {}, /own.py:2: SyntaxError/],
  ["def measure(G): return 1", {}, /has no function collect/],
  ["def collect(G, k): return 1", {}, /collect\(G, k\) must take the graph/],
  ["def collect(G): pass", {}, /collect returned nothing/],
  ["def collect(G): return {'m': set(G)}", {}, /"<set>" for "m"/],
  ["def collect(G): return {'m': float('nan')}", {}, /"nan" for "m"/],
  ["def collect(G): return {'m': 2j}", {}, /"2j" for "m"/],
  ["def collect(G): return {'my size': 1}", {}, /"my size" must be a letter/],
  ["def collect(G): return {'Edges': 1}", {}, /"Edges" is taken/],
  ["kinds = {'m': 'lokal'}\ndef collect(G): return {'m': 1}", {}, /kinds: .*did you mean "local"/],
  ["import absent_package", {}, /own.py:1: .*absent_package.*python3 -m pip install absent_package/],
  ["", { interpreter: "absent-python" }, /absent-python is not on the PATH; install it, or correct interpreter:/],
  ["", { python: "absent.py" }, /there is no file .*absent.py/],
])("the script %j with %j is refused before the long work", async (script, entry, words) => {
  const folder = project(script, entry);
  const { status, stderr } = await runRows(folder);
  expect([status, stderr, existsSync(join(folder, "r"))]).toEqual([2, expect.stringMatching(words), false]);
  expect(stderr).not.toMatch(/Traceback|^\s+at /m);
});

it("a statistic is checked against the columns of the first call", async () => {
  const { status, stderr } = await runRows(
    project("def collect(G): return {'matched': 1}", {}, { estimates: ["matchde / n"] }),
  );
  expect([status, stderr]).toEqual([2, expect.stringMatching(/e.yaml:1: .*did you mean "matched"/)]);
});

it("a virtual environment serves as in a shell, or by its path from the experiment's file", async () => {
  const folder = project("import only_here\ndef collect(G): return {'m': len(G)}", { graph: "edges" });
  await succeed(PYTHON, ["-m", "venv", "--without-pip", join(folder, "env")]);
  const { stdout: site } = await succeed(join(folder, "env/bin/python"), [
    "-c",
    "import site; print(site.getsitepackages()[0])",
  ]);
  writeFileSync(join(site.trim(), "only_here.py"), "");
  const activated = { PLANARLAB_PYTHON: "", PATH: `${join(folder, "env/bin")}:/usr/bin:/bin` };
  expect((await runRows(folder)).stderr).toContain("No module named 'only_here'");
  expect((await runRows(folder, "", activated)).status).toBe(0);

  writeFileSync(
    join(folder, "e.yaml"),
    experimentWith([{ python: "own.py", graph: "edges", interpreter: "env/bin/python" }]),
  );
  mkdirSync(join(folder, "elsewhere"));
  expect((await planarlab(join(folder, "elsewhere"), "run ../e.yaml --shard 1/1")).status).toBe(0);
  writeFileSync(join(folder, "e.yaml"), experimentWith(["own.py"]));
  expect((await runRows(folder, "", activated, "s")).stderr).toMatch(
    /env\/bin\/python3 -m pip install networkx.*graph: edges/,
  );
  expect((await runRows(folder, "", { PLANARLAB_PYTHON: "", PATH: folder }, "s")).stderr).toContain(
    "there is no Python on the PATH",
  );
});

it("an edit is noticed in the script and in its neighbours, but not in comments or kinds", async () => {
  const script = "from helper import K\ndef collect(G):\n    return {'m': K * len(G)}\n";
  const folder = project(script, { graph: "edges" });
  const runWith = async (own, helper) => {
    writeFileSync(join(folder, "own.py"), own);
    writeFileSync(join(folder, "helper.py"), helper);
    return (await runRows(folder)).stderr;
  };
  await runWith(script, "K = 2");
  expect(
    await runWith(`# Twice.\nkinds = {\n  'm': 'local'}\n\n${script}`.replaceAll("\n", "\r\n"), "K = 2  # two"),
  ).toContain("0 remain");
  expect(JSON.parse(read(folder, "r/manifest.json")).collectors[2].kinds).toEqual({ m: "local" });
  for (const [own, helper] of [
    [script.replace("K *", "K +"), "K = 2"],
    [script, "K = 30"],
  ])
    expect(await runWith(own, helper)).toContain('the code or columns of the collector "own.py" have changed');
});

it("measure and compare take a script, for any graph", async () => {
  const folder = scratch({
    "own.py":
      "import networkx as nx\ndef collect(G, embedding):\n    print('noise')\n    return {'own': sum(nx.triangles(G).values()) // 3, 'flat': embedding is not None}",
    "k5.g6": "D~{\n",
    "literal.py": "[(0, 1), (1, 2), (2, 0)]",
  });
  const { stdout } = await planarlab(folder, "measure --collectors own.py k5.g6 literal.py", WITH_PYTHON);
  expect(stdout).toBe("file,graph,vertices,edges,planar,own,flat\nk5.g6,0,5,10,0,10,0\nliteral.py,0,3,3,1,1,1\n");
  await planarlab(folder, "sample -n 30 --count 4 --seed 1 --sampler 2 --out four.s6");
  const compared = await planarlab(
    folder,
    "compare four.s6 --collectors own.py,triangles --samples 30 --seed 1 --json",
    WITH_PYTHON,
  );
  const [{ statistic: _, ...own }, ours] = ["own", "triangles"].map((name) =>
    JSON.parse(compared.stdout).statistics.find(({ statistic }) => statistic === name),
  );
  expect(ours).toMatchObject(own);
});

it("a graph of a million vertices passes through a script, a command and a stream", async () => {
  const collectors = [
    { python: "own.py" },
    { name: "lines", command: ["wc", "-l"], input: "dimacs" },
    {
      name: "served",
      command: [
        PYTHON,
        "-c",
        "import sys, json\nfor line in sys.stdin: print(len(json.loads(line)['edges']), flush=True)",
      ],
      stream: true,
    },
  ];
  const folder = scratch({
    "own.py": "def collect(G): return {'size': len(G), 'm': G.size()}",
    "e.yaml": experimentWith(collectors, { class: "tree", sizes: [1e6], samples: 1 }),
  });
  const { rows, stderr } = await runRows(folder);
  expect(rows, stderr).toMatchObject([{ size: "1000000", m: "999999", lines: "1000000", served: "999999" }]);
});
