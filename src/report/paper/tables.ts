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
import { escapeLatex } from "./latex.js";
import { latexTable } from "./latex-table.js";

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
  return latexTable(["statistic", "graphs", "mean", "sd", "95% interval", "limit"], rows);
}

function write(directory: string, name: string, text: string): void {
  writeAtomically(join(directory, OUTPUTS.paper, name), text);
}

/** What the JSON files of a result folder hold. */
export interface Findings {
  readonly estimates: readonly EstimateResult[];
  readonly shapes: readonly ShapeResult[];
  readonly conjectures: readonly ConjectureResult[];
}

/** Writes the estimates, the shapes, the verdicts, the summary and the sentence of method as LaTeX. */
export function writeLatexTables(
  directory: string,
  samples: Samples,
  { estimates, shapes, conjectures }: Findings,
): void {
  const writeTable = (name: string, make: (footnotes: Footnotes) => Omit<Table, "kind">): void => {
    const footnotes = new Footnotes();
    const { header, rows } = make(footnotes);
    const notes = footnotes.lines().map((note) => `\\par{\\noindent\\footnotesize ${escapeLatex(note)}\\par}\n`);
    write(directory, name, latexTable(header, rows) + notes.join(""));
  };
  writeTable("estimates.tex", (footnotes) => estimateTable(estimates, footnotes));
  if (shapes.length > 0) {
    writeTable("shapes.tex", (footnotes) => shapeTable(shapes, footnotes));
    writeTable("shapes-by-size.tex", () => shapeSizesTable(shapes));
  }
  writeTable("verdicts.tex", () => verdictTable(conjectures));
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
  write(directory, "comparison.tex", latexTable(kept(header), rows.map(kept)));
  write(directory, "method.tex", `${escapeLatex(method)}\n`);
}
