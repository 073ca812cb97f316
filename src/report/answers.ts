// The lines with which a report opens: one for each conjecture, estimate and shape.

import type { Judged } from "../analysis/conjectures/conjectures.js";
import { METHOD } from "../analysis/constants.js";
import type { EstimateResult } from "../analysis/estimates/requests.js";
import type { CellGroup } from "../analysis/groups.js";
import type { Reported } from "../analysis/reported.js";
import type { ShapeMeasure, ShapeResult } from "../analysis/shapes/shapes.js";
import { quantileName } from "../analysis/statements.js";
import {
  confidenceOf,
  describeInterval,
  describeMeasure,
  describeOutcome,
  describeParameters,
  describeTest,
  estimateName,
  notesOf,
} from "../analysis/wording.js";
import { describeLaw, parseLawName } from "../statistic/law-name.js";
import type { Footnotes } from "../text/footnotes.js";
import { capitalised, joined, listed, textsOf } from "./figures/captions.js";
import { distinguishingNames, spanOf } from "./figures/panels.js";
import type { AnswerLine } from "./part.js";

/** A line gives this many results, or names this many tests. */
const MOST_IN_A_LINE = 4;

type Result = CellGroup["place"] & { readonly statistic: string; readonly with?: string };

/** For each result, its statistic and its settings, as far as they differ from those of the others. */
function namesOf(results: readonly Result[]): string[] {
  const subjects = results.map(({ statistic, with: other }) => (other ? `${statistic} with ${other}` : statistic));
  const areSeveral = new Set(subjects).size > 1;
  return distinguishingNames(results).map((name, i) => joined(areSeveral && subjects[i], name));
}

function sentences(...parts: readonly (string | false | undefined)[]): string {
  return parts.flatMap((part) => (part ? part.replace(/\.?$/, ".") : [])).join(" ");
}

function unusualLevel({ alpha }: { alpha: number }): string | false {
  return alpha !== METHOD.alpha && `At the level ${confidenceOf({ alpha })}`;
}

/** Why the deciding test is inconclusive, and what would decide it. */
export function adviceOf({ result, evidence, deciding }: Judged): string[] {
  const { verdict, interval, assumption, notes } = result;
  if (verdict !== "inconclusive") return [];
  const { remedies } = evidence[deciding];
  if (!interval) return [notes[0], ...remedies];
  const reason = interval.every(Number.isFinite) ? "The interval is too wide to decide." : (assumption as string);
  return [reason, ...(remedies.length > 0 ? remedies : ["It takes more samples or larger sizes to narrow it."])];
}

/** Which tests gave the verdict, and the figures of the one that decided it. */
function describeTests({ result, deciding }: Judged): string {
  const { tests, verdict } = result;
  const [figures = ""] = describeTest(result);
  const names = namesOf(tests);
  if (tests.length === 1) return capitalised(joined(figures && names[0] && `for ${names[0]}`, figures));
  const share = capitalised(describeOutcome(result).slice(verdict.length + 1));
  if (verdict === "consistent") return share;
  const alike = names.filter((_, i) => tests[i].verdict === verdict);
  const isFew = alike.length > 1 && alike.length <= MOST_IN_A_LINE && alike.length < tests.length;
  const which =
    alike.length === 1
      ? `, for ${names[deciding]}`
      : `${isFew ? ` (${alike.join("; ")})` : ""}, e.g. for ${names[deciding]}`;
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
      describeTests(judged),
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

function describeMany(quantity: string, estimates: readonly Reported[]): string {
  const values = estimates.flatMap(({ estimate }) => estimate ?? []);
  const lacking = estimates.filter(({ interval }) => !interval?.every(Number.isFinite)).length;
  return joined(
    `${estimates.length} estimates of the ${quantity}`,
    values.length > 0 && `which are ${spanOf(values)}`,
    lacking > 0 && `${lacking} of them with no closed interval`,
  );
}

/** The results of one request: each under its name, or their span if they are many. */
function describeResults(
  results: readonly (Result & Reported)[],
  quantity: string,
  describe: (i: number) => string,
): string {
  if (results.every(({ interval }) => !interval)) return `no interval for the ${quantity}`;
  if (!fitsInLine(results)) return describeMany(quantity, results);
  const names = namesOf(results);
  return results
    .map(({ interval }, i) => `${interval ? describe(i) : "no interval"}${names[i] && ` for ${names[i]}`}`)
    .join("; ");
}

function requestLine(
  label: AnswerLine["label"],
  subject: string,
  results: readonly (Result & Reported & { readonly alpha: number })[],
  text: string,
  footnotes: Footnotes,
): AnswerLine {
  const [{ given, alpha }] = results;
  const notes = results.flatMap((result) =>
    fitsInLine(results) ? notesOf(result) : [result.assumption, ...result.warnings],
  );
  return {
    label,
    name: `${joined(subject, given && `given ${given}`)}:`,
    text: sentences(text, unusualLevel({ alpha })),
    notes: footnotes.cite(notes),
  };
}

/** `results` are those of one request. */
export function estimateLine(results: readonly EstimateResult[], footnotes: Footnotes): AnswerLine {
  const [first] = results;
  const subject = estimateName({
    ...first,
    statistic: listed(textsOf(results, "statistic")),
    with: first.with && listed(textsOf(results, "with")),
  });
  const estimated = results.filter(({ interval }) => interval);
  const quantity =
    first.of === "mean"
      ? `${first.summary ? quantileName(first.summary) : "mean"} at the largest size`
      : listed(textsOf(estimated.length > 0 ? estimated : results, "quantity"));
  return requestLine(
    "estimate",
    subject,
    results,
    describeResults(results, quantity, (i) => describeInterval(results[i])),
    footnotes,
  );
}

/** `results` are those of one request. The line has their skewness, and the table the other measures. */
export function shapeLine(results: readonly ShapeResult[], footnotes: Footnotes): AnswerLine {
  const skews = results.map(({ measures, ...result }) => ({
    ...result,
    ...(measures.find(({ quantity }) => quantity.endsWith("skewness")) as ShapeMeasure),
  }));
  const describe = (i: number): string => {
    const { law } = skews[i];
    return describeMeasure(skews[i]) + (law ? ` (${describeLaw(parseLawName(law))})` : "");
  };
  return requestLine(
    "shape",
    listed(textsOf(results, "statistic")),
    skews,
    describeResults(skews, skews[0].quantity, describe),
    footnotes,
  );
}
