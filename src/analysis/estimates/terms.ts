// What the sizes of the terms of a formula say: its units, and the size from which its leading terms lead.

import { compareOrders } from "../../statistic/asymptotics.js";
import { behaviourOf } from "../../statistic/behaviour.js";
import { evaluateAt, evaluator } from "../../statistic/evaluate.js";
import type { Statistic } from "../../statistic/statistic.js";
import { COMPARISONS, type Formula, partsOf } from "../../text/formula.js";
import { METHOD } from "../constants.js";
import { momentsOf } from "../inference/moments.js";
import type { CellSamples } from "../samples.js";

/** The scales against which a claimed limit is measured. */
export interface Units {
  /** The values at which it is 0 with some of its outer constants undone, as 0 and −c for X − c. */
  readonly origins: readonly number[];
  /** The size of its largest term at the largest size. */
  readonly magnitude: number;
  /** That, if it does not grow; or else the greatest size of the statistic itself. */
  readonly scale: number;
}

function valuesOf(formula: Formula, data: CellSamples): Float64Array {
  return data.tabulate(evaluator(formula, data)).filter(Number.isFinite);
}

function sizeOf(formula: Formula, data: CellSamples): number {
  return momentsOf(valuesOf(formula, data).map(Math.abs)).mean || 0;
}

/** Its size if nothing in it cancelled. */
function termSize(formula: Formula, data: CellSamples): number {
  const [name, [a, b]] = partsOf(formula);
  if (name === "+" || name === "-") return Math.max(termSize(a, data), termSize(b, data));
  if (name === "*") return termSize(a, data) * termSize(b, data);
  if (name === "/") return termSize(a, data) / sizeOf(b, data) || 0;
  return name === "abs" ? termSize(a, data) : sizeOf(formula, data);
}

/** The statistic is shift + factor·formula. An event is not taken apart, since 1 − A is as natural as A. */
function originsOf(formula: Formula, data: CellSamples, shift: number = 0, factor: number = 1): number[] {
  const [name, inputs] = partsOf(formula);
  const [left, right] = inputs.map((input) => evaluateAt(input, () => Number.NaN));
  const isAffine =
    /^[-+*/]$/.test(name) && Number.isNaN(left) !== Number.isNaN(right) && !(name === "/" && Number.isNaN(right));
  if (!isAffine || valuesOf(formula, data).every((value) => value === 0 || value === 1)) return [shift];
  const [inner, constant] = Number.isNaN(left) ? [inputs[0], right] : [inputs[1], left];
  if (name === "*" || name === "/") return originsOf(inner, data, shift, factor * constant ** (name === "*" ? 1 : -1));
  const [ofInner, ofConstant] = name === "+" ? [1, 1] : inner === inputs[0] ? [1, -1] : [-1, 1];
  return [shift, ...originsOf(inner, data, shift + factor * ofConstant * constant, factor * ofInner)];
}

/** `isLimit` says that terms which grow, or are not seen at two sizes, give no scale. */
export function unitsOf({ formula }: Statistic, group: readonly CellSamples[], isLimit: boolean): Units {
  const [first, last] = [group[0], group[group.length - 1]];
  const magnitude = termSize(formula, last);
  const isLevel = magnitude < termSize(formula, first) * (last.cell.n / first.cell.n) ** METHOD.clearPower;
  const sizes = group.map((data) => sizeOf(formula, data));
  const scale = Math.max(isLevel || !isLimit ? magnitude : 0, ...sizes);
  return { origins: originsOf(formula, last), magnitude, scale };
}

const ONE: Formula = { kind: "number", value: 1 };
const CONTESTS: readonly string[] = ["+", "-", "min", "max", ...COMPARISONS];

/**
 * The onset of a formula's own expansion; 0 if it has none. Two terms of different orders set it by the size at which
 * they are equal. A difference under a kink or a pole sets it by the size at which it is clear of 0. With `isLinear`,
 * a term that only adds to the fitted constant or to the fitted correction sets none.
 *
 * @example
 * formulaOnset(parse("edges / (n + 1000)"), group, true); // 5000
 */
export function formulaOnset(statistic: Statistic, group: readonly CellSamples[], isLinear: boolean): number {
  const [first, last] = [group[0], group[group.length - 1]];
  const { cell } = last;
  const termOf = (formula: Formula): ReturnType<typeof behaviourOf> => behaviourOf({ ...statistic, formula }, cell);
  const isCertain = (formula: Formula): boolean => termOf(formula).concentration === Infinity;
  const crossing = (a: Formula, b: Formula, isAdded: boolean): number => {
    const [before, ratio] = [first, last].map((data) => sizeOf(a, data) / sizeOf(b, data));
    const declared = termOf(b).power - termOf(a).power;
    const seen = Math.log(before / ratio) / Math.log(cell.n / first.cell.n);
    const gap = Number.isNaN(declared) ? (Math.abs(seen) > METHOD.clearPower ? seen : 0) : declared;
    const hasConstant = [a, b].some((term) => Number.isFinite(evaluateAt(term, () => Number.NaN)));
    const isFitted = Number.isNaN(declared) ? hasConstant : Math.abs(gap) === termOf(statistic.formula).rate;
    const onset = METHOD.onsetOverScale * cell.n * ratio ** (1 / gap);
    return Math.abs(gap) > 1e-9 && Number.isFinite(gap + onset) && !(isAdded && isFitted) ? onset : 0;
  };
  const clearance = (difference: Formula): number => {
    const [name, [a, b]] = partsOf(difference);
    const { isTight, concentration, law } = termOf(difference);
    if (!(name === "+" || name === "-") || compareOrders(termOf(a), termOf(b)) !== 0) return 0;
    const { mean, variance } = momentsOf(valuesOf(difference, last));
    const share = (METHOD.clearErrors * Math.sqrt(variance)) / Math.abs(mean);
    return isTight && law && concentration > 0 && share < Infinity ? cell.n * share ** (1 / concentration) : 0;
  };
  const walk = (formula: Formula, isInLine: boolean): number => {
    const [name, inputs] = partsOf(formula);
    const [a, b = a] = inputs;
    const isSum = name === "+" || name === "-";
    const own = [
      CONTESTS.includes(name) ? crossing(a, b, isInLine && isSum) : name === "exp" ? crossing(a, ONE, false) : 0,
      name === "min" || name === "max" ? clearance({ kind: "operation", operator: "-", left: a, right: b }) : 0,
      /^(\/|abs|sqrt|ln|log.*)$/.test(name) ? clearance(b) : 0,
      name === "^" && !(Number.isInteger(termOf(b).coefficient) && termOf(b).coefficient > 0) ? clearance(a) : 0,
    ];
    const staysInLine = (i: number): boolean =>
      isSum || ((name === "*" || (name === "/" && i === 0)) && isCertain(inputs[1 - i]));
    return Math.max(...own, ...inputs.map((input, i) => walk(input, isInLine && staysInLine(i))));
  };
  return walk(statistic.formula, isLinear);
}
