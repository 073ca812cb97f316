import { existsSync } from "node:fs";
import type { Command } from "commander";
import { tell } from "./output.js";

/** What `--force` does to folders, for the Slurm script to do once. */
export function addDiscardCommand(program: Command): void {
  program
    .command("discard", { hidden: true })
    .argument("<dirs...>", "result folders")
    .action(async (directories: string[]) => {
      const { discardResults, withLock } = await import("../experiment/store/folder.js");
      for (const directory of directories.filter(existsSync))
        await withLock(directory, () => discardResults(directory, tell));
    });
}
