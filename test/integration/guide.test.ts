// Follows the guide from its top to its end in one empty folder, as a reader does.

import { readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { MAIN, planarlab, read, readCsv, scratch, succeed } from "../support/cli.js";
import { examplesOf, GUIDE } from "../support/manual.js";

const PROGRAMS = { sh: ["bash", "-euo", "pipefail"], python: ["/usr/bin/python3"], r: ["Rscript"], sage: ["sage"] };

const [cwd, outside] = [scratch(), scratch()];
symlinkSync(MAIN, join(outside, "planarlab"));
// Sage keeps files in a folder of its own, and must find Debian's Python first.
const env = {
  ...process.env,
  PATH: `${outside}:${dirname(process.execPath)}:/usr/bin:/bin`,
  PLANARLAB_PYTHON: "",
  DOT_SAGE: join(outside, "sage"),
};

/** A block that begins with a file's name is saved. Any other is run, and a block of text after it is what it prints. */
const blocks = examplesOf(GUIDE);
const steps = blocks.flatMap((block, i) =>
  block.language === "text"
    ? []
    : [{ ...block, printed: blocks[i + 1]?.language === "text" ? blocks[i + 1].code : "" }],
);

it.each(steps)("step %$, in $language, does what the guide says", async ({ language, code, printed }) => {
  const name = /^(?:#|\/\/) (\w+\.\w+)\n/.exec(code)?.[1];
  const file = name ? join(cwd, name) : join(outside, `step.${language}`);
  writeFileSync(file, code);
  if (name) return;
  const [program, ...words] = PROGRAMS[language];
  const { stdout } = await succeed(program, [...words, file], { cwd, env });
  const expected = printed.split("\n").filter((line) => line !== "");
  expect(
    stdout
      .split("\n")
      .map((line) => line.trimEnd())
      .filter((line) => expected.includes(line)),
  ).toEqual(expected);
  if (language !== "sh") expect(expected).not.toEqual([]);
});

it("the files that the guide names are there, and its recipes print the first row of the experiment", () => {
  for (const picture of ["first.svg", "small.svg"]) expect(read(cwd, picture)).toContain("<circle");
  expect(readdirSync(cwd)).toContain("explorer.html");
  expect(readdirSync(join(cwd, "results/light/paper"))).toEqual(
    expect.arrayContaining(["estimate-1.pdf", "figures.tex", "estimates.tex", "summary.tex", "method.tex"]),
  );
  const [{ edges, triangles }] = readCsv(cwd, "results/first/samples.csv");
  expect(steps.filter(({ printed }) => printed === `${edges} ${triangles}\n`)).toHaveLength(4);
});

it("the advice on the inconclusive claim is as the guide says", async () => {
  expect((await planarlab(cwd, "check results/first claims.yaml")).stdout).toContain("with 1000 samples a cell");
});
