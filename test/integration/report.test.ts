import { readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { runExperiment } from "../../src/index.js";
import { csvText } from "../../src/text/escape.js";
import { read, readCsv, scratch } from "../support/cli.js";
import { MARKUP, MARKUP_EXPERIMENT } from "../support/experiments.js";

const figures = (out) =>
  readdirSync(join(out, "figures")).flatMap((name) => (name.endsWith(".svg") ? [name.slice(0, -4)] : []));
const specOf = (out, id) => JSON.parse(read(out, "figures", `${id}.vl.json`));

describe("a report on sizes and densities", () => {
  const out = scratch();
  beforeAll(() => runExperiment(MARKUP_EXPERIMENT, { out }));

  it("has the figures that its cells call for, in both pages", () => {
    const wanted = [
      "edge-ratio",
      "edges-normal",
      "degrees",
      "degrees-log",
      "components-poisson",
      "spread",
      "structure",
      "distances",
      "degrees-by-density",
      "rejection",
      "cost-by-size",
      "figure-1-diameter",
      "graph",
    ];
    expect(figures(out)).toEqual(expect.arrayContaining(wanted));
    for (const id of figures(out)) {
      expect(read(out, "report.md")).toContain(`(figures/${id}.svg)`);
      const isPart = /^figure-3-.*-2-\d$/.test(id);
      expect(read(out, "report.html")).toContain(isPart ? `figures/${id}.svg` : `<figure id="${id}">`);
      expect(read(out, "figures", `${id}.svg`)).not.toMatch(/NaN|undefined/);
    }
  });

  it("plots the stored samples and the limit", () => {
    const rows = specOf(out, "edge-ratio").data.values.filter(({ panel }) => panel === "n = 200, natural μ");
    const stored = readCsv(out, "samples.csv").filter(({ n, mu }) => n === "200" && mu === "natural");
    expect(rows.map(({ y }) => y)).toEqual([...stored.map(({ ratio }) => Number(ratio)), 2.21327]);
  });

  it("keeps the user's text as text", () => {
    for (const file of ["report.html", "report.md", "figures/figure-1-diameter.svg"])
      expect(read(out, file)).not.toMatch(/<img src=x|<\/script><b>/);
    expect(read(out, "report.md").replace(/^ {4}.*$/gm, "")).not.toContain("[link](");
    expect(JSON.parse(read(out, "conjectures.json"))[0].name).toBe(MARKUP);
    expect(["=1+1", ' @x,"y"\n'].map(csvText)).toEqual([`"'=1+1"`, `"' @x,""y"" "`]);
  });
});

it("thins the plots of many samples and says so, and drops a figure that is no longer asked for", async () => {
  const out = scratch();
  const experiment = { seed: 1, sizes: 8, samples: 20_000 };
  await runExperiment({ ...experiment, figures: [{ y: "edges" }] }, { out });
  for (const id of ["edge-ratio", "degrees"]) {
    expect(specOf(out, id).data.values.length).toBeLessThan(4000);
    expect(read(out, "figures", `${id}.svg`)).toContain("Thinned");
  }
  expect(figures(out)).toContain("figure-1-edges");
  await runExperiment(experiment, { out });
  expect(figures(out)).not.toContain("figure-1-edges");
});

it("reports on the smallest graphs and a single sample", async () => {
  const out = scratch();
  const { missing } = await runExperiment(
    {
      seed: 1,
      sizes: [1, 2, 3],
      mu: ["natural", 0],
      samples: 1,
      collectors: ["edges", "degrees", "components", "blocks", "cores", "distances", "rejection"],
    },
    { out },
  );
  expect(missing).toBe(0);
  for (const id of figures(out)) expect(read(out, "figures", `${id}.svg`), id).not.toMatch(/NaN|undefined/);
});

it.each([
  [[0, 20, 60, 90], 60],
  [[0, 20, 10], 20],
])("of the edges %j on 40 vertices, the drawing has %i", async (edges, drawn) => {
  const out = scratch();
  await runExperiment({ seed: 1, sampler: 2, sizes: 40, edges, samples: 1, collectors: ["edges"] }, { out });
  expect(read(out, "figures/graph.svg").match(/<line /g)).toHaveLength(drawn);
});
