// The figures of a report, as a paper takes them.

import { join } from "node:path";
import type { OnStep } from "../../experiment/run/steps.js";
import { OUTPUTS } from "../../experiment/store/folder.js";
import { writeAtomically } from "../../files/write.js";
import { captionOf, textsOf } from "../figures/captions.js";
import type { Chart } from "../figures/chart.js";
import { chartSpec } from "../figures/spec.js";
import { viewName } from "../figures/views.js";
import { filedIllustrations, type Illustration, type Part } from "../part.js";
import { renderSvg } from "../render.js";
import { MILLIMETRES_PER_INCH, sizeOf, toPdf, toPng, withMargins } from "./files.js";
import { escapeLatex } from "./latex.js";

/** At this scale the labels have 8 points. */
const PIXELS_PER_MILLIMETRE = 96 / MILLIMETRES_PER_INCH;
/** In millimetres: the text of LaTeX's article less the space before a caption, and a line of so many letters. */
const PAGE = { height: 186, line: 4.25, letters: 68 };
/** In millimetres. No caption makes a figure lower than this. */
const LOWEST = 80;
/** In pixels: what the panels of a chart should leave for its legend. */
const LEGEND = 70;
/** A figure may shrink to this share of its width, to stay in one piece. */
const SMALLEST_SCALE = 0.85;

/** A file's name without its ending, its caption, and its picture. */
interface Plate {
  readonly name: string;
  readonly caption: string;
  readonly svg: string;
}

/** The height in millimetres that a page has for a figure with this caption. */
function roomAbove(caption: string): number {
  return Math.max(LOWEST, PAGE.height - PAGE.line * Math.ceil(caption.length / PAGE.letters + 1 / 2));
}

/** The room for axes is a guess, so the chart is laid out again by what the first try was off. */
async function renderAtWidth(chart: Chart, millimetres: number): Promise<string> {
  const width = PIXELS_PER_MILLIMETRE * millimetres;
  const height = PIXELS_PER_MILLIMETRE * roomAbove(captionOf(chart)) - LEGEND;
  const render = (tried: number): Promise<string> =>
    renderSvg(chartSpec(chart, { width: tried, height, hasTitle: false }));
  const first = await render(width);
  const second = await render(width + Math.max(-width / 4, Math.min(width / 4, width - sizeOf(first)[0])));
  return Math.abs(sizeOf(second)[0] - width) < Math.abs(sizeOf(first)[0] - width) ? second : first;
}

/** The share of its width to which a picture must shrink, to fit a page with its caption. */
function scaleOf({ svg, caption }: Omit<Plate, "name">, millimetres: number): number {
  const [across, down] = sizeOf(svg);
  return Math.min(1, (roomAbove(caption) * across) / down / millimetres);
}

/** The chart in as few pieces as fit a page. A piece has at least two panels, so that they keep their headings. */
async function piecesOf(chart: Chart, millimetres: number): Promise<Omit<Plate, "name">[]> {
  const whole = { caption: captionOf(chart), svg: await renderAtWidth(chart, millimetres) };
  const panels = textsOf(chart.rows, "panel");
  if (panels.length < 4 || scaleOf(whole, millimetres) >= SMALLEST_SCALE) return [whole];
  const first = new Set(panels.slice(0, 2 * Math.round(panels.length / 4)));
  const half = (isFirst: boolean): Chart => ({
    ...chart,
    rows: chart.rows.filter(({ panel }) => first.has(panel) === isFirst),
  });
  return [...(await piecesOf(half(true), millimetres)), ...(await piecesOf(half(false), millimetres))];
}

/** For each view of a figure, what draws its plates. */
function platesOf(part: Illustration, millimetres: number): (() => Promise<Plate[]>)[] {
  if (part.kind === "picture") return [async () => [{ ...part, name: part.id }]];
  return part.figure.views.map((view) => async () => {
    const name = viewName(part.figure, view);
    const pieces = await piecesOf(view.chart, millimetres);
    return pieces.map(({ caption, svg }, i) => ({
      name: i === 0 ? name : `${name}-part-${i + 1}`,
      caption: pieces.length > 1 ? `${caption} Part ${i + 1} of ${pieces.length}.` : caption,
      svg,
    }));
  });
}

/** Writes each figure as PDF and PNG, and `figures.tex`, which has them all with their captions. */
export async function writePlates(
  directory: string,
  parts: readonly Part[],
  millimetres: number,
  onStep?: OnStep,
): Promise<void> {
  const path = (name: string): string => join(directory, OUTPUTS.paper, name);
  const views = filedIllustrations(parts).flatMap((part) => platesOf(part, millimetres));
  const floats: string[] = [];
  for (const [done, draw] of views.entries()) {
    onStep?.({ stage: "paper", done, total: views.length });
    for (const { name, caption, svg } of await draw()) {
      const picture = withMargins(svg, scaleOf({ svg, caption }, millimetres));
      writeAtomically(path(`${name}.pdf`), [await toPdf(picture, millimetres)]);
      writeAtomically(path(`${name}.png`), [await toPng(picture, millimetres)]);
      floats.push(
        `\\begin{figure}\n\\centering\n\\includegraphics{${name}}\n\\caption{${escapeLatex(caption)}}\n\\end{figure}\n`,
      );
    }
  }
  writeAtomically(
    path("figures.tex"),
    `% This needs \\usepackage{graphicx}. Copy the figures that you want.\n\n${floats.join("\\clearpage\n\n")}`,
  );
  onStep?.({ stage: "paper", done: views.length, total: views.length });
}
