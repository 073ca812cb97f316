import { readFileSync, statSync } from "node:fs";
import { extname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { InputError, messageOf } from "../../input/error.js";
import { errorCode } from "../../input/files.js";
import { LIMITS } from "./experiment.js";
import type { Problem } from "./fields.js";
import { parseYaml } from "./yaml.js";

/** An experiment as it was written, not yet checked. */
export interface Source {
  /** The file, or nothing for an object that a program gave us. */
  readonly file?: string;
  readonly value: unknown;
  /** Problems found while reading it. */
  readonly problems: readonly Problem[];
  lineOf(path: readonly PropertyKey[]): number | undefined;
}

function isModule(file: string): boolean {
  return /\.[cm]?[jt]s$/i.test(file);
}

function readBytes(file: string): Buffer {
  try {
    const stats = statSync(file);
    if (stats.isDirectory()) throw new Error("it is a folder");
    if (stats.isCharacterDevice()) throw new Error("it is a device");
    if (stats.size > LIMITS.fileBytes) throw new Error(`an experiment file has at most ${LIMITS.fileBytes} bytes`);
    return readFileSync(file);
  } catch (error) {
    throw new InputError(
      `cannot read ${file}: ${errorCode(error) === "ENOENT" ? "there is no such file" : messageOf(error)}`,
    );
  }
}

/** UTF-8 or UTF-16, with or without a byte-order mark, and with any line ends. */
function decode(bytes: Buffer, file: string): string {
  const mark = bytes.subarray(0, 2).toString("hex");
  const encoding =
    mark === "fffe" || bytes[1] === 0 ? "utf-16le" : mark === "feff" || bytes[0] === 0 ? "utf-16be" : "utf-8";
  const text = new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, "\n");
  const bad = text.search(/[\uFFFD\0]/);
  if (bad < 0) return text;
  throw new InputError(`${file}:${lineAt(text, bad)}: this is not UTF-8 or UTF-16 text; save the file as UTF-8`);
}

function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split("\n").length;
}

/** The default export of a TypeScript or JavaScript module. */
async function importDefinition(file: string): Promise<unknown> {
  const { tsImport } = await import("tsx/esm/api");
  const module = await tsImport(pathToFileURL(resolve(file)).href, import.meta.url);
  // Outside an ES module package the exports come wrapped once more.
  return module.default?.default ?? module.default;
}

/** Reads a file, or wraps what a program gave us. */
export async function readSource(file: string | object): Promise<Source> {
  if (typeof file !== "string") return { value: file, problems: [], lineOf: () => undefined };
  const bytes = readBytes(file);
  const text = decode(bytes, file);
  if (!isModule(file)) return { file, ...parseYaml(text, file) };
  if (bytes.includes(0))
    throw new InputError(`${file}: Node reads code only as UTF-8, and this is UTF-16; save it as UTF-8`);
  if (/[A-Z]/.test(extname(file)))
    throw new InputError(`${file}: Node needs the ending ${extname(file).toLowerCase()} in small letters`);
  const value = await importDefinition(file).catch((error: unknown) => {
    throw new InputError(`cannot load ${file}: ${messageOf(error).split("\nRequire stack")[0]}`);
  });
  if (value === undefined) throw new InputError(`${file}: expected "export default defineExperiment({…})"`);
  // A module has no map from values to lines, so this looks for the keys of the path in turn.
  const lineOf = (path: readonly PropertyKey[]): number => {
    const start = Math.max(0, text.lastIndexOf("defineExperiment("));
    return lineAt(
      text,
      path.reduce(
        (at: number, key) => (typeof key === "string" ? Math.max(at, text.indexOf(`${key}:`, at)) : at),
        start,
      ),
    );
  };
  return { file, value, problems: [], lineOf };
}

const MOST_SHOWN = 50;

/** Throws one `InputError` that lists the problems, if there are any, each with its file, line and key. */
export function refuseProblems(source: Source, found: readonly Problem[]): void {
  const problems = [...source.problems, ...found].map((problem) => ({ ...problem, line: source.lineOf(problem.path) }));
  if (problems.length === 0) return;
  problems.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  const lines = problems.slice(0, MOST_SHOWN).map(({ path, message, line }) => {
    const keys = path.filter((key) => typeof key === "string").map((key) => key.slice(0, 60));
    const place = [source.file, line].filter((part) => part !== undefined).join(":");
    return [place, keys.join("."), message].filter((part) => part !== "").join(": ");
  });
  if (problems.length > MOST_SHOWN) lines.push(`and ${problems.length - MOST_SHOWN} more`);
  throw new InputError(lines.length === 1 ? lines[0] : `${problems.length} problems:\n${lines.join("\n")}`);
}
