import { spawnSync } from "node:child_process";
import { chmodSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { writeAtomically } from "../../files/write.js";
import type { SamplerVersion } from "../../sampler/version.js";
import { InputError } from "../../text/error.js";
import { fileName, shellWord } from "../../text/escape.js";
import { PACKAGE_ROOT } from "../../version.js";

export interface SlurmJob {
  readonly name: string;
  readonly file: string;
  readonly directory: string;
  readonly seed: string;
  readonly sampler: SamplerVersion | undefined;
  readonly shards: number;
  readonly force: boolean;
  /** Workers in each job. Default: the CPUs that Slurm gives it. */
  readonly workers: number | undefined;
  /** The user's own options, for both jobs. */
  readonly sbatchOptions: readonly string[];
}

function words(...parts: readonly string[]): string {
  return parts.map(shellWord).join(" ");
}

/** One script that submits both jobs and is also their body. It has no #SBATCH lines, which cannot be quoted. */
function scriptText(job: SlurmJob, folder: string, script: string): string {
  const planarlab = words(process.execPath, fileURLToPath(new URL("dist/planarlab.js", PACKAGE_ROOT)));
  const force = job.force ? " --force" : "";
  const shardFolder = `${shellWord(join(folder, "shard-"))}"$index"-of-${job.shards}`;
  // Slurm expands % in the names of logs, and a backslash turns that off.
  const logs = folder.includes("\\") ? "." : folder.replaceAll("%", "%%");
  const sbatch = (suffix: string, log: string): string =>
    words(
      "sbatch",
      "--parsable",
      `--job-name=${fileName(job.name)}${suffix}`,
      `--output=${join(logs, log)}`,
      ...job.sbatchOptions,
    );
  return `#!/bin/sh
# Written by planarlab. Run it with no arguments to submit a job array and the merge that follows it.
set -eu
cd ${shellWord(process.cwd())}
case "\${1:-submit}" in
submit)
  array=$(${sbatch("", "shard-%a.log")} --array=1-${job.shards} ${shellWord(script)} shard)
  echo "Submitted the job array \${array%%;*}."
  merge=$(${sbatch("-merge", "merge.log")} --dependency="afterany:\${array%%;*}" ${shellWord(script)} merge)
  echo "Submitted the merge as job \${merge%%;*}."
  ;;
shard)
  index=$SLURM_ARRAY_TASK_ID
  exec ${planarlab} run ${shellWord(`--seed=${job.seed}`)} ${job.sampler === undefined ? "" : `--sampler ${job.sampler} `}--shard "$index/${job.shards}" \\
    --workers ${job.workers ?? `"\${SLURM_CPUS_PER_TASK:-1}"`} --out ${shardFolder}${force} -- ${shellWord(job.file)}
  ;;
merge)
  set --
  for index in $(seq ${job.shards}); do set -- "$@" ${shardFolder}; done
  exec ${planarlab} merge "$@" --out ${shellWord(resolve(job.directory))}${force}
  ;;
esac
`;
}

/** Writes the script into the result folder, and returns its path. */
export function writeSlurmScript(job: SlurmJob): string {
  const own = job.sbatchOptions.find((option) => /^(--array|--wrap|-a)/.test(option));
  if (own) throw new InputError(`the sbatch option ${own} is planarlab's to set`);
  const folder = resolve(job.directory, "slurm");
  const script = join(folder, "job.sh");
  writeAtomically(script, scriptText(job, folder, script));
  chmodSync(script, 0o755);
  return script;
}

/** Runs the script, and returns what it said. */
export function submitSlurmScript(script: string): string {
  const { status, stdout, stderr } = spawnSync("sh", [script], { encoding: "utf8" });
  if (status === 0) return stdout.trim();
  if (status === 127) throw new Error(`sbatch is not on the PATH. The script is ${script}; run it where Slurm is.`);
  throw new Error(`Slurm refused a job: ${`${stderr}${stdout}`.trim()}`);
}
