import { execFileSync } from "node:child_process";

export default function build() {
  // Vitest calls this once for each project.
  if (globalThis.planarlabBuilt) return;
  execFileSync(process.execPath, ["scripts/build.js"], { stdio: "inherit" });
  globalThis.planarlabBuilt = true;
}
