import type { Command } from "commander";
import { parseChoice } from "../text/choices.js";
import { addExactOptions, type ExactFlags, sizesOption } from "./exact-options.js";
import { classOption, muOption, option } from "./options.js";

interface CountFlags extends ExactFlags {
  readonly by?: "edges";
}

export function addCountCommand(program: Command): void {
  const command = program
    .command("count")
    .description("print the exact number of labelled graphs of a class")
    .addOption(sizesOption("the number of vertices").makeOptionMandatory())
    .addOption(classOption())
    .addOption(
      option("--by <edges>", "print a line for each number of edges", (text) => parseChoice(text, ["edges"])).conflicts(
        ["edges", "mu"],
      ),
    )
    .addOption(muOption());
  addExactOptions(command).action(async (flags: CountFlags) => (await import("./exact-action.js")).printCounts(flags));
}
