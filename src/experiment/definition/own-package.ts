// A user's module that imports "planarlab" gets the one that runs it, whatever is installed around the module.

import { randomUUID } from "node:crypto";
import Module, { createRequire, register } from "node:module";
import { pathToFileURL } from "node:url";
import { PACKAGE_ROOT } from "../../version.js";
import { initialize, resolve } from "./own-package-hooks.js";

/** The parts of Node's CommonJS loader that find and load files. Node 20 has no public hook for `require`. */
interface CommonJsLoader {
  _resolveFilename(request: string, ...rest: unknown[]): string;
  _load(request: string, ...rest: unknown[]): unknown;
}

let providedToRequire: Promise<void> | undefined;

/** The file behind each name that this package exports. */
function exportedFiles(): Map<string, string> {
  const require = createRequire(new URL("package.json", PACKAGE_ROOT));
  const names = Object.keys(require("./package.json").exports).map((path) => `planarlab${path.slice(1)}`);
  return new Map(names.map((name) => [name, require.resolve(name)]));
}

async function provideToRequire(files: ReadonlyMap<string, string>): Promise<void> {
  const modules = new Map<string, unknown>();
  for (const [name, file] of files) if (file.endsWith(".js")) modules.set(name, await import(pathToFileURL(file).href));
  const loader = Module as unknown as CommonJsLoader;
  const resolveFilename = loader._resolveFilename.bind(loader);
  const load = loader._load.bind(loader);
  loader._resolveFilename = (request: string, ...rest: unknown[]): string =>
    resolveFilename(files.get(request) ?? request, ...rest);
  loader._load = (request: string, ...rest: unknown[]): unknown => modules.get(request) ?? load(request, ...rest);
}

/** Later releases of Node run hooks in the importing thread, and warn against the way of Node 20. */
function provideToImport(files: ReadonlyMap<string, string>): void {
  const { registerHooks } = Module as { registerHooks?: (hooks: object) => unknown };
  if (registerHooks) {
    initialize(files);
    registerHooks({ resolve });
  } else register(new URL("dist/experiment/definition/own-package-hooks.js", PACKAGE_ROOT), { data: files });
}

/**
 * Imports a TypeScript or JavaScript module through tsx, which would load a second copy of this package if it were asked
 * for it. That would cost every thread some seconds.
 */
export async function importWithOwnPackage(url: string): Promise<Record<string, unknown>> {
  const files = exportedFiles();
  providedToRequire ??= provideToRequire(files);
  const [forRequire, forImport] = await Promise.all([import("tsx/cjs/api"), import("tsx/esm/api"), providedToRequire]);
  const namespace = randomUUID();
  forRequire.register({ namespace });
  const tsx = forImport.register({ namespace });
  // The hooks that are registered last are asked first.
  provideToImport(files);
  return tsx.import(url, import.meta.url);
}
