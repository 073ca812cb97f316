// The claim that a statistic has one law across a setting. It is about these very sizes, not about the limit.

import type { CellSetting } from "../../statistic/cell.js";
import { CELL_SETTINGS, describeCell, differInSize } from "../../statistic/cell.js";
import { natureOf } from "../../statistic/nature.js";
import { rangeOf } from "../../statistic/range.js";
import type { Statistic } from "../../statistic/statistic.js";
import { observe } from "../observe.js";
import { type CellSamples, groupBy } from "../samples.js";
import type { Finding } from "./finding.js";
import { nothingFound, withNotes } from "./finding.js";
import { undefinedNote, unscaledNote } from "./obstacles.js";
import { DIFFERENCE, testSameLaw, testSameMean } from "./same-law.js";
import type { SizeSample } from "./sizes.js";
import { commonValue } from "./sizes.js";

/** In each group of cells that differ only in the setting, the first cell with each of the others. */
export function pairsAcross(cells: readonly CellSamples[], setting: CellSetting): [CellSamples, CellSamples][] {
  return groupBy(cells, setting).flatMap(([first, ...others]) =>
    others.map((other): [CellSamples, CellSamples] => [first, other]),
  );
}

/**
 * A pair in words, in the order of its difference.
 *
 * @example
 * describePair(pair, "method"); // "boltzmann − leap; planar, n = 100, natural μ"
 */
export function describePair([first, second]: readonly CellSamples[], setting: CellSetting): string {
  const others = CELL_SETTINGS.filter((other) => other !== setting && (other !== "epsilon" || first.cell.epsilon > 0));
  const [from, to] = [first, second].map(({ cell }) => describeCell(cell, [setting]).replace(/.* = .*/, "($&)"));
  return `${to} − ${from}; ${describeCell(first.cell, others)}`;
}

/** Runs a test on the two samples of a pair, with the allowance for graphs that differ in size. */
function onPair(statistic: Statistic, pair: readonly CellSamples[], test: typeof testSameLaw, alpha: number): Finding {
  const samples: SizeSample[] = [];
  for (const data of pair) {
    const sample = observe(data, statistic);
    const obstacle = unscaledNote(statistic, data);
    if (!sample || obstacle) return nothingFound(DIFFERENCE, 0, obstacle ?? undefinedNote(statistic, data));
    const [low, high] = rangeOf(statistic, data.cell);
    samples.push({ ...sample, isForced: low === high && commonValue([sample]) !== undefined });
  }
  const allowance = Math.max(...pair.map(({ cell }) => (differInSize(cell) ? cell.epsilon : 0)));
  const notes =
    allowance > 0 ? [`The graphs differ in size, so a gap of ${allowance} standard deviations is allowed for.`] : [];
  return withNotes(test(samples, allowance, alpha), ...notes);
}

/** The second mean of a pair less the first, with its interval. */
export function differenceAcross(statistic: Statistic, pair: readonly CellSamples[], alpha: number): Finding {
  return onPair(statistic, pair, testSameMean, alpha);
}

export function testAcross(statistic: Statistic, pair: readonly CellSamples[], alpha: number): Finding {
  return pair.some(({ cell }) => natureOf(statistic, cell).needsPooling)
    ? withNotes(
        differenceAcross(statistic, pair, alpha),
        "It is taken at the means of its counts, so only its values there are compared.",
      )
    : onPair(statistic, pair, testSameLaw, alpha);
}
