// The picture of a claim about n → ∞ is that of its estimate, with the claim drawn in.

import { METHOD } from "../../analysis/constants.js";
import { parseStatistic } from "../../statistic/statistic.js";
import { overSizesChart, type Trace } from "../figures/over-sizes.js";
import type { ClaimChart } from "./evidence.js";

export const trendChart: ClaimChart = ({ conjecture, vocabulary, level }, tests) => {
  const { limit, variance, growth, fluctuations, concentrates, with: other, tolerance, summary } = conjecture;
  const typed = [limit, variance].find((value) => typeof value === "number");
  const traces = tests.map(({ test, ...evidence }): Trace => {
    // The standard deviation falls half as fast as the variance. What is unbounded was tested by its slope.
    const claimed = concentrates ? -(tolerance ?? METHOD.slowestFall) / 2 : (typed ?? test.claimed);
    return { ...evidence, statistic: parseStatistic(test.statistic, vocabulary), claimed, tolerance: test.tolerance };
  });
  if (fluctuations || concentrates)
    return overSizesChart(traces, {
      shape: "power",
      measure: tests[0].estimate.known?.measure ?? "standard deviation",
      level,
    });
  if (growth)
    return overSizesChart(traces, { shape: growth.log === undefined ? "power" : "logarithm", summary, level });
  const measure =
    other !== undefined ? `correlation with ${other}` : variance === undefined ? undefined : "variance / n";
  return overSizesChart(traces, { shape: "limit", measure, summary, level });
};
