// A figure for each conjecture on an event, a ratio of counts, a correlation, one law across a setting, or a tail.

import { isEvent } from "../../analysis/cell-mean.js";
import { testedCells } from "../../analysis/conjectures/conjectures.js";
import { correlationAt } from "../../analysis/conjectures/correlation.js";
import type { ConjectureResult } from "../../analysis/conjectures/verdict.js";
import { observe } from "../../analysis/observe.js";
import type { CellSamples, Samples } from "../../analysis/samples.js";
import type { Conjecture } from "../../statistic/conjecture.js";
import { comparedSetting, isDegreeLaw } from "../../statistic/conjecture.js";
import { meanLimit } from "../../statistic/limit.js";
import { natureOf } from "../../statistic/nature.js";
import type { Statistic } from "../../statistic/statistic.js";
import { parseStatistic, parseStatistics } from "../../statistic/statistic.js";
import type { Chart, Figure } from "./chart.js";
import { differenceChart, distributionChart } from "./same.js";
import { figureOf } from "./standard.js";
import { tailChart } from "./tail.js";
import type { Mark, Trend } from "./trend.js";
import { meanMarks, trendChart } from "./trend.js";

/** The claimed value as a level line, a little wider than the sizes. */
function claimLine(group: readonly CellSamples[], claimed: number | undefined): Mark[] {
  const ends = [group[0].cell.n / 1.3, 1.3 * (group.at(-1) as CellSamples).cell.n];
  return claimed === undefined ? [] : ends.map((x) => ({ role: "theory", x, y: claimed }));
}

function correlationMarks(group: readonly CellSamples[], statistics: readonly Statistic[]): Mark[] {
  return group.flatMap((data): Mark[] => {
    const [first, second] = statistics.map((statistic) => observe(data, statistic)?.values);
    const found = first && second && correlationAt({ n: data.cell.n, first, second }, 0.05);
    return found ? [{ role: "point", x: data.cell.n, y: found[0], low: found[1], high: found[2] }] : [];
  });
}

function claimCharts(
  conjecture: Conjecture,
  result: ConjectureResult,
  samples: Samples,
): [Chart | undefined, string][] {
  const { limit, correlation } = conjecture;
  const same = comparedSetting(conjecture);
  const tested = testedCells(conjecture, samples)
    .map(({ group, name }) => ({ name, group: group.filter(({ count }) => count > 0) }))
    .filter(({ group }) => group.length >= (same ? 2 : 1));
  const title = result.name;
  if (tested.length === 0) return [];
  if (isDegreeLaw(conjecture))
    return conjecture.degrees || conjecture.fit ? [tailChart(conjecture, result, tested)] : [];
  const statistics = parseStatistics(conjecture.statistic, samples.vocabulary);
  if (same) return [differenceChart(title, statistics, tested), distributionChart(title, statistics, tested, same)];

  const cells = tested.flatMap(({ group }) => group);
  const againstN = (yTitle: string | undefined, marks: Trend["marks"]): Chart | undefined =>
    trendChart(cells, { title, statistics, along: "n", logX: true, keepsSingles: true, yTitle, marks });
  if (correlation !== undefined) {
    const other = parseStatistic(conjecture.with as string, samples.vocabulary);
    const marks: Trend["marks"] = (group, statistic) => [
      ...correlationMarks(group, [statistic, other]),
      ...claimLine(group, correlation),
    ];
    const caption = `The correlation of ${conjecture.statistic} with ${other.label} at each size, with 95% intervals, against the claimed limit (dashed).`;
    return [[againstN(`correlation with ${other.label}`, marks), caption]];
  }
  if (limit === undefined) return [];
  const means: Trend["marks"] = (group, statistic) => [
    ...meanMarks(group, statistic, "n"),
    ...claimLine(group, limit === "theory" ? meanLimit(statistic, group[0].cell) : limit),
  ];
  if (statistics.every((statistic) => cells.every((data) => isEvent(data, statistic)))) {
    const caption = `The share of graphs with ${conjecture.statistic} at each size, with exact binomial 95% intervals, against the claimed limit (dashed).`;
    return [[againstN("share of graphs", means), caption]];
  }
  if (!statistics.some((statistic) => natureOf(statistic, cells[0].cell).needsPooling)) return [];
  const caption = `${conjecture.statistic} at the mean counts of each size, with 95% intervals, against the claimed limit (dashed).`;
  return [[againstN(undefined, means), caption]];
}

/** The figures of the run's conjectures, whose results these are. */
export function claimFigures(samples: Samples, results: readonly ConjectureResult[]): Figure[] {
  return samples.manifest.experiment.conjectures.flatMap((conjecture, index) =>
    claimCharts(conjecture, results[index], samples).flatMap(([chart, caption], part) => {
      const id = `claim-${index + 1}${part > 0 ? `-${part + 1}` : ""}`;
      return figureOf(id, `${caption} The claim is ${results[index].verdict}.`, chart) ?? [];
    }),
  );
}
