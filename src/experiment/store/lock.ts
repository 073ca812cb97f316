import { randomBytes } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { errorCode } from "../../files/error-code.js";
import { fileName } from "../../text/escape.js";

const CLAIM = /^\.lock~(?<host>[^~]*)~(?<pid>\d+)~(?<started>\d*)~/;
const HEARTBEAT_MS = 10_000;
/** A claim from another machine is dead once it has been silent for this long. */
const SILENCE_MS = 300_000;

/** When a process started, where the system tells; undefined if it is gone. This sees through reused numbers. */
function processStart(pid: number): string | undefined {
  try {
    const [state, ...fields] = readFileSync(`/proc/${pid}/stat`, "utf8")
      .replace(/^.*\) /s, "")
      .split(" ");
    return state === "Z" ? undefined : fields[18];
  } catch {
    try {
      process.kill(pid, 0);
      return "";
    } catch (error) {
      return errorCode(error) === "EPERM" ? "" : undefined;
    }
  }
}

function isAlive(path: string, { host, pid, started }: Record<string, string>): boolean {
  if (host === fileName(hostname())) return ["", started].includes(processStart(Number(pid)) ?? "gone");
  return Date.now() - (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0) < SILENCE_MS;
}

/**
 * One writer to a folder. Each contender leaves a claim of its own and then looks for others, so two can never both
 * win. Lock libraries wait for a dead owner's lock to age; this one lets a killed run resume at once.
 */
export class FolderLock {
  private readonly path: string;
  private readonly heartbeat: NodeJS.Timeout;

  private constructor(path: string) {
    this.path = path;
    this.heartbeat = setInterval(() => this.touch(), HEARTBEAT_MS).unref();
  }

  static async acquire(directory: string): Promise<FolderLock> {
    mkdirSync(directory, { recursive: true });
    const own = [
      ".lock",
      fileName(hostname()),
      process.pid,
      processStart(process.pid),
      randomBytes(4).toString("hex"),
    ].join("~");
    for (let round = 0; ; round++) {
      writeFileSync(join(directory, own), "");
      let rival: Record<string, string> | undefined;
      for (const name of readdirSync(directory)) {
        const claim = name === own ? undefined : CLAIM.exec(name)?.groups;
        if (claim && isAlive(join(directory, name), claim)) rival = claim;
        else if (claim) rmSync(join(directory, name), { force: true });
      }
      if (!rival) return new FolderLock(join(directory, own));
      rmSync(join(directory, own), { force: true });
      if (round === 4) {
        throw new Error(
          `${directory} is in use by another planarlab (process ${rival.pid} on ${rival.host}); wait for it, or stop it`,
        );
      }
      await sleep(10 + 60 * Math.random());
    }
  }

  /** Shows that the owner lives. Returns false if the claim has been taken away. */
  private touch(): boolean {
    try {
      utimesSync(this.path, new Date(), new Date());
      return true;
    } catch {
      return false;
    }
  }

  /** Call before writing. */
  confirm(): void {
    if (!this.touch()) throw new Error("the result folder was removed, or taken over by another run");
  }

  release(): void {
    clearInterval(this.heartbeat);
    rmSync(this.path, { force: true });
  }
}
