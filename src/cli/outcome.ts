import { join } from "node:path";
import { describeEstimates, describeShape, describeVerdict } from "../analysis/wording.js";
import { OUTPUTS } from "../experiment/store/folder.js";
import { MISSING_FILE } from "../experiment/store/tables.js";
import type { Outcome } from "../workbench.js";
import { EXIT, print, tell } from "./output.js";

/** Prints the estimates, the shapes, the verdicts and where the report is. Missing samples make the exit status 1. */
export function showOutcome({ directory, manifest, estimates, shapes, conjectures, missing, warnings }: Outcome): void {
  for (const warning of warnings) tell(`Warning: ${warning}`);
  if (estimates.length > 0) print(describeEstimates(estimates));
  for (const result of shapes) print(describeShape(result));
  for (const result of conjectures) print(describeVerdict(result));
  tell(
    manifest.shard
      ? `Shard ${manifest.shard.index}/${manifest.shard.count} is in ${directory}`
      : `The report is ${join(directory, OUTPUTS.page)}`,
  );
  if (missing === 0) return;
  tell(`${missing} ${missing === 1 ? "sample is" : "samples are"} missing; ${join(directory, MISSING_FILE)} says why.`);
  process.exitCode = EXIT.failed;
}
