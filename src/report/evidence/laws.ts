// The picture of a normal or Poisson law, at the largest size, where it is tested.

import { momentsOf } from "../../analysis/inference/moments.js";
import { observe } from "../../analysis/observe.js";
import { claimedValue } from "../../statistic/claimed-value.js";
import type { Conjecture } from "../../statistic/conjecture.js";
import { parseStatistic, type Vocabulary } from "../../statistic/statistic.js";
import { findChoice } from "../../text/choices.js";
import { findingRow, statisticsOf } from "../figures/captions.js";
import type { Drawing, Row } from "../figures/chart.js";
import { normalLayers, normalRows, poissonLayers, poissonRows } from "../figures/laws.js";
import { findingOf, type Placed, statisticsIn } from "./entry.js";

/** The group of each test is its largest cell. */
export function lawChart(tests: readonly Placed[], conjecture: Conjecture, vocabulary: Vocabulary): Drawing {
  const { law, mean } = conjecture;
  const isPoisson = findChoice(law, ["poisson"]) !== undefined;
  const rows = tests.flatMap((test): Row[] => {
    const {
      panel,
      group: [largest],
    } = test;
    const statistic = parseStatistic(test.statistic, vocabulary);
    const finding = { ...findingRow(panel, findingOf(test, panel)), statistic: test.statistic };
    const values = observe(largest, statistic)?.values;
    if (!values) return [finding];
    const moments = momentsOf(values);
    const rate = mean === undefined ? moments.mean : claimedValue(conjecture, statistic, largest.cell)([]);
    return [
      finding,
      ...(isPoisson ? poissonRows(panel, values, rate) : normalRows(panel, values, Math.sqrt(moments.variance))),
    ];
  });
  const labels = statisticsIn(tests);
  const quantity = labels.length === 1 ? labels[0] : "the statistic";
  const shows = (some: readonly Row[]): string =>
    `The ${isPoisson ? "" : "standardised "}law of ${statisticsOf(some)} at the largest size`;
  if (!isPoisson) return { shows, rows, layers: normalLayers(quantity) };
  const layers = poissonLayers(quantity, `the Poisson law of the ${mean === undefined ? "same" : "claimed"} mean`);
  return { shows, rows, layers, independent: ["x", "y"] };
}
