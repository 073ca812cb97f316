import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { loadResults } from "../../src/index.js";
import { builtUrl, manifestOf, planarlab, ROOT, read, readCsv, scratch } from "../support/cli.js";

/** H(k) counts the half-edges at vertices of degree k, and so is k·N(k). */
function experiment({ samples = 12, count = "degreeCounts(graph).map((count, k) => k * count)", name = "H" } = {}) {
  return `import { defineCollector, degreeCounts } from "${builtUrl("index.js")}";
    const halves = defineCollector({ name: "halves", tallies: { ${name}: (graph) => ${count} } });
    export default { name: "t", seed: 3, class: "connected", sizes: [30, 90], samples: ${samples},
      collectors: ["degrees", halves], estimates: ["${name}(3) - 3 * N(3)", "D(0..1)"] };`;
}

it("a tally of one's own is stored, resumed, merged, loaded, read by formulas and drawn", async () => {
  const folder = scratch({ "few.ts": experiment({ samples: 5 }), "e.ts": experiment() });
  const runs = ["few.ts --out resumed", "e.ts --out resumed", "e.ts --out whole"];
  for (const words of [...runs, "e.ts --shard 1/2 --out a", "e.ts --shard 2/2 --out b"])
    expect(await planarlab(folder, `run ${words}`)).toMatchObject({ status: 0 });
  await planarlab(folder, "merge a b --out merged");
  for (const other of ["resumed", "merged"])
    expect(read(folder, other, "tallies.csv")).toBe(read(folder, "whole/tallies.csv"));

  const rows = readCsv(folder, "whole/tallies.csv");
  expect(rows.filter(({ tally }) => tally === "H").map(({ k, count }) => Number(count) / Number(k))).toEqual(
    readCsv(folder, "whole/degrees.csv").map(({ count }) => Number(count)),
  );
  const distances = rows.filter(({ tally }) => tally === "D");
  expect(distances.reduce((total, { count }) => total + Number(count), 0)).toBe(12 * (30 + 90));
  const { tallies, estimates, manifest } = await loadResults(join(folder, "whole"));
  expect(manifest.formatVersion).toBe(3);
  expect(tallies.column("count").values).toEqual(rows.map(({ count }) => Number(count)));
  expect(estimates.slice(0, 2).map(({ sizes }) => sizes.map(({ mean }) => mean))).toEqual([
    [0, 0],
    [1, 1],
  ]);
  expect(read(folder, "whole/report.md")).toMatch(/The tally H\\?\(k/);

  writeFileSync(join(folder, "changed.ts"), experiment({ count: "degreeCounts(graph)" }));
  expect(await planarlab(folder, "run changed.ts --out whole")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('the tally "H" of the collector "halves" has changed'),
  });
  writeFileSync(join(folder, "whole/tallies.csv"), read(folder, "whole/tallies.csv").replace(/[^\n]+\n$/, ""));
  expect((await planarlab(folder, "estimate whole")).stderr).toContain("not as many rows as the manifest counts");
});

it.each([
  [{ count: "[1, 0.5]" }, 1, "it gave 0.5 for H(1)"],
  [{ count: "new Map([[-1, 2]])" }, 1, "has k = -1"],
  [{ count: "7" }, 1, "must give a list of counts"],
  [{ name: "sqrt" }, 2, "sqrt"],
  [{ name: "Z" }, 2, '"Z"'],
])("the faulty tally %j is named", async (fault, status, words) => {
  const folder = scratch({ "e.ts": experiment({ samples: 1, ...fault }) });
  const result = await planarlab(folder, "run e.ts --out r");
  expect(result.status).toBe(status);
  expect(status === 1 ? read(folder, "r/missing.csv") : result.stderr).toContain(words);
});

it("a released folder with the collector faces opens as it is, and a rerun adds F(k) to the same rows", async () => {
  const folder = scratch();
  cpSync(join(ROOT, "test/fixtures/format-2-faces"), folder, { recursive: true });
  const before = read(folder, "results/samples.csv");
  expect((await planarlab(folder, "estimate results F(3)")).stderr).toContain('needs the collector "faces"');
  expect(await planarlab(folder, "run experiment.yaml --out results")).toMatchObject({ status: 0 });
  expect([read(folder, "results/samples.csv"), manifestOf(folder, "results").formatVersion]).toEqual([before, 3]);
  const triangles = readCsv(folder, "results/tallies.csv").filter(({ k }) => k === "3");
  expect(triangles.map(({ count }) => count)).toEqual(
    readCsv(folder, "results/samples.csv").map((row) => row.triangular_faces),
  );
});

it("measure and compare take the collectors with tallies", async () => {
  const folder = scratch({ "k4.txt": "0 1\n0 2\n0 3\n1 2\n1 3\n2 3\n" });
  const { stdout } = await planarlab(folder, "measure k4.txt --collectors subgraphs,profile,voronoi,faces --json");
  expect([JSON.parse(stdout)].flat()[0]).toMatchObject({
    four_cycles: 3,
    k4s: 1,
    "D(k)": { 0: 1, 1: 3 },
    "F(k)": { 3: 4 },
  });
  await planarlab(folder, "sample -n 60 --class connected --count 3 --seed 1 --format graph6 --out three.g6");
  expect(
    await planarlab(folder, "compare three.g6 --collectors subgraphs,profile,voronoi --samples 50 --seed 2 --out c"),
  ).toMatchObject({ status: 0 });
  for (const name of ["k4s", "cell_of_3", "D(2)"]) expect(read(folder, "c/comparison.json")).toContain(`"${name}"`);
});
