import { createRequire } from "node:module";
import type { DataFrame } from "danfojs-node";

const require = createRequire(import.meta.url);

/** Columns that hold words. `mu` is among them, as it is `natural` or a number. */
const TEXT_COLUMNS = new Set(["class", "method", "mu", "statistic"]);

/** Loads danfo on first use. TensorFlow, which it loads, greets Node users unless it is in production mode. */
function danfo(): typeof import("danfojs-node") {
  const { warn } = console;
  console.warn = (): void => undefined;
  try {
    const library = require("danfojs-node");
    createRequire(require.resolve("danfojs-node"))("@tensorflow/tfjs").env().set("PROD", true);
    return library;
  } finally {
    console.warn = warn;
  }
}

/** Rows as a DataFrame. The types are stated, since danfo would guess them from the first rows and then round. */
export function toFrame(columns: readonly string[], rows: readonly (readonly (string | number)[])[]): DataFrame {
  const { DataFrame: Frame } = danfo();
  const data = rows.map((row) => row.map((field, i) => (TEXT_COLUMNS.has(columns[i]) ? String(field) : Number(field))));
  const typeOf = (name: string, i: number): string =>
    TEXT_COLUMNS.has(name) ? "string" : data.every((row) => Number.isInteger(row[i])) ? "int32" : "float32";
  return new Frame(data, { columns: [...columns], dtypes: columns.map(typeOf) });
}
