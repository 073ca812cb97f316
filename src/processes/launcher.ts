// Starts a program once for each input, and measures each run.

import { closeSync, openSync } from "node:fs";
import { constants } from "node:os";
import { fileURLToPath } from "node:url";
import { messageOf } from "../text/error.js";
import { PACKAGE_ROOT } from "../version.js";
import { type Children, type Invocation, killMarked, newMark } from "./children.js";
import { ProcessFault } from "./faults.js";
import { findProgram, pythonOnPath } from "./find-program.js";
import { LineProcess } from "./line-process.js";
import type { Usage } from "./usage.js";

/** The files for the standard input, output and error of a program. They must exist. */
export type Streams = readonly [input: string, output: string, messages: string];

/** How a run ended: with an exit status, or by a signal. */
export interface Ending extends Usage {
  readonly end: number | string;
}

export interface Run {
  readonly ending: Promise<Ending>;
  /** Kills it with all its children. */
  kill(): void;
}

const SECONDS_TO_START = 60;

/** The exit status or the signal in a status of `wait`. */
function endOf(status: number): number | string {
  const signal = status & 0x7f;
  return signal === 0
    ? status >> 8
    : (Object.entries(constants.signals).find(([, number]) => number === signal)?.[0] ?? `signal ${signal}`);
}

/** It goes through `launcher.py` where there is a Python that can fork. Otherwise it knows only the wall time. */
export class Launcher {
  private readonly children: Children;
  private readonly invocation: Invocation;
  private readonly streams: Streams;
  private helper: LineProcess | undefined;
  private hasNoPython: boolean = process.platform === "win32";

  constructor(children: Children, invocation: Invocation, streams: Streams) {
    this.children = children;
    this.invocation = invocation;
    this.streams = streams;
  }

  async ready(): Promise<void> {
    if (this.hasNoPython || this.helper?.isAlive) return;
    const script = fileURLToPath(new URL("dist/processes/launcher.py", PACKAGE_ROOT));
    for (const name of [pythonOnPath(), process.env.PLANARLAB_PYTHON]) {
      const python = name && findProgram(name);
      if (!python) continue;
      const words = [python, "-I", "-S", script, ...this.streams, ...this.invocation.words];
      this.helper = new LineProcess(this.children, { ...this.invocation, words });
      if ((await this.helper.nextLine(SECONDS_TO_START).catch(() => undefined)) === "ready") return;
      await this.helper.kill();
    }
    this.helper = undefined;
    this.hasNoPython = true;
  }

  /** Starts a run, with the seed in its variable PLANARLAB_SEED. */
  async start(seed: number): Promise<Run> {
    await this.ready();
    return this.helper ? this.startThrough(this.helper, seed) : this.startDirectly(seed);
  }

  async close(): Promise<void> {
    await this.helper?.kill();
  }

  private async startThrough(helper: LineProcess, seed: number): Promise<Run> {
    helper.send(`${seed}\n`);
    const pid = Number(await helper.nextLine());
    this.children.adopt(pid);
    const ending = helper.nextLine().then((line): Ending => {
      const [status, seconds, cpuSeconds, peakBytes] = line.split(" ").map(Number);
      return { end: endOf(status), seconds, cpuSeconds, peakBytes };
    });
    return this.runOf(pid, ending, helper.mark, helper.pid);
  }

  private startDirectly(seed: number): Run {
    const files = this.streams.map((path, i) => openSync(path, i === 0 ? "r" : "w"));
    try {
      const mark = newMark(this.children.mark);
      const start = performance.now();
      const child = this.children.spawn({ ...this.invocation, env: { PLANARLAB_SEED: String(seed) } }, files, mark);
      const ending = new Promise<Ending>((resolve, reject) => {
        child.on("error", (error) => reject(new ProcessFault(`it cannot be started: ${messageOf(error)}`)));
        child.on("exit", (status, signal) => {
          const seconds = (performance.now() - start) / 1000;
          resolve({ end: signal ?? status ?? 0, seconds, cpuSeconds: Number.NaN, peakBytes: Number.NaN });
        });
      });
      return this.runOf(child.pid as number, ending, mark);
    } finally {
      for (const file of files) closeSync(file);
    }
  }

  private runOf(pid: number, ending: Promise<Ending>, mark: string, spared?: number): Run {
    return {
      ending: ending.finally(() => this.children.release(pid)),
      kill: (): void => {
        this.children.kill(pid);
        killMarked(mark, spared);
      },
    };
  }
}
