// The claims that take no limit: `same`, that a statistic has one law across a setting, and `equals`.

import { behaviourOf, rangeOf } from "../../statistic/behaviour.js";
import type { CellSetting } from "../../statistic/cell.js";
import { CELL_SETTINGS, describeCell, differInSize } from "../../statistic/cell.js";
import type { Conjecture } from "../../statistic/conjecture.js";
import type { Statistic } from "../../statistic/statistic.js";
import { SHARPNESS } from "../constants.js";
import { estimateAtSize } from "../estimates/at-size.js";
import {
  DIFFERENCE,
  estimateDifference,
  estimateDistributionGap,
  estimateSpreadDifference,
  pooledDeviation,
} from "../estimates/difference.js";
import { noInterval, withNotes } from "../estimates/estimate.js";
import { whyUndefined, whyUnscaled } from "../estimates/obstacles.js";
import type { SizeSample } from "../estimates/sizes.js";
import { commonValue } from "../estimates/sizes.js";
import { unitsOf } from "../estimates/terms.js";
import type { CellGroup } from "../groups.js";
import { needsPooling, observe } from "../observe.js";
import { type CellSamples, groupBy } from "../samples.js";
import { state } from "../statements.js";
import type { Check } from "./checks.js";
import { checkValue, exactClaim, sharpnessOf, unanswered } from "./checks.js";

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

/** One law for two samples. The means come first and have half of α; only they need be sharp. */
export function checkSameLaw(pair: readonly SizeSample[], allowance: number, alpha: number): Check[] {
  const means = estimateDifference(pair, allowance, alpha / 2);
  const sharpness = pair.every(({ isForced }) => isForced) ? Infinity : SHARPNESS.difference * pooledDeviation(pair);
  const others = [estimateSpreadDifference, estimateDistributionGap]
    .map((estimator) => estimator(pair, allowance, alpha / 4))
    .filter(({ interval }) => interval && means.interval);
  return [
    { estimate: means, claim: exactClaim(0, sharpness), share: 1 / 2 },
    ...others.map((estimate) => ({ estimate, claim: exactClaim(0, Infinity), share: 1 / 4 })),
  ];
}

export function checkAcross(statistic: Statistic, pair: readonly CellSamples[], alpha: number): Check[] {
  const samples: SizeSample[] = [];
  for (const data of pair) {
    const sample = observe(data, statistic);
    const obstacle = whyUnscaled(statistic, data);
    if (!sample || obstacle) return [checkValue(noInterval(DIFFERENCE, obstacle ?? whyUndefined(statistic, data)), 0)];
    const [low, high] = rangeOf(statistic, data.cell);
    samples.push({ ...sample, isForced: low === high && commonValue([sample]) !== undefined });
  }
  const allowance = Math.max(...pair.map(({ cell }) => (differInSize(cell) ? cell.epsilon : 0)));
  const checks = checkSameLaw(samples, allowance, alpha);
  if (!pair.some(({ cell }) => needsPooling(behaviourOf(statistic, cell)))) return checks;
  return [{ ...checks[0], estimate: withNotes(checks[0].estimate, state("pooledPair")) }];
}

export function checkEquals(
  statistic: Statistic,
  { group: [data], sizes = [data] }: CellGroup,
  value: number,
  { equals, summary, tolerance }: Conjecture,
  alpha: number,
): Check {
  const isTheory = equals === "theory";
  if (isTheory && (Number.isNaN(value) || summary !== undefined)) return unanswered(state("noExactMean"))[0];
  const step = observe(data, statistic, { asTheyAre: true })?.step;
  const sharpness = sharpnessOf(value, unitsOf(statistic, [data], false), step);
  const estimate = estimateAtSize(data, sizes, statistic, summary, alpha);
  const known = isTheory ? { ...estimate.known, presumed: value } : estimate.known;
  return checkValue({ ...estimate, known }, value, tolerance, sharpness);
}
