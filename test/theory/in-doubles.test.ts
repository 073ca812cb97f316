import { expect, it } from "vitest";
import { createStream } from "../../src/random/stream.js";
import { compileEquations } from "../../src/theory/arithmetic.js";
import { EQUATIONS } from "../../src/theory/equations.js";
import { compileInDoubles } from "../../src/theory/in-doubles.js";

const DOUBLES = {
  number: (value) => value,
  operations: { "+": (a, b) => a + b, "-": (a, b) => a - b, "*": (a, b) => a * b, "/": (a, b) => a / b },
  functions: { ln: Math.log, exp: Math.exp, ln1p: Math.log1p, expm1: Math.expm1 },
};

it("the quick evaluation has every digit of the plain one, whichever points are read in turn", () => {
  const random = createStream("doubles");
  const [quick, plain] = [compileInDoubles(EQUATIONS), compileEquations(EQUATIONS, DOUBLES)];
  const points = Array.from({ length: 20 }, () => {
    const inputs = { p: 0.5 * random.uniform(), q: 0.5 * random.uniform(), b0: 1, b1: 2, b2: 3 };
    return [quick(inputs), plain(inputs)];
  });
  const names = Object.keys(EQUATIONS);
  const pairs = Array.from({ length: 5000 }, () => {
    const name = names[random.below(names.length)];
    return points[random.below(points.length)].map((values) => values(name));
  });
  expect(pairs.filter(([ours]) => Number.isFinite(ours)).length).toBeGreaterThan(4000);
  expect(pairs.filter(([ours, theirs]) => !Object.is(ours, theirs))).toEqual([]);
  expect(() => quick({ p: 0.1 })("w")).toThrow("No equation or input is named q");
});
