import { describeCell } from "../../statistic/cell.js";
import { claimedValue, curveKey } from "../../statistic/claimed-value.js";
import { type Conjecture, comparedSetting, fittedNames, isAboutDegrees } from "../../statistic/conjecture.js";
import { parseShapeSubjects, type ShapeSubject } from "../../statistic/shape-subject.js";
import { METHOD } from "../constants.js";
import type { DegreeEstimate, FittedParameter } from "../estimates/degree-law.js";
import { type Estimate, pValueOfRange, withNotes } from "../estimates/estimate.js";
import { type CellGroup, cellGroup, chosenCells, groupsOverSizes } from "../groups.js";
import { holm } from "../inference/holm.js";
import { type Reported, reported } from "../reported.js";
import { type CellSamples, groupBy, type Samples } from "../samples.js";
import { sentenceOf, state } from "../statements.js";
import { type Advice, adviseOn, describeAdvice } from "./advice.js";
import { type Check, unanswered } from "./checks.js";
import { describeClaim } from "./claim-words.js";
import { checkCurve, type Density } from "./curve.js";
import { describePair, pairsAcross } from "./finite-sizes.js";
import { checkGroup } from "./group-checks.js";
import { VERDICTS, type Verdict, verdictOf, worstOf } from "./verdict.js";

/** One statistic in one group of cells. With no interval, the first note says why. */
export type TestResult = Omit<Reported, "assumption"> &
  CellGroup["place"] & {
    readonly verdict: Verdict;
    readonly statistic: string;
    /** What the claim says that the quantity is. */
    readonly claimed: number | null;
    /** How far from that the claim lets it be. */
    readonly tolerance?: number;
    /** What the interval rests on, if there is one. */
    readonly assumption?: string;
    readonly pValue: number | null;
    /** Before Holm's correction; `pValue` is after it. */
    readonly rawPValue: number | null;
    readonly parameters?: readonly FittedParameter[];
  };

/** A conjecture's verdict, with the figures of the test that decided it. */
export type ConjectureResult = TestResult & {
  readonly name: string;
  /** The claim in words. */
  readonly claim: string;
  readonly alpha: number;
  /** For an inconclusive claim, what should decide it; null if nothing within a day would. */
  readonly advice?: Advice | null;
  readonly tests: readonly TestResult[];
};

/** What lies behind a test. */
export interface Evidence {
  /** Its cells that have graphs. */
  readonly group: readonly CellSamples[];
  readonly checks: readonly Check[];
  /** That of the check which decided it. */
  readonly estimate: DegreeEstimate;
  /** Those of its notes that say what would decide it. */
  readonly remedies: readonly string[];
}

/** A conjecture's result, with the evidence of each of its tests. */
export interface Judged {
  readonly conjecture: Conjecture;
  readonly result: ConjectureResult;
  readonly evidence: readonly Evidence[];
  /** The place of the test whose figures the result has. */
  readonly deciding: number;
}

interface Test extends CellGroup, Density {
  readonly statistic: ShapeSubject | undefined;
}

/** The groups of cells that differ only in n; for `same`, the pairs that differ only in its setting; for `equals`, each cell. */
function testedCells(conjecture: Conjecture, samples: Samples): CellGroup[] {
  const same = comparedSetting(conjecture);
  if (!same && conjecture.equals === undefined) return groupsOverSizes(samples, conjecture);
  const cells = chosenCells(samples, conjecture);
  if (same) return pairsAcross(cells, same).map((pair) => cellGroup(pair, describePair(pair, same), samples));
  const sizes = new Map(groupBy(cells, "n").flatMap((group) => group.map((data) => [data, group])));
  return cells.map((data) => ({ ...cellGroup([data], describeCell(data.cell), samples), sizes: sizes.get(data) }));
}

/** The checks of each test against the curve that is fitted to it and to those that differ from it only in μ. */
function checkCurves(tests: readonly Test[], names: readonly string[]): Check[][] {
  const keys = tests.map(({ statistic, group }) => `${statistic?.label} ${group[0] && curveKey(group[0].cell)}`);
  const checked = new Map<Test, Check[]>();
  for (const key of new Set(keys)) {
    const own = tests.filter((_, i) => keys[i] === key);
    for (const [i, checks] of checkCurve(names, own).entries()) checked.set(own[i], checks);
  }
  return tests.map((test) => checked.get(test) as Check[]);
}

/** The worst verdict of some checks, the first check that has it, and their p-value by Bonferroni's bound. */
export function judgeChecks(checks: readonly Check[]): Check & { verdict: Verdict; pValue: number | null } {
  const verdicts = checks.map(({ estimate, claim }) => verdictOf(estimate.interval, claim));
  const verdict = worstOf(verdicts);
  const shown = checks[verdicts.indexOf(verdict)];
  const pValues = checks
    .map(({ estimate, claim, share = 1 }) => (pValueOfRange(estimate, claim.band) ?? Number.NaN) / share)
    .filter((p) => p >= 0);
  return { ...shown, verdict, pValue: shown.estimate.interval && pValues.length > 0 ? Math.min(1, ...pValues) : null };
}

/** The test with the worst verdict, and among those the least p-value. */
function decidingTest(tests: readonly TestResult[]): TestResult {
  const rank = ({ verdict, rawPValue }: TestResult): number => 3 * VERDICTS.indexOf(verdict) + (rawPValue ?? 2);
  return tests.reduce((a, b) => (rank(b) < rank(a) ? b : a));
}

/** Each statistic of a conjecture in each group of its cells. Their intervals hold all at once, by Bonferroni's bound. */
function testsOf(conjecture: Conjecture, groups: readonly CellGroup[], { vocabulary }: Samples, alpha: number): Test[] {
  const statistics = isAboutDegrees(conjecture) ? [undefined] : parseShapeSubjects(conjecture.statistic, vocabulary);
  const level = alpha / (groups.length * statistics.length);
  const tests = groups.flatMap((cells) =>
    statistics.map((statistic): Test => {
      const [data] = cells.group;
      const valueAt =
        data && statistic && "formula" in statistic
          ? claimedValue(conjecture, statistic, data.cell, data.exact)
          : () => Number.NaN;
      return {
        ...cells,
        statistic,
        valueAt,
        check: (value) => checkGroup(conjecture, value, statistic, cells, vocabulary, level),
      };
    }),
  );
  if (tests.length > 0) return tests;
  const noCell = { group: [], place: { cells: "no cell" }, cautions: [], statistic: undefined };
  return [{ ...noCell, valueAt: () => Number.NaN, check: () => unanswered(state("noCells", conjecture.same)) }];
}

export function judgeConjecture(conjecture: Conjecture, samples: Samples): Judged {
  const { alpha = METHOD.alpha, name = conjecture.statistic, given } = conjecture;
  const { collectors } = samples.manifest;
  const groups = testedCells(conjecture, samples);
  const asked = testsOf(conjecture, groups, samples, alpha);
  const names = isAboutDegrees(conjecture) ? [] : fittedNames(conjecture);
  const checked = names.length > 0 ? checkCurves(asked, names) : asked.map(({ check, valueAt }) => check(valueAt([])));
  const judged = checked.map(judgeChecks);
  const open = checked.filter((_, i) => judged[i].verdict === "inconclusive");
  // Nothing tells what share of larger graphs a condition would keep.
  const isOpen = given === undefined && worstOf(judged.map(({ verdict }) => verdict)) === "inconclusive";
  const advice = isOpen ? adviseOn(open, groups, conjecture, collectors) : undefined;
  // With no forecast, a test that has no remedy of its own gives those of the tests that prevented one.
  const obstacles = new Set(
    open.flat().flatMap(({ estimate: { outlook, remedy } }) => (outlook || !remedy ? [] : sentenceOf(remedy))),
  );
  const remediesOf = ({ remedy, outlook }: Estimate): string[] => {
    const own = remedy ? [sentenceOf(remedy)] : [];
    if (advice !== undefined) return [describeAdvice(advice, judged[0].tolerance !== undefined, collectors), ...own];
    return own.length === 0 && outlook ? [...obstacles] : own;
  };
  const evidence = judged.map(({ verdict, estimate }, i): Evidence => {
    const remedies = verdict === "inconclusive" ? remediesOf(estimate) : [];
    return { group: asked[i].group, checks: checked[i], estimate, remedies };
  });
  const adjusted = holm(judged.map(({ pValue }) => pValue ?? 1));
  const tests = judged.map(({ verdict, estimate, claim, tolerance, pValue }, i): TestResult => {
    const { statistic, place, cautions } = asked[i];
    const { assumption, notes, ...figures } = reported(withNotes(estimate, ...cautions));
    const { interval, value, parameters } = estimate;
    return {
      verdict,
      statistic: statistic?.label ?? (groups.length > 0 ? "Z(k)" : conjecture.statistic),
      ...place,
      claimed: claim.value,
      ...(tolerance !== undefined && { tolerance }),
      ...figures,
      ...(interval ? { assumption } : { estimate: value }),
      pValue: pValue === null ? null : adjusted[i],
      rawPValue: pValue,
      ...(parameters && { parameters }),
      notes: [...(interval ? [] : [assumption]), ...notes, ...evidence[i].remedies],
    };
  });
  const warnings = [...new Set(tests.flatMap((test) => test.warnings))];
  const whole = { warnings, claim: describeClaim(conjecture), alpha, ...(advice !== undefined && { advice }), tests };
  const shown = decidingTest(tests);
  return { conjecture, result: { name, ...shown, ...whole }, evidence, deciding: tests.indexOf(shown) };
}

export function testConjecture(conjecture: Conjecture, samples: Samples): ConjectureResult {
  return judgeConjecture(conjecture, samples).result;
}
