import { distance } from "fastest-levenshtein";
import { InputError } from "./error.js";
import { describeValue } from "./numbers.js";

/** Other spellings of our words, in folded form. */
const SYNONYMS = new Map([
  ["μ", "mu"],
  ["ε", "epsilon"],
  ["1connected", "connected"],
  ["2connected", "biconnected"],
  ["3connected", "triconnected"],
  ["maximal", "triangulation"],
  ["maximalplanar", "triangulation"],
  ["3connectedcubic", "cubic3connected"],
]);

/** A word without the letter case, spaces, dashes and underscores that do not change its meaning. */
export function fold(word: string): string {
  const folded = word
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_\p{Pd}]/gu, "");
  return SYNONYMS.get(folded) ?? folded;
}

/** The choice that the word spells, if any. */
export function findChoice<T extends string>(word: unknown, choices: readonly T[]): T | undefined {
  return typeof word === "string" ? choices.find((choice) => fold(choice) === fold(word)) : undefined;
}

/** The choice with the fewest edits from the word. */
export function nearestChoice(word: string, choices: readonly string[]): string {
  const folded = fold(word.slice(0, 100));
  const distances = choices.map((choice) => distance(folded, fold(choice)));
  return choices[distances.indexOf(Math.min(...distances))];
}

/**
 * Reads one of some words. Throws an `InputError` that names the nearest.
 *
 * @example
 * parseChoice("2-Connected", GRAPH_CLASSES); // "biconnected"
 */
export function parseChoice<T extends string>(input: unknown, choices: readonly T[]): T {
  const choice = findChoice(input, choices);
  if (choice !== undefined) return choice;
  const hint = typeof input === "string" && input !== "" ? `; did you mean "${nearestChoice(input, choices)}"?` : "";
  throw new InputError(`expected one of ${choices.join(", ")}, not ${describeValue(input)}${hint}`);
}

/** Reads a number, or else one word. */
export function numberOrWord<Word extends string>(
  input: unknown,
  word: Word,
  read: (input: unknown) => number,
): number | Word {
  if (findChoice(input, [word])) return word;
  if (typeof input !== "string" || !/^\s*\p{L}/u.test(input)) return read(input);
  throw new InputError(`expected a number or ${word}, not ${describeValue(input)}; did you mean "${word}"?`);
}
