import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { escapeHtml } from "../text/escape.js";
import { captionOf } from "./figures/captions.js";
import type { Figure } from "./figures/chart.js";
import { chartData, chartLayout, ON_A_PAGE, ON_A_PHONE } from "./figures/spec.js";
import { SCRIPT, STYLE } from "./page-assets.js";
import { isIllustration, labelOf, type Part } from "./part.js";

/** The page may load nothing at all. Vega compiles its expressions, hence unsafe-eval. */
const POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; style-src 'unsafe-inline'; img-src data: blob:";

/** The browser build of a package, which lies beside its entry point. */
function bundle(name: string): string {
  const folder = dirname(createRequire(import.meta.url).resolve(name));
  const code = readFileSync(join(folder, `${name}.min.js`), "utf8");
  return `<script>${code.replace(/^\/\/# sourceMappingURL=.*$/m, "").replace(/<(\/script|!--)/gi, "\\x3C$1")}</script>`;
}

function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const cell = (text: string, column: number): string => {
    const isWords = /[a-z]{3}.* /i.test(text);
    const style =
      header[column] === "verdict" ? text : text.length > 40 ? "long" : isWords || text.length > 24 ? "words" : "short";
    return `<td class="${style}" data-name="${escapeHtml(header[column])}">${escapeHtml(text)}</td>`;
  };
  const body = rows.map((row) => `<tr>${row.map(cell).join("")}</tr>`).join("\n");
  return `<div class="table"><table>\n<tr>${header.map((name) => `<th>${name}</th>`).join("")}</tr>\n${body}\n</table></div>`;
}

const SETTING_NAMES: Record<string, string> = { n: "size", mu: "density", epsilon: "tolerance" };

function selectors({ views, shown, omitted }: Figure): string {
  const lists = Object.entries(shown.choice).flatMap(([setting, chosen]) => {
    const values = [...new Set(views.map(({ choice }) => choice[setting]))];
    const options = values.map(
      (value) =>
        `<option${value === chosen ? " selected" : ""} value="${escapeHtml(value)}">${escapeHtml(value)}</option>`,
    );
    return values.length > 1
      ? [`<label>${SETTING_NAMES[setting] ?? setting} <select name="${setting}">${options.join("")}</select></label>`]
      : [];
  });
  const note = omitted
    ? `<span>${omitted} more combinations are not offered; a figure of your own can pick them with where.</span>`
    : "";
  return lists.length > 0 ? `<div class="selectors">${lists.join("")}${note}</div>` : "";
}

function chartWithViews(figure: Figure): string {
  const views = figure.views.map(({ choice, chart }) => ({
    choice,
    caption: captionOf(chart),
    wide: chartLayout(chart, ON_A_PAGE),
    narrow: chartLayout(chart, ON_A_PHONE),
    values: chartData(chart),
  }));
  const json = JSON.stringify(views).replaceAll("<", "\\u003c");
  return `${selectors(figure)}<div class="chart"></div><script type="application/json">${json}</script>`;
}

function anchorOf(heading: string): string {
  return `section-${heading.toLowerCase().replaceAll(" ", "-")}`;
}

/** Pages with fewer figures than this need no list of contents. */
const FEWEST_LISTED = 8;

function contents(parts: readonly Part[]): string {
  let figures = 0;
  const links = parts.flatMap((part) => {
    if (part.kind === "heading") return [`<a class="heading" href="#${anchorOf(part.text)}">${part.text}</a>`];
    return isIllustration(part)
      ? [`<a href="#${labelOf(part).id}">${++figures}. ${escapeHtml(labelOf(part).title)}</a>`]
      : [];
  });
  return figures < FEWEST_LISTED ? "" : `<nav aria-label="Contents">\n${links.join("\n")}\n</nav>`;
}

/** The report as one file that works offline. */
export function htmlReport(parts: readonly Part[], title: string): string {
  let figures = 0;
  const render = (part: Part): string => {
    switch (part.kind) {
      case "table":
        return part.folded
          ? `<details><summary>${part.folded}</summary>${table(part.header, part.rows)}</details>`
          : table(part.header, part.rows);
      case "contents":
        return contents(parts);
      case "heading":
        return `<h2 id="${anchorOf(part.text)}">${part.text}</h2>`;
      case "figure":
      case "picture": {
        const { id, caption } = labelOf(part);
        const content = part.kind === "figure" ? chartWithViews(part.figure) : part.svg;
        return `<figure id="${id}">${content}\n<figcaption><b>Figure ${++figures}.</b> <span>${escapeHtml(caption)}</span></figcaption></figure>`;
      }
      default: {
        const tag = { title: "h1", text: "p", warning: "p", command: "pre" }[part.kind];
        return `<${tag} class="${part.kind}">${escapeHtml(part.text)}</${tag}>`;
      }
    }
  };
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<link rel="icon" href="data:,">
<title>${escapeHtml(title)} · planarlab</title>
<style>${STYLE}</style>
</head>
<body>
${parts.map(render).join("\n")}
${["vega", "vega-lite", "vega-embed"].map(bundle).join("\n")}
<script>${SCRIPT}</script>
</body>
</html>
`;
}
