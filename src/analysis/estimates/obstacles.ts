// Why a cell can give no estimate of a statistic, and what to do about it.

import { compareOrders, constant } from "../../statistic/asymptotics.js";
import { behaviourOf } from "../../statistic/behaviour.js";
import { differInSize } from "../../statistic/cell.js";
import { NUMERIC_KEYS, type Statistic } from "../../statistic/statistic.js";
import { roundUp } from "../../text/rounded.js";
import { gapObstacle } from "../gaps.js";
import { needsPooling } from "../observe.js";
import type { CellSamples } from "../samples.js";
import { correlationAt } from "./correlation.js";

export const SIZES_DIFFER = "The graphs of a cell differ in size, so n is not their size.";
export const NO_SAMPLES = "There are no samples. Run the experiment again to draw them.";

/** For a statistic that `observe` has no values of. */
export function undefinedNote(statistic: Statistic, data: CellSamples): string {
  const { cell, count } = data;
  const gap = gapObstacle(data, statistic);
  if (gap) return gap;
  return needsPooling(behaviourOf(statistic, cell))
    ? `The counts in ${statistic.label} are too few at n = ${cell.n}. Try ${roundUp(10 * count)} samples a cell, or larger sizes.`
    : `${statistic.label} is undefined or above 10³⁰ for some graph at n = ${cell.n}. Write it otherwise, as with max(x, 1) for a divisor.`;
}

/** A column of unknown order counts as unscaled when the size explains this share of its variance, and clearly so. */
const EXPLAINED_BY_SIZE = 0.05;

/** Whether it means the same for graphs of different sizes. Costs do, since they describe the request, whose size is n. */
function isScaled(statistic: Statistic, data: CellSamples): boolean {
  const { reads, declarations } = statistic;
  if ([...reads].every((name) => NUMERIC_KEYS.includes(name) || declarations.get(name)?.kind === "cost")) return true;
  if (reads.has("n")) return false;
  const behaviour = behaviourOf(statistic, data.cell);
  if (!Number.isNaN(behaviour.power)) return !(behaviour.isTight && compareOrders(behaviour, constant(1)) > 0);
  if (reads.has("vertices")) return true;
  const pair = { n: data.cell.n, first: data.evaluate(statistic), second: data.tabulate(data.column("vertices")) };
  const [value, low, high] = correlationAt(pair, 0.01) ?? [0, 0, 0];
  return value ** 2 <= EXPLAINED_BY_SIZE || low * high <= 0;
}

/** If the graphs of the cell differ in size and the statistic does not allow for that: how to write it. */
export function unscaledNote(statistic: Statistic, data: CellSamples): string | undefined {
  if (!differInSize(data.cell) || isScaled(statistic, data)) return undefined;
  const advice = statistic.reads.has("n")
    ? `Write ${statistic.label.replace(/\bn\b(?!\s*\()/gi, "vertices")}`
    : "Scale the statistic by vertices, as in edges / vertices";
  return `${SIZES_DIFFER} ${advice}, or use method: leap.`;
}
