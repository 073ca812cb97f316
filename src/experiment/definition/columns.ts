import type { Collector } from "../../collectors/collector.js";
import { CELL_SETTINGS } from "../../statistic/cell.js";

/** The columns of `samples.csv` that say which graph a row is. */
export const KEY_COLUMNS: readonly string[] = [...CELL_SETTINGS, "sample"];

const FIRST_COLUMNS = ["vertices", "edges", "ratio", "components", "max_degree", "attempts", "seconds"];

/** The measured columns of `samples.csv`, in order. */
export function valueColumns(collectors: readonly Pick<Collector, "columns">[]): string[] {
  return [...new Set([...FIRST_COLUMNS, ...collectors.flatMap((collector) => collector.columns)])];
}
