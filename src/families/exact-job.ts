// Exact totals and means of a class at several sizes, as work that can be forecast first, and done in any thread.

import type { Decimal } from "decimal.js";
import { roughDuration } from "../text/duration.js";
import { InputError } from "../text/error.js";
import { EXACT } from "../theory/arithmetic.js";
import type { Mark } from "../theory/exact/marks.js";
import { type Size, type Totals, TotalsPlan } from "../theory/exact/totals.js";
import type { ClassFacts } from "./family.js";
import { hasGraphs } from "./has-graphs.js";
import { type RequestClass, recordOf } from "./records.js";

/** Up to these n there are enough primes. */
export const LARGEST_EXACT = { free: 10_000, withEdges: 500 } as const;
/** Work that is forecast to take longer on one core needs `allowSlow`. */
const SLOW_SECONDS = 300;

export interface ExactJob<Result> {
  readonly plan: TotalsPlan;
  /** Whether n is within `LARGEST_EXACT`. */
  readonly isFeasible: boolean;
  result(totals: Totals): Result;
}

/** The least odd order that separates the edges of each size from all other numbers of edges at its n. */
function orderFor(family: ClassFacts, sizes: readonly Size[]): number {
  const reach = sizes.reduce((reach, { n, edges }) => {
    const [fewest, most] = family.edgeRange(n);
    return edges === undefined ? reach : Math.max(reach, edges - fewest, most - edges);
  }, 0);
  return reach + 1 + (reach % 2);
}

/**
 * The sum of each mark over the graphs of each size. Either every size gives its edges, or none does. The time is
 * nearly that of the largest size alone.
 */
export function totalsJob(name: RequestClass, sizes: readonly Size[], marks: readonly Mark[]): ExactJob<Totals> {
  const family = recordOf(name);
  const possible = sizes.filter((size) => hasGraphs(family, size));
  const last = possible.reduce((last, { n }) => Math.max(last, n), 0);
  const areEdgesFixed = family.edges !== undefined || sizes.some(({ edges }) => edges !== undefined);
  const needsSeries = (mark: Mark): boolean =>
    typeof mark === "number" ? mark < last : !(areEdgesFixed && mark.startsWith("edges"));
  const computed = [...new Set<Mark>(["graphs", ...marks.filter(needsSeries)])];
  const order = orderFor(family, possible);
  const isLabelled = !family.traits?.areRootedMaps;
  return {
    plan: new TotalsPlan({ enumeration: family.enumeration, isLabelled, sizes: possible, marks: computed, order }),
    isFeasible: last <= (order > 1 ? LARGEST_EXACT.withEdges : LARGEST_EXACT.free),
    result: (totals) => {
      const rows = new Map(possible.map((size, i) => [size, totals[i]]));
      return sizes.map((size) =>
        marks.map((mark) => {
          const row = rows.get(size);
          if (!row) return 0n;
          if (needsSeries(mark)) return row[computed.indexOf(mark)];
          const edges = BigInt(size.edges ?? family.edgeRange(size.n)[0]);
          return mark === "edges" ? row[0] * edges : mark === "edges^2" ? row[0] * edges ** 2n : 0n;
        }),
      );
    },
  };
}

/** The same work, with another form of result. */
export function mapJob<From, To>(job: ExactJob<From>, convert: (result: From) => To): ExactJob<To> {
  return { ...job, result: (totals) => convert(job.result(totals)) };
}

/** a/b as the nearest double, however large both are. */
export function quotient(a: bigint, b: bigint): number {
  const exact = (whole: bigint): Decimal => EXACT.number(0).add(whole.toString());
  return exact(a).div(exact(b)).toNumber();
}

/** The mean of each mark at each size; NaN where there is no graph. */
export function meansJob(name: RequestClass, sizes: readonly Size[], marks: readonly Mark[]): ExactJob<number[][]> {
  return mapJob(totalsJob(name, sizes, ["graphs", ...marks]), (totals) =>
    totals.map(([graphs, ...sums]) => sums.map((sum) => quotient(sum, graphs))),
  );
}

export function isWithinLimits({ plan, isFeasible }: ExactJob<unknown>, allowSlow: boolean = false): boolean {
  return isFeasible && (allowSlow || plan.seconds <= SLOW_SECONDS);
}

/** Throws an `InputError` with the forecast, and any advice, if the work is past a limit. */
export function checkLimits(job: ExactJob<unknown>, allowSlow?: boolean, advice?: string): void {
  if (isWithinLimits(job, allowSlow)) return;
  const { plan, isFeasible } = job;
  const { free, withEdges } = LARGEST_EXACT;
  const limit = isFeasible
    ? `The limit is ${roughDuration(SLOW_SECONDS)}, which --allow-slow lifts (allowSlow in an experiment or the library).`
    : `Exact answers stop at n = ${free}, and at n = ${withEdges} for a given number of edges.`;
  const forecast = `the exact answer would take about ${roughDuration(plan.seconds)} on one core.`;
  throw new InputError([forecast, limit, ...(advice ? [advice] : [])].join(" "));
}

/** Does the work in this thread. */
export function runJob<Result>(job: ExactJob<Result>): Result {
  return job.result(job.plan.totals());
}
