import { printable } from "../text/escape.js";
import { ProcessFault } from "./faults.js";
import type { LineProcess } from "./line-process.js";
import { awaitWithin, OutOfTime } from "./time-limit.js";

/** Makes the bytes of a request. */
export type Request = () => readonly Uint8Array[];

export interface Lifecycle {
  start(): LineProcess;
  /** Waits until a new process is ready for its first request. */
  greet(process: LineProcess): Promise<void>;
  /** Whether what it prints goes to our standard error. Otherwise that only serves to explain a crash. */
  readonly showsPrinted: boolean;
}

/** One process that serves many requests, and is replaced after a fault. */
export class KeptProcess {
  private readonly lifecycle: Lifecycle;
  private process: LineProcess | undefined;
  private hasServed: boolean = false;
  /** The requests that the process has been sent, and that nobody has asked for yet. */
  private ahead: number = 0;

  constructor(lifecycle: Lifecycle) {
    this.lifecycle = lifecycle;
  }

  /** The process. If there is none it is started, and has so many seconds for that. */
  async ready(seconds: number = Infinity): Promise<LineProcess> {
    if (this.process?.isAlive) return this.process;
    const process = this.lifecycle.start();
    this.process = process;
    this.hasServed = false;
    this.ahead = 0;
    try {
      await this.watch(process, () => awaitWithin(seconds, this.lifecycle.greet(process)));
    } catch (error) {
      throw error instanceof OutOfTime ? new Error("it took too long to start") : error;
    }
    return process;
  }

  /** Makes one request. */
  async ask<T>(exchange: (process: LineProcess) => Promise<T>): Promise<T> {
    const process = await this.ready();
    const { hasServed } = this;
    this.hasServed = true;
    try {
      return await this.watch(process, () => exchange(process));
    } catch (error) {
      if (error instanceof ProcessFault) error.mayBeOfEarlier = hasServed;
      throw error;
    }
  }

  /** Sends the requests that will be made next, so that the process need not wait for each. A fault drops those left. */
  sendAhead(requests: readonly Request[]): void {
    this.process?.send(Buffer.concat(requests.flatMap((request) => request())));
    this.ahead = requests.length;
  }

  /** Asks with a request that may have been sent ahead. */
  request<T>(request: Request, read: (process: LineProcess) => Promise<T>): Promise<T> {
    return this.ask((process) => {
      if (this.ahead > 0) this.ahead--;
      else process.send(Buffer.concat(request()));
      return read(process);
    });
  }

  /** Lets the process end. Returns any lines that it wrote meanwhile. */
  async close(): Promise<string[]> {
    const { process } = this;
    this.process = undefined;
    if (!process) return [];
    await process.close();
    await this.showPrinted(process);
    const lines: string[] = [];
    for (let line = process.takeLine(); line !== undefined && lines.length < 1000; line = process.takeLine())
      lines.push(line);
    return lines;
  }

  /** After any error the process is in an unknown state, and so is killed. */
  private async watch<T>(process: LineProcess, work: () => Promise<T>): Promise<T> {
    try {
      const result = await work();
      await this.showPrinted(process);
      return result;
    } catch (error) {
      this.process = undefined;
      await process.kill();
      throw error;
    }
  }

  private async showPrinted(child: LineProcess): Promise<void> {
    const text = child.takePrinted();
    if (text !== "" && this.lifecycle.showsPrinted)
      await new Promise((resolve) => process.stderr.write(printable(text.replaceAll("\r", "")), resolve));
  }
}
