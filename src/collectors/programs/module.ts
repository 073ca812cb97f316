// The collectors of a user's module. They run in `experiment/run/module-host.ts`, where no fault reaches the run.

import { fileURLToPath } from "node:url";
import { serialize } from "node:v8";
import type { Children } from "../../processes/children.js";
import { ProcessFault } from "../../processes/faults.js";
import { KeptProcess } from "../../processes/kept-process.js";
import { LineProcess } from "../../processes/line-process.js";
import { countdown } from "../../processes/time-limit.js";
import { PACKAGE_ROOT } from "../../version.js";
import type { Collected, Named } from "../collector.js";
import type { StoredCollector } from "../record.js";
import { EditedError, type Subject } from "./session.js";

/** It travels as its length in four bytes, and then in V8's own format. */
export interface HostRequest extends Subject {
  readonly collector: string;
}

/** A fault of a graph whose answer has gone. */
export interface LateFault {
  readonly collector: string;
  readonly place: string;
  readonly cause: string;
}

/** A line of JSON. The first has the hash of each collector's code, by its name. */
export interface HostAnswer {
  readonly codes?: Readonly<Record<string, string | undefined>>;
  readonly collected?: Collected;
  readonly error?: string;
  readonly late?: LateFault;
}

function encodeRequest(collector: string, { graph, key, place }: Subject): Uint8Array[] {
  const body = serialize({ collector, key, place, graph: { ...graph } } satisfies HostRequest);
  const length = Buffer.alloc(4);
  length.writeUInt32LE(body.length);
  return [length, body];
}

export class ModuleHost {
  private readonly collectors: readonly StoredCollector[];
  private readonly process: KeptProcess;
  private readonly onLateFault: (fault: LateFault) => void;

  constructor(
    file: string,
    collectors: readonly StoredCollector[],
    children: Children,
    onLateFault: (fault: LateFault) => void,
  ) {
    this.collectors = collectors;
    this.onLateFault = onLateFault;
    const host = fileURLToPath(new URL("dist/experiment/run/module-host.js", PACKAGE_ROOT));
    this.process = new KeptProcess({
      start: () => new LineProcess(children, { words: [process.execPath, host, file] }, "extra"),
      greet: async (child) => {
        const { codes, error } = await this.nextAnswer(child, () => Infinity);
        if (!codes) throw new Error(error);
        const edited = collectors.find(({ name, code }) => codes[name] !== code);
        if (edited) throw new EditedError(edited.name);
      },
      showsPrinted: true,
    });
  }

  ready(seconds: number): Promise<unknown> {
    return this.process.ready(seconds);
  }

  sendAhead(subjects: readonly Subject[]): void {
    const requests = subjects.flatMap((subject) =>
      this.collectors.map(
        ({ name }) =>
          () =>
            encodeRequest(name, subject),
      ),
    );
    this.process.sendAhead(requests);
  }

  async ask(subject: Subject, seconds: number, { name }: Named): Promise<Collected> {
    const left = countdown(seconds);
    const { collected, error } = await this.process
      .request(
        () => encodeRequest(name, subject),
        (child) => this.nextAnswer(child, left),
      )
      .catch((fault: unknown) => {
        if (fault instanceof ProcessFault) fault.message = `its worker crashed: ${fault.message}`;
        throw fault;
      });
    if (!collected) throw new Error(error);
    return collected;
  }

  async close(): Promise<void> {
    for (const line of await this.process.close()) {
      const { late }: HostAnswer = JSON.parse(line);
      if (late) this.onLateFault(late);
    }
  }

  private async nextAnswer(child: LineProcess, left: () => number): Promise<HostAnswer> {
    for (;;) {
      const answer: HostAnswer = JSON.parse(await child.nextLine(left()));
      if (!answer.late) return answer;
      this.onLateFault(answer.late);
    }
  }
}
