import { parse, View } from "vega";
import { compile, type TopLevelSpec } from "vega-lite";

/** Draws a Vega-Lite spec as an SVG document, with no browser. */
export async function renderSvg(spec: TopLevelSpec): Promise<string> {
  const view = new View(parse(compile(spec).spec), { renderer: "none" });
  try {
    const svg = await view.toSVG();
    // Hundredths of a pixel are enough, and halve the file.
    return `${svg.replace(/ (?:d|transform|[xy][12]?)="[^"]*"/g, (attribute) => attribute.replace(/(\.\d\d)\d+/g, "$1"))}\n`;
  } finally {
    view.finalize();
  }
}
