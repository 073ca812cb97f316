import { checkShard } from "../experiment/cluster/shards.js";
import { submitSlurmScript, writeSlurmScript } from "../experiment/cluster/slurm.js";
import type { LoadedExperiment } from "../experiment/definition/load.js";
import type { PreparedRun } from "../experiment/run/prepare.js";
import { adviceFor, loadForRun, prepareRun, sharedSeed } from "../experiment/run/prepare.js";
import type { RunOptions } from "../experiment/run/run.js";
import { startRun } from "../experiment/run/start.js";
import { refuseOccupied } from "../experiment/store/folder.js";
import { InputError } from "../text/error.js";
import { runLoaded } from "../workbench.js";
import { describePlan } from "./dry-run.js";
import { interruptibly } from "./interruption.js";
import { showOutcome } from "./outcome.js";
import { print, tell } from "./output.js";
import { withProgress } from "./progress.js";

export interface RunFlags extends Pick<RunOptions, "out" | "workers" | "force" | "shard" | "seed" | "sampler"> {
  readonly dryRun?: boolean;
  readonly slurm?: number;
  readonly sbatch?: readonly string[];
}

async function runHere(loaded: LoadedExperiment, flags: RunFlags): Promise<void> {
  showOutcome(
    await withProgress((listener) =>
      interruptibly((control) => runLoaded(loaded, { ...flags, ...listener, ...control })),
    ),
  );
}

function runOnSlurm(
  loaded: PreparedRun,
  file: string,
  shards: number,
  sbatchOptions: readonly string[],
  flags: RunFlags,
): void {
  const { workers, sampler, force = false } = flags;
  const { directory } = loaded;
  const script = writeSlurmScript({
    name: loaded.experiment.name,
    file,
    directory,
    seed: sharedSeed(loaded, flags),
    sampler,
    shards,
    force,
    workers,
    sbatchOptions,
  });
  tell(
    flags.dryRun
      ? `Wrote ${script}; run it to submit the jobs.`
      : `${submitSlurmScript(script)}\nThe logs, and at the end the report, go to ${directory}`,
  );
}

export async function run(file: string, rest: readonly string[], flags: RunFlags): Promise<void> {
  const sbatchOptions = [...(flags.sbatch ?? []), ...rest];
  if (flags.slurm === undefined && sbatchOptions.length > 0)
    throw new InputError(`"${sbatchOptions[0]}" is one argument too many; options for sbatch need --slurm`);
  if (flags.shard) checkShard(flags.shard);
  const loaded = await loadForRun(file, flags);
  if (!flags.dryRun && flags.slurm === undefined) return runHere(loaded, flags);

  for (const warning of loaded.warnings) tell(warning);
  const prepared = await withProgress((listener) =>
    (flags.dryRun ? prepareRun : startRun)(loaded, { ...flags, ...listener }),
  );
  const advice = adviceFor(prepared);
  if (advice) tell(advice);
  if (flags.dryRun) print(describePlan(prepared, flags.workers));
  if (flags.slurm === undefined) return;
  if (!flags.force && !prepared.unstarted) refuseOccupied(prepared.directory, prepared.manifest);
  runOnSlurm(prepared, file, flags.slurm, sbatchOptions, flags);
}
