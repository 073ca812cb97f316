import type { Command } from "commander";
import { describeVerdict } from "../analysis/wording.js";
import { EXIT, print, tell } from "./output.js";

export function addCheckCommand(program: Command): void {
  program
    .command("check")
    .description("test conjectures on stored samples; exits with 3 if one is refuted")
    .argument("<dir>", "a result folder")
    .argument("[file]", "a list of conjectures, or an experiment that has some (default: the run's own)")
    .option("--json", "print the verdicts as in conjectures.json")
    .action(async (directory: string, file: string | undefined, { json }: { json?: boolean }) => {
      const [{ checkConjectures }, { withProgress }] = await Promise.all([
        import("../workbench.js"),
        import("./progress.js"),
      ]);
      const results = await withProgress(({ onStep }) => checkConjectures(directory, file, tell, onStep));
      if (json) print(JSON.stringify(results, null, 2));
      else for (const result of results) print(describeVerdict(result));
      if (results.length === 0) tell("The run has no conjectures. Give a file of them after the folder.");
      if (results.some(({ verdict }) => verdict === "refuted")) process.exitCode = EXIT.refuted;
    });
}
