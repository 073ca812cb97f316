// The fluctuations of a giant are an Airy part of order n^(2/3) and a normal part of order √n. The second can be the
// greater up to sizes that nobody can sample: for the largest block of a planar graph, far beyond n = 10⁶.

import { METHOD } from "../constants.js";
import { hullOf, type Knowledge } from "../estimates/estimate.js";
import { certainly } from "../inference/point-estimate.js";
import { state } from "../statements.js";
import { estimateMeasure, type Measured, type SizeSummands } from "./measured.js";
import type { Measure } from "./measures.js";

export interface AiryPart {
  readonly scale: Measured;
  /** How the measures of shape approach their limits, or why they cannot be followed there. */
  readonly approach: Knowledge;
}

/**
 * Estimates the scale of the Airy part from the spread over n^(2/3). The shape is followed only if that part is surely
 * a third of the squared spread at the largest size, and then from the sizes where it is about half. This reads the
 * spread alone, so it favours no shape.
 */
export function airyPart(
  spread: Measure,
  sizes: readonly SizeSummands[],
  approach: Knowledge,
  alpha: number,
): AiryPart {
  // The squares of the two parts about add up, so the square of a spread over n^(2/3) is a line in n^(−1/3).
  const [scale, chosen] = [alpha, METHOD.choiceLevel].map((level) =>
    estimateMeasure({ ...spread, scale: "square" }, sizes, approach, level),
  );
  const { value, interval } = chosen.estimate;
  if (value === null || !interval || !scale.estimate.interval) return { scale, approach };
  const squares = chosen.sizes.flatMap((size) => (size.interval ? { n: size.n, square: (size.value ?? 0) ** 2 } : []));
  const first = squares.find(({ square }) => METHOD.airyShares.first * square <= value ** 2);
  if (first && METHOD.airyShares.last * squares[squares.length - 1].square <= interval[0] ** 2)
    return {
      scale,
      approach: { ...approach, onset: Math.max(approach.onset ?? 0, first === squares[0] ? 0 : first.n) },
    };
  const bound = hullOf([...(scale.estimate.parts ?? []), certainly(0)], alpha, scale.estimate.known);
  const estimate = { ...scale.estimate, ...bound, notes: scale.estimate.notes, basis: state("airyBound") };
  return { scale: { ...scale, estimate }, approach: { ...approach, obstacle: state("airyHidden") } };
}
