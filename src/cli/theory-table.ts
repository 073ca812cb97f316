// The limit laws as text and as CSV: a list for one density, and a table with a row for each of several.

import { alignedLines } from "../text/columns.js";
import type { Limits } from "../theory/limit-values.js";

interface Column {
  readonly name: string;
  /** Undefined where the value does not exist. */
  readonly values: readonly (number | undefined)[];
}

const SCALARS = [
  "mu",
  "rho",
  "y",
  "edgeRatio",
  "edgeVariance",
  "extraComponents",
  "componentRatio",
  "largestComponentRatio",
  "blockRatio",
  "cutVertexRatio",
  "largestBlockRatio",
  "blockScale",
  "largestCoreRatio",
  "triangleRatio",
  "meanDistanceRatio",
  "diameterRatio",
] as const satisfies readonly (keyof Limits)[];

/** These follow the lists in CSV, so that the columns of earlier releases keep their positions. */
const LATER_SCALARS = [
  "k4Ratio",
  "leafVariance",
  "tailRatio",
  "tailPower",
  "tailConstant",
  "maxDegreeRatio",
] as const satisfies readonly (keyof Limits)[];

/** The lists by k, each with the stem of its columns' names. */
const LISTS = [
  ["degrees", "pi"],
  ["faceSizes", "face_share"],
  ["cycleMeans", "cycle_mean"],
] as const satisfies readonly (readonly [keyof Limits, string])[];

const TEXT = { width: 100, digits: 6, gap: 2 };

/** Whether ρ and y are true weights, and not the ends of their ranges. */
function hasWeights({ y }: Limits): boolean {
  return y > 0 && y < Infinity;
}

function columnsOf(rows: readonly Limits[]): Record<"scalars" | "later" | "lists", Column[]> {
  const column = (name: string, read: (row: Limits) => number | null | undefined): Column => ({
    name,
    values: rows.map(read).map((value) => (Number.isFinite(value) ? (value as number) : undefined)),
  });
  const scalar = (key: (typeof SCALARS | typeof LATER_SCALARS)[number]): Column =>
    column(
      key.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`),
      (row) => ((key === "rho" || key === "y") && !hasWeights(row) ? undefined : row[key]),
    );
  const lists = LISTS.flatMap(([key, stem]) =>
    (rows.find((row) => row[key])?.[key] ?? []).map((_, k) => column(`${stem}_${k}`, (row) => row[key]?.[k])),
  );
  return { scalars: SCALARS.map(scalar), later: LATER_SCALARS.map(scalar), lists };
}

/** CSV with all digits. A value that does not exist is empty, as is `mu` at the natural density. */
export function limitsAsCsv(rows: readonly Limits[]): string {
  const { scalars, later, lists } = columnsOf(rows);
  const columns = [...scalars, ...lists, ...later];
  const lines = rows.map((_, row) => columns.map(({ values }) => values[row] ?? ""));
  return [columns.map(({ name }) => name), ...lines].map((fields) => fields.join(",")).join("\n");
}

function widthOf(panel: readonly (readonly string[])[]): number {
  return panel.reduce((width, fields) => width + Math.max(...fields.map((field) => field.length)) + TEXT.gap, 0);
}

/** A table without the columns that are all empty or 0, in panels that fit a terminal. Each panel repeats μ. */
export function limitsAsText(rows: readonly Limits[]): string {
  const densities = ["mu", ...rows.map(({ mu }) => String(mu ?? "natural"))];
  const panels = [[densities]];
  const { scalars, later, lists } = columnsOf(rows);
  for (const { name, values } of [...scalars.slice(1), ...later, ...lists]) {
    if (!values.some(Boolean)) continue;
    const fields = [name, ...values.map((value) => (value === undefined ? "-" : `${+value.toPrecision(TEXT.digits)}`))];
    const panel = panels[panels.length - 1];
    if (widthOf([...panel, fields]) <= TEXT.width) panel.push(fields);
    else panels.push([densities, fields]);
  }
  return panels
    .map((panel) => alignedLines(densities.map((_, line) => panel.map((fields) => fields[line]))).join("\n"))
    .join("\n\n");
}

type Row = [name: string, value: number | undefined];

/** A row for each k that has a value above 0. */
function rowsOf(values: readonly number[] | undefined, nameOf: (k: number) => string): Row[] {
  return (values ?? []).map((value, k) => [nameOf(k), value || undefined]);
}

/** The limits at one density, a line for each. `words` names a graph of the class. */
export function describeLimits(theory: Limits, words: string): string {
  const rows: Row[] = [
    ["ρ, the radius of convergence", hasWeights(theory) ? theory.rho : undefined],
    ["y, the weight of an edge", hasWeights(theory) ? theory.y : undefined],
    ["μ, edges / n", theory.edgeRatio],
    ["variance of free edges / n", theory.edgeVariance || undefined],
    [`mean components − 1${theory.class === "planar" ? "" : ", if planar"}`, theory.extraComponents],
    ["components / n", theory.componentRatio],
    ["largest component / n", theory.largestComponentRatio],
    ["blocks / n", theory.blockRatio],
    ["cut vertices / n", theory.cutVertexRatio],
    ["largest block / n", theory.largestBlockRatio],
    ["Σ (block size − 1)² / n", theory.blockScale],
    ["largest core / n", theory.largestCoreRatio],
    ["triangles / n", theory.triangleRatio],
    ["copies of K4 / n", theory.k4Ratio],
    ["mean distance / √n", theory.meanDistanceRatio],
    ["mean diameter / √n", theory.diameterRatio],
    ["variance of N(1) / n", theory.leafVariance],
    ["q in the tail π(k) ~ c·k^b·q^k", theory.tailRatio],
    ["b in that tail", theory.tailPower],
    ["c in that tail", theory.tailConstant],
    ["maximum degree / ln n", theory.maxDegreeRatio],
    ...rowsOf(theory.degrees, (k) => `π(${k})`),
    ...rowsOf(theory.faceSizes, (k) => `share of faces with ${k} sides`),
    ...rowsOf(theory.cycleMeans, (k) => `mean cycles of length ${k}`),
  ];
  const heading = `Limits of ${words}s at ${theory.mu === null ? "the natural density" : `μ = ${theory.mu}`}`;
  return [
    heading,
    ...rows.flatMap(([name, value]) =>
      value === undefined ? [] : [`  ${name.padEnd(32)}${Number(value.toPrecision(11))}`],
    ),
  ].join("\n");
}
