// Where a statistic must go in the end, however it looks at the sizes that can be sampled.

import type { Limits } from "../theory/limit-values.js";
import type { Cell } from "./cell.js";
import { degreeOfInput, evaluateAt } from "./evaluate.js";
import { survivesHugeSizes } from "./limit.js";
import type { Statistic } from "./statistic.js";
import { BOUNDED_COUNTS, limitsFor, SETTINGS, typicalInputs } from "./typical.js";

const SIZES = [2 ** 250, 2 ** 500];
const NUDGE = 2 ** -40;

/** With μ ≤ 1, all that is known of a count with no positive share is that it is o(n). */
function sparseExtremes(name: string, theory: Limits, n: number, nudge: number): number[] {
  const typical = typicalInputs(theory, n)(name);
  if (SETTINGS.includes(name)) return [typical];
  return name !== "ratio" && typical <= 1 ? [1, NUDGE * n] : [typical * (1 - nudge), typical * (1 + nudge)];
}

/**
 * A low and a high value for an input, between which the theory puts it for large n. Even at these sizes ln n is
 * small, so a maximum degree that is not held against the size gets a factor that lifts it above any constant.
 */
function extremesOf(name: string, theory: Limits, n: number, isAlone: boolean, nudge: number): number[] {
  if (name === "max_degree") return [0.1, 100].map((factor) => (isAlone ? 1e12 : 1) * factor * Math.log(n));
  if (theory.y === 0) return sparseExtremes(name, theory, n, nudge);
  if (name === "diameter" || name === "mean_distance") return [0.1, 100].map((factor) => factor * n ** 0.25);
  const typical = typicalInputs(theory, n)(name);
  if (BOUNDED_COUNTS.includes(name) && theory.class === "planar") return [Number(name === "components"), 1e6];
  if (name === "cores" && theory.class === "triconnected") return [1];
  if ((name === "cores" || degreeOfInput(name) !== undefined) && Number.isNaN(typical)) return [1e-30 * n, 1e-3 * n];
  return SETTINGS.includes(name) || typical === 1 ? [typical] : [typical * (1 - nudge), typical * (1 + nudge)];
}

/** The limit of a sequence, from its values at the two sizes. Between them ln n doubles. */
function limitOf([first, second]: number[]): number {
  if (Math.abs(second) <= 0.75 * Math.abs(first) && Number.isFinite(first)) return 0;
  if (Math.abs(second) > 1.3 * Math.abs(first)) return second * Infinity;
  return Math.abs(second - first) <= 1e-9 * Math.abs(first) ? second : Number.NaN;
}

/** More random inputs than this make too many corners to try. */
const MOST_INPUTS = 10;

/** What is read off the statistic's values at the two sizes, if it is the same at every corner of the inputs' extremes. */
function atEveryCorner(
  statistic: Statistic,
  cell: Cell,
  read: (values: number[]) => number,
  within: number,
  mayCancel: boolean,
): number | undefined {
  const theory = limitsFor(statistic, cell);
  const names = [...statistic.reads];
  if (!theory || names.length > MOST_INPUTS || !survivesHugeSizes(statistic)) return undefined;
  const isAlone = names.every((name) => name === "max_degree" || (theory.y > 0 && BOUNDED_COUNTS.includes(name)));
  const [corners, wider] = [NUDGE, 16 * NUDGE].map((nudge) => {
    const extremes = SIZES.map((n) => names.map((name) => extremesOf(name, theory, n, isAlone, nudge)));
    return Array.from({ length: 2 ** names.length }, (_, corner) =>
      extremes.map((ends) =>
        evaluateAt(statistic.formula, (name) => {
          const index = names.indexOf(name);
          return ends[index].at((corner >> index) & 1 ? -1 : 0) as number;
        }),
      ),
    );
  });
  // Where leading terms cancel, what is left is the nudge itself, and its order says nothing.
  const isNudge = corners.some(([, value], i) => Math.abs(Math.log(Math.abs(wider[i][1] / value))) > 0.1);
  const results = corners.map(read);
  if (isNudge && !(mayCancel && Math.abs(results[0]) < within)) return undefined;
  return results.every((result) => result === results[0] || Math.abs(result - results[0]) < within)
    ? results[0]
    : undefined;
}

/**
 * The limit in probability of a statistic, ±Infinity included, if orders of growth decide it: the maximum degree
 * grows like ln n, and distances like n^(1/4 + o(1)).
 *
 * @example
 * fateOf(parseStatistic("max_degree > 20", vocabulary), cell); // 1
 * fateOf(parseStatistic("diameter / n^0.3", vocabulary), cell); // 0
 */
export function fateOf(statistic: Statistic, cell: Cell): number | undefined {
  return atEveryCorner(statistic, cell, limitOf, 1e-9, true);
}

/**
 * The β for which a statistic is n^(β + o(1)), to two decimals, if orders of growth decide it.
 *
 * @example
 * ["N(3)", "diameter", "max_degree"].map((text) => orderOf(parseStatistic(text, vocabulary), cell)); // [1, 0.25, 0]
 */
export function orderOf(statistic: Statistic, cell: Cell): number | undefined {
  const exponent = ([first, second]: number[]): number => Math.log(second / first) / Math.log(SIZES[1] / SIZES[0]);
  const order = atEveryCorner(statistic, cell, exponent, 0.01, false);
  return Number.isFinite(order) ? Math.round(100 * (order as number)) / 100 : undefined;
}
