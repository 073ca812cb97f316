// A forecast for an inconclusive claim: the cheapest larger experiment that should decide it.

import { sum } from "simple-statistics";
import type { StoredCollector } from "../../collectors/record.js";
import { LIMITS } from "../../experiment/definition/experiment.js";
import { graphSeconds } from "../../experiment/run/estimate.js";
import { ONSET } from "../../families/regimes.js";
import { matches } from "../../statistic/cell.js";
import type { Conjecture } from "../../statistic/conjecture.js";
import { ANY } from "../../statistic/range.js";
import { roughDuration } from "../../text/duration.js";
import { roundUp } from "../../text/rounded.js";
import { FORECASTS, METHOD } from "../constants.js";
import { type Estimate, SCALES } from "../estimates/estimate.js";
import type { CellGroup } from "../groups.js";
import type { CellSamples } from "../samples.js";
import type { Check } from "./checks.js";
import { type Design, forecastOf } from "./forecast.js";
import { type Verdict, verdictOf, worstOf } from "./verdict.js";

/** What to add to an experiment, and how long the new samples of the claim's cells take on one core. */
export interface Advice extends Design {
  readonly seconds: number;
}

const DAY = 86_400;
const LARGEST_SIZE = 1e7;
/** To start a run and write its report. */
const OVERHEAD_SECONDS = 2;

/** The factor by which an interval may be wider than forecast, since its width was judged from so few graphs or events. */
function widening({ points = [] }: Estimate, graphs: number): number {
  const events = points.flatMap((point) => point.events ?? []).map(({ hits, count }) => Math.min(hits, count - hits));
  const { least, perRoot, most } = FORECASTS.widening;
  return Math.min(most, least + perRoot / Math.sqrt(events.length > 0 ? 1 + sum(events) : graphs));
}

/** With nothing to say otherwise, a claim inside the interval is taken to be true, which is the hardest case to decide. */
function expectedVerdict({ estimate, claim }: Check, design: Design, graphs: number): Verdict {
  const now = verdictOf(estimate.interval, claim);
  const interval = now === "inconclusive" && forecastOf(estimate, design);
  if (!interval) return now;
  const value = claim.value ?? Number.NaN;
  const [low, high] = estimate.interval ?? ANY;
  const presumed = SCALES[estimate.known?.scale ?? "plain"].from(estimate.known?.presumed ?? Number.NaN);
  const suitsTheory = verdictOf([presumed - METHOD.typedDigits, presumed + METHOD.typedDigits], claim) !== "refuted";
  const mayBeTrue = low <= value && value <= high && suitsTheory;
  const margin = (interval[1] - interval[0]) / 2;
  const centre = mayBeTrue ? value : interval[0] + margin;
  const reach = widening(estimate, graphs) * margin;
  const [lower, upper] = [centre - FORECASTS.shift * margin, centre + FORECASTS.shift * margin].map((middle) =>
    verdictOf([middle - reach, middle + reach], claim),
  );
  return lower === upper ? lower : "inconclusive";
}

/** The lists of sizes that may be added: none; smaller ones, if the span is narrow; or one or three up to some larger size. */
function sizeChoices(sizes: readonly number[]): number[][] {
  const smallest = Math.min(...sizes);
  const largest = Math.max(...sizes);
  const tops = [3, 10, 30, 100, 300, 1e3, 1e4, 1e5].map((factor) => roundUp(factor * largest));
  const larger = tops
    .filter((top) => top <= LARGEST_SIZE)
    .flatMap((top) => [[top], [top / 10, roundUp(0.3 * top), top].filter((n) => n > largest)]);
  const smaller = [smallest / 30, smallest / 5].map(roundUp).filter((n) => n >= ONSET);
  return [[], ...(largest < METHOD.leastSpan * smallest ? [smaller] : []), ...larger];
}

/** The cheapest design that should decide all of these tests, each given as its checks; null if none within a day does. */
function cheapestDesign(
  tests: readonly (readonly Check[])[],
  choices: readonly number[][],
  fewest: number,
  secondsOf: (design: Design) => number,
): Advice | null {
  const counts = [fewest];
  for (let count = roundUp(1.4 * fewest); count <= LIMITS.samples; count = roundUp(1.4 * count)) counts.push(count);
  const decides = (design: Design): boolean =>
    tests.every((checks) => worstOf(checks.map((check) => expectedVerdict(check, design, fewest))) !== "inconclusive");
  let best: Advice | null = null;
  for (const sizes of choices) {
    const limit: number = best?.seconds ?? DAY;
    const designs = counts.map((samples) => ({ sizes, samples, seconds: secondsOf({ sizes, samples }) }));
    const affordable = designs.filter(({ seconds }) => seconds > 0 && seconds < limit);
    // More samples nearly always help, so a few counts tell whether these sizes can serve at all.
    const probes = affordable.filter((_, i) => i % 4 === 1 || i === affordable.length - 1);
    if (probes.some(decides)) best = affordable.find(decides) as Advice;
  }
  return best && { ...best, seconds: best.seconds + OVERHEAD_SECONDS };
}

/**
 * The forecast for the open tests of a conjecture, which reads these groups of cells. Undefined if some test lacks
 * what a forecast needs; its notes then say what that is.
 */
export function adviseOn(
  tests: readonly (readonly Check[])[],
  groups: readonly CellGroup[],
  { where, same, equals }: Conjecture,
  collectors: readonly StoredCollector[],
): Advice | null | undefined {
  const isOpen = ({ estimate, claim }: Check): boolean => verdictOf(estimate.interval, claim) === "inconclusive";
  if (tests.flat().some((check) => isOpen(check) && !check.estimate.outlook)) return undefined;
  const cells = groups.flatMap(({ group }) => group);
  const timers = groups.map(({ group }) => graphSeconds((group.at(-1) as CellSamples).cell, collectors));
  // A claim that takes no limit has its own sizes, and may read a cell in several tests.
  const isAtItsSizes = same !== undefined || equals !== undefined;
  const each = new Map(groups.flatMap(({ group }, i) => group.map((data) => [data, timers[i](data.cell.n)] as const)));
  const secondsOf = ({ sizes, samples }: Design): number =>
    sum(Array.from(each, ([{ count }, seconds]) => Math.max(0, samples - count) * seconds)) +
    samples * sum(timers.flatMap((timer) => sizes.map(timer)));
  const allowed = (n: number): boolean => !isAtItsSizes && matches({ ...cells[0].cell, n }, where);
  const choices = sizeChoices(cells.map(({ cell }) => cell.n)).filter((sizes) => sizes.every(allowed));
  return cheapestDesign(tests, choices, Math.min(...cells.map(({ count }) => count)), secondsOf);
}

export function describeAdvice(
  advice: Advice | null,
  hasTolerance: boolean,
  collectors: readonly StoredCollector[],
): string {
  if (!advice) return "No run within a day on one core is likely to decide it.";
  const sizes = advice.sizes.length > 0 ? `Adding n = ${advice.sizes.join(", ")}, with` : "The same sizes, with";
  const unless = hasTolerance ? ", unless the truth is at the edge of the tolerance" : "";
  const beside = collectors.some(({ runs }) => runs !== undefined) ? " plus the time of your programs" : "";
  return `${sizes} ${advice.samples} samples a cell, should decide it in about ${roughDuration(advice.seconds)} on one core${beside}${unless}.`;
}
