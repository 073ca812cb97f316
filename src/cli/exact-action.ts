// The work of `count` and of `theory -n`.

import { runInThreads } from "../experiment/run/exact-threads.js";
import { countsJob, type ExactMeans, exactMeansJob, sizeOf } from "../families/exact.js";
import { checkLimits, type ExactJob, LARGEST_EXACT } from "../families/exact-job.js";
import { hasGraphs } from "../families/has-graphs.js";
import { recordOf } from "../families/records.js";
import { resolveTarget } from "../families/request.js";
import { refuseUnless } from "../text/error.js";
import type { Size } from "../theory/exact/totals.js";
import type { ExactFlags } from "./exact-options.js";
import { print, tell } from "./output.js";
import { withProgress } from "./progress.js";

/** The sizes that the flags ask for. The work for the largest is checked first, before a huge range is listed. */
function askedSizes(flags: ExactFlags, jobAt: (sizes: Size[]) => ExactJob<unknown>): Size[] {
  const { n, mu, edges } = flags;
  const sizeAt = (n: number): Size => sizeOf({ n, mu, edges });
  const largest = typeof n === "number" ? [n] : [Math.max(n.from, n.to - 1), n.to];
  checkLimits(jobAt(largest.map(sizeAt)), flags.allowSlow);
  if (typeof n === "number") return [sizeAt(n)];
  refuseUnless(n.to - n.from < LARGEST_EXACT.free, `a range has at most ${LARGEST_EXACT.free} sizes`);
  return Array.from({ length: n.to - n.from + 1 }, (_, i) => sizeAt(n.from + i));
}

function compute<Result>(job: ExactJob<Result>, { allowSlow, workers }: ExactFlags): Promise<Result> {
  checkLimits(job, allowSlow);
  return withProgress(({ onStep }) => runInThreads(job, { workers, onStep }));
}

/** One integer; or lines with n if there are several, the edges if they vary, and the count. */
export async function printCounts(flags: ExactFlags & { readonly by?: "edges" }): Promise<void> {
  const family = recordOf(flags.class);
  const withFewestEdges = ({ n }: Size): Size => ({ n, edges: family.edgeRange(n)[0] });
  const withEachEdges = ({ n }: Size): Size[] => {
    const [fewest, most] = family.edgeRange(n);
    return hasGraphs(family, { n })
      ? Array.from({ length: most - fewest + 1 }, (_, i) => ({ n, edges: fewest + i }))
      : [];
  };
  const asked = askedSizes(flags, (sizes) => countsJob(family.name, flags.by ? sizes.map(withFewestEdges) : sizes));
  const sizes = flags.by ? asked.flatMap(withEachEdges) : asked;
  if (family.traits?.areRootedMaps) tell(`Counting ${family.words}s as rooted maps, not as labelled graphs.`);
  const counts = await compute(countsJob(family.name, sizes), flags);
  for (const [i, { n, edges }] of sizes.entries())
    print([...(typeof flags.n === "number" ? [] : [n]), ...(flags.by ? [edges] : []), counts[i]].join(" "));
  if (sizes.length === 0) tell(`There is no ${family.words} of that size.`);
}

/** The exact means at each size that has graphs. It is an error if none has. */
export async function computeMeans(flags: ExactFlags & { readonly maxDegree?: number }): Promise<ExactMeans[]> {
  const family = recordOf(flags.class);
  const jobAt = (sizes: Size[]): ExactJob<ExactMeans[]> =>
    exactMeansJob(
      family.name,
      sizes.filter((size) => hasGraphs(family, size)),
      flags.maxDegree,
    );
  const sizes = askedSizes(flags, jobAt);
  // The sampler's check gives the reason.
  if (!sizes.some((size) => hasGraphs(family, size)))
    resolveTarget({ class: family.name, n: sizes[sizes.length - 1].n, mu: flags.mu, edges: flags.edges });
  return compute(jobAt(sizes), flags);
}
