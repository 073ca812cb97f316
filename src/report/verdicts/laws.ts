// The picture of a normal or Poisson law, at the largest size, where it is tested.

import { momentsOf } from "../../analysis/inference/moments.js";
import { observe } from "../../analysis/observe.js";
import type { CellSamples } from "../../analysis/samples.js";
import { theoryLimit } from "../../statistic/limit.js";
import { parseStatistic } from "../../statistic/statistic.js";
import { findChoice } from "../../text/choices.js";
import { normalLayers, normalRows, poissonLayers, poissonRows } from "../figures/laws.js";
import { spanOf } from "../figures/panels.js";
import type { ClaimChart } from "./evidence.js";

export const lawChart: ClaimChart = ({ conjecture: { law, mean }, vocabulary }, tests) => {
  const isPoisson = findChoice(law, ["poisson"]) !== undefined;
  const largest = tests.map(({ group }) => group.at(-1) as CellSamples);
  const rows = tests.flatMap(({ test, panel }, i) => {
    const statistic = parseStatistic(test.statistic, vocabulary);
    const values = observe(largest[i], statistic)?.values;
    if (!values) return [];
    const moments = momentsOf(values);
    const claimed = mean === "theory" ? theoryLimit(statistic, largest[i].cell) : mean;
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
