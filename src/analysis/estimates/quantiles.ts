// A quantile of a statistic in place of its mean. It needs only bounds on the values that are not known.

import type { Behaviour } from "../../statistic/behaviour.js";
import { ANY, type Range, rangeOfFormula } from "../../statistic/range.js";
import type { Statistic } from "../../statistic/statistic.js";
import { gapIn } from "../gaps.js";
import { type Quantile, quantileOf } from "../inference/quantile.js";
import { observe } from "../observe.js";
import type { CellSamples } from "../samples.js";
import { quantileName, type Statement, state } from "../statements.js";
import { type Estimate, noInterval, shrinking } from "./estimate.js";
import type { SizeSample } from "./sizes.js";

/** The level of the interval from which a standard error is read, as McKean and Schrader advise. */
const ERROR_LEVEL = 0.05;

/** A quantile lies some standard deviations from the mean. That of a bounded count may jump at any size. */
export function quantileBehaviour(term: Behaviour): Behaviour {
  const { rate, concentration, law } = term;
  if (concentration > 0) return { ...term, rate: Math.min(rate, concentration) };
  return { ...term, coefficient: Number.NaN, rate: law === "discrete" ? Number.NaN : rate };
}

/** A run that timed out gives lower bounds for its times and memory, and nothing for its other values. */
export function quantileIn(data: CellSamples, statistic: Statistic, share: number, alpha: number): Quantile {
  const values = data.evaluate(statistic);
  const inputs = new Map(
    Array.from(statistic.reads, (name) => [name, { at: data.column(name), late: data.timeoutsOf(name)?.flags }]),
  );
  const timeouts = [...inputs.values()].flatMap(({ late }) => late ?? []);
  const bounds = Array.from(values, (value, row): Range => {
    if (!timeouts.some((late) => late[row])) return Number.isNaN(value) ? ANY : [value, value];
    return rangeOfFormula(statistic.formula, (name) => {
      const input = inputs.get(name);
      const seen = input?.at(row) ?? Number.NaN;
      return Number.isNaN(seen) ? ANY : [seen, input?.late?.[row] ? Infinity : seen];
    });
  });
  const [lows, highs] = [0, 1].map((side) => Float64Array.from(bounds, (ends) => ends[side]));
  return quantileOf(lows, highs, share, alpha);
}

/** The size as its quantile; undefined if the interval of that is open. */
export function observeQuantile(data: CellSamples, statistic: Statistic, share: number): SizeSample | undefined {
  const quantile = quantileIn(data, statistic, share, ERROR_LEVEL);
  if (![quantile.value, ...quantile.interval].every(Number.isFinite)) return undefined;
  const sample = observe(data, statistic, { asTheyAre: true }) ?? { n: data.cell.n, values: data.evaluate(statistic) };
  return { ...sample, quantile: { ...quantile, step: quantile.step || (sample.isForced ? 0 : (sample.step ?? 0)) } };
}

export function whyOpen(statistic: Statistic, data: CellSamples): Statement {
  return state("openQuantile", data.cell.n, !!gapIn(data, statistic.reads));
}

/** The quantile at one size, with its exact interval. */
export function estimateQuantile(
  data: CellSamples,
  statistic: Statistic,
  share: number,
  range: Range | undefined,
  alpha: number,
): Estimate {
  const quantity = `${quantileName(share)} at n = ${data.cell.n}`;
  const found = quantileIn(data, statistic, share, alpha);
  const [least, most] = range ?? ANY;
  const value = Number.isFinite(found.value) ? found.value : null;
  if (!found.interval.some(Number.isFinite) && least !== most)
    return noInterval(quantity, whyOpen(statistic, data), value);
  const interval = found.interval.map((end, side) => (Number.isFinite(end) ? end : [least, most][side])) as [
    number,
    number,
  ];
  const notes = found.interval.every(Number.isFinite) || least === most ? [] : [whyOpen(statistic, data)];
  const estimate = { quantity, value, interval, samplingInterval: interval, basis: state("exactQuantile"), notes };
  return notes.length > 0 ? estimate : shrinking(estimate, data.cell.n, data.count);
}
