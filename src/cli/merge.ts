import type { Command } from "commander";
import { expandStars } from "../files/paths.js";

export function addMergeCommand(program: Command): void {
  program
    .command("merge")
    .description("join the shards of a run, and write its report")
    .argument("<dirs...>", "the folders of all the shards")
    .requiredOption("--out <dir>", "the result folder")
    .option("--force", "discard the results in that folder")
    .action(async (shards: string[], { out, force = false }: { out: string; force?: boolean }) => {
      const [{ mergeResults }, { showOutcome }, { withProgress }] = await Promise.all([
        import("../workbench.js"),
        import("./outcome.js"),
        import("./progress.js"),
      ]);
      showOutcome(await withProgress((listener) => mergeResults(expandStars(shards), out, { force, ...listener })));
    });
}
