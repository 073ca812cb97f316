import { join } from "node:path";
import { freshSeed } from "../../sampler/sampler.js";
import { matches } from "../../statistic/cell.js";
import { InputError, messageOf } from "../../text/error.js";
import { fileName } from "../../text/escape.js";
import { normalSeed } from "../../text/numbers.js";
import { shardRanges } from "../cluster/shards.js";
import type { LoadedExperiment } from "../definition/load.js";
import { finishTables, openForWriting, refuseOccupied, storedManifest } from "../store/folder.js";
import type { FolderLock } from "../store/lock.js";
import { createManifest, FORMAT_VERSIONS, type Manifest, type Shard, writeManifest } from "../store/manifest.js";
import { addColumns, inStoredOrder } from "./add-columns.js";
import { type SamplingOptions, sampleCells } from "./sample-cells.js";

export interface RunOptions extends SamplingOptions {
  /** The result folder. Default `results/NAME`. */
  readonly out?: string;
  /** Replaces the experiment's own seed. */
  readonly seed?: string | number;
  /** Discards the results that the folder holds, and starts afresh. */
  readonly force?: boolean;
  /** Does one share of the work, for `merge`. */
  readonly shard?: Shard;
  /** Called when the last sample is on disk, before the tables and the report are written. */
  readonly onSampled?: () => void;
}

export function resultFolder({ experiment }: LoadedExperiment, { out, shard }: RunOptions): string {
  return out ?? join("results", fileName(experiment.name) + (shard ? `.shard-${shard.index}-of-${shard.count}` : ""));
}

/** The seed that was given. Separate processes could not agree on a fresh one. */
export function sharedSeed({ experiment }: LoadedExperiment, { seed = experiment.seed }: RunOptions): string {
  if (seed === undefined)
    throw new InputError('shards must share a seed: add "seed:" to the experiment, or give --seed');
  return normalSeed(seed);
}

/** What the run is to put in the folder. With no seed given, one that resumes keeps the seed that it drew before. */
export function manifestFor(loaded: LoadedExperiment, directory: string, options: RunOptions): Manifest {
  const { shard, force, seed = loaded.experiment.seed } = options;
  const stored = force ? undefined : storedManifest(directory);
  const created = createManifest(
    inStoredOrder(loaded, stored),
    shard ? sharedSeed(loaded, options) : normalSeed(seed ?? stored?.seed ?? freshSeed()),
  );
  const whole = { ...created, formatVersion: Math.max(created.formatVersion, stored?.formatVersion ?? 0) };
  if (!shard) return whole;
  const ranges = shardRanges(
    loaded.cells.map(({ plan }) => plan.seconds),
    loaded.experiment.samples,
    shard,
  );
  return { ...whole, shard, cells: whole.cells.map((cell, i) => ({ ...cell, range: ranges[i] })) };
}

/** Brings a locked folder up to the experiment: draws what it lacks, and writes its tables. */
export async function fillFolder(
  given: LoadedExperiment,
  directory: string,
  lock: FolderLock,
  options: RunOptions,
): Promise<Manifest> {
  const stored = options.force ? undefined : storedManifest(directory);
  const loaded = inStoredOrder(given, stored);
  let manifest = manifestFor(loaded, directory, options);
  if (stored && stored.collectors.length < manifest.collectors.length) {
    refuseOccupied(directory, manifest);
    await addColumns(loaded, directory, [stored, manifest], lock, options);
    manifest = { ...manifest, formatVersion: FORMAT_VERSIONS.addedColumns };
  }
  const journal = openForWriting(directory, manifest, options.force ?? false);
  try {
    const { name, samples, conjectures } = manifest.experiment;
    const cells = manifest.cells.length;
    options.onMessage?.(
      `${name}: ${cells} ${cells === 1 ? "cell" : "cells"} of ${samples} samples, seed ${manifest.seed}, in ${directory}`,
    );
    for (const { name: claim, statistic, where } of conjectures) {
      if (!manifest.cells.some((cell) => matches(cell, where)))
        options.onMessage?.(`No cell matches the conjecture "${claim ?? statistic}", so it will be inconclusive.`);
    }
    await sampleCells(loaded, manifest, journal, lock, options);
    options.onSampled?.();
    return finishTables(directory, manifest, journal, lock);
  } catch (error) {
    try {
      lock.confirm();
      writeManifest(directory, { ...manifest, status: "interrupted" });
    } catch {
      // The status stays "running", which resumes just the same.
    }
    throw new Error(`${messageOf(error)}. The finished samples are safe in ${directory}; the same command resumes.`, {
      cause: error,
    });
  } finally {
    journal.close();
  }
}
