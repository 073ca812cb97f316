// The style of report.html. It follows the system's theme, but on paper it is light.

import { onDark } from "../drawing/dark-colours.js";
import { PLAIN_COLOURS } from "../drawing/svg.js";
import { RAMP } from "./figures/channels.js";
import { BAR_COLOUR, DATA_COLOUR, INK, THEORY_COLOUR } from "./figures/chart.js";
import { GREYS } from "./figures/spec.js";

/** Viridis without its darkest part, in the other direction, so that the last steps stand out most again. */
const DARK_RAMP = [
  "#5577b0",
  "#4488ad",
  "#3398a8",
  "#2aa89f",
  "#35b779",
  "#54c568",
  "#7ad151",
  "#a5db36",
  "#d2e21b",
  "#fde725",
];

/** The colours of a chart on a dark page. Only the page has them, so a saved chart stays light. */
const IN_THE_DARK: readonly (readonly [light: string, dark: string])[] = [
  ...["white", "#fff"].map((white) => [white, "var(--page)"] as const),
  ...["#000", INK, "black"].map((black) => [black, "var(--text)"] as const),
  [GREYS.text, "var(--faint)"],
  [GREYS.frame, "#4a515b"],
  [GREYS.grid, "#272c34"],
  ...[DATA_COLOUR, PLAIN_COLOURS.edge].map((colour) => [colour, onDark(colour)] as const),
  [THEORY_COLOUR, "#ff8f45"],
  [BAR_COLOUR, "#35658a"],
  ["#56b4e9", "#c9ecff"],
  ...RAMP.map((colour, i) => [colour, DARK_RAMP[i]] as const),
];

const DARK_CHARTS = IN_THE_DARK.flatMap(([light, dark]) =>
  ["fill", "stroke"].map((paint) => `  figure [${paint}="${light}"] { ${paint}: ${dark}; }`),
).join("\n");

export const STYLE = `
:root { --page: #fff; --text: #1c2128; --faint: #555d66; --rule: #dde1e6; --panel: #f4f5f7; --link: #0067a3; --refuted: #b04400; --caution: #fff4dc; }
body { font: 16px/1.45 Helvetica, Arial, sans-serif; color: var(--text); background: var(--page); max-width: 1100px; margin: 1.2rem auto; padding: 0 1rem; overflow-wrap: break-word; }
h1 { font-size: 1.6rem; line-height: 1.2; margin: 0 0 .5rem; }
h2 { font-size: 1.15rem; margin: 2rem 0 .4rem; border-bottom: 1px solid var(--rule); }
#section-answers { margin: .8rem 0 0; }
p { margin: .5rem 0; }
a, summary { color: var(--link); }
a { text-decoration: none; }
summary { cursor: pointer; padding: .25rem 0; }
.aside, .note, figcaption, nav, table, .controls { font-size: 14px; }
.aside, figcaption, .advice, .label, small { color: var(--faint); }
.note { margin: .25rem 0; }
.note:target, .warning:target { outline: 2px solid var(--link); outline-offset: 2px; }
.warning { background: var(--caution); border-left: 4px solid #e69f00; padding: .3rem .8rem; font-size: 15px; }
.answers { list-style: none; margin: 0; padding: 0; font-size: 15px; }
.answers li { display: grid; grid-template-columns: 6.8em minmax(0, 1fr); padding: .22rem 0; border-bottom: 1px solid var(--rule); }
small { display: inline-block; }
.advice { display: block; font-size: 14px; }
.consistent, .refuted, .inconclusive { font-weight: bold; }
.consistent { color: var(--link); }
.refuted { color: var(--refuted); }
.table { overflow-x: auto; }
table { border-collapse: collapse; margin: .4rem 0; font-variant-numeric: tabular-nums; }
th, td { text-align: left; vertical-align: top; padding: .3rem .9rem .3rem 0; border-bottom: 1px solid var(--rule); }
td.short { white-space: nowrap; }
td.long { min-width: 14em; }
td.words { min-width: 8em; }
figure { margin: 1rem 0 2rem; break-inside: avoid; }
figure > svg { max-width: 100%; max-height: 520px; width: auto; height: auto; }
figcaption { max-width: 900px; }
nav { columns: 2 280px; }
nav a { display: block; padding: .1rem 0; }
nav a.heading { font-weight: bold; color: inherit; margin-top: .4rem; break-after: avoid; }
.controls { margin: .2rem 0 .4rem; display: flex; flex-wrap: wrap; align-items: center; gap: .3rem .6rem; }
select, button { font: inherit; max-width: 100%; }
button { color: var(--link); background: none; border: 1px solid var(--faint); border-radius: 4px; padding: .1rem .6rem; cursor: pointer; }
.chart svg { max-width: 100%; height: auto; }
pre { background: var(--panel); padding: .8rem; overflow-x: auto; }
@media (max-width: 700px) {
  body { font-size: 15px; margin: .8rem auto; }
  .answers li { display: block; }
  .label::after { content: " ·"; color: var(--faint); }
  select, button { min-height: 40px; }
  .wordy tr { display: block; padding: .4rem 0; border-bottom: 1px solid var(--rule); }
  .wordy td { display: block; border: 0; padding: 0; }
  .wordy tr:first-child, .wordy td:empty { display: none; }
  .wordy td::before { content: attr(data-name) ": "; color: var(--faint); font-weight: normal; }
}
@media print { button { display: none; } }
@media screen and (prefers-color-scheme: dark) {
  :root { --page: #14171c; --text: #e3e6ea; --faint: #a9b0b9; --rule: #333a44; --panel: #1f242c; --link: #6cb6ee; --refuted: #ff9a5c; --caution: #382e14; }
  .chart svg { background: none !important; }
  #vg-tooltip-element { background: var(--panel) !important; color: var(--text) !important; }
${DARK_CHARTS}
}
`;
