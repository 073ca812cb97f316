import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { ROOT, read, readCsv, start } from "../support/cli.js";
import { gitUrl, install, REGISTRY, tarball, YARN_CACHE } from "../support/installs.js";
import { examplesOf, PAGES } from "../support/manual.js";
import { experimentWith } from "../support/programs.js";

const TSC = [join(ROOT, "node_modules/typescript/bin/tsc"), "--strict", "--module", "nodenext"];
const SOURCES = { "a tarball": tarball, "a git URL": gitUrl };
const LOCK_FILES = { npm: "package-lock.json", Yarn: "yarn.lock", "Yarn 4": "yarn.lock", pnpm: "pnpm-lock.yaml" };

const PROGRAM = `
import { createSampler, type DataFrame, type GraphClass, limits, loadDanfo, loadResults, runExperiment, sampleGraph } from "planarlab";
const graphClass: GraphClass = "connected";
const edges: number = sampleGraph({ n: 100, mu: 2, class: graphClass }).m;
// @ts-expect-error The types are real: this class does not exist.
export const wrong = () => createSampler({ n: 5, class: "toroidal" });
const { directory } = await runExperiment({ sizes: 30, samples: 7 });
const { samples } = await loadResults(directory);
const danfo = await loadDanfo();
const copy: DataFrame = new danfo.DataFrame(samples.values, { columns: samples.columns });
// @ts-expect-error A frame has its real type: its shape is a list.
export const shape: string = samples.shape;
// @ts-expect-error So has danfo: there is no such join.
export const join = () => danfo.merge({ left: samples, right: copy, on: ["sample"], how: "sideways" });
// @ts-expect-error So have the options that danfo takes from other packages.
export const excel = () => danfo.toExcel(samples, { writingOptions: { bookType: "pdf" } });
console.log(JSON.stringify([edges, samples.shape[0], limits().edgeRatio.toFixed(4)]));
`;

const FRAMES = `
import { loadResults } from "planarlab";
const { samples } = await loadResults("out");
const counts = samples.groupby(["n"]).col(["edges"]).count().edges_count.values;
console.log(JSON.stringify([counts, samples.n.tensor.max().arraySync()]));
`;

/** The first argument says whose TensorFlow loads first. */
const BESIDE_TENSORFLOW = `
import { loadDanfo } from "planarlab";
if (process.argv[2] === "ours") await loadDanfo();
const tf = await import("@tensorflow/tfjs");
const state = () => JSON.stringify([tf.env().getBool("PROD"), tf.memory().numTensors, tf.getKernelsForBackend("cpu").length]);
const own = tf.tensor([1, 2, 3]);
const before = state();
const { DataFrame, tensorflow } = await loadDanfo();
const sum = new DataFrame([[1, 2], [3, 4]]).tensor.sum().arraySync();
const isUntouched = state() === before && !tf.env().getBool("PROD") && tf.engine() !== tensorflow.engine();
const layer = tf.layers.dense({ units: 1, kernelInitializer: "ones" });
console.log(JSON.stringify([tf.version.tfjs, isUntouched, sum, layer.apply(own.as2D(1, 3)).arraySync()]));
`;

const installs = new Map();

/** The project of a manager and a source, which the tests share. */
async function project(manager, source) {
  const key = `${manager} ${source}`;
  if (!installs.has(key)) installs.set(key, install(manager, [`planarlab@${await SOURCES[source]()}`]));
  return installs.get(key);
}

it.each([
  ...["npm", "Yarn", "pnpm"].flatMap((manager) => Object.keys(SOURCES).map((source) => [manager, source])),
  ["Yarn 4", "a tarball"],
])("installed by %s from %s, the main job and loadResults work with no TensorFlow", async (manager, source) => {
  const { cwd, node, planarlab } = await project(manager, source);
  const lock = read(cwd, LOCK_FILES[manager]);
  expect(lock).toContain("vega-lite");
  expect(lock).not.toMatch(/tensorflow|danfo/);
  const addresses = Array.from(
    lock.matchAll(/(?:resolved|resolution|tarball)\W+(?:\S+@)?(https?:\S+)/g),
    ([, address]) => address,
  );
  expect(addresses.filter((address) => !address.startsWith(REGISTRY))).toEqual([]);

  await planarlab("init");
  const smaller = read(cwd, "experiment.yaml")
    .replace(/^sizes:.*/m, "sizes: [20, 40]")
    .replace(/^samples:.*/m, "samples: 10");
  writeFileSync(join(cwd, "experiment.yaml"), smaller);
  await planarlab("run", "experiment.yaml", "--out", "out", "--workers", "2");
  expect(read(cwd, "out/report.html")).toContain("<svg");
  await planarlab("report", "out", "--paper");
  const figures = readdirSync(join(cwd, "out"), { recursive: true }).filter((file) => file.endsWith(".pdf"));
  expect(read(cwd, "out", figures[0])).toMatch(/^%PDF/);

  // Python reads our two scripts from the package, even where the manager would keep that in an archive.
  writeFileSync(join(cwd, "own.py"), "def collect(G): return len(G)");
  const programs = [
    { python: "own.py", graph: "edges" },
    { name: "idle", command: ["true"] },
  ];
  writeFileSync(join(cwd, "own.yaml"), experimentWith(programs, { samples: 1 }));
  await planarlab("run", "own.yaml", "--out", "own", "--shard", "1/1");
  const [row] = readCsv(cwd, "own/samples.csv");
  expect([row.own, row.idle_memory > 0]).toEqual([row.edges, true]);

  writeFileSync(join(cwd, "frames.mjs"), FRAMES);
  expect(await node("frames.mjs")).toMatchObject({ stdout: "[[10,10],40]\n", stderr: "" });
});

it("Yarn builds from git without the native TensorFlow, which would bring the whole of TensorFlow.js", async () => {
  await project("Yarn", "a git URL");
  const fetched = readdirSync(YARN_CACHE).flatMap((version) => readdirSync(join(YARN_CACHE, version)));
  expect(fetched.filter((name) => name.includes("danfojs-node"))).toHaveLength(1);
  expect(fetched.filter((name) => /tensorflow-tfjs-\d|node-pre-gyp/.test(name))).toEqual([]);
});

it("an install takes at most 100 MB, and has the notices of what is bundled", async () => {
  const { cwd, run } = await project("npm", "a tarball");
  expect(Number.parseInt((await run("du", "-sm", "node_modules")).stdout, 10)).toBeLessThanOrEqual(100);
  const notices = read(cwd, "node_modules/planarlab/dist/THIRD-PARTY-NOTICES.txt");
  for (const name of ["danfojs-node", "@tensorflow/tfjs-core", "@types/request", "@stdlib/math-base-special-erfc"])
    expect(notices).toMatch(
      new RegExp(`^${name} \\d.*\\n(\\S+ \\d.*\\n)*\\n[^=]*(Permission is hereby granted|Apache License)`, "m"),
    );
});

it("planarlab and a project's own TensorFlow work in one process, whichever loads first", async () => {
  const packages = ["@tensorflow/tfjs@4.22.0", `planarlab@${await tarball()}`];
  const { node } = await install("npm", packages, { "both.mjs": BESIDE_TENSORFLOW });
  for (const first of ["ours", "theirs"]) {
    const { stdout, stderr } = await node("both.mjs", first);
    expect(stdout).toBe('["4.22.0",true,10,[[6]]]\n');
    expect(stderr).not.toMatch(/already/);
  }
});

// So the tests after this one hold for both sources.
it("npm installs the same files from a git URL as from a tarball, byte for byte", async () => {
  const folders = [];
  for (const source of Object.keys(SOURCES)) folders.push(join((await project("npm", source)).cwd, "node_modules"));
  const { stdout } = await start("diff", ["-rq", ...folders]).done;
  // npm's own record names the source, and the tests' tarball has no scripts.
  expect(stdout.trimEnd().split("\n")).toEqual(
    [".package-lock.json", "planarlab/package.json"].map((file) => expect.stringContaining(join(folders[0], file))),
  );
  const manifests = folders.map((folder) => ({ ...JSON.parse(read(folder, "planarlab/package.json")), scripts: {} }));
  expect(manifests[1]).toEqual(manifests[0]);
});

it("once installed, a TypeScript experiment and the typed library work", async () => {
  const { cwd, node, planarlab } = await project("npm", "a tarball");
  writeFileSync(join(cwd, "own.ts"), read(ROOT, "experiments/triangles.ts").replace("[100, 1000, 10_000]", "[30, 60]"));
  await planarlab("run", "own.ts", "--workers", "2");
  expect(readCsv(cwd, "results/triangles/samples.csv").filter(({ triangles }) => triangles > 0)).toHaveLength(800);
  expect(read(cwd, "results/triangles/report.html")).toContain("Triangles per vertex");

  writeFileSync(join(cwd, "use.mts"), PROGRAM);
  await node(...TSC, "--target", "es2022", "use.mts");
  expect(await node("use.mjs")).toMatchObject({ stdout: '[200,7,"2.2133"]\n', stderr: "" });
});

it("once installed, the manual's examples pass the type checker and run", async () => {
  const { cwd, node, run } = await project("npm", "a tarball");
  // The manual's examples, in files named as it says, checked and run as it says.
  const examples = PAGES.flatMap(examplesOf)
    .filter(({ language }) => language === "ts")
    .map(({ code }) => code);
  const files = examples.map((_, i) => `example-${i}.ts`);
  for (const [i, file] of files.entries()) writeFileSync(join(cwd, file), examples[i]);
  expect(files.length).toBeGreaterThan(1);
  await node(...TSC, "--noEmit", ...files);
  for (const [i, file] of files.entries()) {
    const words = examples[i].includes("export default") ? ["planarlab", "run", file] : ["tsx", file];
    expect((await run("npx", ...words)).stdout).not.toBe("");
  }
});
