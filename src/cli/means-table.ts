// The exact means as text and as CSV.

import type { ExactMeans } from "../families/exact.js";
import { recordOf } from "../families/records.js";
import { alignedLines } from "../text/columns.js";
import { counted } from "../text/counted.js";
import { rounded } from "../text/rounded.js";

const DIGITS = 12;
const WORDS: Record<string, string> = {
  edges_variance: "variance of the edges",
  connected: "chance of being connected",
  cut_vertices: "cut vertices",
  k4s: "copies of K4",
};

function valuesOf({ means: { edges, ...others }, variances }: ExactMeans): [name: string, value: number][] {
  return Object.entries({ edges, edges_variance: variances.edges, ...others });
}

/** A line for each mean. That of N(k) also has Z(k), and is left out if no vertex has that degree. */
export function describeMeans(exact: ExactMeans): string {
  const { n, edges, count } = exact;
  const shown = (value: number): string => rounded(value, DIGITS);
  const rows = valuesOf(exact).flatMap(([name, value]) => {
    if (!name.startsWith("N(")) return [[WORDS[name] ?? name, shown(value), ""]];
    return value > 0 ? [[name, shown(value), `${name.replace("N", "Z")} = ${shown(value / n)}`]] : [];
  });
  const size = `${counted(n, "vertex", "vertices")}${edges === null ? "" : ` and ${counted(edges, "edge")}`}`;
  return [
    `Exact means of ${recordOf(exact.class).words}s with ${size}`,
    ...[`${exact.counted}: ${count}`, ...alignedLines(rows)].map((line) => `  ${line}`),
  ].join("\n");
}

/** A row for each size, with all digits. */
export function meansAsCsv(rows: readonly ExactMeans[]): string {
  const names = valuesOf(rows[0]).map(([name]) => name.replace(/\((\d+)\)/, "_$1"));
  const lines = rows.map((row) => [row.n, row.count, ...valuesOf(row).map(([, value]) => value)]);
  return [["n", "count", ...names], ...lines].map((fields) => fields.join(",")).join("\n");
}
