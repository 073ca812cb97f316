import type { Finding } from "./finding.js";

/** The test of a law at one size, with a measure of the departure that can be followed from size to size. */
export interface ShapeFinding extends Finding {
  readonly departure?: { readonly value: number; readonly standardError: number };
}

export const FEWEST_FOR_SHAPE = 30;
