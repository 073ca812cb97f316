import { Column } from "./column.js";

/** One tally of the graphs of a cell. It holds only the counts that are not 0, row after row, each by rising k. */
export class TallyTable {
  /** The greatest k that any graph has, or −1. */
  last: number = -1;
  private readonly ks: Column = new Column(0);
  private readonly counts: Column = new Column(0);
  private entries: number = 0;
  /** Where the entries of each row begin, up to the last row that has any. */
  private readonly starts: Column = new Column(0);
  private rows: number = 0;

  /** Adds a count. Returns false, and adds nothing, unless it comes after all the earlier ones. */
  add(row: number, k: number, count: number): boolean {
    if (row < this.rows - 1 || (row === this.rows - 1 && k <= this.ks.values[this.entries - 1])) return false;
    while (this.rows <= row) this.starts.put(this.rows++, this.entries);
    this.ks.put(this.entries, k);
    this.counts.put(this.entries++, count);
    this.last = Math.max(this.last, k);
    return true;
  }

  /** The values of k that a graph has, and their counts. */
  row(row: number): [ks: Float64Array, counts: Float64Array] {
    const [from, to] = [this.start(row), this.start(row + 1)];
    return [
      new Float64Array(this.ks.values.subarray(from, to)),
      new Float64Array(this.counts.values.subarray(from, to)),
    ];
  }

  /** The count of one graph for one k, by bisection. */
  count(row: number, k: number): number {
    const ks = this.ks.values;
    const end = this.start(row + 1);
    let low = this.start(row);
    for (let high = end; low < high; ) {
      const middle = (low + high) >>> 1;
      if (ks[middle] < k) low = middle + 1;
      else high = middle;
    }
    return low < end && ks[low] === k ? this.counts.values[low] : 0;
  }

  /** The values of k that any graph has, in rising order. */
  occurring(): Column["values"] {
    const sorted = this.ks.values.slice(0, this.entries).sort();
    let distinct = 0;
    for (let i = 0; i < sorted.length; i++) if (sorted[i] !== sorted[i + 1]) sorted[distinct++] = sorted[i];
    return sorted.subarray(0, distinct);
  }

  /** The sum of the counts over all graphs, for each k that has any, by rising k. */
  totals(): [k: number, total: number][] {
    const [ks, counts] = [this.ks.values, this.counts.values];
    const totals = new Map<number, number>();
    for (let i = 0; i < this.entries; i++) totals.set(ks[i], (totals.get(ks[i]) ?? 0) + counts[i]);
    return [...totals].sort(([a], [b]) => a - b);
  }

  private start(row: number): number {
    return row < this.rows ? this.starts.values[row] : this.entries;
  }
}
