// The number of graphs of a size, and exact means over them.

import { edgesAt, parseEdges } from "../sampler/edge-formula.js";
import { type Request, targetOf } from "../sampler/target.js";
import { refuseUnless } from "../text/error.js";
import type { Mark } from "../theory/exact/marks.js";
import type { Size } from "../theory/exact/totals.js";
import { EXACT_DEGREES } from "./degree-bounds.js";
import { checkLimits, type ExactJob, mapJob, quotient, runJob, totalsJob } from "./exact-job.js";
import { parseClass } from "./parse-class.js";
import { type RequestClass, recordOf } from "./records.js";
import { checkTypes, resolveTarget } from "./request.js";

export interface ExactOptions extends Pick<Request, "n" | "mu" | "edges"> {
  /** Default `planar`. */
  readonly class?: RequestClass;
  /** Accept work that needs more than five minutes. */
  readonly allowSlow?: boolean;
}

export interface ExactMeansOptions extends ExactOptions {
  /** The last k of N(k). Default 12, at most 100. */
  readonly maxDegree?: number;
}

/** Means over all the graphs of one size. Each is a fraction, rounded to the nearest double. */
export interface ExactMeans {
  readonly class: RequestClass;
  readonly n: number;
  /** The number of edges that was asked for, or else null. */
  readonly edges: number | null;
  /** The number of graphs, in decimal digits. */
  readonly count: string;
  readonly counted: "labelled graphs" | "rooted maps";
  /** By the names of the collectors' columns. `connected` is the chance of being connected. */
  readonly means: Readonly<Record<(typeof COLUMNS)[number] | `N(${number})`, number>>;
  readonly variances: { readonly edges: number };
}

const COLUMNS = ["edges", "components", "connected", "blocks", "cut_vertices", "triangles", "k4s"] as const;

/** The size that the options ask for, whether or not any graph has it. */
export function sizeOf({ n, mu, edges }: ExactOptions): Size {
  checkTypes({ n, mu, edges });
  const asked = edges === undefined ? undefined : parseEdges(edges);
  if (asked !== undefined) return { n, edges: typeof asked === "string" ? edgesAt(asked, n) : asked };
  const ratio = targetOf({ n, mu }).mu;
  return { n, edges: ratio === undefined ? undefined : Math.round(ratio * n) };
}

export function countsJob(name: RequestClass, sizes: readonly Size[]): ExactJob<bigint[]> {
  return mapJob(totalsJob(name, sizes, ["graphs"]), (totals) => totals.flat());
}

/** Every size must have graphs. */
export function exactMeansJob(
  name: RequestClass,
  sizes: readonly Size[],
  maxDegree: number = EXACT_DEGREES.usual,
): ExactJob<ExactMeans[]> {
  const { most } = EXACT_DEGREES;
  refuseUnless(
    Number.isInteger(maxDegree) && maxDegree >= 0 && maxDegree <= most,
    `the last degree of the exact means must be a whole number from 0 to ${most}, not ${maxDegree}`,
  );
  const degrees = Array.from({ length: maxDegree + 1 }, (_, k) => k);
  const marks: Mark[] = ["graphs", "edges^2", ...COLUMNS, ...degrees];
  const names = [...COLUMNS, ...degrees.map((k) => `N(${k})`)];
  return mapJob(totalsJob(name, sizes, marks), (totals) =>
    totals.map(([graphs, squares, ...sums], i) => ({
      class: name,
      n: sizes[i].n,
      edges: sizes[i].edges ?? null,
      count: graphs.toString(),
      counted: recordOf(name).traits?.areRootedMaps ? "rooted maps" : "labelled graphs",
      means: Object.fromEntries(names.map((key, j) => [key, quotient(sums[j], graphs)])) as ExactMeans["means"],
      variances: { edges: quotient(squares * graphs - sums[0] ** 2n, graphs ** 2n) },
    })),
  );
}

function onlyResult<Result>(job: ExactJob<Result[]>, { allowSlow }: ExactOptions): Result {
  checkLimits(job, allowSlow);
  return runJob(job)[0];
}

/**
 * The number of labelled graphs of a class with n vertices, and with a number of edges if that is given. For
 * `quadrangulation` it is the number of rooted maps. The time grows like n³, and like n⁴ with a number of edges.
 *
 * @example
 * count({ n: 5 }); // 1023n
 * count({ n: 5, class: "biconnected", edges: 8 }); // 45n
 */
export function count(options: ExactOptions): bigint {
  return onlyResult(countsJob(parseClass(options.class ?? "planar"), [sizeOf(options)]), options);
}

/**
 * Exact means over the graphs that `sampleGraph` draws with the same options. Throws an `InputError` if there is none.
 *
 * @example
 * exactMeans({ n: 30 }).means.edges; // 61.928129…
 */
export function exactMeans(options: ExactMeansOptions): ExactMeans {
  const { n, mu, edges, maxDegree } = options;
  const name = parseClass(options.class ?? "planar");
  resolveTarget({ class: name, n, mu, edges });
  return onlyResult(exactMeansJob(name, [sizeOf(options)], maxDegree), options);
}
