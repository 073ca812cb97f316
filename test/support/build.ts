import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";

export default function build() {
  if (globalThis.planarlabBuilt) return;
  execFileSync(process.execPath, [createRequire(import.meta.url).resolve("typescript/bin/tsc")], { stdio: "inherit" });
  globalThis.planarlabBuilt = true;
}
