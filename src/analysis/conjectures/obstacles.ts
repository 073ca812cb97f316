// Why a cell can give no verdict on a statistic, and what to do about it.

import { differInSize } from "../../statistic/cell.js";
import { natureOf } from "../../statistic/nature.js";
import type { Statistic } from "../../statistic/statistic.js";
import type { CellSamples } from "../samples.js";
import { roundUp } from "./advice.js";
import { correlationAt } from "./correlation.js";

export const SIZES_DIFFER = "The graphs of a cell differ in size, so n is not their size.";

/** For a statistic that `observe` has no values of. */
export function undefinedNote(statistic: Statistic, { cell, count }: CellSamples): string {
  return natureOf(statistic, cell).needsPooling
    ? `The counts in ${statistic.label} are too few at n = ${cell.n}. Try ${roundUp(10 * count)} samples a cell, or larger sizes.`
    : `${statistic.label} is not a finite number for some graph at n = ${cell.n}. Write it so that it is, as with max(x, 1) for a divisor.`;
}

/** A column of one's own counts as unscaled when the size explains this share of its variance, and clearly so. */
const EXPLAINED_BY_SIZE = 0.05;

function followsSize(statistic: Statistic, data: CellSamples): boolean {
  const pair = { n: data.cell.n, first: data.evaluate(statistic), second: data.tabulate(data.column("vertices")) };
  const [value, low, high] = correlationAt(pair, 0.01) ?? [0, 0, 0];
  return value ** 2 > EXPLAINED_BY_SIZE && low * high > 0;
}

/** If the graphs of the cell differ in size and the statistic does not allow for that: how to write it. */
export function unscaledNote(statistic: Statistic, data: CellSamples): string | undefined {
  if (!differInSize(data.cell)) return undefined;
  if (natureOf(statistic, data.cell).isScaled ?? !followsSize(statistic, data)) return undefined;
  const { label, reads } = statistic;
  const advice = reads.has("n")
    ? `Write ${label.replace(/\bn\b(?!\s*\()/gi, "vertices")}`
    : "Scale the statistic by vertices, as in edges / vertices";
  return `${SIZES_DIFFER} ${advice}, or use method: leap.`;
}
