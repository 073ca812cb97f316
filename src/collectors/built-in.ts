import { blocksCollector } from "./blocks.js";
import type { Collector } from "./collector.js";
import { componentsCollector } from "./components.js";
import { coresCollector } from "./cores.js";
import { degreesCollector } from "./degrees.js";
import { distancesCollector } from "./distances.js";
import { edgesCollector } from "./edges.js";
import { rejectionCollector } from "./rejection.js";

/** The default choice. These always run, since the first columns of `samples.csv` come from them. */
export const DEFAULT_COLLECTORS: readonly Collector[] = [
  edgesCollector,
  degreesCollector,
  componentsCollector,
  rejectionCollector,
];

export const BUILT_IN_COLLECTORS: readonly Collector[] = [
  ...DEFAULT_COLLECTORS,
  blocksCollector,
  coresCollector,
  distancesCollector,
];
