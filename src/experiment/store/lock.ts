import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { errorCode } from "../../files/error-code.js";
import { fileName } from "../../text/escape.js";

const CLAIM = /^\.lock~(?<host>[^~]*)~(?<pid>\d+)~(?<started>\d*)~/;
const HEARTBEAT_MS = 10_000;
/** A claim whose process cannot be seen is dead once it has been silent for this long. */
const SILENCE_MS = 300_000;
/** The same for a job that Slurm has restarted, and that so has good reason to expect its own old claim. */
const SILENCE_AFTER_REQUEUE_MS = 60_000;
const POLL_MS = 500;
/** Two contenders that come at once both step back, and try again this often. */
const ROUNDS = 5;

/** When a process started, where the system tells; "" if it only says that there is one; undefined if it is gone. */
function processStart(pid: number): string | undefined {
  const stat = `/proc/${pid}/stat`;
  try {
    if (process.platform !== "linux" || !existsSync(stat)) return process.kill(pid, 0) && "";
    const [state, ...fields] = readFileSync(stat, "utf8")
      .replace(/^.*\) /s, "")
      .split(" ");
    return state === "Z" ? undefined : fields[18];
  } catch (error) {
    return errorCode(error) === "EPERM" ? "" : undefined;
  }
}

interface Claim {
  readonly path: string;
  readonly host: string;
  readonly pid: string;
  readonly started: string;
}

function lastHeard({ path }: Claim): number {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

function isForeign({ host }: Claim): boolean {
  return host !== fileName(hostname());
}

/** The start of a process sees through reused numbers. Where that is unknown, the heartbeat decides. */
function isAlive(claim: Claim): boolean {
  const start = isForeign(claim) ? "" : processStart(Number(claim.pid));
  if (start !== "") return start === claim.started;
  const isRequeued = Number(process.env.SLURM_RESTART_COUNT) > 0;
  return Date.now() - lastHeard(claim) < (isRequeued ? SILENCE_AFTER_REQUEUE_MS : SILENCE_MS);
}

/** A living claim on the folder other than our own, if there is one. Dead ones are removed. */
function findRival(directory: string, own: string): Claim | undefined {
  let rival: Claim | undefined;
  for (const name of readdirSync(directory)) {
    const fields = name === own ? undefined : CLAIM.exec(name)?.groups;
    const claim = fields && ({ ...fields, path: join(directory, name) } as Claim);
    if (claim && isAlive(claim)) rival = claim;
    else if (claim) rmSync(claim.path, { force: true });
  }
  return rival;
}

/** Nobody watches a batch job, so it waits until a claim from another node shows life or counts as dead. */
async function waitInBatchJob(rival: Claim): Promise<void> {
  if (!process.env.SLURM_JOB_ID || !isForeign(rival)) return;
  for (const heard = lastHeard(rival); isAlive(rival) && lastHeard(rival) === heard; ) await sleep(POLL_MS);
}

/**
 * One writer to a folder. Each contender leaves a claim of its own and then looks for others, so two can never both
 * win. Lock libraries wait for a dead owner's lock to age; this one lets a killed run resume at once.
 */
export class FolderLock {
  /** When it was taken, by the clock of the folder's file system. */
  readonly acquired: number;
  private readonly path: string;
  private readonly heartbeat: NodeJS.Timeout;

  private constructor(path: string) {
    this.path = path;
    this.acquired = statSync(path).mtimeMs;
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
    for (let round = 1; ; round++) {
      writeFileSync(join(directory, own), "");
      const rival = findRival(directory, own);
      if (!rival) return new FolderLock(join(directory, own));
      rmSync(join(directory, own), { force: true });
      if (round === ROUNDS) {
        throw new Error(
          `${directory} is in use by another planarlab (process ${rival.pid} on ${rival.host}); wait for it, or stop it`,
        );
      }
      if (round === 1) await waitInBatchJob(rival);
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
