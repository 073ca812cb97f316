import type { ChildProcess } from "node:child_process";
import type { Readable, Writable } from "node:stream";
import { messageOf } from "../text/error.js";
import { type Children, type Invocation, killMarked, newMark } from "./children.js";
import { describeEnd, FLOODED, MOST_OUTPUT_BYTES, ProcessFault, TAIL_BYTES } from "./faults.js";
import { awaitWithin } from "./time-limit.js";

/** So much of what a process prints for one request is kept to be shown. */
const SHOWN_BYTES = 100_000;
/** A process gets this long to tidy up when its input ends. */
const SECONDS_TO_END = 2;
const NEWLINE = 10;

/** The standard input and output of a process; or descriptor 3 in both directions, which leaves it our own output. */
export type Channel = "standard" | "extra";

/** A process that answers each request with a line. */
export class LineProcess {
  readonly mark: string;
  private readonly children: Children;
  private readonly child: ChildProcess;
  private readonly input: Writable;
  private readonly closed: Promise<void>;
  /** What it has answered that has not been taken. The first `searched` chunks hold no end of a line. */
  private unread: Buffer[] = [];
  private searched: number = 0;
  /** Its messages: the start of those that have not been taken, their length, and the end of the latest. */
  private printed: Buffer[] = [];
  private printedBytes: number = 0;
  private tail: Buffer = Buffer.alloc(0);
  private bytesSinceAnswer: number = 0;
  private fault: string | undefined;
  private wake: () => void = () => undefined;

  constructor(children: Children, invocation: Invocation, channel: Channel = "standard") {
    this.children = children;
    this.mark = newMark(children.mark);
    const isExtra = channel === "extra";
    const child = children.spawn(invocation, isExtra ? ["ignore", "inherit", "pipe", "overlapped"] : "pipe", this.mark);
    this.child = child;
    this.input = (child.stdio[isExtra ? 3 : 0] as Writable).on("error", () => undefined);
    (child.stdio[isExtra ? 3 : 1] as Readable).on("data", (chunk: Buffer) => this.hear(chunk));
    child.stderr?.on("data", (chunk: Buffer) => this.overhear(chunk));
    child.on("error", (error) => this.fail(`it cannot be started: ${messageOf(error)}`));
    child.on("exit", () => {
      children.release(this.pid);
      killMarked(this.mark);
      // A descendant that could not be found may hold the pipes open.
      setTimeout(() => child.stdio.map((stream) => stream?.destroy()), 1000).unref();
    });
    this.closed = new Promise((resolve) =>
      child.on("close", (status, signal) => {
        this.fail(describeEnd(signal ?? status ?? 0, this.tail.toString()));
        resolve();
      }),
    );
  }

  get pid(): number {
    return this.child.pid as number;
  }

  get isAlive(): boolean {
    return this.fault === undefined;
  }

  send(request: string | Uint8Array): void {
    this.tail = this.tail.subarray(0, 0);
    this.input.write(request);
  }

  /** The next line that is not blank, if it has come. */
  takeLine(): string | undefined {
    while (this.searched < this.unread.length) {
      const chunk = this.unread[this.searched++];
      const end = chunk.indexOf(NEWLINE);
      if (end < 0) continue;
      const whole = this.unread.splice(0, this.searched, chunk.subarray(end + 1));
      this.searched = 0;
      const line = Buffer.concat([...whole.slice(0, -1), chunk.subarray(0, end)])
        .toString()
        .trim();
      if (line === "") continue;
      this.bytesSinceAnswer = 0;
      return line;
    }
    return undefined;
  }

  /** Waits for that line. Throws a `ProcessFault` if none can come, and `OutOfTime` after so many seconds. */
  async nextLine(seconds: number = Infinity): Promise<string> {
    return awaitWithin(
      seconds,
      new Promise((resolve, reject) => {
        this.wake = (): void => {
          const line = this.takeLine();
          if (line === undefined && this.isAlive) return;
          this.wake = (): void => undefined;
          if (line === undefined) reject(new ProcessFault(this.fault));
          else resolve(line);
        };
        this.wake();
      }),
    );
  }

  /** What it has written to standard error since the last call. */
  takePrinted(): string {
    const left = this.printedBytes - SHOWN_BYTES;
    const text = Buffer.concat(this.printed).subarray(0, SHOWN_BYTES).toString();
    this.printed = [];
    this.printedBytes = 0;
    return left > 0 ? `${text}\n(${left} more bytes are not shown.)\n` : text;
  }

  /** Kills it with all its children. */
  kill(): Promise<void> {
    this.children.kill(this.pid);
    return this.closed;
  }

  /** Ends its input, and kills it unless it then ends by itself. */
  close(): Promise<void> {
    this.input.end();
    return awaitWithin(SECONDS_TO_END, this.closed).catch(() => this.kill());
  }

  private hear(chunk: Buffer): void {
    if (!this.admits(chunk)) return;
    this.unread.push(chunk);
    this.wake();
  }

  private overhear(chunk: Buffer): void {
    if (!this.admits(chunk)) return;
    if (this.printedBytes < SHOWN_BYTES) this.printed.push(chunk);
    this.printedBytes += chunk.length;
    this.tail = Buffer.concat([this.tail, chunk.subarray(-TAIL_BYTES)]).subarray(-TAIL_BYTES);
  }

  private admits({ length }: Buffer): boolean {
    this.bytesSinceAnswer += length;
    if (this.bytesSinceAnswer <= MOST_OUTPUT_BYTES) return true;
    this.fail(FLOODED);
    void this.kill();
    return false;
  }

  private fail(fault: string): void {
    this.fault ??= fault;
    this.wake();
  }
}
