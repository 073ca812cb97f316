// The exact means of statistics in cells: which to compute, and those that have been.

import { EXACT_DEGREES } from "../families/degree-bounds.js";
import { type ExactJob, mapJob, meansJob } from "../families/exact-job.js";
import { familyOf, type RequestClass } from "../families/families.js";
import { hasGraphs } from "../families/has-graphs.js";
import { MARKS, type Mark } from "../theory/exact/marks.js";
import type { Size } from "../theory/exact/totals.js";
import { type Cell, differInSize, matches } from "./cell.js";
import { commonFacts } from "./cell-theory.js";
import type { Conjecture } from "./conjecture.js";
import { linearForm } from "./linear-form.js";
import { parseStatistics, type Statistic, type Vocabulary } from "./statistic.js";

/** No class has quick means above this n. */
const LARGEST_QUICK = 1000;
/** A curve has this many steps from its least n to its greatest. They cost next to nothing. */
const CURVE_STEPS = 16;
const USUAL_MARKS: readonly Mark[] = [
  ...MARKS.filter((mark) => mark !== "edges^2"),
  ...Array.from({ length: EXACT_DEGREES.usual + 1 }, (_, k) => k),
];

/** The size over whose graphs the cell is uniform, unless it has a window of sizes. */
export function exactSizeOf(cell: Cell): Size | undefined {
  const family = familyOf(cell.class);
  if (differInSize(cell) || !hasGraphs(family, { n: cell.n })) return undefined;
  if (cell.mu === "natural" || family.edges !== undefined) return { n: cell.n };
  const [fewest, most] = commonFacts(cell, cell.n).edges;
  const size = { n: cell.n, edges: fewest };
  return fewest === most && hasGraphs(family, size) ? size : undefined;
}

/** Cells that one computation serves: of one class, and all with free edges or all with fixed ones. Their n rises. */
interface Batch {
  readonly cells: readonly Cell[];
  readonly marks: readonly Mark[];
}

function batchesOf(wanted: readonly { readonly cell: Cell; readonly marks: readonly Mark[] }[]): Batch[] {
  const batches = new Map<string, Batch>();
  for (const { cell, marks } of wanted.toSorted((a, b) => a.cell.n - b.cell.n)) {
    const size = exactSizeOf(cell);
    if (!size || marks.length === 0) continue;
    const key = `${cell.class} ${size.edges === undefined}`;
    const batch = batches.get(key) ?? { cells: [], marks: [] };
    batches.set(key, { cells: [...batch.cells, cell], marks: [...new Set([...batch.marks, ...marks])] });
  }
  return [...batches.values()];
}

/** The sizes of the cells, and at each of their densities those of a curve from the least n to the greatest. */
function sizesOf({ cells }: Batch): Size[] {
  const first = cells[0].n;
  const last = cells[cells.length - 1].n;
  const between = Array.from({ length: CURVE_STEPS }, (_, i) => first * (last / first) ** (i / CURVE_STEPS));
  const largest = [...new Map(cells.map((cell) => [cell.mu, cell])).values()];
  const others = largest.flatMap((cell) =>
    between.filter((n) => n < cell.n).map((n) => ({ ...cell, n: Math.round(n) })),
  );
  const sizes = [...cells, ...others];
  const distinct = new Map(
    sizes.flatMap((cell) => exactSizeOf(cell) ?? []).map((size) => [`${size.n} ${size.edges}`, size]),
  );
  return [...distinct.values()];
}

function keyOf(name: RequestClass, { n, edges }: Size, mark: Mark): string {
  return `${name} ${n} ${edges} ${mark}`;
}

export class ExactTable {
  private readonly means: Map<string, number> = new Map();
  private readonly computedAt: Set<number> = new Set();

  /** The mean over the graphs that the cell draws from, if all that it needs has been computed. */
  mean(statistic: Statistic, cell: Cell): number | undefined {
    const form = exactSizeOf(cell) && linearForm(statistic, cell);
    const meanOf = (mark: Mark): number => (mark === "graphs" ? 1 : (this.stored(cell, mark) ?? Number.NaN));
    const mean = form?.reduce((sum, [mark, factor]) => sum + factor * meanOf(mark), 0);
    return Number.isFinite(mean) ? mean : undefined;
  }

  /** The mean of Z(k), if it has been computed. */
  share(k: number, cell: Cell): number | undefined {
    const mean = this.stored(cell, k);
    return mean && mean / cell.n;
  }

  /** The n at which anything has been computed, in rising order. */
  sizes(): number[] {
    return [...this.computedAt].sort((a, b) => a - b);
  }

  /**
   * The work that fills in what the claims `equals: theory` need. Claims on the same cells share it. Others must not, as
   * the degrees of one could then be computed at the sizes of another.
   */
  jobsForClaims(conjectures: readonly Conjecture[], cells: readonly Cell[], vocabulary: Vocabulary): ExactJob<void>[] {
    const claims = conjectures.filter(({ equals }) => equals === "theory");
    const filterOf = ({ where = {} }: Conjecture): string => JSON.stringify(where);
    return [...new Set(claims.map(filterOf))].flatMap((filter) => {
      const sharing = claims.filter((claim) => filterOf(claim) === filter);
      const statistics = sharing.flatMap(({ statistic }) => parseStatistics(statistic, vocabulary));
      const marksIn = (cell: Cell): Mark[] =>
        statistics.flatMap((statistic) => linearForm(statistic, cell) ?? []).map(([mark]) => mark);
      const wanted = cells
        .filter((cell) => matches(cell, sharing[0].where))
        .map((cell) => ({ cell, marks: marksIn(cell).filter((mark) => mark !== "graphs") }));
      return batchesOf(wanted).map((batch) => this.jobFor(batch));
    });
  }

  /**
   * The work that fills in the usual means of as many cells as some seconds allow, from the smallest up. It goes by
   * forecasts, and so chooses alike on every machine.
   */
  quickJobs(cells: readonly Cell[], seconds: number): ExactJob<void>[] {
    const small = cells.filter(({ n }) => n <= LARGEST_QUICK);
    const cheapestFirst = batchesOf(small.map((cell) => ({ cell, marks: USUAL_MARKS })))
      .map((batch) => ({ batch, whole: this.jobFor(batch) }))
      .sort((a, b) => a.whole.plan.seconds - b.whole.plan.seconds);
    let left = seconds;
    return cheapestFirst.flatMap(({ batch, whole }, i) => {
      const share = left / (cheapestFirst.length - i);
      let job: ExactJob<void> | undefined = whole;
      for (let kept = batch.cells; job && job.plan.seconds > share; ) {
        kept = kept.filter(({ n }) => n < kept[kept.length - 1].n);
        job = kept.length > 0 ? this.jobFor({ ...batch, cells: kept }) : undefined;
      }
      left -= job?.plan.seconds ?? 0;
      return job ?? [];
    });
  }

  private stored(cell: Cell, mark: Mark): number | undefined {
    const size = exactSizeOf(cell);
    return size && this.means.get(keyOf(cell.class, size, mark));
  }

  private jobFor(batch: Batch): ExactJob<void> {
    const { cells, marks } = batch;
    const name = cells[0].class;
    const sizes = sizesOf(batch);
    return mapJob(meansJob(name, sizes, marks), (rows) => {
      for (const [i, size] of sizes.entries()) {
        this.computedAt.add(size.n);
        for (const [j, mark] of marks.entries()) this.means.set(keyOf(name, size, mark), rows[i][j]);
      }
    });
  }
}
