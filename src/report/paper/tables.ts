// The tables and the method of a report, as LaTeX.

import { join } from "node:path";
import type { ConjectureResult } from "../../analysis/conjectures/conjectures.js";
import type { EstimateResult } from "../../analysis/estimates/requests.js";
import type { Samples } from "../../analysis/samples.js";
import type { ShapeResult } from "../../analysis/shapes/shapes.js";
import { SUMMARY_COLUMNS, summarise } from "../../analysis/summary.js";
import { estimateTable } from "../../analysis/wording.js";
import { OUTPUTS } from "../../experiment/store/folder.js";
import { writeAtomically } from "../../files/write.js";
import { Footnotes } from "../../text/footnotes.js";
import { rounded } from "../../text/rounded.js";
import { naming } from "../figures/panels.js";
import { methodSentence } from "../method.js";
import type { Table } from "../part.js";
import { shapeSizesTable, shapeTable, verdictTable } from "../tables.js";
import { escapeLatex, latexTable } from "./latex.js";

/** A heading for each cell, and under it a row for each statistic. */
function summaryTable(samples: Samples): string {
  const { name, common } = naming(samples.cells);
  const rows = samples.cells.flatMap((data) => [
    [[name(data.cell), common].filter((words) => words !== "").join("; ")],
    ...summarise({ ...samples, cells: [data] }).map((row) => {
      const field = (column: string): number => row[SUMMARY_COLUMNS.indexOf(column)] as number;
      const ends = [field("ci_low"), field("ci_high")];
      const interval = ends.every(Number.isFinite) ? `[${ends.map((end) => rounded(end, 4)).join(", ")}]` : "–";
      const figures = [rounded(field("mean")), rounded(field("sd"), 3), interval, rounded(field("theory"))];
      return [String(field("statistic")), String(field("count")), ...figures];
    }),
  ]);
  return latexTable(
    ["l", "r", "r", "r", "r", "r"],
    ["statistic", "graphs", "mean", "sd", "95% interval", "limit"],
    rows,
  );
}

function write(directory: string, name: string, text: string): void {
  writeAtomically(join(directory, OUTPUTS.paper, name), text);
}

/** Writes the estimates, the shapes, the verdicts, the summary and the sentence of method as LaTeX. */
export function writeLatexTables(
  directory: string,
  samples: Samples,
  {
    estimates,
    shapes,
    conjectures,
  }: { estimates: readonly EstimateResult[]; shapes: readonly ShapeResult[]; conjectures: readonly ConjectureResult[] },
): void {
  const footnotes = new Footnotes();
  const table = estimateTable(estimates, footnotes);
  const notes = footnotes.lines().map((note) => `\\par{\\noindent\\footnotesize ${escapeLatex(note)}\\par}\n`);
  write(
    directory,
    "estimates.tex",
    latexTable([0.2, 0.17, 0.14, 0.11, 0.18, 0.08], table.header, table.rows) + notes.join(""),
  );
  // The rows of a shape take several lines each, so even a few may need more than a page.
  const writeLong = (name: string, widths: number[], { header, rows }: Table): void =>
    write(directory, name, latexTable(widths, header, rows, true));
  if (shapes.length > 0) {
    writeLong("shapes.tex", [0.135, 0.1, 0.11, 0.115, 0.115, 0.095, 0.19], shapeTable(shapes, footnotes));
    writeLong("shapes-by-size.tex", [0.14, 0.17, 0.1, 0.08, 0.2, 0.2], shapeSizesTable(shapes));
  }
  const { header, rows } = verdictTable(conjectures);
  const widths = [0.125, 0.14, 0.195, 0.12, 0.11, 0.11, 0.075];
  write(directory, "verdicts.tex", latexTable(widths, header, rows));
  write(directory, "summary.tex", summaryTable(samples));
  write(directory, "method.tex", `${escapeLatex(methodSentence(samples.manifest))}\n`);
}

/** Writes the method of a comparison and its table as LaTeX. A page has no room for z and the uncorrected p. */
export function writeComparisonTables(
  directory: string,
  header: readonly string[],
  rows: readonly (readonly string[])[],
  method: string,
): void {
  const kept = (row: readonly string[]): string[] => row.filter((_, i) => !["z", "p"].includes(header[i]));
  const widths = [0.155, 0.105, 0.105, 0.185, 0.1, 0.1, 0.12];
  write(directory, "comparison.tex", latexTable(widths, kept(header), rows.map(kept)));
  write(directory, "method.tex", `${escapeLatex(method)}\n`);
}
