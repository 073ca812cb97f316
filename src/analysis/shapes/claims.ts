// The claim that a statistic or a tally has a named law, as claims on the limits of the measures that the law fixes.

import type { Conjecture } from "../../statistic/conjecture.js";
import type { ShapeSubject } from "../../statistic/shape-subject.js";
import { type Check, exactClaim } from "../conjectures/checks.js";
import { SHARPNESS } from "../constants.js";
import type { CellSamples } from "../samples.js";
import { shapeKnowledge } from "./knowledge.js";
import { BAND_KURTOSIS, BAND_SKEWNESS, KURTOSIS, type Measure, SKEWNESS } from "./measures.js";
import { measuresOfLaw, shapeOf } from "./shapes.js";

/** The mean and the coefficient of variation are sharp within a share of themselves. */
const SHARP: ReadonlyMap<Measure, number> = new Map<Measure, number>([
  [SKEWNESS, SHARPNESS.skewness.other],
  [KURTOSIS, SHARPNESS.shape.kurtosis],
  [BAND_SKEWNESS, SHARPNESS.shape.quantileSkewness],
  [BAND_KURTOSIS, SHARPNESS.shape.quantileKurtosis],
]);

/** The measures share α equally. */
export function checkShape(
  conjecture: Conjecture,
  subject: ShapeSubject,
  group: readonly CellSamples[],
  alpha: number,
): Check[] {
  const known = shapeKnowledge(subject, group);
  const measures = measuresOfLaw(conjecture, known);
  const share = 1 / measures.length;
  const cells = { group, place: { cells: "" }, cautions: [] };
  const { measured, result } = shapeOf({ ...conjecture, alpha: share * alpha }, subject, cells, known);
  return measures.map((measure, i) => {
    const value = result.measures[i].ofLaw as number;
    const claim = exactClaim(value, SHARP.get(measure) ?? SHARPNESS.shape.relative * value);
    return { estimate: measured[i].estimate, claim, share };
  });
}
