import type { TestResult } from "../../analysis/conjectures/conjectures.js";
import type { DegreeEstimate } from "../../analysis/estimates/degree-law.js";
import type { CellSamples } from "../../analysis/samples.js";
import type { Conjecture } from "../../statistic/conjecture.js";
import type { Vocabulary } from "../../statistic/statistic.js";
import type { Chart } from "../figures/chart.js";

/** One test with its estimate, and the panel that it gets. */
export interface Evidence {
  readonly test: TestResult;
  readonly estimate: DegreeEstimate;
  /** Its cells that have graphs. */
  readonly group: readonly CellSamples[];
  readonly panel: string;
}

export interface Claim {
  readonly conjecture: Conjecture;
  readonly vocabulary: Vocabulary;
  /** The share of α that each of its tests has. */
  readonly level: number;
}

/** A chart, with the first sentence of its caption. */
export type Drawn = Omit<Chart, "title" | "notes" | "caption"> & { readonly shows: string };

/** A chart of some tests of a claim. */
export type ClaimChart = (claim: Claim, tests: readonly Evidence[]) => Drawn;
