// The checks of a conjecture on one statistic in one group of cells.

import { claimedLaw, claimedRange, claimedTail } from "../../statistic/claimed-law.js";
import { valueKey } from "../../statistic/claimed-value.js";
import { type Conjecture, fittedNames, isShapeLaw } from "../../statistic/conjecture.js";
import type { ShapeSubject } from "../../statistic/shape-subject.js";
import { parseStatistic, type Vocabulary } from "../../statistic/statistic.js";
import { SHARPNESS } from "../constants.js";
import { degreeSetting } from "../estimates/degree-classes.js";
import { estimateDegreeDistance } from "../estimates/degree-law.js";
import { correlationOf } from "../estimates/estimands.js";
import { fitDegreeLaw } from "../estimates/fitted-law.js";
import { subjectOf, withSubjectNotes } from "../estimates/subject.js";
import { estimateTail } from "../estimates/tail.js";
import { type CellGroup, whyEmpty } from "../groups.js";
import { observeDegrees } from "../observe.js";
import type { CellSamples } from "../samples.js";
import { checkShape } from "../shapes/claims.js";
import { type Check, checkSubject, checkValue, exactClaim, unanswered } from "./checks.js";
import { checkAcross, checkEquals } from "./finite-sizes.js";

function checkDegrees(conjecture: Conjecture, group: readonly CellSamples[], alpha: number): Check {
  const { bias, tolerance, tail } = conjecture;
  if (tail !== undefined)
    return checkValue(estimateTail(group, conjecture, alpha), claimedTail(conjecture, group[0].cell), tolerance);
  const range = claimedRange(conjecture);
  const setting = { ...degreeSetting(group[0], bias), range };
  const samples = group.map(observeDegrees);
  const names = fittedNames(conjecture);
  const lawAt = claimedLaw(conjecture, group[0].cell, Math.max(...samples.map(({ lastDegree }) => lastDegree)));
  const estimate =
    names.length > 0
      ? fitDegreeLaw(samples, setting, { names, lawAt }, alpha)
      : estimateDegreeDistance(samples, setting, lawAt([]), alpha);
  return { estimate, claim: exactClaim(0, tolerance ?? SHARPNESS.degreeLaw[range ? "range" : "whole"]) };
}

/** With no statistic, the claim is about all the degrees. `value` is what its formula or the theory gives here. */
export function checkGroup(
  asked: Conjecture,
  value: number,
  statistic: ShapeSubject | undefined,
  cells: CellGroup,
  vocabulary: Vocabulary,
  alpha: number,
): Check[] {
  const key = valueKey(asked);
  const conjecture = key ? { ...asked, [key]: value } : asked;
  const { same, correlation, tolerance, bias, summary } = conjecture;
  const { group } = cells;
  if (group.length < (same ? 2 : 1)) return unanswered(whyEmpty(cells));
  if (!statistic) return [checkDegrees(conjecture, group, alpha)];
  if ("tally" in statistic || isShapeLaw(conjecture)) return checkShape(conjecture, statistic, group, alpha);
  if (same) return checkAcross(statistic, group, alpha);
  if (key === "equals") return [checkEquals(statistic, cells, value, asked, alpha)];
  const readsSpread = key !== "limit" && !conjecture.growth;
  const subject = subjectOf(statistic, group, { bias, summary, readsSpread });
  if ("code" in subject) return unanswered(subject);
  const other =
    conjecture.with === undefined
      ? undefined
      : subjectOf(parseStatistic(conjecture.with, vocabulary), group, { readsSpread });
  if (other && "code" in other) return unanswered(other);
  const checks = other
    ? [checkValue(correlationOf(subject, other, alpha), correlation as number, tolerance, SHARPNESS.correlation)]
    : checkSubject(subject, conjecture, alpha);
  return checks.map((check) => ({ ...check, estimate: withSubjectNotes(check.estimate, subject, other) }));
}
