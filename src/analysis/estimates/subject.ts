// A statistic on a group of cells that differ only in n, and what its declared behaviour says to each estimator.

import { compareOrders, constant, isBoundedCount, isOfOrderOne } from "../../statistic/asymptotics.js";
import { type Behaviour, behaviourOf, rangeOf } from "../../statistic/behaviour.js";
import { type Cell, differInSize } from "../../statistic/cell.js";
import { onsetOfDegree, regimeOf, windowOnset } from "../../statistic/cell-theory.js";
import { compareNumbers } from "../../statistic/evaluate.js";
import { forcedLimit, limitOfTerm, rangeOfLimit, theoryLimit } from "../../statistic/limit.js";
import { highestDegree, isEventFormula, type Statistic } from "../../statistic/statistic.js";
import { gapIn, gapNotes } from "../gaps.js";
import { needsPooling, observe } from "../observe.js";
import type { CellSamples } from "../samples.js";
import { estimateCorrelation } from "./correlation.js";
import { CHOICE_LEVEL } from "./extrapolation.js";
import { estimateFluctuations, scaledSquares } from "./fluctuations.js";
import { estimateGrowth, isClearPower } from "./growth.js";
import { forced, type IntervalEstimate, noInterval } from "./interval.js";
import { estimateLimit, type LimitKnowledge } from "./limit.js";
import { SIZES_DIFFER, undefinedNote, unscaledNote } from "./obstacles.js";
import type { SizeSample } from "./sizes.js";
import { LEAST_SPAN } from "./unknown-rate.js";

export interface Subject {
  readonly statistic: Statistic;
  readonly cell: Cell;
  readonly behaviour: Behaviour;
  /** In rising order of size. */
  readonly samples: readonly SizeSample[];
  /** The γ that the user states, in place of the declared rate. */
  readonly bias: number | undefined;
  /** For its mean, and for its fluctuations, which a narrow window on μ shapes. */
  readonly onset: number;
  readonly onsetOfSpread: number;
  readonly notes: readonly string[];
}

/** Means of unknown order count as vanishing if their exponent is below this. */
const CLEAR_FALL = -0.1;
const OUT_OF_REACH =
  "It depends on the constant before a logarithm, or on a threshold that it may straddle at any size.";
const POOLED = "It is taken at the means of its counts, since a single graph may lack the divisor.";
const UNBOUNDED = "It grows without bound.";

/** The subject, from the sizes at which the statistic is defined; or why nothing can be said of it. */
export function subjectOf(statistic: Statistic, group: readonly CellSamples[], bias?: number): Subject | string {
  const largest = group.at(-1) as CellSamples;
  const { cell } = largest;
  const observed = group.map((data) => observe(data, statistic));
  const obstacle = observed.at(-1) ? unscaledNote(statistic, largest) : undefinedNote(statistic, largest);
  if (obstacle !== undefined) return obstacle;
  const behaviour = behaviourOf(statistic, cell);
  const onset = onsetOfDegree(cell, highestDegree(statistic));
  const skipped = group.filter((data, i) => !observed[i] && !gapIn(data, statistic.reads)).map((data) => data.cell.n);
  const notes = [...(needsPooling(behaviour) ? [POOLED] : []), ...gapNotes(group, statistic.reads)];
  if (skipped.length > 0)
    notes.push(`Left out n = ${skipped.join(", ")}, where it is undefined or its counts are too few.`);
  const onsetOfSpread = isBoundedCount(behaviour) ? onset : Math.max(onset, windowOnset(cell));
  const samples = observed.filter((sample) => !!sample);
  return { statistic, cell, behaviour, samples, bias, onset, onsetOfSpread, notes };
}

export function isFixed({ samples }: Subject): boolean {
  return samples.every(({ isForced }) => isForced);
}

/** A declared rate that is a power of n. Beyond 1/n nothing is gained. */
function powerRate(rate: number): number | undefined {
  return rate > 0 ? Math.min(1, rate) : undefined;
}

/** What the order of a quantity says of its limit. A stated rate is taken at its word. */
function knowledgeOf(term: Behaviour, { cell, bias, onset }: Subject): LimitKnowledge {
  if (bias !== undefined) return { rate: bias, onset };
  const order = compareOrders(term, constant(1));
  if (order < 0) return { onset, presumed: 0, falls: Math.min(1, -term.power) };
  if (order > 0 && term.isTight) return { onset, obstacle: UNBOUNDED };
  if (term.logarithm !== 0 && !(term.power > 0)) return { onset, obstacle: OUT_OF_REACH };
  const rate = isOfOrderOne(term) ? powerRate(term.rate) : undefined;
  return { onset, rate, isInPowersOfRate: true, hasCloseTerms: regimeOf(cell).rate < 1 };
}

/** What the growth of the means adds to that, where neither their limit nor their rate is known. */
function withSeenOrder(known: LimitKnowledge, samples: readonly SizeSample[]): LimitKnowledge {
  const isOpen = [known.rate, known.presumed, known.obstacle].every((fact) => fact === undefined);
  if (!isOpen || (samples.at(-1) as SizeSample).n < LEAST_SPAN * samples[0].n) return known;
  const growth = estimateGrowth(samples, { onset: known.onset }, CHOICE_LEVEL);
  if (growth.interval && growth.interval[1] < CLEAR_FALL)
    return { ...known, presumed: 0, falls: -Number(growth.value) };
  return isClearPower(growth) && known.range?.[1] === Infinity ? { ...known, obstacle: UNBOUNDED } : known;
}

export function isUnbounded({ assumption }: IntervalEstimate): boolean {
  return assumption === UNBOUNDED;
}

export function limitOf(subject: Subject, alpha: number): IntervalEstimate {
  const { statistic, cell, behaviour, samples } = subject;
  const obeys = ({ n, values }: SizeSample): boolean => {
    const [low, high] = rangeOf(statistic, cell, n);
    return values.every((value) => compareNumbers(value, low) >= 0 && compareNumbers(value, high) <= 0);
  };
  const fixed = forcedLimit(statistic, cell);
  if (fixed && (differInSize(cell) || samples.every(obeys))) {
    const declared = limitOfTerm(behaviour);
    return Math.abs(declared - fixed.value) <= fixed.error
      ? forced("limit", declared)
      : forced("limit", fixed.value, fixed.error);
  }
  const known = {
    presumed: theoryLimit(statistic, cell),
    range: rangeOfLimit(statistic, cell),
    isShare: behaviour.concentration > 0,
    ...knowledgeOf(behaviour, subject),
  };
  return estimateLimit(samples, withSeenOrder(known, samples), alpha);
}

export function growthOf({ behaviour, samples, bias, onset }: Subject, alpha: number): IntervalEstimate {
  const { power, isTight, rate, logarithm } = behaviour;
  const known = isTight
    ? { order: power, rate: bias ?? powerRate(rate) }
    : { rate: bias, hasLogarithm: logarithm !== 0 };
  return estimateGrowth(samples, { ...known, onset }, alpha);
}

/** The power of n in the scale of the fluctuations, if their law is declared. */
function orderOfSpread({ power, concentration, law }: Behaviour): number | undefined {
  return law && Number.isFinite(power - concentration) ? power - concentration : undefined;
}

export function fluctuationsOf(subject: Subject, alpha: number): IntervalEstimate {
  const { statistic, behaviour, samples, bias, onsetOfSpread: onset } = subject;
  const order = orderOfSpread(behaviour);
  const quantity = "exponent of the standard deviation";
  if (isFixed(subject)) return noInterval(quantity, "The cell fixes it, so it has no fluctuations.");
  if (order === undefined && isEventFormula(statistic))
    return noInterval(quantity, "The variance of an event may rise for long before it falls; estimate its limit.");
  const rate = bias ?? (order === undefined ? undefined : powerRate(behaviour.rate));
  const known = { order, rate, onset, hasHeavyTail: behaviour.law === "Airy", hasLogarithm: behaviour.logarithm !== 0 };
  return estimateFluctuations(samples, known, alpha);
}

export function varianceOf(subject: Subject, alpha: number): IntervalEstimate {
  const { cell, behaviour, onsetOfSpread } = subject;
  const quantity = "variance / n";
  if (isFixed(subject)) return forced(quantity, 0);
  const square = "the limit of a scaled square, such as (edges - mu * vertices)^2 / vertices";
  if (differInSize(cell)) return noInterval(quantity, `${SIZES_DIFFER} Use method: leap, or ${square}.`);
  // The variance of an Airy law exceeds the square of its scale, which is then no upper bound.
  const power = 2 * (orderOfSpread(behaviour) ?? Number.NaN) - 1 + (behaviour.law === "Airy" ? 1 / 6 : 0);
  const term = { ...behaviour, power: Math.abs(power) < 1e-9 ? 0 : power, isTight: !Number.isNaN(power) };
  const samples = subject.samples.map(scaledSquares);
  const known = { ...knowledgeOf(term, subject), quantity, onset: onsetOfSpread, range: [0, Infinity] as const };
  return estimateLimit(samples, withSeenOrder(known, samples), alpha);
}

export function correlationOf(first: Subject, second: Subject, alpha: number): IntervalEstimate {
  const fixed = [first, second].find(isFixed);
  if (fixed) return noInterval("correlation", `The cell fixes ${fixed.statistic.label}; leave it out with where.`);
  const pairs = first.samples.flatMap(({ n, values }) =>
    second.samples.flatMap((other) => (other.n === n ? [{ n, first: values, second: other.values }] : [])),
  );
  const [a, b] = [first.behaviour, second.behaviour];
  const declared = a.law && a.law === b.law && a.law !== "Airy" ? powerRate(Math.min(a.rate, b.rate)) : undefined;
  const onset = Math.max(first.onsetOfSpread, second.onsetOfSpread);
  return estimateCorrelation(pairs, { rate: first.bias ?? declared, onset, isInPowersOfRate: true }, alpha);
}
