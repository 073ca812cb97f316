// What a process that is still running has used, with its descendants. Only Linux tells, through /proc.

import { readdirSync, readFileSync, writeFileSync } from "node:fs";

/** What one piece of work took. A figure that the system cannot tell is NaN. */
export interface Usage {
  readonly seconds: number;
  readonly cpuSeconds: number;
  /** Of the process that needed most. */
  readonly peakBytes: number;
}

/** Linux reports CPU time in these ticks on every common processor. */
const TICKS_A_SECOND = 100;

function read(path: string): string {
  return readFileSync(`/proc/${path}`, "latin1");
}

/** A process and its descendants. Those of a process that has just ended are left out. */
function treeOf(pid: string): string[] {
  try {
    const children = readdirSync(`/proc/${pid}/task`).flatMap((task) =>
      read(`${pid}/task/${task}/children`).split(" "),
    );
    return [pid, ...children.filter((child) => child !== "").flatMap(treeOf)];
  } catch {
    return [];
  }
}

/** A figure of each process of a tree. It is NaN alone if there is none. */
function figuresOf(pid: number, figure: (pid: string) => number): number[] {
  const figures = treeOf(String(pid)).flatMap((member) => {
    try {
      return [figure(member)];
    } catch {
      return [];
    }
  });
  return figures.length > 0 ? figures : [Number.NaN];
}

/** The time in user and in system mode, of the process and of the children that it has waited for. */
function ticksOf(pid: string): number {
  const fields = read(`${pid}/stat`)
    .replace(/^.*\) /s, "")
    .split(" ");
  return fields.slice(11, 15).reduce((total, field) => total + Number(field), 0);
}

function peakOf(pid: string): number {
  return 1024 * Number(/^VmHWM:\s*(\d+)/m.exec(read(`${pid}/status`))?.[1] ?? 0);
}

/** Sets the peak memory back to the present one. */
function resetPeak(pid: string): number {
  writeFileSync(`/proc/${pid}/clear_refs`, "5");
  return 0;
}

/** Starts to measure. The function that it returns gives the usage since then. */
export function startMeasuring(pid: number): () => Usage {
  const ticks = (): number => figuresOf(pid, ticksOf).reduce((a, b) => a + b);
  const isReset = !figuresOf(pid, resetPeak).some(Number.isNaN);
  const before = ticks();
  const start = performance.now();
  return () => ({
    seconds: (performance.now() - start) / 1000,
    cpuSeconds: Math.max(0, ticks() - before) / TICKS_A_SECOND,
    peakBytes: isReset ? Math.max(...figuresOf(pid, peakOf)) : Number.NaN,
  });
}
