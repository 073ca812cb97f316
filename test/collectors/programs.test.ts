// What needs no process: the entries of programs, and the reading of their answers.

import { join } from "node:path";
import { expect, it } from "vitest";
import { checkAnswer, parseAnswer } from "../../src/collectors/programs/answer.js";
import { loadExperiment } from "../../src/experiment/definition/load.js";
import { describeEnd } from "../../src/processes/faults.js";
import { scratch } from "../support/cli.js";

it.each([
  ["", {}],
  [" 12\r\n", { own: 12 }],
  ["-1.5E-3", { own: -0.0015 }],
  ["TRUE\n", { own: true }],
  ['{\n  "a": 1,\n  "T": [0, 2]\n}\n', { a: 1, T: [0, 2] }],
  ["\ufeffa=1\r\n\r\n b = +.5 \r\nok=False\nT=[1, 2]", { a: 1, b: 0.5, ok: false, T: [1, 2] }],
])("the output %j is read", (output, found) => {
  expect(parseAnswer(output, "own")).toEqual(found);
});

it.each([
  ["[1] 5", 'printed "[1] 5"'],
  ["1\n2", 'printed "1"'],
  ["1,5", 'printed "1,5"'],
  ["solving…\nx=1", 'printed "solving…"'],
  ['{"a": NaN}', "not a JSON object"],
  ["a=1\na=2", '"a" twice'],
])("the output %j is refused", (output, words) => {
  expect(() => parseAnswer(output, "own")).toThrow(words);
});

const SCRIPT = { name: "s", columns: ["a"], tallies: { T: {} }, runs: "s.py" };

it("truth values count as 0 and 1, and a tally may be an object", () => {
  expect(checkAnswer(SCRIPT, { found: { T: { 10: 1, 2: true }, a: true } })).toEqual({
    values: [1],
    tallies: [[2, 1, 10, 1]],
  });
});

it.each([
  [{ T: [] }, 'nothing for "a"'],
  [{ a: 1 }, 'nothing for the tally "T"'],
  [{ a: "1,5", T: [] }, 'the text "1,5" for "a"'],
  [{ a: [1], T: [] }, 'a list for "a"'],
  [{ a: 1, T: { x: 1 } }, 'the text "x" for a k'],
  [{ a: 1, T: [null] }, "nothing for T(0)"],
  [{ a: 1, T: [], b: 2 }, '"b", which its first call did not'],
])("the answer %j is refused", (found, words) => {
  expect(() => checkAnswer(SCRIPT, { found })).toThrow(words);
});

it.each([
  [
    1,
    "Loading\nError in f(x) :\n  no such vertex\nExecution halted\n",
    "it ended with status 1: Error in f(x) : no such vertex",
  ],
  [1, 'Traceback:\n  File "a.py"\nKeyError: 3\n', "it ended with status 1: KeyError: 3"],
  ["SIGSEGV", "", "it was ended by SIGSEGV"],
])("the end %s is told with its cause", (end, messages, words) => {
  expect(describeEnd(end, messages)).toBe(words);
});

async function entriesOf(lines) {
  const folder = scratch({ "e.yaml": `sizes: 5\ncollectors:\n${lines.map((line) => `  - ${line}\n`).join("")}` });
  return { folder, listed: (await loadExperiment(join(folder, "e.yaml"))).unstarted.listed };
}

it("entries are read in any letter case, with paths from the experiment's file", async () => {
  const { folder, listed } = await entriesOf([
    "./light.ts",
    "cover.sage",
    "{ Python: a/b.py, GRAPH: iGraph, interpreter: [uv, run, python] }",
    "{ name: mis, Command: [./mis, -k, 007, {}], input: DIMACS, timeout: 2min, kinds: { mis: Local }, ranges: { mis: [0, .inf] } }",
  ]);
  expect(listed).toEqual([
    { module: join(folder, "light.ts") },
    { name: "cover.sage", program: { kind: "python", folder, file: "cover.sage", graph: "sage" } },
    {
      name: "b.py",
      program: { kind: "python", folder, file: "a/b.py", graph: "igraph", interpreter: ["uv", "run", "python"] },
    },
    {
      name: "mis",
      program: { kind: "command", folder, words: ["./mis", "-k", "007", "{}"], input: "dimacs", timeout: 120 },
      kinds: { mis: "local" },
      ranges: { mis: [0, Infinity] },
    },
  ]);
});

it.each([
  ["{ name: a, command: ./mis --quick }", "give its words as a list: [./mis, --quick]"],
  ["{ command: [./mis] }", "collectors.name: this key is required"],
  ["{ name: my solver, command: [./mis] }", "must be a letter"],
  ["{ name: a, command: [] }", "expected a program"],
  ["{ name: a, command: [x, ~] }", "put it in quotes"],
  ["{ name: a, command: [x], stream: true, input: dimacs }", "a stream reads JSON lines"],
  ["{ name: a, command: [x], timout: 3 }", 'did you mean "timeout"'],
  ["{ python: a.py, graph: networkz }", 'did you mean "networkx"'],
  ["{ pyhton: a.py }", "needs the key python or command"],
])("the entry %s is refused at its line", async (line, words) => {
  const { message } = await entriesOf([line]).catch((error) => error);
  expect([message.includes(words), message]).toEqual([true, expect.stringContaining("e.yaml:3: ")]);
});
