import type { Verdict } from "../analysis/conjectures/verdict.js";
import { captionOf } from "./figures/captions.js";
import type { Figure } from "./figures/chart.js";

export interface Table {
  readonly kind: "table";
  readonly header: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

export interface Picture {
  readonly kind: "picture";
  readonly id: string;
  readonly title: string;
  readonly svg: string;
  readonly caption: string;
}

export type Illustration = { readonly kind: "figure"; readonly figure: Figure } | Picture;

/** The answer to one question of an experiment. */
export interface AnswerLine {
  readonly label: Verdict | "estimate" | "shape";
  readonly name: string;
  readonly text: string;
  /** Why it is inconclusive, and what would decide it. */
  readonly advice?: string;
  /** The numbers of its notes. */
  readonly notes: readonly number[];
  /** The id of its figure, if that is on the page. */
  readonly figure?: string;
}

/**
 * A part of the report. All its strings are plain text, which each page format escapes in its own way. A note or a
 * warning that begins with a number in brackets can be cited by it.
 */
export type Part =
  | { readonly kind: "title" | "heading" | "text" | "aside" | "note" | "warning" | "command"; readonly text: string }
  | { readonly kind: "contents" }
  | { readonly kind: "answers"; readonly lines: readonly AnswerLine[] }
  /** Parts that are hidden under some words until they are asked for. */
  | { readonly kind: "fold"; readonly summary: string; readonly parts: readonly Part[] }
  /** Figures that have only their files. */
  | { readonly kind: "files"; readonly figures: readonly Figure[] }
  | Table
  | Illustration;

export const LEFT_OFF = "These figures say no more than a table or another figure, and are only files:";

export function figureParts(figures: readonly Figure[]): Illustration[] {
  return figures.map((figure) => ({ kind: "figure", figure }));
}

/** The figures and pictures on the page, in their order. */
export function illustrationsOf(parts: readonly Part[]): Illustration[] {
  return parts.flatMap((part) => {
    if (part.kind === "fold") return illustrationsOf(part.parts);
    return part.kind === "figure" || part.kind === "picture" ? [part] : [];
  });
}

/** All that have files: those on the page, and then the others. */
export function filedIllustrations(parts: readonly Part[]): Illustration[] {
  return [
    ...illustrationsOf(parts),
    ...parts.flatMap((part) => (part.kind === "files" ? figureParts(part.figures) : [])),
  ];
}

export function idOf(part: Illustration): string {
  return part.kind === "picture" ? part.id : part.figure.id;
}

/** The name and the words of a figure or a picture, as it is first shown. */
export function labelOf(part: Illustration): Pick<Picture, "id" | "title" | "caption"> {
  if (part.kind === "picture") return part;
  const { chart } = part.figure.shown;
  return { id: part.figure.id, title: chart.title, caption: captionOf(chart) };
}

/** The number of each figure on the page, by its id. */
export function figureNumbers(parts: readonly Part[]): Map<string, number> {
  return new Map(illustrationsOf(parts).map((part, i) => [idOf(part), i + 1]));
}

/** A heading, and under it some parts, if there are any. */
export function section(heading: string, parts: readonly Part[]): Part[] {
  return parts.length > 0 ? [{ kind: "heading", text: heading }, ...parts] : [];
}
