import { describeCell, matches } from "../../statistic/cell.js";
import { onsetOfDegree, regimeOf } from "../../statistic/cell-theory.js";
import { claimedLaw, claimedRange } from "../../statistic/claimed-law.js";
import { type Conjecture, comparedSetting, fittedNames, isDegreeLaw, isShapeLaw } from "../../statistic/conjecture.js";
import { parseShapeSubjects, type ShapeSubject } from "../../statistic/shape-subject.js";
import { parseStatistic } from "../../statistic/statistic.js";
import { type DegreeDistance, estimateDegreeDistance, type FittedParameter } from "../estimates/degree-law.js";
import { type CellGroup, DEFAULT_ALPHA, groupsOverSizes, missingNote } from "../estimates/estimates.js";
import { fitDegreeLaw } from "../estimates/fitted-law.js";
import { type IntervalEstimate, noInterval, withNotes } from "../estimates/interval.js";
import { NO_SAMPLES } from "../estimates/obstacles.js";
import { correlationOf, subjectOf } from "../estimates/subject.js";
import { holm } from "../inference/holm.js";
import { observeDegrees } from "../observe.js";
import type { CellSamples, Samples } from "../samples.js";
import { checkShape } from "../shapes/claims.js";
import { type Advice, adviseOn, describeAdvice } from "./advice.js";
import { type Check, checkSubject, checkValue, exactClaim, SHARPNESS } from "./checks.js";
import { describeClaim } from "./claim-words.js";
import { checkAcross, checkEquals, describePair, pairsAcross } from "./finite-sizes.js";
import { VERDICTS, type Verdict, verdictOf, worstOf } from "./verdict.js";

/** One statistic in one group of cells. */
export interface TestResult {
  readonly verdict: Verdict;
  readonly statistic: string;
  /** The settings of the group, in words. */
  readonly cells: string;
  /** What the estimate is of. */
  readonly quantity: string;
  /** What the claim says that it is. */
  readonly claimed: number | null;
  /** How far from that the claim lets it be. */
  readonly tolerance?: number;
  readonly estimate: number | null;
  readonly interval: readonly [number, number] | null;
  /** What the interval rests on, if there is one. */
  readonly assumption?: string;
  readonly pValue: number | null;
  /** Before Holm's correction; `pValue` is after it. */
  readonly rawPValue: number | null;
  readonly parameters?: readonly FittedParameter[];
  readonly notes: readonly string[];
}

/** A conjecture's verdict, with the figures of the test that decided it. */
export interface ConjectureResult extends TestResult {
  readonly name: string;
  /** The claim in words. */
  readonly claim: string;
  readonly alpha: number;
  /** For an inconclusive claim, what should decide it; null if nothing within a day would. */
  readonly advice?: Advice | null;
  readonly tests: readonly TestResult[];
}

/** A conjecture's result, with the cells that each of its tests read and the estimate that it shows. */
export interface Judged {
  readonly conjecture: Conjecture;
  readonly result: ConjectureResult;
  readonly evidence: readonly { readonly group: readonly CellSamples[]; readonly estimate: DegreeDistance }[];
}

/** The groups of cells that differ only in n; for `same`, the pairs that differ only in its setting; for `equals`, each cell. */
function testedCells(conjecture: Conjecture, samples: Samples): CellGroup[] {
  const same = comparedSetting(conjecture);
  const cells = samples.cells.filter(({ cell }) => matches(cell, conjecture.where));
  if (same) return pairsAcross(cells, same).map((group) => ({ group, name: describePair(group, same) }));
  if (conjecture.equals === undefined) return groupsOverSizes(samples, conjecture.where);
  return cells.map((data) => ({ group: [data], name: describeCell(data.cell) }));
}

function unanswered(why: string): Check[] {
  return [{ estimate: noInterval("value", why), claim: { value: null, band: [0, 0], sharpness: 0 } }];
}

function checkDegrees(conjecture: Conjecture, group: readonly CellSamples[], alpha: number): Check {
  const { cell } = group[0];
  const { bias, tolerance } = conjecture;
  const { rate } = regimeOf(cell);
  const range = claimedRange(conjecture);
  const onsetAt = (k: number): number => onsetOfDegree(cell, k);
  const setting = { range, onsetAt, rate: bias ?? (rate || undefined), hasCloseTerms: bias === undefined && rate < 1 };
  const samples = group.map(observeDegrees);
  const names = fittedNames(conjecture);
  const lawAt = claimedLaw(conjecture, cell, Math.max(...samples.map(({ lastDegree }) => lastDegree)));
  const estimate =
    names.length > 0
      ? fitDegreeLaw(samples, setting, { names, lawAt }, alpha)
      : estimateDegreeDistance(samples, setting, lawAt([]), alpha);
  return { estimate, claim: exactClaim(0, tolerance ?? SHARPNESS.degreeLaw[range ? "range" : "whole"]) };
}

function checkGroup(
  conjecture: Conjecture,
  statistic: ShapeSubject | undefined,
  group: readonly CellSamples[],
  { vocabulary }: Samples,
  alpha: number,
): Check[] {
  const { same, equals, correlation, tolerance, bias } = conjecture;
  if (group.length < (same ? 2 : 1)) return unanswered(NO_SAMPLES);
  if (!statistic) return [checkDegrees(conjecture, group, alpha)];
  if ("tally" in statistic || isShapeLaw(conjecture)) return checkShape(conjecture, statistic, group, alpha);
  if (same) return checkAcross(statistic, group, alpha);
  if (equals !== undefined) return [checkEquals(statistic, group[0], conjecture, alpha)];
  const subject = subjectOf(statistic, group, bias);
  if (typeof subject === "string") return unanswered(subject);
  const other =
    conjecture.with === undefined ? undefined : subjectOf(parseStatistic(conjecture.with, vocabulary), group);
  if (typeof other === "string") return unanswered(other);
  const checks = other
    ? [checkValue(correlationOf(subject, other, alpha), correlation as number, tolerance, SHARPNESS.correlation)]
    : checkSubject(subject, conjecture, alpha);
  return checks.map((check) => ({ ...check, estimate: withNotes(check.estimate, ...subject.notes) }));
}

/** The worst verdict of some checks, the first check that has it, and their p-value by Bonferroni's bound. */
export function judgeChecks(checks: readonly Check[]): Check & { verdict: Verdict; pValue: number | null } {
  const verdicts = checks.map(({ estimate, claim }) => verdictOf(estimate.interval, claim));
  const verdict = worstOf(verdicts);
  const shown = checks[verdicts.indexOf(verdict)];
  const pValues = checks.flatMap(({ estimate: { pValue }, claim, share = 1 }) =>
    pValue ? [pValue(claim.band) / share] : [],
  );
  return { ...shown, verdict, pValue: shown.estimate.interval && pValues.length > 0 ? Math.min(1, ...pValues) : null };
}

/** The test with the worst verdict, and among those the least p-value. */
export function decidingTest(tests: readonly TestResult[]): TestResult {
  const rank = ({ verdict, rawPValue }: TestResult): number => 3 * VERDICTS.indexOf(verdict) + (rawPValue ?? 2);
  return tests.reduce((a, b) => (rank(b) < rank(a) ? b : a));
}

/** Tests a conjecture on each of its statistics, in each group of its cells. */
export function judgeConjecture(conjecture: Conjecture, samples: Samples): Judged {
  const { alpha = DEFAULT_ALPHA, same } = conjecture;
  const groups = testedCells(conjecture, samples);
  const statistics = isDegreeLaw(conjecture)
    ? [undefined]
    : parseShapeSubjects(conjecture.statistic, samples.vocabulary);
  // The intervals hold all at once, by Bonferroni's bound.
  const level = alpha / (groups.length * statistics.length);
  const checked = groups.flatMap(({ group: all, name }) => {
    const group = all.filter(({ count }) => count > 0);
    return statistics.map((statistic) => {
      const checks = checkGroup(conjecture, statistic, group, samples, level);
      return { checks, group, cells: name, statistic: statistic?.label ?? "Z(k)", cautions: missingNote(all) };
    });
  });
  if (checked.length === 0) {
    const why = same ? `No two cells differ only in ${same}; give it a list.` : "No cell matches its where.";
    const { statistic } = conjecture;
    checked.push({ checks: unanswered(why), group: [], cells: "no cell", statistic, cautions: [] });
  }
  const judged = checked.map(({ checks }) => judgeChecks(checks));
  const open = checked.filter((_, i) => judged[i].verdict === "inconclusive").map(({ checks }) => checks);
  const isOpen = worstOf(judged.map(({ verdict }) => verdict)) === "inconclusive";
  const advice = isOpen ? adviseOn(open, groups, conjecture, samples.manifest.collectors) : undefined;
  // With no forecast, a test that has no remedy of its own gives those of the tests that prevented one.
  const obstacles = new Set(open.flat().flatMap(({ estimate }) => (estimate.forecast ? [] : (estimate.remedy ?? []))));
  const remediesOf = ({ remedy, forecast }: IntervalEstimate): string[] => {
    const own = remedy === undefined ? [] : [remedy];
    if (advice !== undefined)
      return [describeAdvice(advice, judged[0].tolerance !== undefined, samples.manifest.collectors), ...own];
    return own.length === 0 && forecast ? [...obstacles] : own;
  };
  const adjusted = holm(judged.map(({ pValue }) => pValue ?? 1));
  const tests = judged.map(({ verdict, estimate, claim, tolerance, pValue }, i): TestResult => {
    const { quantity, value, interval, assumption, parameters } = estimate;
    const { statistic, cells, cautions } = checked[i];
    const remedies = verdict === "inconclusive" ? remediesOf(estimate) : [];
    return {
      verdict,
      statistic,
      cells,
      quantity,
      claimed: claim.value,
      ...(tolerance !== undefined && { tolerance }),
      estimate: value,
      interval,
      ...(interval && { assumption }),
      pValue: pValue === null ? null : adjusted[i],
      rawPValue: pValue,
      ...(parameters && { parameters }),
      notes: [...(interval ? [] : [assumption]), ...estimate.notes, ...cautions, ...remedies],
    };
  });
  const { name = conjecture.statistic } = conjecture;
  const whole = { claim: describeClaim(conjecture), alpha, ...(advice !== undefined && { advice }), tests };
  const evidence = judged.map(({ estimate }, i) => ({ group: checked[i].group, estimate }));
  return { conjecture, result: { name, ...decidingTest(tests), ...whole }, evidence };
}

export function testConjecture(conjecture: Conjecture, samples: Samples): ConjectureResult {
  return judgeConjecture(conjecture, samples).result;
}
