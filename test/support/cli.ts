import { spawn } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

export const ROOT = fileURLToPath(new URL("../../", import.meta.url));
export const MAIN = join(ROOT, "dist/planarlab.js");

/** The URL by which a module outside the project imports a compiled file. */
export function builtUrl(path) {
  return pathToFileURL(join(ROOT, "dist", path)).href;
}

const folders = [];

export function removeScratch() {
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
}

/** A new folder with these files in it, removed after the tests of the file. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "planarlab-"));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

/** Starts a program. `done` gives its status and output. */
export function start(command, words, { input, ...options } = {}) {
  const child = spawn(command, words, options);
  const [out, err] = [child.stdout, child.stderr].map((stream) => {
    const chunks = [];
    stream.on("data", (chunk) => chunks.push(chunk));
    return chunks;
  });
  child.stdin.on("error", () => undefined).end(input);
  const done = new Promise((resolve, reject) => {
    child.on("error", reject).on("close", (status, signal) => {
      const bytes = Buffer.concat(out);
      resolve({ status, signal, bytes, stdout: bytes.toString(), stderr: Buffer.concat(err).toString() });
    });
  });
  return { child, done };
}

/** Runs a program that must succeed, and returns its output. */
export async function succeed(command, words, options) {
  const result = await start(command, words, options).done;
  if (result.status !== 0)
    throw new Error(`${command} ${words.join(" ")} ended with ${result.status}:\n${result.stderr}${result.stdout}`);
  return result;
}

/** Runs the command in a folder. Words are split at spaces, unless they come as a list. */
export function planarlab(cwd, words, env = {}) {
  return start(process.execPath, [MAIN, ...(Array.isArray(words) ? words : words.split(" "))], {
    cwd,
    env: { ...process.env, ...env },
  }).done;
}

export function read(...path) {
  return readFileSync(join(...path), "utf8");
}

export function manifestOf(...folder) {
  return JSON.parse(read(...folder, "manifest.json"));
}

export function readCsv(...path) {
  const [header, ...rows] = read(...path)
    .trimEnd()
    .split("\n")
    .map((line) => line.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/));
  return rows.map((row) => Object.fromEntries(header.map((name, i) => [name, row[i]])));
}

/** The tables of a result folder, with the seconds left out. */
export function tables(...path) {
  return {
    samples: readCsv(...path, "samples.csv").map(({ seconds, ...row }) => row),
    degrees: read(...path, "degrees.csv"),
  };
}
