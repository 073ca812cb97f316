import { latticeStep } from "./normality.js";

export interface Bin {
  readonly from: number;
  readonly to: number;
  readonly hits: number;
}

/** Bins that each hold equally many lattice points, so that whole numbers leave no comb in the histogram. */
export function histogram(values: Float64Array): Bin[] {
  const sorted = values.filter(Number.isFinite).sort();
  if (sorted.length === 0) return [];
  const range = sorted[sorted.length - 1] - sorted[0];
  const step = range > 0 ? Math.max(latticeStep(sorted), range * 1e-9) : 1;
  const width =
    step * Math.max(1, Math.round(range / Math.min(40, Math.max(6, 1.5 * Math.cbrt(sorted.length) + 2)) / step));
  const start = sorted[0] - step / 2;
  const bins = Array.from({ length: Math.floor((range + step / 2) / width) + 1 }, (_, i) => ({
    from: start + i * width,
    to: start + (i + 1) * width,
    hits: 0,
  }));
  for (const value of sorted) bins[Math.min(bins.length - 1, Math.floor((value - start) / width))].hits++;
  return bins;
}
