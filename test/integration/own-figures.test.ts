import { beforeAll, describe, expect, it } from "vitest";
import { loadExperiment } from "../../src/experiment/definition/load.js";
import { defineCollector, runExperiment } from "../../src/index.js";
import { manifestOf, read, readCsv, scratch } from "../support/cli.js";
import { rowsOf, viewsOnPage } from "../support/figures.js";

const close = (value) => expect.closeTo(value, 4);
const textsIn = (out, id) =>
  Array.from(read(out, "figures", `${id}.svg`).matchAll(/>([^<>]+)<\/(?:text|tspan)>/g), ([, text]) => text);

describe("figures of one's own", () => {
  const out = scratch();
  const MU = [1.4, 1.8, 2.2, 2.6];
  beforeAll(() =>
    runExperiment(
      {
        seed: 1,
        sampler: 2,
        class: "connected",
        sizes: [300, 1000],
        mu: MU,
        samples: 41,
        estimates: ["Z(1..2)"],
        conjectures: [{ statistic: "Z(1)", limit: "a * (3 - mu)^b", fit: ["a", "b"] }],
        figures: [
          {
            y: ["Z(1)", "Z(2)"],
            x: "mu",
            of: "limit",
            yLabel: "share of vertices",
            xLabel: "density",
            curve: "exp(-mu)",
          },
          { y: ["diameter", "mean_distance"], x: "n", summary: "median", where: { mu: 1.8 } },
          { y: "N(1)", x: "mu", curve: "n / mu" },
          { y: "diameter", x: "max_degree", curve: "2 * max_degree + x", where: { mu: 1.8, n: 300 } },
          { y: ["diameter", "max_degree"], where: { mu: 1.8, n: 300 } },
          { y: "Z(k)", log: "y", curve: "2^-k", where: { mu: 1.8, n: 300 } },
          { y: "ratio", x: "n", curve: "ln(-n)" },
          { y: "ratio", given: "edges < 0", title: "Nothing" },
        ],
      },
      { out },
    ),
  );

  it("the limits over μ are those of the estimates, on one axis, with the labels that were given", () => {
    const estimates = JSON.parse(read(out, "estimates.json")).toSorted((a, b) =>
      a.statistic.localeCompare(b.statistic),
    );
    expect(rowsOf(out, "figure-1-z-1-z-2", "point")).toMatchObject(
      estimates.map(({ statistic, mu, estimate, interval: [low, high] }) => ({
        panel: "",
        colour: statistic,
        x: mu,
        y: close(estimate),
        low: close(low),
        high: close(high),
      })),
    );
    expect(textsIn(out, "figure-1-z-1-z-2")).toEqual(
      expect.arrayContaining(["share of vertices", "density", "Z(1)", "Z(2)", "theory", "exp(-mu)"]),
    );
    expect(manifestOf(out).formatVersion).toBe(4);
  });

  it("they have the theory, the formula and the fitted claim", () => {
    const lineOf = (role) => rowsOf(out, "figure-1-z-1-z-2", role);
    const [a, b] = JSON.parse(read(out, "conjectures.json"))[0].parameters.map(({ estimate }) => estimate);
    for (const [role, formula] of [
      ["curve", (mu) => Math.exp(-mu)],
      ["claim", (mu) => a * (3 - mu) ** b],
    ]) {
      expect(lineOf(role).length).toBeGreaterThan(40);
      for (const { x, y } of lineOf(role)) expect(y).toBeCloseTo(formula(x), 4);
    }
    for (const { statistic, mu, theory } of readCsv(out, "summary.csv").filter((row) =>
      /^Z\([12]\)$/.test(row.statistic),
    ))
      expect(lineOf("theory")).toContainEqual(
        expect.objectContaining({ colour: statistic, x: Number(mu), y: close(Number(theory)) }),
      );
  });

  it("a median has the interval of its order statistics, and the band of its quartiles", () => {
    const sorted = readCsv(out, "samples.csv")
      .filter(({ n, mu }) => n === "1000" && mu === "1.8")
      .map((row) => Number(row.mean_distance))
      .sort((a, b) => a - b);
    const last = (role) => rowsOf(out, "figure-2-diameter-mean_distance", role).at(-1);
    // Of 41 values, the 14th and the 28th hold the median with probability 0.972, and the next pair with 0.940.
    expect(last("point")).toMatchObject({
      x: 1000,
      y: close(sorted[20]),
      low: close(sorted[13]),
      high: close(sorted[27]),
    });
    expect(last("quartiles")).toMatchObject({ low: close(sorted[10]), high: close(sorted[30]) });
  });

  it.each([
    ["figure-3-n-1", ({ x, colour }) => Number(colour.slice(4)) / x],
    ["figure-4-diameter", ({ x }) => 3 * x],
    ["figure-6-z-k", ({ k }) => 2 ** -k],
  ])("the curve of %s follows its formula", (id, formula) => {
    const curve = rowsOf(out, id, "curve");
    expect(curve.length).toBeGreaterThan(40);
    for (const row of curve) expect((row.y ?? row.share) / formula(row)).toBeCloseTo(1, 3);
  });

  it("histograms on one axis are densities", () => {
    for (const colour of ["diameter", "max_degree"]) {
      const bars = rowsOf(out, "figure-5-diameter-max_degree", "bar").filter((row) => row.colour === colour);
      expect(bars.reduce((sum, { from, to, y }) => sum + (to - from) * y, 0)).toBeCloseTo(1, 4);
    }
  });

  it("the report says what could not be drawn", () => {
    expect(viewsOnPage(out).get("figure-7-ratio")[0].caption).toContain("The curve ln(-n) has no value");
    expect(read(out, "report.md")).toMatch(/Nothing.* is left out, as no graph in which edges/);
  });
});

it.each([
  ["Z(1), Z(2)", ["Z(1)", "Z(2)"]],
  ["max(Z(1), (Z(2))),ratio", ["max(Z(1), (Z(2)))", "ratio"]],
  [
    ["max(Z(1)", "Z(2))", "ratio"],
    ["max(Z(1), Z(2))", "ratio"],
  ],
  ["max(Z(1), (Z(2)))", "max(Z(1), (Z(2)))"],
])("y: %s is read as %j", async (y, read) => {
  const { experiment } = await loadExperiment({ sizes: 10, figures: [{ y, X: "n", "y label": "share" }] });
  expect(experiment.figures).toEqual([{ y: read, x: "n", yLabel: "share" }]);
});

it.each([
  [{ y: [] }, "expected from 1 to"],
  [{ y: ["Z(1)", "Z(1)"] }, "twice"],
  [{ y: ["Z(1..9)"] }, "at most 8 statistics"],
  [{ y: ["Z(k)", "ratio"] }, "a figure of its own"],
  [{ y: "Z(k)", x: "n" }, "stands against k"],
  [{ y: "Z(k)", of: "limit" }, "as in Z(1..8)"],
  [{ y: "Z(k)", log: "both" }, "use log: y"],
  [{ y: "ratio", x: "n", of: "limit" }, "drawn against mu"],
  [{ y: "ratio", of: "variance", summary: "median" }, "summary belongs to"],
  [{ y: "ratio", summary: "median" }, "needs x: n, mu or epsilon"],
  [{ y: "ratio", x: "diameter", summary: "median" }, "needs x: n, mu or epsilon"],
  [{ y: "ratio", x: "n", bias: 1 }, "such as of: limit"],
  [{ y: "ratio", curve: "2" }, "a curve needs an x"],
  [{ y: "ratio", x: "n", curve: "a * n" }, "may use n, x, mu, epsilon"],
  [{ y: "ratio", of: "limit", curve: "1 / n" }, 'unknown name "n"'],
  [{ y: "ratio", x: "n", curve: "Z(1)" }, "cannot read the samples"],
])("refuses the figure %j", async (figure, words) => {
  await expect(loadExperiment({ sizes: 10, figures: [figure] })).rejects.toThrow(words);
});

const INHERITED = [...Object.getOwnPropertyNames(Object.prototype), "then", "prototype", "datum", "length"];
const asXml = (text) => text.replaceAll("&", "&amp;");

it("any title, label or name stays text in a figure", async () => {
  const out = scratch();
  const texts = [...INHERITED, "a.b", "a[0]", "a.b[c].d", "a\\", 'it\'s "so"', "$1 $& $'", "{signal: 1}"];
  const figures = texts.map((text) => ({ y: "edges", x: "n", title: text, xLabel: text, yLabel: text }));
  const conjectures = INHERITED.map((name) => ({ name, statistic: "ratio", limit: 2 }));
  await runExperiment(
    { name: "constructor", seed: "toString", sizes: [20, 40], samples: 5, collectors: ["edges"], figures, conjectures },
    { out },
  );
  for (const [i, text] of texts.entries())
    expect(
      textsIn(out, `figure-${i + 1}-edges`).filter((shown) => shown === asXml(text)),
      text,
    ).toHaveLength(3);
});

it("a column may have any name that an object inherits, on an axis, over a panel and in a legend", async () => {
  const out = scratch();
  const columns = INHERITED.filter((name) => /^[a-z]/.test(name));
  const own = defineCollector({
    name: "own",
    columns,
    collect: (_, random) => Object.fromEntries(columns.map((name) => [name, random.uniform()])),
  });
  const figures = columns.flatMap((name) => [
    { y: name },
    { y: [name, "ratio"], x: "n" },
    { y: "ratio", x: name, curve: name },
  ]);
  const conjectures = columns.map((statistic) => ({ statistic, equals: 0.5 }));
  const estimates = [{ statistic: "constructor", with: "valueOf" }];
  await runExperiment(
    { seed: 1, sizes: [20, 40], samples: 30, collectors: [own], figures, conjectures, estimates },
    { out },
  );
  const ids = [...viewsOnPage(out).keys()].filter((id) => id.startsWith("figure-"));
  expect(ids).toHaveLength(figures.length);
  for (const [i, id] of ids.entries()) expect(textsIn(out, id), id).toContain(columns[Math.floor(i / 3)]);
  for (const [i, name] of columns.entries())
    expect(textsIn(out, `claim-${i + 1}`).join(" ")).toContain(`in the mean of ${name}`);
});
