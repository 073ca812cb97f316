// A tally is a count for each whole k, as N(k) counts the vertices of degree k.

import { describeFound } from "./found.js";

/** The counts of a tally, as a collector gives them: a list with the count for k at place k, or a map from k. */
export type Counts = ArrayLike<number | undefined> | ReadonlyMap<number, number>;

/** The counts that are not 0, by rising k: the first k, its count, the next k, and so on. */
export type SparseCounts = readonly number[];

/** The tally of the degrees. Z(k) reads it, and its counts have a file of their own. */
export const DEGREE_TALLY = "N";

const GREATEST_K = 2 ** 31 - 1;

/** A tally of a user's may have this many counts that are not 0 in one graph. Each is a row of `tallies.csv`. */
export const MOST_COUNTS = 1_000_000;

function countFault(count: unknown): string | undefined {
  if (typeof count !== "number") return "not a number";
  if (!Number.isInteger(count) || count < 0) return "not a whole number from 0";
  return count > Number.MAX_SAFE_INTEGER ? "above 2⁵³ − 1, the greatest count that is stored exactly" : undefined;
}

/**
 * Checks the counts of a tally, of which `most` may be other than 0, and leaves out those that are 0.
 *
 * @example
 * sparseCounts("T", [0, 5, 0, 2]); // [1, 5, 3, 2]
 */
export function sparseCounts(tally: string, counts: Counts, most: number = Infinity): SparseCounts {
  const pairs: number[] = [];
  const add = (k: number, count: number | undefined): void => {
    if (count === undefined || count === 0) return;
    if (typeof k !== "number") throw new Error(`its tally "${tally}" has ${describeFound(k)} for a k, not a number`);
    if (!Number.isInteger(k) || k < 0 || k > GREATEST_K)
      throw new Error(`its tally "${tally}" has k = ${k}, not a whole number from 0 to 2³¹ − 1`);
    const fault = countFault(count);
    if (fault) throw new Error(`it gave ${describeFound(count)} for ${countName(tally, k)}, ${fault}`);
    if (pairs.push(k, count) > 2 * most)
      throw new Error(`its tally "${tally}" has more counts other than 0 than the limit of ${most} for one graph`);
  };
  if (counts instanceof Map) for (const [k, count] of [...counts].sort(([a], [b]) => (a < b ? -1 : 1))) add(k, count);
  else if (Array.isArray(counts) || ArrayBuffer.isView(counts))
    (counts as number[]).forEach((count, k) => {
      add(k, count);
    });
  else
    throw new Error(
      `its tally "${tally}" must give a list of counts, or a Map from k to its count, not ${describeFound(counts)}`,
    );
  return pairs;
}

export function* entriesOf(counts: SparseCounts): Generator<[k: number, count: number]> {
  for (let i = 0; i < counts.length; i += 2) yield [counts[i], counts[i + 1]];
}

/**
 * The counts as a list, with the count for k at place k.
 *
 * @example
 * denseCounts([1, 5, 3, 2]); // [0, 5, 0, 2]
 */
export function denseCounts(counts: SparseCounts): number[] {
  const dense = new Array<number>((counts.at(-2) ?? -1) + 1).fill(0);
  for (let i = 0; i < counts.length; i += 2) dense[counts[i]] = counts[i + 1];
  return dense;
}

/** The name under which a statistic reads one count, such as "D(3)". */
export function countName(tally: string, k: number | "k"): string {
  return `${tally}(${k})`;
}

/**
 * The tally and the k of such a name.
 *
 * @example
 * ["D(3)", "edges"].map(countOfName); // [{ tally: "D", k: 3 }, undefined]
 */
export function countOfName(name: string): { tally: string; k: number } | undefined {
  const bracket = name.indexOf("(");
  return bracket < 0 ? undefined : { tally: name.slice(0, bracket), k: Number(name.slice(bracket + 1, -1)) };
}
