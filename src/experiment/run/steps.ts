/** How far the work before and after the sampling has come. */
export interface Step {
  readonly stage: "tuning" | "exact" | "verdicts" | "figures" | "paper";
  readonly done: number;
  readonly total: number;
}

export type OnStep = (step: Step) => void;
