// The order of a report: the answers, the user's figures, the evidence, and then all else.

import type { Judged } from "../analysis/conjectures/conjectures.js";
import { METHOD } from "../analysis/constants.js";
import type { EstimateResult } from "../analysis/estimates/requests.js";
import type { Samples } from "../analysis/samples.js";
import type { ShapeResult } from "../analysis/shapes/shapes.js";
import { confidenceOf, estimateTable } from "../analysis/wording.js";
import type { FigureRequest } from "../experiment/definition/experiment.js";
import { OUTPUTS } from "../experiment/store/folder.js";
import { Footnotes } from "../text/footnotes.js";
import { conjectureLine, estimateLine, fitsInLine, shapeLine } from "./answers.js";
import type { Figure } from "./figures/chart.js";
import { illustration } from "./illustration.js";
import { methodSentence } from "./method.js";
import { type AnswerLine, figureParts, type Part, section, type Table } from "./part.js";
import { MOST_ROWS, shapeSizesTable, shapeTable, testTable } from "./tables.js";
import {
  costTable,
  describeSettings,
  folderWarnings,
  isAboutSampler,
  reproduction,
  sizeTable,
} from "./what-was-run.js";

/** A longer table is folded. */
const MOST_OPEN_ROWS = 24;

/** The answer to one question, and its figures. */
export interface Illustrated<Result> {
  readonly result: Result;
  readonly figures: readonly Figure[];
}

export interface Contents {
  readonly conjectures: readonly Illustrated<Judged>[];
  readonly estimates: readonly Illustrated<readonly EstimateResult[]>[];
  readonly shapes: readonly Illustrated<readonly ShapeResult[]>[];
  readonly requested: readonly (readonly Figure[])[];
  readonly ofGraphs: readonly Figure[];
  readonly ofSampler: readonly Figure[];
}

function texts(kind: "text" | "note" | "warning", some: readonly string[]): Part[] {
  return some.map((text) => ({ kind, text }));
}

function folded(summary: string, parts: readonly Part[]): Part[] {
  return parts.length > 0 ? [{ kind: "fold", summary, parts }] : [];
}

function onPage(figures: readonly Figure[]): Part[] {
  return figureParts(figures.filter(({ isLeftOff }) => !isLeftOff));
}

function nothingToDraw({ y, title = [y].flat().join(", "), given }: FigureRequest): Part[] {
  const cause = `no graph${given ? ` in which ${given}` : ""} has a value that its axes can show`;
  return texts("warning", [`The figure "${title}" is left out, as ${cause}.`]);
}

/** A table under its name. It is cut if it is long, and open only if it is short and `isNeeded`. */
function tableParts(name: string, table: Table, file: string, isNeeded: boolean = false): Part[] {
  const { rows } = table;
  if (rows.length === 0) return [];
  if (isNeeded && rows.length <= MOST_OPEN_ROWS) return [...texts("text", [`${name}:`]), table];
  const rest = rows.length > MOST_ROWS ? [`These are the first ${MOST_ROWS}; ${file} has all.`] : [];
  return folded(name, [{ ...table, rows: rows.slice(0, MOST_ROWS) }, ...texts("text", rest)]);
}

function answerParts({ conjectures, estimates, shapes }: Contents, footnotes: Footnotes): Part[] {
  const linesOf = <Result>(
    questions: readonly Illustrated<Result>[],
    write: (result: Result, notes: Footnotes) => AnswerLine,
  ): AnswerLine[] =>
    questions.map(({ result, figures }) => ({
      ...write(result, footnotes),
      figure: figures.find(({ isLeftOff }) => !isLeftOff)?.id,
    }));
  const lines = [
    ...linesOf(conjectures, conjectureLine),
    ...linesOf(estimates, estimateLine),
    ...linesOf(shapes, shapeLine),
  ];
  const level = `Intervals are at the level ${confidenceOf(METHOD)}, unless a line names another.`;
  const proof = `Sampling never proves: "consistent" means that sharp data did not refute the claim. The intervals of a conjecture hold together, and its p-values have Holm's correction.`;
  const aside = conjectures.length > 0 ? `${level} ${proof}` : level;
  return lines.length > 0
    ? [
        { kind: "answers", lines },
        { kind: "aside", text: aside },
      ]
    : [];
}

function detailParts({ conjectures, estimates, shapes }: Contents, footnotes: Footnotes): Part[] {
  const estimated = estimates.flatMap(({ result }) => result).slice(0, MOST_ROWS + 1);
  const shaped = shapes.flatMap(({ result }) => result).slice(0, MOST_ROWS + 1);
  const hasMore = estimates.some(({ result }) => !fitsInLine(result) || result[0].of === "mean");
  const judged = conjectures.map(({ result }) => result);
  return [
    ...tableParts("Every test", testTable(judged, footnotes), OUTPUTS.conjectures),
    ...tableParts(
      "Every estimate",
      { kind: "table", ...estimateTable(estimated, footnotes) },
      OUTPUTS.estimates,
      hasMore,
    ),
    ...tableParts("The limits of the shapes", shapeTable(shaped, footnotes), OUTPUTS.shapes, true),
    ...tableParts("The skewness and the kurtosis at each size", shapeSizesTable(shaped), OUTPUTS.shapes),
  ];
}

export function outlineReport(samples: Samples, contents: Contents): Part[] {
  const { manifest, cells } = samples;
  const { name, description, collectors } = manifest.experiment;
  const { conjectures, estimates, shapes, requested, ofGraphs, ofSampler } = contents;
  const paragraphs = description.split(/\n\s*\n/).filter((text) => text.trim() !== "");
  const evidence = [...conjectures, ...estimates, ...shapes].flatMap(({ figures }) => figures);

  const footnotes = new Footnotes();
  const warned = [
    ...conjectures.flatMap(({ result }) => result.result.tests),
    ...estimates.flatMap(({ result }) => result),
    ...shapes.flatMap(({ result }) => result.flatMap(({ measures }) => measures)),
  ];
  const warnings = [...new Set(warned.flatMap((result) => result.warnings))];
  footnotes.cite(warnings);
  const answers = answerParts(contents, footnotes);
  const cited = footnotes.lines().length;
  const tables = detailParts(contents, footnotes);
  const notes = footnotes.lines();

  const cautions = warnings.map((warning, i) => {
    const count = warned.filter((result) => result.warnings.includes(warning)).length;
    return count < warned.length
      ? `${notes[i]} This concerns ${count} of the ${warned.length} results in the tables.`
      : notes[i];
  });

  const isSamplerAsked = isAboutSampler(samples);
  const sampler = [costTable(samples), ...onPage(ofSampler)];
  const leftOff = [...requested.flat(), ...evidence, ...ofGraphs].filter(({ isLeftOff }) => isLeftOff);
  return [
    { kind: "title", text: name },
    ...texts("text", paragraphs.slice(0, 1)),
    { kind: "aside", text: describeSettings(manifest) },
    ...texts("warning", [...folderWarnings(samples), ...cautions]),
    ...section("Answers", answers),
    ...texts("text", paragraphs.slice(1)),
    { kind: "contents" },
    ...section(
      "Figures",
      requested.flatMap((figures, i) =>
        figures.length > 0 ? onPage(figures) : nothingToDraw(manifest.experiment.figures[i]),
      ),
    ),
    ...section("Evidence", onPage(evidence)),
    ...section("Tables and notes", [
      ...tables,
      ...texts("note", notes.slice(warnings.length, cited)),
      ...folded("The other notes of the tables", texts("note", notes.slice(cited))),
    ]),
    ...section("The sampler's work", isSamplerAsked ? sampler : []),
    ...section("Standard figures", onPage(ofGraphs)),
    { kind: "heading", text: "Method" },
    ...texts("text", [methodSentence(manifest), `Collectors: ${collectors.join(", ") || "none"}.`]),
    ...reproduction(manifest),
    ...folded(cells.length > 1 ? "The graphs of each cell" : "The graphs", [sizeTable(samples)]),
    ...folded("The sampler's work", isSamplerAsked ? [] : sampler),
    illustration(manifest),
    ...(leftOff.length > 0 ? [{ kind: "files", figures: leftOff } as const] : []),
  ];
}
