import type { OnStep } from "../experiment/run/steps.js";

export interface ReportOptions {
  readonly onStep?: OnStep;
  /** Also writes the figures for a paper, this many millimetres wide, and its tables. */
  readonly paperWidth?: number;
}
