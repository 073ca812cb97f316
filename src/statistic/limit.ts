import { logPoissonProbability } from "../random/probabilities.js";
import type { Formula } from "../text/formula.js";
import type { Cell } from "./cell.js";
import { differInSize } from "./cell.js";
import { degreeOfInput, evaluateAt } from "./evaluate.js";
import { forcedLimit } from "./range.js";
import type { Statistic } from "./statistic.js";
import {
  BOUNDED_COUNTS,
  cellLimits,
  hasFewComponents,
  limitDensity,
  limitsFor,
  SETTINGS,
  typicalInputs,
} from "./typical.js";

const HUGE = 2 ** 100;
/** A relative change that is tiny, and yet larger than √n at the huge size. */
const NUDGE = 2 ** -45;

/** The mean of f(X), for X Poisson. */
function poissonMean(mean: number, f: (count: number) => number): number {
  const reach = 12 * Math.sqrt(mean) + 60;
  let total = 0;
  for (let count = Math.max(0, Math.floor(mean - reach)); count < mean + reach; count++)
    total += Math.exp(logPoissonProbability(count, mean)) * f(count);
  return total;
}

function roundsDown(formula: Formula): boolean {
  if (formula.kind === "operation") return roundsDown(formula.left) || roundsDown(formula.right);
  return formula.kind === "call" && (formula.name === "floor" || formula.inputs.some(roundsDown));
}

/** Whether the typical values of huge graphs can stand for the statistic. They are all whole, and so hide a parity. */
export function survivesHugeSizes({ formula, reads }: Statistic): boolean {
  return !roundsDown(formula) || [...reads].every((name) => BOUNDED_COUNTS.includes(name));
}

/**
 * The limit of the mean of a statistic, if the theory gives one: the value that it takes at two huge sizes alike.
 *
 * @example
 * statisticLimit(parseStatistic("blocks / n", vocabulary), cell); // 0.03905…
 * statisticLimit(parseStatistic("components == 1", vocabulary), cell); // 0.96325…
 */
export function statisticLimit(
  statistic: Statistic,
  cell: Pick<Cell, "class" | "mu">,
  maxDegree?: number,
): number | undefined {
  const { formula, reads } = statistic;
  const theory = limitsFor(statistic, cell, maxDegree);
  if (!theory || !survivesHugeSizes(statistic)) return undefined;
  const at = (n: number, changed: string = "", change: number = 0): number => {
    const typical = typicalInputs(theory, n);
    const given = (extra?: number): number =>
      evaluateAt(formula, (name) =>
        name === "components" && extra !== undefined ? 1 + extra : typical(name) + (name === changed ? change : 0),
      );
    // The number of components stays random.
    return hasFewComponents(theory) && reads.has("components") ? poissonMean(theory.extraComponents, given) : given();
  };
  const value = at(HUGE);
  const agrees = (other: number): boolean => Math.abs(other - value) <= 1e-9 * (1 + Math.abs(value));
  const typical = typicalInputs(theory, HUGE);
  // First order says nothing of a statistic that feels the fluctuations, such as n − largest_component.
  const isSteady = (name: string): boolean => {
    // With μ ≤ 1 a count that is o(n) may still be a high power of n.
    const countScale =
      theory.y === 0 ? 2 ** 13 * HUGE : typical(name) > 1e9 || degreeOfInput(name) !== undefined ? HUGE : 0;
    const scale = name === "ratio" ? 1 : countScale;
    return SETTINGS.includes(name) || [-1, 1].every((side) => agrees(at(HUGE, name, side * NUDGE * scale)));
  };
  if ([...reads].some((name) => Number.isNaN(typical(name))) || !agrees(at(HUGE * HUGE)) || ![...reads].every(isSteady))
    return undefined;
  return Math.abs(value) < 1e-25 ? 0 : value;
}

/** The same, or else the limit that the cell forces, such as 0 for N(1) in 2-connected graphs. */
export function meanLimit(statistic: Statistic, cell: Cell): number | undefined {
  const forced = forcedLimit(statistic, cell);
  return forced?.error === 0 ? forced.value : statisticLimit(statistic, cell);
}

/** The limit of the variance over n, known for the number of edges when they are free. */
export function varianceLimit({ formula }: Statistic, cell: Cell): number | undefined {
  const isFree = limitDensity(cell)?.mu === "natural" && !differInSize(cell);
  return isFree && formula.kind === "name" && formula.name === "edges" ? cellLimits(cell, 3)?.edgeVariance : undefined;
}
