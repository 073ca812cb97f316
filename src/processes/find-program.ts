import { statSync } from "node:fs";
import { basename, resolve } from "node:path";
import which from "which";
import { InputError } from "../text/error.js";

/** Whether a word is a path, and not a name to look for on the PATH. */
export function isPath(word: string): boolean {
  return basename(word) !== word;
}

/** The file that a shell in this folder would run. Links are not followed, as a virtual environment depends on them. */
export function findProgram(word: string, folder: string = "."): string | undefined {
  const found = which.sync(isPath(word) ? resolve(folder, word) : word, { nothrow: true });
  return found === null ? undefined : resolve(found);
}

/** The same, or an `InputError` that says what to do. */
export function requireProgram(word: string, folder: string): string {
  const found = findProgram(word, folder);
  if (found) return found;
  const path = resolve(folder, word);
  const isThere = statSync(path, { throwIfNoEntry: false })?.isFile();
  if (!isPath(word))
    throw new InputError(
      `the program ${word} is not on the PATH; ${isThere ? `for the file of that name, write ./${word}` : "install it, or give its path"}`,
    );
  throw new InputError(
    isThere
      ? `${path} is not executable; use chmod +x, or put its interpreter before it`
      : `there is no program ${path}; build it, or correct its path`,
  );
}

/** The Python of a shell. A virtual environment of Windows has no python3. */
export function pythonOnPath(): string | undefined {
  const names = process.platform === "win32" ? ["python", "py"] : ["python3", "python"];
  return names.find((name) => findProgram(name));
}
