// Child processes that end with their owner, however that ends, and take their own children with them.

import { type ChildProcess, type StdioOptions, spawn, spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";

/**
 * A child leads a process group, but its descendants may leave that. So they also inherit a mark in this variable,
 * by which Linux can find them. A mark begins with that of its owner.
 */
const MARK = "PLANARLAB_PROCESS";
const IS_WINDOWS = process.platform === "win32";

/**
 * Reads lines of process groups until its owner is gone, even by `kill -9`. It then kills the groups of the last line
 * and all processes with the mark $1, and removes the folder $2.
 */
const GUARDIAN = `while read -r line; do groups=$line; done
for group in $groups; do kill -s KILL -- "-$group"; done
for file in $(grep -lsF "$1" /proc/[0-9]*/environ); do file=\${file%/*}; kill -s KILL "\${file##*/}"; done
rm -rf "$2"`;

export function newMark(owner: string = process.env[MARK] ?? ""): string {
  return `${owner}${randomBytes(6).toString("hex")}.`;
}

/** Sends SIGKILL to a process, or to a group by its negative number. Returns whether there was one. */
function signal(pid: number): boolean {
  try {
    return process.kill(pid, "SIGKILL");
  } catch {
    return false;
  }
}

function hasMark(pid: string, mark: string): boolean {
  try {
    return readFileSync(`/proc/${pid}/environ`).includes(`${MARK}=${mark}`);
  } catch {
    return false;
  }
}

/** Kills every process whose mark begins with this one, but for one that is spared. Only Linux can tell them. */
export function killMarked(mark: string, spared?: number): void {
  if (process.platform !== "linux") return;
  const seen = new Set([String(spared)]);
  // A process may start another before the signal reaches it.
  for (let before = 0; before < seen.size; ) {
    before = seen.size;
    for (const pid of readdirSync("/proc"))
      if (/^\d+$/.test(pid) && !seen.has(pid) && hasMark(pid, mark) && signal(Number(pid))) seen.add(pid);
  }
}

/** A program, as its file and its arguments. No shell reads them. */
export interface Invocation {
  readonly words: readonly string[];
  readonly cwd?: string;
  /** Beside the variables of this process. */
  readonly env?: Readonly<Record<string, string>>;
}

/** The processes of one owner, and a scratch folder for them. */
export class Children {
  readonly mark: string;
  private readonly scratch: string = join(tmpdir(), `planarlab-${randomBytes(8).toString("hex")}`);
  private readonly groups: Set<number> = new Set();
  private guardian: ChildProcess | undefined;
  private guarded: Promise<unknown> | undefined;
  private isClosed: boolean = false;

  constructor(ownerMark?: string) {
    this.mark = newMark(ownerMark);
  }

  /** A new folder, which is removed at the end. */
  folder(): string {
    this.guard();
    const path = join(this.scratch, randomBytes(4).toString("hex"));
    mkdirSync(path, { recursive: true, mode: 0o700 });
    return path;
  }

  /** Starts a program in a group of its own. Its `mark` must come from `newMark(this.mark)`. */
  spawn({ words, cwd, env }: Invocation, stdio: StdioOptions, mark: string): ChildProcess {
    this.guard();
    const child = spawn(words[0], words.slice(1), {
      cwd,
      env: { ...process.env, ...env, [MARK]: mark },
      stdio,
      detached: !IS_WINDOWS,
      windowsHide: true,
    });
    if (child.pid !== undefined) this.adopt(child.pid);
    return child;
  }

  /** Takes charge of the group that a process leads. */
  adopt(pid: number): void {
    this.groups.add(pid);
    this.tellGuardian();
  }

  /** Kills the group of a process that still runs. */
  kill(pid: number): void {
    if (!this.groups.has(pid)) return;
    if (IS_WINDOWS) spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"], { windowsHide: true });
    if (!signal(-pid)) signal(pid);
  }

  /** Kills what a process that has ended left in its group. */
  release(pid: number): void {
    if (!this.groups.delete(pid)) return;
    if (!IS_WINDOWS) signal(-pid);
    this.tellGuardian();
  }

  /** Kills all that still runs. No process can be started after this. */
  async close(): Promise<void> {
    this.isClosed = true;
    for (const pid of this.groups) this.kill(pid);
    this.guardian?.stdin?.end();
    await this.guarded;
    rmSync(this.scratch, { recursive: true, force: true, maxRetries: 5 });
  }

  /** Windows has no such shell, but ends the children of a Node process with it. */
  private guard(): void {
    if (this.isClosed) throw new Error("the programs were stopped");
    if (this.guardian || IS_WINDOWS) return;
    const guardian = spawn("/bin/sh", ["-c", GUARDIAN, "planarlab-guardian", `${MARK}=${this.mark}`, this.scratch], {
      env: { PATH: ["/usr/bin", "/bin", process.env.PATH].join(delimiter) },
      stdio: ["pipe", "ignore", "ignore"],
      detached: true,
    });
    guardian.stdin.on("error", () => undefined);
    this.guardian = guardian;
    this.guarded = new Promise((resolve) => guardian.on("exit", resolve).on("error", resolve));
  }

  private tellGuardian(): void {
    if (!this.isClosed) this.guardian?.stdin?.write(`${[...this.groups].join(" ")}\n`);
  }
}
