// The figures of the estimates.

import type { Judged } from "../../analysis/conjectures/conjectures.js";
import type { Answer } from "../../analysis/estimates/requests.js";
import { quantileName } from "../../analysis/statements.js";
import { confidenceOf, estimateName } from "../../analysis/wording.js";
import { parseStatistic, type Vocabulary } from "../../statistic/statistic.js";
import { listed } from "../figures/captions.js";
import type { Figure } from "../figures/chart.js";
import type { Mark } from "../figures/intervals.js";
import { meanMarks, quantileMarks } from "../figures/marks.js";
import { trendFigure } from "../figures/trend.js";
import { correlationFigures } from "./correlations.js";
import { degreesChart } from "./degree-law.js";
import { fittedClaims } from "./density-lines.js";
import { cellsOf, type Entry, entryFigure, type Heading, type Quantity, statisticsIn } from "./entry.js";
import { hasCurve, overDensitiesFigure } from "./over-densities.js";
import { overSizesChart, pictureOf } from "./over-sizes.js";

/** More correlations than this share a matrix. */
const MOST_PAIR_FIGURES = 3;

export type Estimated = Entry & Pick<Answer, "result">;

export function entriesOf(answers: readonly Answer[]): Estimated[] {
  return answers.flatMap((answer) =>
    answer.group.length > 0 ? { ...answer, statistic: answer.result.statistic } : [],
  );
}

/** The words for some estimates at one level. */
export function headingOf(title: string, result: { alpha: number }): Heading {
  const level = confidenceOf(result);
  return { title, level, outcome: `Estimated at the level ${level}`, notes: [`Estimates at the level ${level}`] };
}

/** The answer at each size, with its own interval. */
function pointsAtSizes({ result }: Estimated): Mark[] {
  return result.sizes.map(({ n, mean, interval }) => {
    const [low, high] = interval ?? [Number.NaN, Number.NaN];
    return { role: "point", x: n, y: mean ?? Number.NaN, low, high };
  });
}

/** One figure for estimates of one kind. */
function figureOf(
  id: string,
  entries: readonly Estimated[],
  judged: readonly Judged[],
  vocabulary: Vocabulary,
): Figure[] {
  const [{ result }] = entries;
  const { of, summary } = result;
  const heading = headingOf(`${estimateName({ ...result, statistic: listed(statisticsIn(entries)) })}: ${of}`, result);
  const quantity: Quantity = { of, summary, with: result.with, given: result.given, vocabulary };
  if (hasCurve(entries) && of !== "mean")
    return overDensitiesFigure(id, entries, heading, quantity, fittedClaims(judged, quantity));
  if (hasCurve(entries)) {
    const statistics = statisticsIn(entries).map((label) => parseStatistic(label, vocabulary));
    const points =
      summary === undefined ? { marks: meanMarks } : { marks: quantileMarks(summary), measure: quantileName(summary) };
    return trendFigure(id, cellsOf(entries), { title: heading.title, along: "mu", statistics, ...points });
  }
  if (of === "tail")
    return entryFigure(id, entries, heading, (some) => degreesChart(some, "fitted tail"), { isDouble: true });
  const atSizes =
    of === "mean" && ({ shape: "logarithm", pointsOf: pointsAtSizes, pointLevel: heading.level } as const);
  return entryFigure(id, entries, heading, (some) =>
    overSizesChart(some, { ...pictureOf(quantity, some, heading.level), ...atSizes }),
  );
}

function groupedBy(entries: readonly Estimated[], keyOf: (entry: Estimated) => string): Estimated[][] {
  return [...new Set(entries.map(keyOf))].map((key) => entries.filter((entry) => keyOf(entry) === key));
}

/** The figures of request number `index`. Its statistics share one, and each also has files of its own. */
export function estimateFigures(
  answers: readonly Answer[],
  index: number,
  judged: readonly Judged[],
  vocabulary: Vocabulary,
): Figure[] {
  const id = `estimate-${index + 1}`;
  const keyOf = ({ result }: Pick<Answer, "result">): string => `${result.of} ${estimateName(result)}`;
  const keys = [...new Set(answers.map(keyOf))];
  if (keys.length > MOST_PAIR_FIGURES && answers[0].result.with !== undefined) return correlationFigures(id, answers);
  const draw = (name: string, entries: readonly Estimated[]): Figure[] => figureOf(name, entries, judged, vocabulary);
  const kinds = groupedBy(entriesOf(answers), ({ result }) => `${result.of} ${result.with}`);
  if (keys.length === 1) return kinds.flatMap((entries) => draw(id, entries));
  return kinds.flatMap((entries, kind) => {
    const parts = groupedBy(entries, keyOf);
    const apart = parts.flatMap((part) => draw(`${id}-${keys.indexOf(keyOf(part[0])) + 1}`, part));
    if (parts.length === 1) return apart;
    const shared = draw(kind === 0 ? id : `${id}-${entries[0].result.of}`, entries);
    return [...shared, ...apart.map((figure) => ({ ...figure, isLeftOff: true }))];
  });
}
