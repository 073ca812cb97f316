import { describeLaw, parseLawName } from "../statistic/law-name.js";
import { alignedLines } from "../text/columns.js";
import { counted } from "../text/counted.js";
import { Footnotes } from "../text/footnotes.js";
import { rounded } from "../text/rounded.js";
import type { ConjectureResult, TestResult } from "./conjectures/conjectures.js";
import type { EstimateResult } from "./estimates/requests.js";
import type { Reported } from "./reported.js";
import type { MeasureAtSize } from "./shapes/measured.js";
import type { ShapeMeasure, ShapeResult } from "./shapes/shapes.js";
import { quantileName } from "./statements.js";

/** The figures of a test as text, with enough digits to show the width of the interval. */
export function testFigures({
  estimate,
  interval,
  pValue,
  claimed,
  tolerance,
}: Pick<TestResult, "estimate" | "interval" | "pValue" | "claimed" | "tolerance">): {
  estimate: string;
  interval: string;
  claimed: string;
  p: string;
} {
  const width = interval ? (interval[1] - interval[0]) / Math.max(...interval.map(Math.abs)) : 0;
  const digits = width > 0 ? Math.min(10, Math.max(3, 2 + Math.ceil(-Math.log10(width)))) : 5;
  return {
    estimate: rounded(estimate, digits),
    interval: interval
      ? `${interval[0] > -Infinity ? `[${rounded(interval[0], digits)}` : "(−∞"}, ${interval[1] < Infinity ? `${rounded(interval[1], digits)}]` : "∞)"}`
      : "–",
    claimed: rounded(claimed, Math.max(6, digits)) + (tolerance === undefined ? "" : ` ± ${tolerance}`),
    p: pValue !== null && pValue < 1e-6 ? "< 1e-6" : rounded(pValue, 2),
  };
}

/** The fitted parameters of a test as a sentence, if it has any. */
export function describeParameters({ parameters = [] }: TestResult): string[] {
  const known = parameters
    .filter(({ estimate }) => estimate !== null)
    .map((parameter) => `${parameter.name} = ${inInterval(parameter)}`);
  return known.length > 0 ? [`Fitted: ${known.join("; ")}.`] : [];
}

/** How many of a conjecture's tests have each verdict, if it has several. */
export function tally({ tests }: { tests: readonly Pick<TestResult, "verdict">[] }): string {
  const counts = (["refuted", "inconclusive", "consistent"] as const).map(
    (verdict) => [tests.filter((test) => test.verdict === verdict).length, verdict] as const,
  );
  return counts.flatMap(([count, verdict]) => (count > 0 ? [`${count} ${verdict}`] : [])).join(", ");
}

/** A verdict with the number of tests that gave it, such as "refuted by 1 of 2 tests". */
export function describeOutcome({ verdict, tests }: ConjectureResult): string {
  const count = tests.filter((test) => test.verdict === verdict).length;
  const share = count < tests.length ? `${count} of ${tests.length}` : count === 2 ? "both" : `all ${count}`;
  return tests.length === 1 ? verdict : `${verdict} ${verdict === "refuted" ? "by" : "in"} ${share} tests`;
}

/** The figures of a test as a phrase, if it has any. */
export function describeTest(test: TestResult): string[] {
  const { estimate, claimed, p } = testFigures(test);
  if (test.interval === null) return test.estimate === null ? [] : [`${test.quantity}: ${estimate}`];
  const against = test.claimed === null ? "" : ` against ${claimed}`;
  const level = test.pValue === null ? "" : `, p ${p.startsWith("<") ? p : `= ${p}`}`;
  return [`${withQuantity(test)}${against}${level}`];
}

/** A heading and its lines for the terminal. */
function paragraph(label: string, heading: string, lines: readonly string[]): string {
  return [`${label.padEnd(13)}${heading}`, ...[...new Set(lines)].map((line) => " ".repeat(13) + line)].join("\n");
}

/** A verdict for the terminal. */
export function describeVerdict(result: ConjectureResult): string {
  const { tests, statistic, cells } = result;
  return paragraph(result.verdict, `${result.name}: ${result.claim}`, [
    ...result.warnings,
    ...(tests.length > 1
      ? [`${tests.length} tests (${tally(result)}); the deciding one is ${statistic} for ${cells}`]
      : []),
    ...describeTest(result),
    ...describeParameters(result),
    ...notesOf(result),
  ]);
}

/** A value and its interval as text. */
export function figuresOf(
  estimate: number | null,
  interval: readonly [number, number] | null,
): { estimate: string; interval: string } {
  return testFigures({ estimate, interval, claimed: null, pValue: null });
}

/** The probability that an interval holds the truth, such as "99%". */
export function confidenceOf({ alpha }: { alpha: number }): string {
  return `${rounded(100 * (1 - alpha), 8)}%`;
}

/** A value in its interval, such as "0.368 in [0.367, 0.369]". An open interval has no value. */
function inInterval({ estimate: value, interval: ends }: Pick<TestResult, "estimate" | "interval">): string {
  const { estimate, interval } = figuresOf(value, ends);
  return value === null ? `in ${interval}` : `${estimate} in ${interval}`;
}

/** A colon keeps the value apart from a number, as in "mean at n = 30: 4.8". */
function withQuantity(result: Pick<TestResult, "quantity" | "estimate" | "interval">): string {
  return `${result.quantity}${/ \d+$/.test(result.quantity) ? ":" : ""} ${inInterval(result)}`;
}

/** An estimate as a phrase, such as "limit 0.368 in [0.367, 0.369]". */
export function describeInterval(result: Pick<Reported, "quantity" | "estimate" | "interval">): string {
  return result.interval ? withQuantity(result) : "no interval";
}

/** What an estimate is of: a statistic, a quantile of it, or two statistics. */
export function estimateName({ statistic, with: other, summary, of }: EstimateResult): string {
  if (summary !== undefined && of !== "mean") return `${quantileName(summary)} of ${statistic}`;
  return other === undefined ? statistic : `${statistic} with ${other}`;
}

/** What an interval rests on, and the other notes. */
export function notesOf({ assumption, notes }: { assumption?: string; notes: readonly string[] }): string[] {
  return [...(assumption ? [assumption] : []), ...notes];
}

/**
 * Some estimates as a table, whose last column cites their notes. Each size gets a row with `withSizes`, and where no
 * limit was asked for.
 */
export function estimateTable(
  results: readonly EstimateResult[],
  footnotes: Footnotes,
  withSizes: boolean = false,
): { header: string[]; rows: string[][] } {
  const hasOneLevel = new Set(results.map(confidenceOf)).size === 1;
  const rows = results.flatMap((result) => {
    const row = (of: string, value: number | null, ends: EstimateResult["interval"], remark: string): string[] => {
      const { estimate, interval } = figuresOf(value, ends);
      return [
        estimateName(result),
        result.cells,
        of,
        estimate,
        ends && !hasOneLevel ? `${interval} at ${confidenceOf(result)}` : interval,
        remark,
      ];
    };
    const numbers = footnotes.cite(notesOf(result)).join(", ");
    const isAtSizes = result.of === "mean" && result.sizes.length > 0;
    const measure = result.summary === undefined ? "mean" : quantileName(result.summary);
    const sizes = result.sizes.map(({ n, count, mean, interval }) =>
      row(`${measure} at n = ${n}`, mean, interval, `${isAtSizes ? `${numbers}; ` : ""}${counted(count, "graph")}`),
    );
    if (isAtSizes) return sizes;
    return [
      row(result.quantity, result.estimate, result.interval, numbers),
      ...(withSizes && result.with === undefined ? sizes : []),
    ];
  });
  const header = [
    "statistic",
    "cells",
    "of",
    "estimate",
    hasOneLevel ? `${confidenceOf(results[0])} interval` : "interval",
    "notes",
  ];
  return { header, rows };
}

/** The table for the terminal. Warnings stand above it, and so do its cells if they are all the same. */
export function describeEstimates(results: readonly EstimateResult[], withSizes: boolean = false): string {
  const footnotes = new Footnotes();
  const cautions = footnotes.cite(results.flatMap(({ warnings }) => warnings)).length;
  const { header, rows } = estimateTable(results, footnotes, withSizes);
  const notes = footnotes.lines();
  const isOneGroup = new Set(results.map(({ cells }) => cells)).size === 1;
  const table = [header, ...rows].map((row) => (isOneGroup ? row.toSpliced(1, 1) : row));
  const heading = isOneGroup ? [`Estimates for ${results[0].cells}`] : [];
  return [...notes.slice(0, cautions), ...heading, ...alignedLines(table), ...notes.slice(cautions)].join("\n");
}

/** One estimate for the terminal, with its sizes. */
export function describeEstimate(result: EstimateResult): string {
  return describeEstimates([result], true);
}

/** The limit of a measure of shape as a phrase, such as "skewness 0.59 in [0.52, 0.66] against 0.61". */
export function describeMeasure(measure: ShapeMeasure): string {
  const { quantity, interval, ofLaw } = measure;
  const against = ofLaw === null ? "" : ` against ${rounded(ofLaw, 4)}`;
  return interval ? `${quantity} ${inInterval(measure)}${against}` : `no interval for the ${quantity}`;
}

/** The value of a measure at one size, with its interval if it has one. */
export function describeAtSize({ value, interval: ends }: MeasureAtSize): string {
  const { estimate, interval } = figuresOf(value, ends);
  return ends ? `${estimate} ${interval}` : rounded(value, 3);
}

/** A shape for the terminal: the limit of each measure. The report has each size. */
export function describeShape(result: ShapeResult): string {
  const { statistic, law, cells, measures } = result;
  const against = law === null ? "" : `, against ${describeLaw(parseLawName(law))}`;
  return paragraph("shape", `${statistic}${against}`, [
    ...measures.flatMap(({ warnings }) => warnings),
    ...measures.map(describeMeasure),
    ...measures.flatMap(notesOf),
    `${cells}; intervals at ${confidenceOf(result)}`,
  ]);
}
