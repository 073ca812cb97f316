// The lines with which a report opens: one for each conjecture, estimate and shape.

import type { ConjectureResult, Judged } from "../analysis/conjectures/conjectures.js";
import { METHOD } from "../analysis/constants.js";
import type { EstimateResult } from "../analysis/estimates/requests.js";
import type { CellGroup } from "../analysis/groups.js";
import type { ShapeMeasure, ShapeResult } from "../analysis/shapes/shapes.js";
import { quantileName } from "../analysis/statements.js";
import {
  confidenceOf,
  describeInterval,
  describeMeasure,
  describeOutcome,
  describeParameters,
  describeTest,
  distinguishingNames,
  estimateName,
  notesOf,
} from "../analysis/wording.js";
import { describeLaw, parseLawName } from "../statistic/law-name.js";
import type { Footnotes } from "../text/footnotes.js";
import { capitalised, joined, listed } from "./figures/captions.js";
import { spanOf } from "./figures/panels.js";
import type { AnswerLine } from "./part.js";

/** A line gives this many results, or names this many tests. */
const MOST_IN_A_LINE = 4;

type Result = CellGroup["place"] & { readonly statistic: string; readonly with?: string };

/** For each result, its statistic and its settings, as far as they differ from those of the others. */
function namesOf(results: readonly Result[]): string[] {
  const subjects = results.map(({ statistic, with: other }) => (other ? `${statistic} with ${other}` : statistic));
  return distinguishingNames(results).map((name, i) => joined(new Set(subjects).size > 1 && subjects[i], name));
}

function sentences(...parts: readonly (string | false | undefined)[]): string {
  return parts.flatMap((part) => (part ? part.replace(/\.?$/, ".") : [])).join(" ");
}

function unusualLevel({ alpha }: { alpha: number }): string | false {
  return alpha !== METHOD.alpha && `At the level ${confidenceOf({ alpha })}`;
}

/** The place of the test whose figures a conjecture has. */
export function decidingIndex({ tests, statistic, cells }: ConjectureResult): number {
  return tests.findIndex((test) => test.statistic === statistic && test.cells === cells);
}

/** Why the deciding test is inconclusive, and what would decide it. */
export function adviceOf({ result, evidence }: Judged): string[] {
  const { verdict, interval, assumption, notes } = result;
  if (verdict !== "inconclusive") return [];
  const { remedies } = evidence[decidingIndex(result)];
  if (!interval) return [notes[0], ...remedies];
  const reason = interval.every(Number.isFinite) ? "The interval is too wide to decide." : (assumption as string);
  return [reason, ...(remedies.length > 0 ? remedies : ["It takes more samples or larger sizes to narrow it."])];
}

/** Which tests gave the verdict, and the figures of the one that decided it. */
function describeTests(result: ConjectureResult): string {
  const { tests, verdict } = result;
  const [figures = ""] = describeTest(result);
  const names = namesOf(tests);
  if (tests.length === 1) return capitalised(joined(figures && names[0] && `for ${names[0]}`, figures));
  const share = capitalised(describeOutcome(result).slice(verdict.length + 1));
  if (verdict === "consistent") return share;
  const deciding = names[decidingIndex(result)];
  const alike = names.filter((_, i) => tests[i].verdict === verdict);
  const isFew = alike.length > 1 && alike.length <= MOST_IN_A_LINE && alike.length < tests.length;
  const which =
    alike.length === 1 ? `, for ${deciding}` : `${isFew ? ` (${alike.join("; ")})` : ""}, e.g. for ${deciding}`;
  return `${share}${which}${figures && `: ${figures}`}`;
}

export function conjectureLine(judged: Judged, footnotes: Footnotes): AnswerLine {
  const { conjecture, result } = judged;
  const { tests, verdict, claim, warnings } = result;
  const advice = adviceOf(judged);
  const fits = new Set(tests.flatMap(describeParameters));
  const standsForAll = tests.length > 1 && verdict === "consistent";
  const notes = standsForAll ? tests.flatMap(({ assumption }) => assumption ?? []) : notesOf(result);
  const isNamed = conjecture.name !== undefined;
  return {
    label: verdict,
    name: isNamed ? `${result.name}:` : `${claim}.`,
    text: sentences(
      isNamed && claim,
      describeTests(result),
      ...(fits.size === 1 || !standsForAll ? describeParameters(result) : []),
      unusualLevel(result),
    ),
    advice: advice.join(" "),
    notes: footnotes.cite([...warnings, ...notes].filter((note) => !advice.includes(note))),
  };
}

/** Whether the line of a request has all its results. */
export function fitsInLine({ length }: readonly unknown[]): boolean {
  return length <= MOST_IN_A_LINE;
}

/** Each result under its name. `quantity` is named where no interval does that. */
function describeEach(results: readonly Result[], findings: readonly (string | null)[], quantity: string): string {
  if (findings.every((finding) => finding === null)) return `no interval for the ${quantity}`;
  const names = namesOf(results);
  return findings.map((finding, i) => `${finding ?? "no interval"}${names[i] && ` for ${names[i]}`}`).join("; ");
}

function describeMany(quantity: string, results: readonly Pick<EstimateResult, "estimate" | "interval">[]): string {
  const values = results.flatMap(({ estimate }) => estimate ?? []);
  const lacking = results.filter(({ interval }) => !interval?.every(Number.isFinite)).length;
  return joined(
    `${results.length} estimates of the ${quantity}`,
    values.length > 0 && `which are ${spanOf(values)}`,
    lacking > 0 && `${lacking} of them with no closed interval`,
  );
}

/** `results` are those of one request. */
export function estimateLine(results: readonly EstimateResult[], footnotes: Footnotes): AnswerLine {
  const [first] = results;
  const distinct = (words: readonly string[]): string => listed([...new Set(words)]);
  const statistic = distinct(results.map((result) => result.statistic));
  const others = first.with && distinct(results.map((result) => result.with as string));
  const isWhole = fitsInLine(results);
  const atLargest =
    first.of === "mean" && `${first.summary ? quantileName(first.summary) : "mean"} at the largest size`;
  const estimated = results.filter(({ interval }) => interval);
  const kinds = atLargest || distinct((estimated.length > 0 ? estimated : results).map(({ quantity }) => quantity));
  const findings = results.map((result) => result.interval && describeInterval(result));
  return {
    label: "estimate",
    name: `${joined(estimateName({ ...first, statistic, with: others }), first.given && `given ${first.given}`)}:`,
    text: sentences(
      isWhole ? describeEach(results, findings, kinds) : describeMany(kinds, results),
      unusualLevel(first),
    ),
    notes: footnotes.cite(results.flatMap((result) => (isWhole ? notesOf(result) : result.warnings))),
  };
}

/** `results` are those of one request. The line has their skewness, and the table the other measures. */
export function shapeLine(results: readonly ShapeResult[], footnotes: Footnotes): AnswerLine {
  const [first] = results;
  const skews = results.map(
    ({ measures }) => measures.find(({ quantity }) => quantity.endsWith("skewness")) as ShapeMeasure,
  );
  const isWhole = fitsInLine(results);
  const findings = results.map(
    ({ law }, i) =>
      skews[i].interval && describeMeasure(skews[i]) + (law ? ` (${describeLaw(parseLawName(law))})` : ""),
  );
  return {
    label: "shape",
    name: `${joined(listed([...new Set(results.map(({ statistic }) => statistic))]), first.given && `given ${first.given}`)}:`,
    text: sentences(
      isWhole ? describeEach(results, findings, skews[0].quantity) : describeMany(skews[0].quantity, skews),
      unusualLevel(first),
    ),
    notes: footnotes.cite(skews.flatMap((skew) => (isWhole ? notesOf(skew) : skew.warnings))),
  };
}
