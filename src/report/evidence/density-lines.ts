// The lines that estimates over μ are held against: the theory, and the formulas of claims.

import type { Judged } from "../../analysis/conjectures/conjectures.js";
import { worstOf } from "../../analysis/conjectures/verdict.js";
import { FAR_SIZES } from "../../statistic/behaviour.js";
import type { Cell } from "../../statistic/cell.js";
import { numericMu } from "../../statistic/cell-theory.js";
import { claimedValue, curveKey, valueKey } from "../../statistic/claimed-value.js";
import { theoryLimit, varianceLimit } from "../../statistic/limit.js";
import { parseStatistic, type Statistic } from "../../statistic/statistic.js";
import { rounded } from "../../text/rounded.js";
import type { Mark } from "../figures/intervals.js";
import { curveOverDensities } from "../figures/marks.js";
import type { Entry, Quantity } from "./entry.js";

/** Densities that are nearer than this have one place on the axis. */
export const RESOLUTION = 1e-3;
const FORMULA_STEPS = 48;

export function densityOf({ group }: Pick<Entry, "group">): number {
  return numericMu(group[0].cell, FAR_SIZES[2]);
}

/** A line through known values, and between them through those of a function of the cell. */
function lineThrough(
  known: readonly { x: number; y: number }[],
  cell: Cell,
  valueIn: (cell: Cell) => number | undefined,
  steps?: number,
): { x: number; y: number }[] {
  const places = known.map(({ x }) => x);
  const between = curveOverDensities(cell, Math.min(...places), Math.max(...places), valueIn, steps);
  return [...known, ...between.filter(({ x }) => places.every((place) => Math.abs(x - place) > RESOLUTION))];
}

function theoryMarks(entries: readonly Entry[], statistic: Statistic, of: Quantity["of"]): Mark[] {
  const valueIn = (cell: Cell): number =>
    (of === "variance" ? varianceLimit : theoryLimit)(statistic, cell) ?? Number.NaN;
  const known = entries.map((entry) => ({ x: densityOf(entry), y: valueIn(entry.group[0].cell) }));
  return lineThrough(known, entries[0].group[0].cell, valueIn).map((point) => ({
    role: "theory",
    line: "theory",
    ...point,
  }));
}

/** The formula of a claim on a limit or a variance, with its fitted parameters and its verdict on these densities. */
function formulaMarks(
  { conjecture, result, evidence }: Judged,
  statistic: Statistic,
  cell: Cell,
  { vocabulary }: Quantity,
): Mark[] {
  const isSame = (other: string): boolean =>
    JSON.stringify(parseStatistic(other, vocabulary).formula) === JSON.stringify(statistic.formula);
  const tests = result.tests
    .map((test, i) => ({ ...test, ...evidence[i] }))
    .filter(
      ({ group, statistic: other }) => group.length > 0 && curveKey(group[0].cell) === curveKey(cell) && isSame(other),
    );
  const parameters = tests.find((test) => test.parameters)?.parameters ?? [];
  if (tests.length === 0 || (conjecture.fit && parameters.length === 0)) return [];
  const valueIn = (one: Cell): number =>
    claimedValue(conjecture, statistic, one)(parameters.map(({ estimate }) => estimate ?? Number.NaN));
  const known = tests.map((test) => ({
    x: densityOf(test),
    y: test.parameters ? (test.claimed as number) : valueIn(test.group[0].cell),
  }));
  const fitted = parameters.flatMap(({ name, estimate }) =>
    estimate === null ? [] : `${name} = ${rounded(estimate, 3)}`,
  );
  const formula = conjecture.limit ?? conjecture.variance;
  const words = `${typeof formula === "number" ? `claim ${rounded(formula, 9)}` : formula}${fitted.length > 0 ? ` with ${fitted.join(", ")}` : ""}`;
  const line = `${words} (${worstOf(tests.map(({ verdict }) => verdict))})`;
  return lineThrough(known, cell, valueIn, FORMULA_STEPS).map((point) => ({ role: "claim", line, ...point }));
}

/** The conjectures that fit a formula in μ to this quantity. */
export function fittedClaims(judged: readonly Judged[], { of, summary, given }: Quantity): Judged[] {
  return judged.filter(
    ({ conjecture }) =>
      conjecture.fit && valueKey(conjecture) === of && conjecture.summary === summary && conjecture.given === given,
  );
}

/** The lines for one statistic in cells that differ only in n and μ. The theory knows no quantile and no condition. */
export function linesFor(entries: readonly Entry[], quantity: Quantity, claims: readonly Judged[]): Mark[] {
  const { of, given, summary, vocabulary } = quantity;
  if (of !== "limit" && of !== "variance")
    return entries.flatMap((entry) =>
      typeof entry.claimed === "number" ? { role: "claim", line: "claim", x: densityOf(entry), y: entry.claimed } : [],
    );
  const statistic = parseStatistic(entries[0].statistic, vocabulary);
  const formulas = claims.filter(({ conjecture }) => conjecture[of] !== "theory");
  const hasTheory = formulas.length < claims.length || (given ?? summary) === undefined;
  return [
    ...(hasTheory ? theoryMarks(entries, statistic, of) : []),
    ...formulas.flatMap((claim) => formulaMarks(claim, statistic, entries[0].group[0].cell, quantity)),
  ];
}
