import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { SlowestFirst } from "./test/support/sequencer.js";

// Tests import from src, and get the compiled files, which the global setup builds first. Vitest's own module
// wrapper would slow the samplers several times, and the workers and the command run the compiled files anyway.
const dist = fileURLToPath(new URL("dist/", import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^(?:\.\.\/)+src\//, replacement: dist },
      { find: /^planarlab$/, replacement: `${dist}index.js` },
    ],
  },
  test: {
    globalSetup: "test/support/build.ts",
    setupFiles: "test/support/setup.ts",
    server: { deps: { external: [/\/dist\//] } },
    testTimeout: 1_200_000,
    hookTimeout: 1_200_000,
    maxWorkers: "100%",
    sequence: { sequencer: SlowestFirst },
    projects: [
      {
        extends: true,
        test: {
          name: "unit",
          // The files of one worker share their modules, so the code is loaded and warmed up only once.
          isolate: false,
          pool: "threads",
          globalSetup: [],
          include: ["test/**/*.test.ts"],
          exclude: ["test/statistical/**", "test/integration/**"],
        },
      },
      { extends: true, test: { name: "statistical", globalSetup: [], include: ["test/statistical/*.test.ts"] } },
      {
        extends: true,
        test: { name: "integration", globalSetup: [], include: ["test/integration/*.test.ts"] },
      },
    ],
  },
});
