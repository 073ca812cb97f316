#!/usr/bin/env node
// Each command loads its heavy parts when it runs, so that `sample` starts quickly.

import { Command, CommanderError } from "commander";
import { errorCode } from "../files/error-code.js";
import { InputError, messageOf } from "../text/error.js";
import { VERSION } from "../version.js";
import { addAddColumnsCommand } from "./add-columns.js";
import { addCheckCommand } from "./check.js";
import { addCompareCommand } from "./compare.js";
import { addConvertCommand } from "./convert.js";
import { addCountCommand } from "./count.js";
import { addDiscardCommand } from "./discard.js";
import { addDrawCommand } from "./draw.js";
import { addEstimateCommand } from "./estimate.js";
import { addExploreCommand } from "./explore.js";
import { addInitCommand } from "./init.js";
import { addMeasureCommand } from "./measure.js";
import { addMergeCommand } from "./merge.js";
import { EXIT, tell } from "./output.js";
import { addReportCommand } from "./report.js";
import { addRunCommand } from "./run.js";
import { addSampleCommand } from "./sample.js";
import { addTheoryCommand } from "./theory.js";

function exitStatus(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  // The reader has had enough, as with `| head`. Windows calls that EOF.
  if (errorCode(error) === "EPIPE" || errorCode(error) === "EOF") return EXIT.done;
  tell(`error: ${process.env.PLANARLAB_DEBUG && error instanceof Error ? error.stack : messageOf(error)}`);
  return error instanceof InputError ? EXIT.badInput : EXIT.failed;
}

// A closed pipe or a full log must not end a run. Lost results are still a failure.
process.stderr.on("error", () => undefined);
process.stdout.on("error", (error) => {
  process.exitCode ||= exitStatus(error);
});

const program = new Command("planarlab")
  .description("Experiments on uniformly random planar graphs")
  .version(VERSION)
  .exitOverride();
for (const add of [
  addExploreCommand,
  addInitCommand,
  addRunCommand,
  addReportCommand,
  addEstimateCommand,
  addCheckCommand,
  addAddColumnsCommand,
  addMergeCommand,
  addDiscardCommand,
  addSampleCommand,
  addDrawCommand,
  addMeasureCommand,
  addCompareCommand,
  addConvertCommand,
  addCountCommand,
  addTheoryCommand,
])
  add(program);
try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = exitStatus(error);
}
