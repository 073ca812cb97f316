// A figure for each verdict. It opens on the test that decided it.

import type { Judged } from "../../analysis/conjectures/conjectures.js";
import { METHOD } from "../../analysis/constants.js";
import type { Samples } from "../../analysis/samples.js";
import { shapeRequest } from "../../analysis/shapes/shapes.js";
import { confidenceOf, describeOutcome } from "../../analysis/wording.js";
import { claimedLaw } from "../../statistic/claimed-law.js";
import { claimedValue } from "../../statistic/claimed-value.js";
import {
  type Conjecture,
  comparedSetting,
  type Estimand,
  isAboutDegrees,
  isShapeLaw,
} from "../../statistic/conjecture.js";
import { parseStatistic, type Vocabulary } from "../../statistic/statistic.js";
import type { Drawing, Figure } from "../figures/chart.js";
import { meansWithLimit } from "../figures/marks.js";
import { distinguishingNames } from "../figures/panels.js";
import { cellsAlong, trendFigure } from "../figures/trend.js";
import { degreesChart } from "./degree-law.js";
import {
  cellsOf,
  type Entry,
  entryFigure,
  type Heading,
  type Placed,
  type Quantity,
  statisticsIn,
  type Test,
} from "./entry.js";
import { lawChart } from "./laws.js";
import { hasCurve, overDensitiesFigure } from "./over-densities.js";
import { overSizesChart, pictureOf } from "./over-sizes.js";
import { differenceChart, distributionChart, equalsChart } from "./same.js";
import { shapeFigures } from "./shapes.js";

/** The tests whose cells have enough graphs to draw. */
function testsOf({ conjecture, result, evidence, deciding }: Judged, vocabulary: Vocabulary): Test[] {
  const { limit, variance, growth, fluctuations, correlation } = conjecture;
  const names = distinguishingNames(result.tests);
  return result.tests.flatMap(({ statistic, verdict, claimed, tolerance, cells, parameters }, i) => {
    const { group } = evidence[i];
    if (group.length < (conjecture.same ? 2 : 1)) return [];
    // A test that was decided by another quantity, as a limit is by a slope, has the claimed value of that one.
    const value =
      (limit ?? variance) !== undefined && !parameters
        ? claimedValue(conjecture, parseStatistic(statistic, vocabulary), group[0].cell)([])
        : (growth?.log ?? (growth ?? fluctuations)?.exponent ?? correlation ?? claimed);
    return {
      ...evidence[i],
      statistic,
      verdict,
      tolerance,
      cells,
      name: names[i],
      isDeciding: i === deciding,
      claimed: Number.isFinite(value) ? value : null,
    };
  });
}

function headingOf({ result, evidence }: Judged, tests: readonly Test[]): Heading {
  const areSeveral = result.tests.length > 1 || evidence[0].checks.length > 1;
  const level = `${areSeveral ? "simultaneous " : ""}${confidenceOf(result)}`;
  const intervals = areSeveral ? `${level} intervals` : `a ${level} interval`;
  const basis = tests.some(({ estimate }) => estimate.interval) ? `, with ${intervals}` : "";
  return {
    title: `${result.name}: ${describeOutcome(result)}`,
    notes: [`${result.claim}, tested at the level ${confidenceOf(result)}`],
    outcome: `The claim "${result.claim}" is ${describeOutcome(result)}${basis}`,
    level,
    first: tests.find(({ isDeciding }) => isDeciding)?.group[0],
  };
}

/** What a claim about n → ∞ estimates, unless it is a law. */
function estimandOf(conjecture: Conjecture): Estimand | undefined {
  if (conjecture.concentrates) return "fluctuations";
  const kinds = ["limit", "growth", "variance", "fluctuations", "correlation", "tail"] as const;
  return kinds.find((kind) => conjecture[kind] !== undefined);
}

function sizesChart(
  { growth, concentrates, tolerance }: Conjecture,
  quantity: Quantity,
  tests: readonly Placed[],
  level: string,
): Drawing {
  const picture = pictureOf(quantity, tests, level);
  if (!concentrates)
    return overSizesChart(tests, growth?.log === undefined ? picture : { ...picture, shape: "logarithm" });
  const bounded = tests.map((test) => ({ ...test, claimed: -(tolerance ?? METHOD.slowestFall) }));
  return overSizesChart(bounded, { ...picture, claim: "the least fall that the claim allows (dashed)" });
}

function degreeLawChart(conjecture: Conjecture, tests: readonly Placed[]): Drawing {
  if (conjecture.tail !== undefined) return degreesChart(tests, "fitted tail");
  if (conjecture.fit) return degreesChart(tests, "fitted law");
  const lawOf = ({ group }: Entry): readonly number[] =>
    claimedLaw(conjecture, group[0].cell, group[group.length - 1].lastDegree)([]);
  return degreesChart(tests, "claimed law", lawOf);
}

/** The means against n, on the curve of the exact ones. */
function exactCurveFigure(id: string, name: string, tests: readonly Test[], vocabulary: Vocabulary): Figure[] {
  return trendFigure(id, cellsAlong(cellsOf(tests), "n"), {
    title: `${name}: sampled and exact means`,
    statistics: statisticsIn(tests).map((label) => parseStatistic(label, vocabulary)),
    along: "n",
    logX: true,
    marks: meansWithLimit,
  });
}

/** The figures of one conjecture, which is number `index` of its experiment. */
export function claimFigures(judged: Judged, index: number, samples: Samples): Figure[] {
  const { conjecture, result } = judged;
  const { vocabulary } = samples;
  const tests = testsOf(judged, vocabulary);
  if (tests.length === 0) return [];
  const id = `claim-${index + 1}`;
  const heading = headingOf(judged, tests);
  const same = comparedSetting(conjecture);
  if (same) {
    const laws = { title: `${result.name}: the laws`, level: heading.level, first: heading.first };
    return [
      ...entryFigure(id, tests, heading, (some) => differenceChart(some, heading.level), { across: [same] }),
      ...entryFigure(`${id}-2`, tests, laws, (some) => distributionChart(some, same, vocabulary), { across: [same] }),
    ];
  }
  if (conjecture.equals !== undefined)
    return [
      ...entryFigure(id, tests, heading, (some) => equalsChart(some, conjecture, heading.level)),
      ...(conjecture.equals === "theory" ? exactCurveFigure(`${id}-2`, result.name, tests, vocabulary) : []),
    ];
  if (isShapeLaw(conjecture)) return shapeFigures(id, shapeRequest(conjecture, samples), heading, tests);
  const of = estimandOf(conjecture);
  const quantity = of && {
    of,
    with: conjecture.with,
    summary: conjecture.summary,
    given: conjecture.given,
    vocabulary,
  };
  // A clear power refutes a logarithm, and its exponent does not belong on the axis of the factor.
  const isMixed =
    conjecture.growth?.log !== undefined && tests.some(({ estimate }) => estimate.quantity === "exponent");
  if (quantity && !isMixed && hasCurve(tests)) return overDensitiesFigure(id, tests, heading, quantity, [judged]);
  if (isAboutDegrees(conjecture))
    return entryFigure(id, tests, heading, (some) => degreeLawChart(conjecture, some), { isDouble: true });
  if (quantity) return entryFigure(id, tests, heading, (some) => sizesChart(conjecture, quantity, some, heading.level));
  const largest = tests.map((test) => ({ ...test, group: test.group.slice(-1) }));
  return entryFigure(id, largest, heading, (some) => lawChart(some, conjecture, vocabulary));
}
