import type { Command } from "commander";
import { describeEstimates } from "../analysis/wording.js";
import type { Estimand } from "../statistic/conjecture.js";
import { refuseUnless } from "../text/error.js";
import { print, tell } from "./output.js";

interface Flags {
  readonly of?: Estimand;
  readonly with?: string;
  readonly bias?: string;
  readonly alpha?: string;
  readonly given?: string;
  readonly summary?: string;
  readonly power?: string;
  readonly sizes?: boolean;
  readonly json?: boolean;
}

export function addEstimateCommand(program: Command): void {
  program
    .command("estimate")
    .description("estimate the limit or the growth of statistics from stored samples")
    .argument("<dir>", "a result folder")
    .argument("[statistics...]", 'such as "triangles / n" (default: the run\'s own estimates)')
    .option(
      "--of <what>",
      "limit, growth, variance, fluctuations, correlation, mean or tail (default: the limit, or the growth if it has none)",
    )
    .option("--with <statistic>", "the other statistic of a correlation")
    .option("--summary <what>", "median, or a quantile such as 0.9, in place of the mean")
    .option("--given <event>", 'keep only the graphs in which this holds, such as "N(1) == 0"')
    .option("--power <b>", "state that the tail of the degrees is c·k^b·q^k")
    .option("--bias <γ>", "state that the means approach their limit like n^−γ")
    .option("--alpha <α>", "the chance that an interval misses (default 0.01)")
    .option("--sizes", "also print the mean at each size")
    .option("--json", "print the estimates as in estimates.json")
    .action(async (directory: string, statistics: string[], { json, sizes, ...keys }: Flags) => {
      refuseUnless(statistics.length > 0 || Object.keys(keys).length === 0, "name the statistics after the folder");
      const requests = statistics.length > 0 ? statistics.map((statistic) => ({ statistic, ...keys })) : undefined;
      const results = await (await import("../workbench.js")).estimateStatistics(directory, requests, tell);
      if (json) print(JSON.stringify(results, null, 2));
      else if (results.length > 0) print(describeEstimates(results, sizes));
      if (results.length === 0) tell("The run has no estimates. Name some statistics after the folder.");
    });
}
