// The build for a browser: planarlab/core as one module with no imports.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build, transform } from "esbuild";

const ELEMENTARY = fileURLToPath(new URL("elementary.js", import.meta.url));
const ROUNDED_BY_ENGINE = /\bMath\.(atan2|cbrt|cos|exp|expm1|hypot|log|log1p|log2|log10|pow|sin)\b/g;

/** Points the elementary functions and the ** of our own source, which alone is TypeScript, at those of elementary.js. */
const sameDigits = {
  name: "same-digits",
  setup: (plugin) =>
    plugin.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      const { code } = await transform(readFileSync(path, "utf8"), {
        loader: "ts",
        // This writes constants into the loops that read them. In the joined file they would be variables.
        minifySyntax: true,
        supported: { "exponent-operator": false },
        tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
      });
      const rewritten = code.replace(ROUNDED_BY_ENGINE, "elementary.$1");
      if (rewritten === code) return { contents: code };
      return { contents: `import * as elementary from ${JSON.stringify(ELEMENTARY)};\n${rewritten}` };
    }),
};

/** The code of each entry point with all that it imports, and the files that went into them. An import from Node fails. */
async function bundle(entryPoints, format) {
  const { outputFiles, metafile } = await build({
    entryPoints,
    outdir: "dist/browser",
    write: false,
    bundle: true,
    format,
    platform: "browser",
    target: "es2022",
    plugins: [sameDigits],
    minify: true,
    lineLimit: 500,
    legalComments: "eof",
    metafile: true,
    logLevel: "warning",
  });
  const files = Object.values(metafile.outputs).flatMap(({ inputs }) =>
    Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0),
  );
  return { codes: outputFiles.map(({ text }) => text), files };
}

/** Writes it into dist/browser, and returns the files that went into it. */
export async function bundleForBrowsers() {
  const core = await bundle(["src/core.ts"], "esm");
  mkdirSync("dist/browser", { recursive: true });
  writeFileSync("dist/browser/core.js", core.codes[0]);
  return core.files;
}
