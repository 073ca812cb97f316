// A tally is a count for each whole k, as N(k) counts the vertices of degree k.

/** The counts of a tally, as a collector gives them: a list with the count for k at place k, or a map from k. */
export type Counts = ArrayLike<number | undefined> | ReadonlyMap<number, number>;

/** The counts that are not 0, by rising k: the first k, its count, the next k, and so on. */
export type SparseCounts = readonly number[];

/** The tally of the degrees. Z(k) reads it, and its counts have a file of their own. */
export const DEGREE_TALLY = "N";

const GREATEST_K = 2 ** 31 - 1;

/**
 * Checks the counts of a tally, and leaves out those that are 0.
 *
 * @example
 * sparseCounts("T", [0, 5, 0, 2]); // [1, 5, 3, 2]
 */
export function sparseCounts(tally: string, counts: Counts): SparseCounts {
  const pairs: number[] = [];
  const add = (k: number, count: number | undefined): void => {
    if (count === undefined || count === 0) return;
    if (!Number.isInteger(k) || k < 0 || k > GREATEST_K)
      throw new Error(`its tally "${tally}" has k = ${k}, not a whole number from 0 to 2³¹ − 1`);
    if (!Number.isSafeInteger(count) || count < 0)
      throw new Error(`it gave ${count} for ${countName(tally, k)}, not a whole number from 0`);
    pairs.push(k, count);
  };
  if (counts instanceof Map) for (const [k, count] of [...counts].sort(([a], [b]) => a - b)) add(k, count);
  else if (Array.isArray(counts) || ArrayBuffer.isView(counts))
    for (const [k, count] of (counts as readonly number[]).entries()) add(k, count);
  else throw new Error(`its tally "${tally}" must give a list of counts, or a Map from k to its count`);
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
