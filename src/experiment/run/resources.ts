import { availableParallelism, freemem } from "node:os";
import { bytesFor } from "../../sampler/cost.js";
import type { CheckedCell } from "../definition/load.js";

/** What a worker needs before it draws anything. */
const WORKER_BYTES = 80e6;
export const MAX_WORKERS = 1024;

/** The memory that is free, within the limits of a container or a Slurm job. */
function availableBytes(): number {
  const { SLURM_MEM_PER_NODE, SLURM_MEM_PER_CPU, SLURM_CPUS_PER_TASK = "1" } = process.env;
  const slurmMegabytes = Number(SLURM_MEM_PER_NODE) || Number(SLURM_MEM_PER_CPU) * Number(SLURM_CPUS_PER_TASK);
  return Math.min(freemem(), process.constrainedMemory() || Infinity, slurmMegabytes * 2 ** 20 || Infinity);
}

export function workerBytes(cells: readonly CheckedCell[]): number {
  return WORKER_BYTES + Math.max(0, ...cells.map(({ target }) => bytesFor(target)));
}

/** As many workers as were asked for, or as there are cores, but no more than fit in memory. */
export function countWorkers(
  cells: readonly CheckedCell[],
  asked: number = availableParallelism(),
  bytes: number = availableBytes(),
): number {
  return Math.max(1, Math.min(asked, Math.floor((0.9 * bytes) / workerBytes(cells))));
}

/** A warning, if even one graph may not fit. */
export function memoryWarning(bytes: number): string | undefined {
  const free = availableBytes();
  return bytes > free
    ? `One graph may need ${megabytes(bytes)} of memory, and only ${megabytes(free)} are free.`
    : undefined;
}

export function megabytes(bytes: number): string {
  return `${Number((bytes / 1e6).toPrecision(2))} MB`;
}
