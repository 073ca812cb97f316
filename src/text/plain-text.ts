import { InputError } from "./error.js";
import { describeValue } from "./numbers.js";

/** Reads text that is not empty, with no space round it. It has one line, unless `lines` allows more. */
export function parseText(input: unknown, longest: number, lines: boolean = false): string {
  const value = typeof input === "string" || typeof input === "number" ? String(input).trim() : "";
  if (value === "") throw new InputError(`expected some text, not ${describeValue(input)}`);
  if (value.length > longest)
    throw new InputError(`at most ${longest} characters are allowed, and this has ${value.length}`);
  if (/\p{Cc}/u.test(lines ? value.replace(/\s/g, "") : value))
    throw new InputError("line breaks and control characters are not allowed here");
  return value;
}
