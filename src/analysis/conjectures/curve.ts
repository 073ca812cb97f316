// A formula in μ with parameters, held against the intervals of several densities at once. Those intervals hold together,
// so the formula is refuted just when no parameters take it through all of them.

import { sum } from "simple-statistics";
import type { Range } from "../../statistic/range.js";
import type { FittedParameter } from "../estimates/degree-law.js";
import { type Estimate, withNotes } from "../estimates/estimate.js";
import { fitThrough } from "../inference/band-fit.js";
import { evenIntervals, fromCoordinate, linearise, toCoordinate } from "../inference/curve-fit.js";
import { state } from "../statements.js";
import { type Check, SOME_LIMIT, unanswered } from "./checks.js";

export interface Density {
  /** The claimed value, for given parameters. */
  readonly valueAt: (parameters: readonly number[]) => number;
  /** Its checks, for a claimed value. No estimate depends on that. */
  readonly check: (value: number) => Check[];
}

/** A fit is only this precise, as a share of the values. */
const PRECISION = 1e-6;

function halfWidth([low, high]: Range): number {
  return (high - low) / 2;
}

function isClosed({ interval, basis }: Estimate): boolean {
  return interval?.every(Number.isFinite) === true && basis.code !== "divergence";
}

/** The parameters, and the value of the curve at each density. All the intervals are closed. */
function fitCurve(
  names: readonly string[],
  densities: readonly (Density & Check)[],
): { parameters: FittedParameter[]; values: number[]; isMissed: boolean } | undefined {
  const intervals = densities.map(({ estimate }) => estimate.interval as Range);
  const centres = intervals.map(([low, high]) => (low + high) / 2);
  const least = PRECISION * Math.max(...centres.map(Math.abs), Number.EPSILON);
  const margins = densities.map(({ tolerance = 0 }, i) => Math.max(halfWidth(intervals[i]) + tolerance, least));
  const model = (at: readonly number[]): number[] => densities.map(({ valueAt }) => valueAt(at));
  const residuals = (at: readonly number[]): number[] => model(at).map((value, i) => (value - centres[i]) / margins[i]);
  const fit = densities.length > names.length && fitThrough(residuals, names.length);
  if (!fit) return undefined;
  const best = fit.best.map(toCoordinate);
  const { response, isDetermined } = linearise((at) => model(at.map(fromCoordinate)), best, margins);
  const chance = densities.map(({ estimate }, i) =>
    Math.min(margins[i], halfWidth(estimate.samplingInterval ?? intervals[i])),
  );
  const parameters = names.map((name, j): FittedParameter => {
    if (!isDetermined[j]) return { name, estimate: null, interval: null };
    // Chance adds as squares over the densities, and the allowances add in full.
    const factors = response.getRow(j).map(Math.abs);
    const margin =
      Math.hypot(...factors.map((factor, i) => factor * chance[i])) +
      sum(factors.map((factor, i) => factor * (margins[i] - chance[i])));
    const ends = [fit.nearest[j], ...evenIntervals(best[j], margin).flat().map(fromCoordinate)];
    return { name, estimate: ends[0], interval: [Math.min(...ends), Math.max(...ends)] };
  });
  const values = model(fit.nearest).map((value, i) => (Math.abs(value - centres[i]) <= least ? centres[i] : value));
  return { parameters, values, isMissed: residuals(fit.nearest).some((gap) => Math.abs(gap) > 1) };
}

/** The checks of each density against one curve. An open interval takes no part in the fit, and cannot refute it. */
export function checkCurve(names: readonly string[], densities: readonly Density[]): Check[][] {
  const all = densities.map((density) => ({ ...density, ...density.check(0)[0] }));
  const closed = all.filter(({ estimate }) => isClosed(estimate));
  const curve = fitCurve(names, closed);
  return all.map((density) => {
    const { estimate, claim, check } = density;
    if (estimate.basis.code === "divergence") return [{ estimate, claim }];
    if (!isClosed(estimate)) return [{ estimate, claim: SOME_LIMIT }];
    if (!curve) return unanswered(state("noCurve"));
    const { parameters, values, isMissed } = curve;
    const idle = parameters.filter((parameter) => parameter.estimate === null).map(({ name }) => name);
    const notes = [
      state("fittedCurve", closed.length),
      ...(idle.length > 0 ? [state("undetermined", idle, false)] : []),
      ...(isMissed ? [state("nearest")] : []),
    ];
    return check(values[closed.indexOf(density)]).map((one) => ({
      ...one,
      estimate: { ...withNotes(one.estimate, ...notes), parameters },
    }));
  });
}
