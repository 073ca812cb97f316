// What tells one version of a command from another.

import { readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { findProgram, isPath } from "../../processes/find-program.js";
import { digest } from "../stored.js";
import type { CommandProgram } from "./program.js";

/** A larger file counts by its length alone. */
const MOST_HASHED_BYTES = 5e8;

/** The length and the time of change of a file. It is empty if the word names none. */
export function stampOf({ folder }: CommandProgram, word: string): string {
  try {
    const stats = statSync(resolve(folder, word));
    return stats.isFile() ? `${stats.size} ${stats.mtimeMs}` : "";
  } catch {
    return "";
  }
}

/** The files that a command names: its program if that is given by a path, its arguments, and their values after `=`. */
export function namedFiles(program: CommandProgram): string[] {
  const [first, ...rest] = program.words;
  // Windows finds ./solve as solve.exe.
  const ending = findProgram(first, program.folder)?.slice(resolve(program.folder, first).length) ?? "";
  const words = [...(isPath(first) ? [first + ending] : []), ...rest.map((word) => word.replace(/^[\w-]+=/, ""))];
  return [...new Set(words)].filter((word) => stampOf(program, word) !== "");
}

/** A hash of the words and settings of a command, and of the content of these files. */
export function codeOf(program: CommandProgram, files: readonly string[]): string {
  const { kind, words, input, timeout, folder } = program;
  const contents = files.map((file) => {
    const [size] = stampOf(program, file).split(" ");
    return size === "" || Number(size) > MOST_HASHED_BYTES ? size : digest(readFileSync(resolve(folder, file)));
  });
  return digest(JSON.stringify([kind, words, input, timeout, contents]));
}
