import { printable } from "../text/escape.js";
import { ProcessFault } from "./faults.js";
import type { LineProcess } from "./line-process.js";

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

  constructor(lifecycle: Lifecycle) {
    this.lifecycle = lifecycle;
  }

  /** The process, which is started if there is none. */
  async ready(): Promise<LineProcess> {
    if (this.process?.isAlive) return this.process;
    const process = this.lifecycle.start();
    this.process = process;
    this.hasServed = false;
    await this.watch(process, () => this.lifecycle.greet(process));
    return process;
  }

  /** Makes one request. An earlier one may have caused a fault, so only that of a fresh process counts against this. */
  async ask<T>(exchange: (process: LineProcess) => Promise<T>): Promise<T> {
    const process = await this.ready();
    const isFresh = !this.hasServed;
    this.hasServed = true;
    try {
      return await this.watch(process, () => exchange(process));
    } catch (error) {
      if (isFresh || !(error instanceof ProcessFault)) throw error;
      return this.ask(exchange);
    }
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
