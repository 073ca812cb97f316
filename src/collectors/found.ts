/**
 * What a collector gave in place of a number, as it reads in a message.
 *
 * @example
 * ["3", 3n, undefined, 0.5].map(describeFound); // ['the text "3"', "the BigInt 3n", "nothing", "0.5"]
 */
export function describeFound(value: unknown): string {
  if (value === undefined || value === null) return "nothing";
  if (typeof value === "string") return `the text ${JSON.stringify(value.slice(0, 60))}`;
  if (typeof value === "bigint") return `the BigInt ${value}n`;
  if (value instanceof Promise) return "a promise";
  if (typeof value === "function") return "a function";
  if (typeof value !== "object") return String(value);
  return Array.isArray(value) || ArrayBuffer.isView(value) ? "a list" : "an object";
}
