import type { Command } from "commander";
import { COLUMN_KINDS, type ColumnKind } from "../collectors/declaration.js";
import { parseChoice } from "../text/choices.js";
import { refuseUnless } from "../text/error.js";

function parseKind(text: string): [column: string, kind: ColumnKind] {
  const [column, ...kind] = text.split("=");
  refuseUnless(kind.length === 1, `--kind takes COLUMN=KIND, as in matched=local, not ${text}`);
  return [column.trim(), parseChoice(kind[0], COLUMN_KINDS)];
}

export function addAddColumnsCommand(program: Command): void {
  program
    .command("add-columns")
    .description("join the columns of a CSV file to a result folder, and write its report again")
    .argument("<dir>", "a result folder")
    .argument("<file>", "a row for each graph, with the column sample and the settings that tell the cells apart")
    .option("--kind <column=kind>", `${COLUMN_KINDS.join(", ")}; may be repeated`, (text, earlier: string[] = []) => [
      ...earlier,
      text,
    ])
    .action(async (directory: string, file: string, { kind = [] }: { kind?: string[] }) => {
      const kinds = Object.fromEntries(kind.map(parseKind));
      const [{ addColumns }, { showOutcome }, { withProgress }] = await Promise.all([
        import("../workbench.js"),
        import("./outcome.js"),
        import("./progress.js"),
      ]);
      showOutcome(await withProgress((listener) => addColumns(directory, file, { kinds, ...listener })));
    });
}
