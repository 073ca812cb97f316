// Tells whether dist is the build of the files as they are now, so that the tests and the install can share one build.

import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const STAMP = "dist/.stamp";

function hashOfFiles(paths) {
  const hash = createHash("sha256");
  const filesAt = (path) =>
    statSync(path).isDirectory()
      ? readdirSync(path)
          .sort()
          .flatMap((name) => filesAt(join(path, name)))
      : [path];
  for (const file of paths.filter(existsSync).flatMap(filesAt))
    if (file !== join(STAMP)) hash.update(`${file}\0`).update(readFileSync(file));
  return hash.digest("hex");
}

/** All that a build reads. The lock file stands for the packages. */
export function hashOfInputs() {
  const files = ["package.json", "package-lock.json", "tsconfig.json", "LICENSE"];
  return hashOfFiles(["src", "scripts/build.js", "scripts/bundle", ...files]);
}

/** Whether dist was built from these inputs, and has not changed since. */
export function isBuilt(inputs) {
  return existsSync(STAMP) && readFileSync(STAMP, "utf8") === inputs + hashOfFiles(["dist"]);
}

export function stampBuild(inputs) {
  writeFileSync(STAMP, inputs + hashOfFiles(["dist"]));
}
