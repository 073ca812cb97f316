import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { OUTPUTS } from "../experiment/store/folder.js";
import { escapeHtml } from "../text/escape.js";
import { captionOf } from "./figures/captions.js";
import type { Figure } from "./figures/chart.js";
import { chartData, chartLayout, ON_A_PAGE, ON_A_PHONE } from "./figures/spec.js";
import { viewName } from "./figures/views.js";
import { SCRIPT } from "./page-script.js";
import { STYLE } from "./page-style.js";
import { type AnswerLine, figureNumbers, illustrationsOf, LEFT_OFF, labelOf, type Part } from "./part.js";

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
  const isWordy = /<td class="(long|words)"/.test(body);
  return `<div class="table"><table${isWordy ? ' class="wordy"' : ""}>\n<tr>${header.map((name) => `<th>${name}</th>`).join("")}</tr>\n${body}\n</table></div>`;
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
  return lists.length > 0 ? `<div class="controls">${lists.join("")}${note}</div>` : "";
}

const SAVE_BUTTONS = ["png", "svg"].map(
  (type) => `<button type="button" value="${type}">Save ${type.toUpperCase()}</button>`,
);

function chartWithViews(figure: Figure): string {
  const views = figure.views.map((view) => ({
    choice: view.choice,
    name: viewName(figure, view),
    caption: captionOf(view.chart),
    wide: chartLayout(view.chart, ON_A_PAGE),
    narrow: chartLayout(view.chart, ON_A_PHONE),
    values: chartData(view.chart),
  }));
  const json = JSON.stringify(views).replaceAll("<", "\\u003c");
  return `${selectors(figure)}<div class="chart"></div><script type="application/json">${json}</script>`;
}

function anchorOf(heading: string): string {
  return `section-${heading.toLowerCase().replace(/\W+/g, "-")}`;
}

/** Pages with fewer figures than this need no list of contents. */
const FEWEST_LISTED = 8;

function contents(parts: readonly Part[], numbers: ReadonlyMap<string, number>): string {
  const links = parts.flatMap((part) => {
    if (part.kind === "heading") return [`<a class="heading" href="#${anchorOf(part.text)}">${part.text}</a>`];
    return illustrationsOf([part])
      .map(labelOf)
      .map(({ id, title }) => `<a href="#${id}">${numbers.get(id)}. ${escapeHtml(title)}</a>`);
  });
  return numbers.size < FEWEST_LISTED
    ? ""
    : `<details><summary>Contents</summary><nav aria-label="Contents">\n${links.join("\n")}\n</nav></details>`;
}

function answer(
  { label, name, text, advice, notes, figure }: AnswerLine,
  numbers: ReadonlyMap<string, number>,
): string {
  const cited = notes.map((number) => `<a href="#note-${number}">${number}</a>`).join(", ");
  const references = [
    cited && `(${cited})`,
    figure ? `<a href="#${figure}">Figure&nbsp;${numbers.get(figure)}</a>` : "",
  ];
  const line = `<b>${escapeHtml(name)}</b> ${escapeHtml(text)} <small>${references.join(" ")}</small>`;
  return `<li><span class="label ${label}">${label}</span> <span>${line}${advice ? ` <span class="advice">${escapeHtml(advice)}</span>` : ""}</span></li>`;
}

/** The report as one file that works offline. */
export function htmlReport(parts: readonly Part[], title: string): string {
  const numbers = figureNumbers(parts);
  const render = (part: Part): string => {
    switch (part.kind) {
      case "answers":
        return `<ul class="answers">\n${part.lines.map((line) => answer(line, numbers)).join("\n")}\n</ul>`;
      case "table":
        return table(part.header, part.rows);
      case "fold":
        return `<details><summary>${part.summary}</summary>\n${part.parts.map(render).join("\n")}</details>`;
      case "contents":
        return contents(parts, numbers);
      case "heading":
        return `<h2 id="${anchorOf(part.text)}">${part.text}</h2>`;
      case "files":
        return `<p class="aside">${LEFT_OFF} ${part.figures.map(({ id }) => `${OUTPUTS.figures}/${id}.svg`).join(", ")}.</p>`;
      case "figure":
      case "picture": {
        const { id, caption } = labelOf(part);
        const content = part.kind === "figure" ? chartWithViews(part.figure) : part.svg;
        const buttons = part.kind === "figure" ? `<div class="controls">${SAVE_BUTTONS.join("")}</div>` : "";
        return `<figure id="${id}">${content}${buttons}\n<figcaption><b>Figure ${numbers.get(id)}.</b> <span>${escapeHtml(caption)}</span></figcaption></figure>`;
      }
      default: {
        const tag = part.kind === "title" ? "h1" : part.kind === "command" ? "pre" : "p";
        const number = (part.kind === "note" || part.kind === "warning") && /^\((\d+)\) /.exec(part.text)?.[1];
        return `<${tag} class="${part.kind}"${number ? ` id="note-${number}"` : ""}>${escapeHtml(part.text)}</${tag}>`;
      }
    }
  };
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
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
