import { captionOf } from "./figures/captions.js";
import type { Figure } from "./figures/chart.js";

export interface Table {
  readonly kind: "table";
  readonly header: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** The words under which it is hidden until it is asked for. */
  readonly folded?: string;
}

export interface Picture {
  readonly kind: "picture";
  readonly id: string;
  readonly title: string;
  readonly svg: string;
  readonly caption: string;
}

export type Illustration = { readonly kind: "figure"; readonly figure: Figure } | Picture;

/** A part of the report. All its strings are plain text, which each page format escapes in its own way. */
export type Part =
  | { readonly kind: "title" | "heading" | "text" | "warning" | "command"; readonly text: string }
  | { readonly kind: "contents" }
  | Table
  | Illustration;

export function isIllustration(part: Part): part is Illustration {
  return part.kind === "figure" || part.kind === "picture";
}

/** The name and the words of a figure or a picture, as it is first shown. */
export function labelOf(part: Illustration): Pick<Picture, "id" | "title" | "caption"> {
  return part.kind === "picture"
    ? part
    : { title: part.figure.shown.chart.title, caption: captionOf(part.figure.shown.chart), id: part.figure.id };
}

/** A heading, and under it the figures, if there are any. */
export function figureSection(heading: string, figures: readonly Figure[]): Part[] {
  const parts = figures.map((figure): Part => ({ kind: "figure", figure }));
  return parts.length > 0 ? [{ kind: "heading", text: heading }, ...parts] : [];
}
