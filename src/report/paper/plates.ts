// The figures of a report, as a paper takes them.

import { join } from "node:path";
import type { OnStep } from "../../experiment/run/steps.js";
import { OUTPUTS } from "../../experiment/store/folder.js";
import { writeAtomically } from "../../files/write.js";
import { fileName } from "../../text/escape.js";
import { captionOf } from "../figures/captions.js";
import type { Chart } from "../figures/chart.js";
import { chartSpec } from "../figures/spec.js";
import { filedIllustrations, type Part } from "../part.js";
import { renderSvg } from "../render.js";
import { MILLIMETRES_PER_INCH, sizeOf, toPdf, toPng } from "./files.js";
import { escapeLatex } from "./latex.js";

/** At this scale the labels have 8 points. */
const PIXELS_PER_INCH = 96;
/** In pixels, so that a figure with its axis, legend and caption fits a page. */
const PANELS_HEIGHT = 640;

/** A file's name without its ending, its caption, and how to draw it. */
interface Plate {
  readonly name: string;
  readonly caption: string;
  readonly draw: () => Promise<string>;
}

/** The room for axes is a guess, so the chart is laid out again by what the first try was off. */
async function renderAtWidth(chart: Chart, width: number): Promise<string> {
  const render = (tried: number): Promise<string> =>
    renderSvg(chartSpec(chart, { width: tried, height: PANELS_HEIGHT, hasTitle: false }));
  const first = await render(width);
  const second = await render(width + Math.max(-width / 4, Math.min(width / 4, width - sizeOf(first)[0])));
  return Math.abs(sizeOf(second)[0] - width) < Math.abs(sizeOf(first)[0] - width) ? second : first;
}

/** Every view of every figure. The one that the report shows first has the plain name. */
function platesOf(parts: readonly Part[], pixels: number): Plate[] {
  return filedIllustrations(parts).flatMap((part): Plate[] => {
    if (part.kind === "picture") return [{ name: part.id, caption: part.caption, draw: async () => part.svg }];
    const { id, views, shown } = part.figure;
    return views.map(({ choice, chart }, i) => {
      const words = fileName(Object.values(choice).join("-").replace("μ", "mu").replace("ε", "epsilon")).replaceAll(
        ".",
        "_",
      );
      return {
        name: chart === shown.chart ? id : `${id}-view-${i + 1}-${words}`,
        caption: captionOf(chart),
        draw: () => renderAtWidth(chart, pixels),
      };
    });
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
  // Only ASCII is safe in the name of a file for LaTeX.
  const plates = platesOf(parts, (PIXELS_PER_INCH * millimetres) / MILLIMETRES_PER_INCH).map((plate) => ({
    ...plate,
    name: plate.name.replace(/[^\w-]/g, "_"),
  }));
  for (const [done, { name, draw }] of plates.entries()) {
    onStep?.({ stage: "paper", done, total: plates.length });
    const svg = await draw();
    writeAtomically(path(`${name}.pdf`), [await toPdf(svg, millimetres)]);
    writeAtomically(path(`${name}.png`), [await toPng(svg, millimetres)]);
  }
  const floats = plates.map(
    ({ name, caption }) =>
      `\\begin{figure}\n\\centering\n\\includegraphics{${name}}\n\\caption{${escapeLatex(caption)}}\n\\end{figure}\n`,
  );
  writeAtomically(
    path("figures.tex"),
    `% This needs \\usepackage{graphicx}. Copy the figures that you want.\n\n${floats.join("\\clearpage\n\n")}`,
  );
  onStep?.({ stage: "paper", done: plates.length, total: plates.length });
}
