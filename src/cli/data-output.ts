import { accessSync, closeSync, constants, existsSync, openSync, statSync, writeSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, resolve } from "node:path";
import { runInNewContext } from "node:vm";
import { errorCode } from "../files/error-code.js";
import { truePath } from "../files/paths.js";
import { pause } from "../files/pause.js";
import { PARTIAL_SUFFIX, Replacement } from "../files/replacement.js";
import { InputError, messageOf } from "../text/error.js";
import { isWindowsDevice } from "../text/escape.js";

const STANDARD_OUTPUT = 1;
const FLUSH_BYTES = 1 << 16;
const FLUSH_MS = 50;

/** Whether the path names a pipe, a device or an open file of this process, and so cannot be replaced. */
function isStream(path: string): boolean {
  if (isWindowsDevice(basename(path)) || /^(\/dev\/(std|fd\/)|\/proc\/|\\\\\.\\)/.test(resolve(path))) return true;
  return existsSync(path) && !statSync(path).isFile();
}

/** The files that are being written, and have not yet taken their places. */
const unfinished = new Set<Replacement>();
/** The true paths of the files that the command reads. */
const spared = new Set<string>();

/** Keeps the command from writing over these files. They may hold weights, comments or graphs that it drops. */
export function spareInputs(files: readonly string[]): void {
  for (const file of files) if (file !== "-" && !isStream(file)) spared.add(truePath(file));
}

/**
 * A file or standard output. It writes synchronously, so a slow reader holds the sampler back and memory stays flat.
 * A file appears only when it is closed, and is compressed if its name ends in `.gz`. Use it inside `writingFiles`.
 */
export class DataOutput {
  private readonly file: number = STANDARD_OUTPUT;
  private readonly replacement: Replacement | undefined;
  private readonly replacesOld: boolean = false;
  private readonly isCompressed: boolean;
  private chunks: Uint8Array[] = [];
  private bytes: number = 0;
  private lastFlush: number = -Infinity;

  constructor(path: string | undefined) {
    this.isCompressed = /\.gz$/i.test(path ?? "");
    if (path === undefined || path === "-") return;
    try {
      if (isStream(path)) {
        this.file = openSync(path, "w");
        return;
      }
      const target = truePath(path);
      this.replacesOld = existsSync(target);
      if (this.replacesOld && spared.has(target)) throw new Error("it is also the input; give --out another name");
      if (this.replacesOld) accessSync(target, constants.W_OK);
      this.replacement = new Replacement(target, `${target}.${process.pid}${PARTIAL_SUFFIX}`);
      this.file = this.replacement.file;
      unfinished.add(this.replacement);
    } catch (error) {
      throw new InputError(`cannot write ${path}: ${messageOf(error)}`);
    }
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
    } else if (this.file !== STANDARD_OUTPUT) closeSync(this.file);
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
    if (out === undefined || out === "-" || isStream(out)) work();
    else runInNewContext("work()", { work }, { breakOnSigint: true, displayErrors: false });
  } catch (error) {
    isInterrupted = errorCode(error) === "ERR_SCRIPT_EXECUTION_INTERRUPTED";
    if (!isInterrupted) throw error;
  } finally {
    for (const replacement of unfinished) replacement.abandon();
  }
  if (isInterrupted) process.kill(process.pid, "SIGINT");
}
