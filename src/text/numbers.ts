import { commaReadings, isNumberList } from "./commas.js";
import { InputError } from "./error.js";

const SUFFIX_EXPONENTS: Record<string, number> = { "": 0, k: 3, m: 6, "%": -2 };

/** Throws if the text is a list, or may be one number with a comma. It proposes only readings that `fits` accepts. */
function refuseCommas(text: string, fits: (reading: string) => boolean = () => true): void {
  if (isNumberList(text)) throw new InputError(`expected one value, not the list ${describeValue(text)}`);
  const readings = commaReadings(text);
  if (readings.length === 0) return;
  const list = /^[1-9]\d*,[1-9]\d*$/.test(text) ? `, or [${text.replace(",", ", ")}] where a list is allowed` : "";
  const advice = readings.filter(fits).join(" or ") || `one whole number${list}`;
  throw new InputError(
    `"${text}" is ambiguous, as a comma may group digits, mark decimals or separate a list; write ${advice}`,
  );
}

/** Throws when a comma or a leading zero leaves the number open to two readings. */
function refuseAmbiguous(text: string): void {
  refuseCommas(text);
  if (/^0\d+$/.test(text)) {
    throw new InputError(
      `"${text}" is ambiguous: it looks like the end of a number with a comma in it; write numbers without commas, as in 10000 or 0.05`,
    );
  }
}

/**
 * Reads a number as people type it. Throws an `InputError` for anything else.
 *
 * @example
 * ["1e4", "10_000", "10 000", "10^4", "10k"].map(parseNumber); // all 10000
 */
export function parseNumber(input: unknown): number {
  if (typeof input === "number" && Number.isFinite(input)) return input;
  if (typeof input !== "string") throw new InputError(`expected a number, not ${describeValue(input)}`);
  const text = input.trim().toLowerCase().replace("−", "-");
  refuseAmbiguous(text);
  const plain = text
    .replace(/(?<=\d)(_(?=\d)|[\s'](?=\d{3}(?!\d)))/g, "")
    .replace(/^10\s*(\^|\*\*)\s*/, "1e")
    .replace(/\s*[*×x·]\s*10\s*(\^|\*\*)\s*/, "e");
  const power = /^(\d+)\s*(?:\^|\*\*)\s*(\d+)$/.exec(plain);
  const parts = /^([+-]?(?:\d+\.?\d*|\.\d+))(?:e([+-]?\d+))?\s*([km%]?)$/.exec(plain);
  // The suffix goes into the exponent, so that 1.1k is exactly 1100.
  const value = parts
    ? Number(`${parts[1]}e${Number(parts[2] ?? 0) + SUFFIX_EXPONENTS[parts[3]]}`)
    : Number(power?.[1]) ** Number(power?.[2]);
  if (!Number.isFinite(value)) throw new InputError(`expected a number, not ${describeValue(input)}`);
  return value;
}

/** Reads a whole number from `low` to `high`. */
export function parseWhole(input: unknown, low: number, high: number): number {
  if (typeof input === "string" && /^[1-9]\d{0,2}(\.\d{3})+$/.test(input.trim())) {
    throw new InputError(
      `"${input}" is ambiguous, as a point may group digits or mark decimals; write ${input.replaceAll(".", "")}`,
    );
  }
  if (typeof input === "string") {
    const [likeliest] = commaReadings(input.trim());
    refuseCommas(input.trim(), (reading) => reading === likeliest && !reading.includes("."));
  }
  const value = parseNumber(input);
  const nearest = Math.min(high, Math.max(low, Math.round(value)));
  if (value === nearest) return value;
  throw new InputError(`expected a whole number from ${low} to ${high}, not ${input}; the nearest is ${nearest}`);
}

/** Reads a number from `low` to `high`. */
export function parseBetween(input: unknown, low: number, high: number): number {
  const value = parseNumber(input);
  if (value >= low && value <= high) return value;
  throw new InputError(
    `expected a number from ${low} to ${high}, not ${input}; the nearest is ${value < low ? low : high}`,
  );
}

/** A seed as text. Every spelling of a whole number is the same seed; any other text stands for itself. */
export function normalSeed(seed: string | number): string {
  try {
    const value = parseNumber(seed);
    if (Number.isSafeInteger(value)) return String(value);
  } catch {
    // Not a number, so it is a seed in words.
  }
  return String(seed).trim();
}

/** A value as it reads in a message. */
export function describeValue(value: unknown): string {
  if (value === undefined || value === null || value === "") return "nothing";
  if (Array.isArray(value)) return "a list";
  if (typeof value === "object") return "a block of keys";
  const text = String(value);
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}
