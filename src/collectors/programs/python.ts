// A Python or Sage script, which `runner.py` serves. That file describes what passes between the two.

import { statSync } from "node:fs";
import { parse, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { PlanarGraph } from "../../graph/planar-graph.js";
import type { Children } from "../../processes/children.js";
import { findProgram, isPath, pythonOnPath } from "../../processes/find-program.js";
import { KeptProcess } from "../../processes/kept-process.js";
import { LineProcess } from "../../processes/line-process.js";
import { countdown } from "../../processes/time-limit.js";
import { InputError } from "../../text/error.js";
import { shellWord } from "../../text/escape.js";
import { PACKAGE_ROOT } from "../../version.js";
import { describeFound } from "../found.js";
import { digest } from "../stored.js";
import type { PythonProgram } from "./program.js";
import { type Answer, EditedError, type Session, type Subject, seedOf } from "./session.js";

const GREETING = "planarlab-runner ";
const OTHER_PYTHON = "name another Python with interpreter: or PLANARLAB_PYTHON";
/** A set of strings is ordered by their hashes, which would otherwise differ from one process to the next. */
const ENVIRONMENT = { PYTHONHASHSEED: "0", PYTHONIOENCODING: "utf-8:backslashreplace" };

interface Complaint {
  readonly error?: string;
  /** The module that could not be imported, and the Python that lacks it. */
  readonly missing?: string | null;
  readonly python?: string;
}

/** What the runner says of a script that it has loaded. */
export interface ScriptDescription {
  readonly code: string;
  readonly takesEmbedding: boolean;
  readonly kinds?: unknown;
  readonly ranges?: unknown;
}

/** The words that start the script's Python. Throws an `InputError` if there is no such program or script. */
export function interpreterOf({ interpreter, graph, folder, file }: PythonProgram): string[] {
  if (!statSync(resolve(folder, file), { throwIfNoEntry: false })?.isFile())
    throw new InputError(`there is no file ${resolve(folder, file)}`);
  const hasSage = graph === "sage" && findProgram("sage");
  const [name = hasSage ? "sage" : process.env.PLANARLAB_PYTHON || pythonOnPath(), ...options] = interpreter ?? [];
  if (name === undefined) throw new InputError(`there is no Python on the PATH; install Python 3, or ${OTHER_PYTHON}`);
  const found = findProgram(name, interpreter ? folder : ".");
  if (!found) {
    const source = interpreter ? "interpreter:" : "PLANARLAB_PYTHON";
    const fault = isPath(name) ? "is not an executable file" : "is not on the PATH";
    throw new InputError(`the interpreter ${name} ${fault}; install it, or correct ${source}`);
  }
  return [found, ...(parse(found).name === "sage" && options.length === 0 ? ["-python"] : options)];
}

function describeComplaint({ error, missing, python = "" }: Complaint, { graph }: PythonProgram): string {
  if (!missing) return error as string;
  const [name] = missing.split(".");
  const install =
    name === "sage" ? "install SageMath" : `install it, as by ${shellWord(python)} -m pip install ${name}`;
  const other = name === graph ? ". With graph: edges no package is needed" : "";
  return `${error}. ${python} lacks that package; ${install}, or ${OTHER_PYTHON}${other}`;
}

function bytesOf(array: Int32Array): Uint8Array {
  return new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
}

function encodeRequest({ n, m, offsets, targets }: PlanarGraph, seed: number, hasEmbedding: boolean): Uint8Array[] {
  const numbers = new Int32Array(4 + 2 * m);
  numbers.set([n, m, seed, Number(hasEmbedding)]);
  for (let u = 0, at = 4; u < n; u++) {
    for (let h = offsets[u]; h < offsets[u + 1]; h++) {
      if (targets[h] < u) continue;
      numbers[at++] = u;
      numbers[at++] = targets[h];
    }
  }
  return [numbers, ...(hasEmbedding ? [offsets, targets] : [])].map(bytesOf);
}

export class PythonSession implements Session {
  private readonly name: string;
  private readonly program: PythonProgram;
  private readonly process: KeptProcess;
  private script: ScriptDescription | undefined;

  /** `code` is the hash that the script must have, if that is known. */
  constructor(name: string, program: PythonProgram, children: Children, code?: string) {
    this.name = name;
    this.program = program;
    const { folder, file, graph } = program;
    const runner = fileURLToPath(new URL("dist/collectors/programs/runner.py", PACKAGE_ROOT));
    this.process = new KeptProcess({
      start: () => {
        const words = [...interpreterOf(program), runner, resolve(folder, file), graph];
        return new LineProcess(children, { words, cwd: folder, env: ENVIRONMENT });
      },
      greet: async (process) => {
        let line = "";
        while (!line.startsWith(GREETING)) line = await process.nextLine();
        const script: ScriptDescription & Complaint = JSON.parse(line.slice(GREETING.length));
        if (script.error) throw new Error(describeComplaint(script, program));
        this.script = { ...script, code: digest(graph, script.code) };
        if (code !== undefined && code !== this.script.code) throw new EditedError(name);
      },
      showsPrinted: true,
    });
  }

  async ready(seconds?: number): Promise<ScriptDescription> {
    await this.process.ready(seconds);
    return this.script as ScriptDescription;
  }

  sendAhead(subjects: readonly Subject[]): void {
    this.process.sendAhead(subjects.map((subject) => () => this.encode(subject)));
  }

  async ask(subject: Subject, seconds: number): Promise<Answer> {
    const left = countdown(seconds);
    const answer: Complaint & { found?: unknown } = await this.process.request(
      () => this.encode(subject),
      async (process) => JSON.parse(await process.nextLine(left())),
    );
    if (answer.error) throw new Error(describeComplaint(answer, this.program));
    const { found } = answer;
    if (typeof found === "number") return { found: { [parse(this.name).name.replace(/\W/g, "_")]: found } };
    if (typeof found === "object" && found !== null && !Array.isArray(found)) return { found: { ...found } };
    throw new Error(`collect returned ${describeFound(found)}, and not a dict such as {"size": 3}`);
  }

  close(): Promise<unknown> {
    return this.process.close();
  }

  private encode(subject: Subject): Uint8Array[] {
    const { graph } = subject;
    return encodeRequest(graph, seedOf(this.name, subject), !!this.script?.takesEmbedding && graph.planar !== false);
  }
}
