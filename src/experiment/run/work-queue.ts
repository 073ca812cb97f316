import { type Cell, cellKey } from "../../statistic/cell.js";
import { isBrief, TUNING_SECONDS } from "./estimate.js";
import type { Batch } from "./measure.js";

/** A batch should take about this long: little is lost in a kill, and little time goes into messages. */
const BATCH_SECONDS = 0.1;
const LARGEST_BATCH = 2000;
/** After this many failures in a row, a cell is given up for this run. */
const MOST_FAILURES = 10;

/** Whether a sample is to be drawn, by the key of its cell and its number. */
export type IsNeeded = (cell: string, sample: number) => boolean;

/** The samples that one cell still needs. */
export interface CellWork {
  readonly cell: Cell;
  readonly end: number;
  /** The expected seconds for one sample, with its share of the set-up. */
  readonly cost: number;
  next: number;
  batchSize: number;
  failuresInARow: number;
  /** Samples of crashed batches, to be tried one at a time. */
  readonly suspects: number[];
}

/** Hands out the needed samples in batches, dearest cells first, so that the run does not end on one long task. */
export class WorkQueue {
  /** The number of samples to draw, and their expected seconds. */
  readonly samples: number = 0;
  readonly cost: number = 0;
  private readonly cells: CellWork[];
  private readonly isNeeded: IsNeeded;

  /** `knowsCost` is false when collectors of unknown speed add to the cost of a sample. */
  constructor(
    cells: readonly { cell: Cell; range: readonly [number, number]; cost: number }[],
    isNeeded: IsNeeded,
    knowsCost: boolean,
  ) {
    this.isNeeded = isNeeded;
    this.cells = cells
      .map(({ cell, range, cost }) => ({
        cell,
        cost: cost + TUNING_SECONDS.setUp / Math.max(1, range[1] - range[0]),
        next: range[0],
        end: range[1],
        // A cell that is quicker than its set-up goes to one worker, so that it is tuned once.
        batchSize: knowsCost && isBrief(cost, range[1] - range[0]) ? LARGEST_BATCH : 1,
        failuresInARow: 0,
        suspects: [],
      }))
      .sort((a, b) => b.cost - a.cost);
    for (const { cell, next, end, cost } of this.cells) {
      const key = cellKey(cell);
      let needed = 0;
      for (let sample = next; sample < end; sample++) if (isNeeded(key, sample)) needed++;
      this.samples += needed;
      this.cost += needed * cost;
    }
  }

  take(): { work: CellWork; batch: Batch } | undefined {
    for (const work of this.cells) {
      if (work.failuresInARow >= MOST_FAILURES) continue;
      const samples = work.suspects.length > 0 ? work.suspects.splice(0, 1) : this.nextNeeded(work);
      if (samples.length > 0) return { work, batch: { cell: work.cell, samples } };
    }
    return undefined;
  }

  workOf(key: string): CellWork {
    return this.cells.find(({ cell }) => cellKey(cell) === key) as CellWork;
  }

  private nextNeeded(work: CellWork): number[] {
    const samples: number[] = [];
    if (work.next === work.end) return samples;
    const key = cellKey(work.cell);
    for (; samples.length < work.batchSize && work.next < work.end; work.next++)
      if (this.isNeeded(key, work.next)) samples.push(work.next);
    return samples;
  }

  /** Sizes the next batches of the cell from the time that one took. */
  learn(work: CellWork, samples: number, seconds: number): void {
    work.batchSize = Math.max(1, Math.min(LARGEST_BATCH, 4 * samples, Math.floor((samples * BATCH_SECONDS) / seconds)));
  }
}
