// Text for pdfLaTeX, with no package.

import { latexLetter } from "./latex-letters.js";

const GREEK =
  "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon varphi chi psi omega";

/** The signs that our own words have, and the Greek letters, as mathematics. */
const SIGNS: Record<string, string> = {
  "→": "\\to",
  "−": "-",
  "±": "\\pm",
  "≤": "\\le",
  "≥": "\\ge",
  "≠": "\\ne",
  "∞": "\\infty",
  "·": "\\cdot",
  "×": "\\times",
  "√": "\\surd",
  "<": "<",
  ">": ">",
  "|": "|",
  "\\": "\\backslash",
  "∝": "\\propto",
  "≈": "\\approx",
  ...Object.fromEntries(
    GREEK.split(" ").map((name, i) => [String.fromCodePoint(0x3b1 + i), name === "omicron" ? "o" : `\\${name}`]),
  ),
  ...Object.fromEntries(Array.from("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", (sign, i) => [sign, `{}^{${i < 10 ? i : "-"}}`])),
};

const TEXT_SIGNS: Record<string, string> = {
  "^": "\\^{}",
  "~": "\\~{}",
  "“": "``",
  "”": "''",
  '"': "''",
  "’": "'",
  "`": "\\`{}",
  "–": "--",
  "…": "\\dots{}",
  "—": "---",
  "‘": "`",
  "¡": "!`",
  "¿": "?`",
  // After \\ or \hline, a bracket or a star would be read as an option.
  "[": "{[}",
  "]": "{]}",
  "*": "{*}",
};

/**
 * Any text as LaTeX that prints it. What the standard fonts lack is written as its code point.
 *
 * @example
 * escapeLatex("μ ≤ 5%"); // "$\\mu$ $\\le$ 5\\%"
 */
export function escapeLatex(text: string): string {
  return text
    .normalize("NFC")
    .replace(/\s+/g, " ")
    .replace(/(?<=^|[ (])"/g, "“")
    .replace(/\p{Script=Latin}\p{M}+|[^A-Za-z\d .,;:!?()+=/'@-]/gu, (sign) => {
      if (SIGNS[sign]) return `$${SIGNS[sign]}$`;
      if ("#$%&_{}".includes(sign)) return `\\${sign}`;
      return TEXT_SIGNS[sign] ?? latexLetter(sign) ?? Array.from(sign, letterOrCodePoint).join("");
    });
}

function letterOrCodePoint(sign: string): string {
  return latexLetter(sign) ?? `U+${sign.codePointAt(0)?.toString(16).toUpperCase()}`;
}
