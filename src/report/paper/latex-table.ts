// Tables that fit the pages of LaTeX's article. All widths are in digits of the size of a footnote.

import { sum } from "simple-statistics";
import { escapeLatex } from "./latex.js";

type Row = readonly string[];

/** The width of the text, the gap between two columns, and the lines that a page surely holds. */
const PAGE = { width: 81, gap: 1.42, lines: 54 };
/** A word that is wider than this may be broken. A number never is. */
const WIDEST_WORD = 11;
const NUMBER = /^[[(]?−?[\d.]+(e[+-]?\d+)?[\])]?[,;.]?$/;

/** Close to that in Computer Modern, and seldom below it. */
function widthOf(text: string): number {
  const letterWidth = (letter: string): number =>
    /[.,;:[\]ijl]/.test(letter)
      ? 0.56
      : /[ ()frst-]/.test(letter)
        ? 0.8
        : /[\dacegoz/*]/.test(letter)
          ? 1
          : /[a-ln-vxy_]/.test(letter)
            ? 1.12
            : 1.7;
  return sum(Array.from(text, letterWidth));
}

/** A field with the signs of print, and with a power of ten in place of many zeros. */
function typeset(text: string): string {
  return text
    .replace(/(?<=^|[[ ])-(?=\d)/g, "−")
    .replace(/(?<![\w.])0\.0000\d+/g, (number) => Number(number).toExponential())
    .replace(/\s+/g, " ");
}

/** A word in pieces that fit a column. They end with a sign where they can. */
function piecesOf(word: string, width: number): string[] {
  if (NUMBER.test(word) || widthOf(word) <= width) return [word];
  const letters = Array.from(word.normalize("NFC"));
  const fitting = Math.max(
    1,
    letters.findIndex((_, i) => widthOf(letters.slice(0, i + 1).join("")) > width),
  );
  const end = letters.slice(0, fitting).findLastIndex((letter) => /[-_/*+(,]/.test(letter)) + 1 || fitting;
  return [letters.slice(0, end).join(""), ...piecesOf(letters.slice(end).join(""), width)];
}

function linesOf(text: string, width: number): number {
  let lines = 0;
  let used = Infinity;
  for (const piece of text.split(" ").flatMap((word) => piecesOf(word, width))) {
    used += widthOf(` ${piece}`);
    if (used <= width) continue;
    lines++;
    used = widthOf(piece);
  }
  return lines;
}

/** Each column is as wide as its numbers and its words, and the rest of the line goes to those with the longest texts. */
function columnWidths(rows: readonly Row[]): number[] {
  const widest = (widths: readonly number[]): number => widths.reduce((a, b) => Math.max(a, b), 0);
  const columns = rows[0].map((_, i) => rows.map((row) => row[i]));
  const wordWidths = (isNumber: boolean): number[] =>
    columns.map((texts) =>
      widest(
        texts
          .flatMap((text) => text.split(" "))
          .filter((word) => NUMBER.test(word) === isNumber)
          .map(widthOf),
      ),
    );
  const room = PAGE.width - PAGE.gap * (columns.length - 1);
  const towards = (widths: readonly number[], wanted: readonly number[]): number[] => {
    const lacks = widths.map((width, i) => Math.max(0, wanted[i] - width));
    const share = Math.max(0, Math.min(1, (room - sum([...widths])) / (sum(lacks) || 1)));
    return widths.map((width, i) => width + share * lacks[i]);
  };
  const words = wordWidths(false).map((width) => Math.min(width, WIDEST_WORD));
  const texts = columns.map((some) => widest(some.map(widthOf)));
  return towards(towards(wordWidths(true), words), texts);
}

/** The rows in runs that each fit a page. A heading is repeated where its rows go on. */
function pagesOf(rows: readonly Row[], heightOf: (row: Row) => number, room: number): Row[][] {
  const pages: Row[][] = [[]];
  let heading: Row[] = [];
  let used = 0;
  for (const [i, row] of rows.entries()) {
    const isHeading = row.length === 1;
    if (used > 0 && used + sum(rows.slice(i, i + (isHeading ? 2 : 1)).map(heightOf)) > room) {
      pages.push(isHeading ? [] : [...heading]);
      used = isHeading ? 0 : sum(heading.map(heightOf));
    }
    pages[pages.length - 1].push(row);
    used += heightOf(row);
    if (isHeading) heading = [row];
  }
  return pages;
}

/**
 * A row of one field is a heading. Rows that may not fit a page go on in another `tabular`, which unlike `longtable`
 * needs no package and works in two columns.
 */
export function latexTable(header: Row, body: readonly Row[]): string {
  const rows = body.map((row) => row.map(typeset));
  const widths = columnWidths([header, ...rows.filter((row) => row.length > 1)]);
  const widthIn = (row: Row, i: number): number => (row.length === 1 ? sum(widths) : widths[i]);
  const heightOf = (row: Row): number => Math.max(...row.map((text, i) => linesOf(text, widthIn(row, i))));
  const field = (text: string, i: number, row: Row): string => {
    const words = text
      .split(" ")
      .map((word) => piecesOf(word, widthIn(row, i)).map(escapeLatex).join("\\allowbreak{}"));
    return `\\raggedright ${words.join(" ")}`;
  };
  const column = (width: number): string => `p{${(width / PAGE.width).toFixed(4)}\\linewidth}`;
  const line = (row: Row): string =>
    row.length === 1
      ? `\\multicolumn{${widths.length}}{@{}${column(sum(widths))}@{}}{\\bfseries${field(row[0], 0, row)}} \\tabularnewline`
      : `${row.map(field).join(" & ")} \\tabularnewline`;
  const tabular = (page: readonly Row[]): string =>
    [
      `{\\noindent\\footnotesize\\setlength{\\tabcolsep}{3pt}\\begin{tabular}{@{}${widths.map(column).join("")}@{}}`,
      "\\hline",
      line(header),
      "\\hline",
      ...page.map(line),
      "\\hline",
      "\\end{tabular}}%\n",
    ].join("\n");
  return pagesOf(rows, heightOf, PAGE.lines - heightOf(header))
    .map(tabular)
    .join("\\par\\medskip\n");
}
