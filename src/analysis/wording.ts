import { describeLaw, parseLawName } from "../statistic/law-name.js";
import { counted } from "../text/counted.js";
import { rounded } from "../text/rounded.js";
import type { ConjectureResult, TestResult } from "./conjectures/conjectures.js";
import type { EstimateResult } from "./estimates/estimates.js";
import type { MeasureAtSize } from "./shapes/measured.js";
import type { ShapeMeasure, ShapeResult } from "./shapes/shapes.js";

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
    interval: interval ? `[${interval.map((end) => rounded(end, digits)).join(", ")}]` : "–",
    claimed: rounded(claimed, Math.max(6, digits)) + (tolerance === undefined ? "" : ` ± ${tolerance}`),
    p: pValue !== null && pValue < 1e-6 ? "< 1e-6" : rounded(pValue, 2),
  };
}

/** The fitted parameters of a test as a sentence, if it has any. */
export function describeParameters({ parameters = [] }: TestResult): string[] {
  const known = parameters
    .filter(({ estimate }) => estimate !== null)
    .map((parameter) => {
      const { estimate, interval } = figuresOf(parameter.estimate, parameter.interval);
      return `${parameter.name} = ${estimate} in ${interval}`;
    });
  return known.length > 0 ? [`Fitted: ${known.join("; ")}.`] : [];
}

/** How many of a conjecture's tests have each verdict, if it has several. */
export function tally({ tests }: Pick<ConjectureResult, "tests">): string {
  const counts = (["refuted", "inconclusive", "consistent"] as const).map(
    (verdict) => [tests.filter((test) => test.verdict === verdict).length, verdict] as const,
  );
  return counts.flatMap(([count, verdict]) => (count > 0 ? [`${count} ${verdict}`] : [])).join(", ");
}

/** The figures of a test as a phrase, if it has any. */
export function describeTest(test: TestResult): string[] {
  const { estimate, interval, claimed, p } = testFigures(test);
  if (test.interval === null) return test.estimate === null ? [] : [`${test.quantity}: ${estimate}`];
  const against = test.claimed === null ? "" : ` against ${claimed}`;
  const level = test.pValue === null ? "" : `, p ${p.startsWith("<") ? p : `= ${p}`}`;
  return [`${test.quantity} ${estimate} in ${interval}${against}${level}`];
}

/** A verdict for the terminal. */
export function describeVerdict(result: ConjectureResult): string {
  const lines = [
    ...(result.tests.length > 1
      ? [`${result.tests.length} tests (${tally(result)}); the deciding one is ${result.statistic} for ${result.cells}`]
      : []),
    ...describeTest(result),
    ...describeParameters(result),
    ...(result.assumption ? [result.assumption] : []),
    ...result.notes,
  ];
  return [
    `${result.verdict.padEnd(13)}${result.name}: ${result.claim}`,
    ...lines.map((line) => " ".repeat(13) + line),
  ].join("\n");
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

/** An estimate as a phrase, such as "limit 0.368 in [0.367, 0.369]". */
export function describeFigures(result: EstimateResult): string {
  const { estimate, interval } = figuresOf(result.estimate, result.interval);
  return result.interval ? `${result.quantity} ${estimate} in ${interval}` : `no interval for the ${result.of}`;
}

/** What an estimate is of: a statistic, or two. */
export function estimateName({ statistic, with: other }: EstimateResult): string {
  return other === undefined ? statistic : `${statistic} with ${other}`;
}

/** An estimate for the terminal. */
export function describeEstimate(result: EstimateResult): string {
  const means = result.sizes.map(({ n, count, mean, interval: ends }) => {
    const { estimate, interval } = figuresOf(mean, ends);
    return `n = ${n}: mean ${estimate}${ends ? ` in ${interval}` : ""}, from ${counted(count, "graph")}`;
  });
  const lines = [result.assumption, ...result.notes, `${result.cells}; intervals at ${confidenceOf(result)}`];
  if (result.with === undefined) lines.push(...means);
  return [
    `${"estimate".padEnd(13)}${estimateName(result)}: ${describeFigures(result)}`,
    ...lines.map((line) => " ".repeat(13) + line),
  ].join("\n");
}

/** The limit of a measure of shape as a phrase, such as "skewness 0.59 in [0.52, 0.66], against 0.61". */
export function describeMeasure({ quantity, estimate: value, interval: ends, ofLaw }: ShapeMeasure): string {
  const { estimate, interval } = figuresOf(value, ends);
  const against = ofLaw === null ? "" : ` against ${rounded(ofLaw, 4)}`;
  return ends ? `${quantity} ${estimate} in ${interval}${against}` : `no interval for the ${quantity}`;
}

/** The value of a measure at one size, with its interval if it has one. */
export function describeAtSize({ value, interval: ends }: MeasureAtSize): string {
  const { estimate, interval } = figuresOf(value, ends);
  return ends ? `${estimate} ${interval}` : rounded(value, 3);
}

/** A shape for the terminal: the limit of each measure. The report has each size. */
export function describeShape(result: ShapeResult): string {
  const { statistic, law, cells, measures } = result;
  const lines = [
    ...measures.map((measure) => `${describeMeasure(measure)}. ${[measure.assumption, ...measure.notes].join(" ")}`),
    `${cells}; intervals at ${confidenceOf(result)}`,
  ];
  const against = law === null ? "" : `, against ${describeLaw(parseLawName(law))}`;
  return [`${"shape".padEnd(13)}${statistic}${against}`, ...lines.map((line) => " ".repeat(13) + line)].join("\n");
}
