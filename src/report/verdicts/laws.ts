// The picture of a normal or Poisson law, at the largest size, where it is tested.

import { momentsOf } from "../../analysis/inference/moments.js";
import { observe } from "../../analysis/observe.js";
import type { CellSamples } from "../../analysis/samples.js";
import { claimedValue } from "../../statistic/claimed-value.js";
import { parseStatistic } from "../../statistic/statistic.js";
import { findChoice } from "../../text/choices.js";
import { normalLayers, normalRows, poissonLayers, poissonRows } from "../figures/laws.js";
import { spanOf } from "../figures/panels.js";
import type { ClaimChart } from "./evidence.js";

export const lawChart: ClaimChart = ({ conjecture, vocabulary }, tests) => {
  const { law, mean } = conjecture;
  const isPoisson = findChoice(law, ["poisson"]) !== undefined;
  const largest = tests.map(({ group }) => group.at(-1) as CellSamples);
  const rows = tests.flatMap(({ test, panel }, i) => {
    const statistic = parseStatistic(test.statistic, vocabulary);
    const values = observe(largest[i], statistic)?.values;
    if (!values) return [];
    const moments = momentsOf(values);
    const claimed = mean === undefined ? undefined : claimedValue(conjecture, statistic, largest[i].cell)([]);
    return isPoisson
      ? poissonRows(panel, values, claimed ?? moments.mean)
      : normalRows(panel, values, Math.sqrt(moments.variance));
  });
  const labels = [...new Set(tests.map(({ test }) => test.statistic))];
  const quantity = labels.length === 1 ? labels[0] : "the statistic";
  const bars = `The law of ${quantity} at n = ${spanOf(
    largest.map(({ cell }) => cell.n),
    String,
  )} (bars, with 95% intervals)`;
  return isPoisson
    ? {
        shows: `${bars}, against the Poisson law with the ${mean === undefined ? "same" : "claimed"} mean (diamonds)`,
        rows,
        layers: poissonLayers(quantity),
        independent: ["x", "y"],
      }
    : { shows: `${bars}, standardised, against the normal curve (dashed)`, rows, layers: normalLayers(quantity) };
};
