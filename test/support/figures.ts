// The figures of a report as its page holds them, and a reader who holds each caption against its figure.

import { read } from "./cli.js";

/** The views of each figure on the page, by its id. `isFirst` marks the one that is shown first. */
export function viewsOnPage(out) {
  const pattern = /<figure id="([^"]*)">((?:(?!<\/figure>).)*?)application\/json">(.*?)<\/script>/gs;
  const figures = Array.from(read(out, "report.html").matchAll(pattern), ([, id, , json]) => [
    id,
    JSON.parse(json).map((view) => ({ ...view, isFirst: !view.name.includes("-view-") })),
  ]);
  return new Map(figures);
}

export const rowsOf = (out, id, role?) =>
  JSON.parse(read(out, "figures", `${id}.vl.json`)).data.values.filter((row) => !role || row.role === role);

const NUMBER = /(?<![\w.])-?\d+(?:\.\d+)?(?:e[+-]\d+)?/g;
/** The fields that a figure prints, or shows under the pointer. The caption's own `name` and `finding` are not among them. */
const PRINTED = ["panel", "label", "colour", "shape", "line", "cells", "statistic", "form", "place"];

const textOf = (row) => PRINTED.flatMap((field) => row[field] ?? []).join(", ");
const hasWords = (text, words) =>
  new RegExp(`(?<![\\w.-])${words.replace(/[^\w ]/g, "\\$&")}(?![\\w-]|\\.\\d)`).test(text);

function hasNumber(rows, text, number) {
  const [mantissa, exponent = 0] = number.split("e");
  // Trailing zeros of a whole number may be rounding, as in 1160 to three digits.
  const place = mantissa.includes(".") ? -mantissa.split(".")[1].length : /0*$/.exec(mantissa.slice(3))[0].length;
  const isNear = (value) =>
    typeof value === "number" &&
    Math.abs(value - Number(number)) <=
      Math.min(0.5 * 10 ** (place + Number(exponent)), 0.0051 * Math.max(1, Math.abs(value))) + 6e-6 * Math.abs(value);
  const isPrinted = (words) => (words.match(NUMBER) ?? []).includes(number);
  return isPrinted(text) || rows.some((row) => isPrinted(textOf(row)) || Object.values(row).some(isNear));
}

/** The rows that a name such as "Z(1), tree, μ = 2" stands for. */
function rowsNamed(rows, name, source) {
  const isPart = (row, part) =>
    hasWords(textOf(row), part) ||
    (/^μ = /.test(part) && Math.abs(row.x - Number(part.slice(4))) < 1e-5) ||
    rows.some(({ place, x }) => place === part && Math.abs(row.x - x) < 1e-5);
  return rows.filter((row) => name.split(", ").every((part) => hasWords(source, part) || isPart(row, part)));
}

/** What a caption says that its figure does not show. */
export function captionFaults({ caption, wide, values: rows }, classes) {
  const heading = [wide.title.text, wide.title.subtitle]
    .flat()
    .join(" ")
    .replace(/([-_]) (?=\w)/g, "$1");
  const printed = `${heading} ${rows.map(textOf).join("; ")}`;
  const faults = classes
    .filter((name) => hasWords(caption, name) && !hasWords(printed, name))
    .map((name) => `the class ${name}`);

  const tally = /the figure has ([^;.]*)/.exec(caption);
  for (const [, count, verdict] of tally?.[1].matchAll(/(\d+) (\w+)/g) ?? []) {
    const drawn = rows.filter((row) => row.verdict === verdict && !/less the claim/.test(row.panel));
    if (drawn.length !== Number(count)) faults.push(`${count} ${verdict}`);
  }
  const rest = caption.replace(tally?.[0] ?? "", "").replace(/\b95%|(above|reaches) 0\b/g, "");
  for (const number of rest.match(NUMBER) ?? [])
    if (!hasNumber(rows, heading, number)) faults.push(`the number ${number}`);

  for (const [, names, finding] of caption.matchAll(/(?:\. F|; f)or ([^:;]*): ([^;]*?)(?=; |\. |\.$)/g))
    for (const [, name, verdict] of names
      .split(/(?:,| and) for /)
      .map((words) => /^(.*?)(?: \((consistent|refuted|inconclusive)\))?$/.exec(words))) {
      const own = rowsNamed(rows, name, /\(([^()]*)\)/.exec(heading.slice(heading.search(/\d+ graphs?/)))?.[1] ?? "");
      if (own.length === 0) faults.push(`the series ${name}`);
      if (verdict && !own.some((row) => row.verdict === verdict)) faults.push(`${verdict} for ${name}`);
      for (const number of finding.match(NUMBER) ?? [])
        if (!hasNumber(own, "", number)) faults.push(`${number} for ${name}`);
    }
  return faults;
}
