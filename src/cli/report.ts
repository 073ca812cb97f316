import { join } from "node:path";
import type { Command } from "commander";
import { tell } from "./output.js";
import { addPaperOptions, type PaperFlags, paperWidthOf } from "./paper-options.js";

async function report(directory: string, flags: PaperFlags): Promise<void> {
  const [{ reportResults }, { showOutcome }, { withProgress }, { OUTPUTS }] = await Promise.all([
    import("../workbench.js"),
    import("./outcome.js"),
    import("./progress.js"),
    import("../experiment/store/folder.js"),
  ]);
  const paperWidth = paperWidthOf(flags);
  showOutcome(await withProgress(({ onStep }) => reportResults(directory, { onStep, paperWidth })));
  if (flags.paper) tell(`The files for a paper are in ${join(directory, OUTPUTS.paper)}`);
}

export function addReportCommand(program: Command): void {
  const command = program
    .command("report")
    .description("write the summary, verdicts and report again from stored samples")
    .argument("<dir>", "a result folder");
  addPaperOptions(command).action(report);
}
