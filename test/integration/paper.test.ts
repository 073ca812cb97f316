import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { encodeGraph, runExperiment } from "../../src/index.js";
import { createStream } from "../../src/random/stream.js";
import { escapeLatex } from "../../src/report/paper/latex.js";
import { planarlab, read, readCsv, scratch, succeed } from "../support/cli.js";
import { MARKUP } from "../support/experiments.js";
import { delaunayGraph } from "../support/generators.js";

const NAME = `\\input{x} 5% $a_b^c$ & # ~ [x] é μ 図 ${MARKUP}`;
const out = scratch();
const paper = join(out, "paper");
const tool = async (program, ...words) => (await succeed(program, words, { cwd: paper })).stdout;

function documentOf(names) {
  const inputs = names.map((name) => `\\input{${name}}\n\n`).join("");
  return `\\documentclass{article}\\usepackage{graphicx}\\begin{document}${inputs}\\end{document}`;
}

beforeAll(async () => {
  const conjectures = [
    { name: NAME, statistic: "Z(1..6)", limit: "theory" },
    { name: "tail", statistic: "Z(k)", law: "theory" },
  ];
  const figures = [{ title: "A baked title", caption: NAME, y: "max_degree", x: "n" }];
  await runExperiment(
    { seed: "a_seed", sampler: 2, sizes: [100, 300, 1000], samples: 30, conjectures, figures },
    { out },
  );
  expect((await planarlab(out, "report . --width 9cm")).status).toBe(0);
});

it("every figure is a PDF of the asked width that fits a page, with its fonts and no title, and a PNG", async () => {
  const ids = readdirSync(join(out, "figures")).flatMap((name) => /^(.*)\.svg$/.exec(name)?.[1] ?? []);
  expect(ids).toContain("claim-1");
  for (const id of ids) {
    const [width, height] = /size: +([\d.]+) x ([\d.]+)/
      .exec(await tool("pdfinfo", `${id}.pdf`))
      .slice(1)
      .map((points) => (points * 25.4) / 72);
    expect(width).toBeCloseTo(90, 1);
    expect(height, id).toBeLessThan(225);
    expect(await tool("pdffonts", `${id}.pdf`)).not.toMatch(/ no +(yes|no) +(yes|no) /);
    expect(readFileSync(join(paper, `${id}.png`)).readUInt32BE(16)).toBe(Math.round((600 * 90) / 25.4));
  }
  const text = await tool("pdftotext", "figure-1-max_degree.pdf", "-");
  expect([text.includes("max_degree"), text.includes("baked")]).toEqual([true, false]);
  expect(read(out, "figures", "figure-1-max_degree.svg")).toContain("baked");
});

it("pdfLaTeX sets the tables, the method and the figures, and the user's text stays text", async () => {
  writeFileSync(join(paper, "all.tex"), documentOf(["method", "verdicts", "summary", "figures"]));
  expect(await tool("pdflatex", "-halt-on-error", "-interaction=nonstopmode", "all.tex")).not.toMatch(
    /Overfull.*in alignment/,
  );
  const text = (await tool("pdftotext", "all.pdf", "-")).replace(/\s/g, "");
  const { mean } = readCsv(out, "summary.csv").find(({ n, statistic }) => n === "1000" && statistic === "ratio");
  for (const part of ["input{x}5%$a", "U+56F3", "samplerversion2", String(Number(Number(mean).toPrecision(5)))])
    expect(text).toContain(part);
});

it("pdfLaTeX sets every Latin letter that its fonts can make, and names come out as they went in", async () => {
  const names = "Erdős Nešetřil Çelik Søren Šámal Gyárfás Dvořák Åström Œuvre Weiß Doğan Żak";
  const letters = Array.from({ length: 0x1f00 - 0xc0 }, (_, i) => String.fromCodePoint(0xc0 + i))
    .filter((letter) => /\p{Script=Latin}/u.test(letter))
    .map(escapeLatex);
  const text = `${escapeLatex(names.normalize("NFD"))}\n\n${letters.join(" ")}`;
  writeFileSync(join(paper, "names.tex"), text);
  writeFileSync(join(paper, "letters.tex"), documentOf(["names"]));
  await tool("pdflatex", "-halt-on-error", "-interaction=nonstopmode", "letters.tex");
  expect(read(paper, "letters.log")).not.toContain("Missing character");
  expect((await tool("pdftotext", "letters.pdf", "-")).normalize("NFC").replace(/\s+/g, " ")).toContain(names);
  expect(escapeLatex("Świątek Đoković Þór Nguyễn Țițeica Łuczak Ħal Yıldız Ĳssel Ģirts")).not.toContain("U+");
});

const LONG = `a_very_long_name_with_no_space_${"x".repeat(40)} ${"and many words ".repeat(8)}`;

it.each(["85mm", "120mm"])(
  "at %s no figure and no table overflows a page, with many densities and long texts",
  async (width) => {
    const cwd = scratch();
    const conjectures = [
      { name: "curve", statistic: "Z(1) - (3 - mu)^2 * exp(-1) / 4", limit: 0 },
      { name: "panels", statistic: "Z(1..12)", limit: "theory", where: { mu: 2 } },
      { name: "laws", statistic: "N(3)", same: "mu", where: { n: 300 } },
      ...Array.from({ length: 9 }, (_, i) => ({
        name: `${i} ${LONG}`,
        statistic: "Z(14) / 1000",
        limit: 1e-7,
        where: { mu: 2 },
      })),
    ];
    const experiment = {
      seed: 7,
      sampler: 2,
      class: "connected",
      sizes: [300, 2000],
      mu: { from: 1.2, to: 2.8, points: 11 },
    };
    await runExperiment(
      {
        ...experiment,
        samples: 20,
        collectors: [],
        conjectures,
        estimates: ["Z(1..3)"],
        shapes: [{ statistic: "N(3)", where: { mu: 2 } }],
      },
      { out: cwd },
    );
    expect((await planarlab(cwd, `report . --width ${width}`)).status).toBe(0);
    const inPaper = async (program, ...words) => (await succeed(program, words, { cwd: join(cwd, "paper") })).stdout;
    const tables = ["estimates", "verdicts", "shapes", "shapes-by-size", "summary"];
    writeFileSync(join(cwd, "paper/all.tex"), documentOf([...tables, "figures"]));
    expect(await inPaper("pdflatex", "-halt-on-error", "-interaction=nonstopmode", "all.tex")).not.toMatch(
      /Overfull|too large/,
    );

    const parts = readdirSync(join(cwd, "paper")).filter((name) => /^claim-[12]\b.*pdf$/.test(name));
    expect(parts.filter((name) => name.startsWith("claim-1"))).toEqual(["claim-1.pdf"]);
    const panels = await Promise.all(
      parts.filter((name) => name.startsWith("claim-2")).map((name) => inPaper("pdftotext", name, "-")),
    );
    expect(panels.length).toBeGreaterThan(1);
    expect(panels.join().match(/Z\(\d+\)/g)).toHaveLength(12);
    expect(read(cwd, "paper/verdicts.tex").match(/begin\{tabular/g).length).toBeGreaterThan(1);
    for (const name of tables) expect(read(cwd, `paper/${name}.tex`)).not.toMatch(/[\d.]\\allowbreak\{\}[\d.]/);
  },
);

it("refuses a width that is none", async () => {
  for (const width of ["wide", "3", "2m"])
    expect(await planarlab(out, `report . --width ${width}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("--width"),
    });
});

it("a comparison gives its figures, its table and its method too", async () => {
  const cwd = scratch({ "d.s6": Buffer.concat([1, 2, 3].map((i) => encodeGraph(delaunayGraph(60, createStream(i))))) });
  expect((await planarlab(cwd, "compare d.s6 --seed a_seed --out r --paper")).status).toBe(3);
  const inPaper = async (program, ...words) => (await succeed(program, words, { cwd: join(cwd, "r/paper") })).stdout;
  writeFileSync(join(cwd, "r/paper/all.tex"), documentOf(["method", "comparison", "figures"]));
  expect(await inPaper("pdflatex", "-halt-on-error", "-interaction=nonstopmode", "all.tex")).not.toContain("Overfull");
  const text = (await inPaper("pdftotext", "all.pdf", "-")).replace(/\s/g, "");
  for (const part of ["199uniformlyrandom", "assortativity", "higher", "shareundertheuniformlaw"])
    expect(text).toContain(part);
  expect(await planarlab(cwd, "report r --paper")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("it holds a comparison"),
  });
});
