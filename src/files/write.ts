import { closeSync, fsyncSync, mkdirSync, openSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

export const PARTIAL_SUFFIX = ".partial";
const BATCH_CHARACTERS = 1 << 18;

/** Writes the chunks beside the file and renames, so that a reader sees the old content or the new, never a part. */
export function writeAtomically(path: string, content: string | Iterable<string | Uint8Array>): void {
  const partial = path + PARTIAL_SUFFIX;
  mkdirSync(dirname(path), { recursive: true });
  const file = openSync(partial, "w");
  try {
    let text = "";
    for (const chunk of typeof content === "string" ? [content] : content) {
      if (typeof chunk === "string") text += chunk;
      if (typeof chunk === "string" && text.length < BATCH_CHARACTERS) continue;
      if (text !== "") writeFileSync(file, text);
      if (typeof chunk !== "string") writeFileSync(file, chunk);
      text = "";
    }
    writeFileSync(file, text);
    fsyncSync(file);
    renameSync(partial, path);
  } finally {
    closeSync(file);
    rmSync(partial, { force: true });
  }
}

export function writeJson(path: string, value: unknown): void {
  writeAtomically(path, `${JSON.stringify(value, null, 2)}\n`);
}
