import { closeSync, mkdirSync, openSync, writeSync } from "node:fs";
import { dirname } from "node:path";
import { errorCode } from "../files/error-code.js";
import { InputError, messageOf } from "../text/error.js";
import { printable } from "../text/escape.js";

export const EXIT = { done: 0, failed: 1, badInput: 2, refuted: 3 } as const;

/** A message, on standard error. */
export function tell(message: string): void {
  process.stderr.write(`${printable(message)}\n`);
}

/** A result, on standard output. */
export function print(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

const FLUSH_BYTES = 1 << 16;
const FLUSH_MS = 50;

/** A file or standard output. It writes synchronously, so a slow reader holds the sampler back and memory stays flat. */
export class DataOutput {
  private readonly file: number;
  private chunks: Uint8Array[] = [];
  private bytes: number = 0;
  private lastFlush: number = -Infinity;

  constructor(path: string | undefined) {
    try {
      if (path !== undefined) mkdirSync(dirname(path), { recursive: true });
      this.file = path === undefined || path === "-" ? 1 : openSync(path, "w");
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
    if (performance.now() - this.lastFlush >= FLUSH_MS) this.flush();
  }

  close(): void {
    this.flush();
    if (this.file !== 1) closeSync(this.file);
  }

  private flush(): void {
    const data = Buffer.concat(this.chunks);
    [this.chunks, this.bytes, this.lastFlush] = [[], 0, performance.now()];
    for (let done = 0; done < data.length; ) {
      try {
        done += writeSync(this.file, data, done);
      } catch (error) {
        if (errorCode(error) !== "EAGAIN") throw error;
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
      }
    }
  }
}
