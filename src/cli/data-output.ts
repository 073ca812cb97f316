import { accessSync, closeSync, constants, existsSync, openSync, writeSync } from "node:fs";
import { createRequire } from "node:module";
import { runInNewContext } from "node:vm";
import { DESCRIPTORS, destinationOf } from "../files/destination.js";
import { errorCode } from "../files/error-code.js";
import { isInput } from "../files/inputs.js";
import { pause } from "../files/pause.js";
import { PARTIAL_SUFFIX, Replacement } from "../files/replacement.js";
import { InputError, messageOf } from "../text/error.js";

const FLUSH_BYTES = 1 << 16;
const FLUSH_MS = 50;

/** The files that are being written, and have not yet taken their places. */
const unfinished = new Set<Replacement>();

/** Runs a step towards writing a path, and names the path in any complaint. */
export function towardsWriting<T>(path: string | undefined, step: () => T): T {
  try {
    return step();
  } catch (error) {
    const cause = errorCode(error) === "EBADF" ? "it is not open for writing" : messageOf(error);
    throw new InputError(`cannot write ${path === undefined || path === "-" ? "standard output" : path}: ${cause}`);
  }
}

/** Throws an `InputError` if the shell has pointed standard output at an input. */
export function checkStandardOutput(): void {
  if (isInput(DESCRIPTORS.output))
    throw new InputError("cannot write standard output: it is also the input; send it to another file");
}

/**
 * A file or standard output. It writes synchronously, so a slow reader holds the sampler back and memory stays flat.
 * A file appears only when it is closed, and is compressed if its name ends in `.gz`. Use it inside `writingFiles`.
 */
export class DataOutput {
  private readonly file: number;
  /** Whether the file was open before, and so stays open. */
  private isBorrowed: boolean = false;
  private replacement: Replacement | undefined;
  private replacesOld: boolean = false;
  private readonly isCompressed: boolean;
  private chunks: Uint8Array[] = [];
  private bytes: number = 0;
  private lastFlush: number = -Infinity;

  constructor(path: string | undefined) {
    this.isCompressed = /\.gz$/i.test(path ?? "");
    if (path === undefined || path === "-") checkStandardOutput();
    this.file = towardsWriting(path, () => this.open(path));
  }

  write(chunk: Uint8Array | string): void {
    const bytes = typeof chunk === "string" ? Buffer.from(chunk) : chunk;
    this.chunks.push(bytes);
    this.bytes += bytes.length;
    if (this.bytes >= FLUSH_BYTES) this.flush();
  }

  /** Call between graphs, so that the reader of slow ones need not wait for a full buffer. */
  flushIfDue(): void {
    if (!this.replacement && performance.now() - this.lastFlush >= FLUSH_MS) this.flush();
  }

  close(): void {
    this.flush();
    if (this.replacement) {
      this.replacement.commit({ sync: this.replacesOld });
      unfinished.delete(this.replacement);
    } else if (!this.isBorrowed) closeSync(this.file);
  }

  private open(path: string | undefined): number {
    const destination = destinationOf(path);
    if (isInput(destination.kind === "descriptor" ? destination.descriptor : destination.path))
      throw new Error("it is also the input; give --out another name");
    if (destination.kind === "stream") return openSync(destination.path, destination.flags);
    if (destination.kind === "descriptor") {
      this.isBorrowed = true;
      // Writing nothing shows at once whether a descriptor that the user named can be written.
      if (destination.descriptor !== DESCRIPTORS.output) writeSync(destination.descriptor, "");
      return destination.descriptor;
    }
    const target = destination.path;
    this.replacesOld = existsSync(target);
    if (this.replacesOld) accessSync(target, constants.W_OK);
    this.replacement = new Replacement(target, `${target}.${process.pid}${PARTIAL_SUFFIX}`);
    unfinished.add(this.replacement);
    return this.replacement.file;
  }

  private flush(): void {
    const plain = Buffer.concat(this.chunks);
    // Pieces that are compressed one by one make a valid gzip file.
    const data: Buffer = this.isCompressed ? createRequire(import.meta.url)("node:zlib").gzipSync(plain) : plain;
    [this.chunks, this.bytes, this.lastFlush] = [[], 0, performance.now()];
    for (let done = 0; done < data.length; ) {
      try {
        done += writeSync(this.file, data, done);
      } catch (error) {
        if (errorCode(error) !== "EAGAIN") throw error;
        pause(1);
      }
    }
  }
}

/**
 * Runs synchronous work that writes to `out`. After an error or Ctrl-C, unfinished files are removed. A signal handler
 * would wait for the work to end, so this uses the engine's own watchdog.
 */
export function writingFiles(out: string | undefined, work: () => void): void {
  let isInterrupted = false;
  try {
    // A write to a full pipe never returns to the engine, so there Ctrl-C keeps its usual effect.
    if (towardsWriting(out, () => destinationOf(out)).kind !== "file") work();
    else runInNewContext("work()", { work }, { breakOnSigint: true, displayErrors: false });
  } catch (error) {
    isInterrupted = errorCode(error) === "ERR_SCRIPT_EXECUTION_INTERRUPTED";
    if (!isInterrupted) throw error;
  } finally {
    for (const replacement of unfinished) replacement.abandon();
  }
  if (isInterrupted) process.kill(process.pid, "SIGINT");
}

/** The same for work that waits on other processes, between whose steps a signal handler can run. */
export async function writingFilesAsync(out: string | undefined, work: () => Promise<void>): Promise<void> {
  const abandon = (): void => {
    for (const replacement of unfinished) replacement.abandon();
  };
  const end = (signal: NodeJS.Signals): void => {
    abandon();
    process.kill(process.pid, signal);
  };
  const signals = towardsWriting(out, () => destinationOf(out)).kind === "file" ? ["SIGINT", "SIGTERM"] : [];
  for (const signal of signals) process.once(signal, end);
  try {
    await work();
  } finally {
    abandon();
    for (const signal of signals) process.off(signal, end);
  }
}
