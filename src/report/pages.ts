import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { OnStep } from "../experiment/run/steps.js";
import { OUTPUTS } from "../experiment/store/folder.js";
import { writeAtomically } from "../files/write.js";
import { htmlReport } from "./html.js";
import { markdownReport } from "./markdown.js";
import { filedIllustrations, idOf, type Part } from "./part.js";
import type { Renderer } from "./renderer.js";

/** Removes the figures that the last report had and this one has not. Files of the user's own stay. */
function removeStaleFigures(directory: string, text: string, kept: readonly string[]): void {
  for (const name of readdirSync(join(directory, OUTPUTS.figures))) {
    const id = name.replace(/\.(svg|vl\.json)$/, "");
    if (!kept.includes(id) && text.includes(`(${OUTPUTS.figures}/${encodeURIComponent(id)}.svg)`))
      rmSync(join(directory, OUTPUTS.figures, name));
  }
}

/** Writes the figures of a report, and both its pages. */
export async function writePages(
  directory: string,
  title: string,
  parts: readonly Part[],
  render: Renderer,
  onStep?: OnStep,
): Promise<void> {
  const path = (name: string): string => join(directory, OUTPUTS.figures, name);
  const pictured = filedIllustrations(parts);
  const ids = pictured.map(idOf);
  const step = (done: number): void => onStep?.({ stage: "figures", done, total: pictured.length + 1 });
  step(0);
  for (const part of pictured) if (part.kind === "figure") render(part.figure.shown.chart);
  const page = htmlReport(parts, title);
  for (const [i, part] of pictured.entries()) {
    if (part.kind === "figure") {
      const { spec, svg } = render(part.figure.shown.chart);
      writeAtomically(path(`${ids[i]}.vl.json`), `${JSON.stringify(spec)}\n`);
      writeAtomically(path(`${ids[i]}.svg`), await svg);
    } else writeAtomically(path(`${ids[i]}.svg`), part.svg);
    step(i + 1);
  }
  writeAtomically(join(directory, OUTPUTS.page), page);
  const markdown = join(directory, OUTPUTS.markdown);
  const previous = existsSync(markdown) ? readFileSync(markdown, "utf8") : "";
  writeAtomically(markdown, markdownReport(parts));
  if (existsSync(path(""))) removeStaleFigures(directory, previous, ids);
  step(pictured.length + 1);
}
