import { readdirSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { expect, it } from "vitest";
import { ROOT, read } from "./support/cli.js";

const LAYERS = [
  "version",
  "input",
  "random",
  "graph",
  "theory",
  "sampler",
  "collectors",
  "experiment",
  "analysis",
  "report",
  "workbench",
  "cli",
  "index",
];
const layerOf = (path) => LAYERS.indexOf(path.split(sep)[0].replace(/\.[jt]s$/, ""));

it("imports point only upward in the map of the code", () => {
  const files = readdirSync(join(ROOT, "src"), { recursive: true }).filter((file) => file.endsWith(".ts"));
  const imports = files.flatMap((file) =>
    Array.from(read(ROOT, "src", file).matchAll(/(?:from |import\()"(\.[^"]*)"/g), ([, to]) => [
      file,
      join(dirname(file), to),
    ]),
  );
  expect(imports.length).toBeGreaterThan(files.length);
  expect(imports.filter(([from, to]) => layerOf(to) < 0 || layerOf(to) > layerOf(from))).toEqual([]);
});
