import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

const INTRODUCTION = `planarlab's build joins and rewrites code or type declarations from the packages below. Where they
include TensorFlow.js, it also renames two of its global variables. The notices that stand in the packages' source
files are kept at the end of the joined code.`;
const RULE = `\n\n${"=".repeat(100)}\n`;

const read = (file) => readFileSync(file, "utf8").replaceAll("\r\n", "\n").trim();

/** The terms of a licence, for the packages that name theirs and ship no copy. */
const TERMS = {
  MIT: () => read("LICENSE").replace(/^.*?(?=Permission is hereby granted)/s, ""),
  "Apache-2.0": () => read(createRequire(import.meta.url).resolve("typescript/LICENSE.txt")),
};

/** The folder of the package that a file belongs to, unless the file is ours. */
function packageOf(file) {
  return /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0];
}

/** The licence as a package states it in files of its own, or else in the last section of its README. */
function statedTerms(folder) {
  const filesLike = (pattern) =>
    readdirSync(folder)
      .filter((name) => pattern.test(name))
      .toSorted()
      .map((name) => read(join(folder, name)));
  const files = filesLike(/^(licen[cs]e|copying|notice)/i);
  if (files.length > 0) return files.join("\n\n");
  return /^(?:#+ *)?licen[cs]e\s*$(.*Permission is hereby granted.*)/ims.exec(filesLike(/^readme/i).join("\n"))?.[1];
}

function noticeOf(folder) {
  const { name, version, author, license, licenses } = JSON.parse(read(join(folder, "package.json")));
  const licence = license ?? licenses?.map(({ type }) => type).join(" or ");
  const terms = statedTerms(folder) ?? TERMS[licence]?.();
  if (terms === undefined) throw new Error(`${name} is bundled, but the terms of its licence, ${licence}, are missing`);
  const holder = author ? `, by ${author.name ?? author}` : "";
  return { heading: `${name} ${version} (${licence})${holder}`, terms: terms.trim() };
}

/** The licences and notices of the packages that these files come from, as one text. Equal terms stand once. */
export function noticesOf(files) {
  const folders = new Set(files.map(packageOf).filter(Boolean));
  const headingsByTerms = new Map();
  for (const { heading, terms } of Array.from(folders, noticeOf))
    headingsByTerms.set(terms, new Set(headingsByTerms.get(terms)).add(heading));
  const notices = Array.from(headingsByTerms, ([terms, headings]) => `${[...headings].sort().join("\n")}\n\n${terms}`);
  return `${[INTRODUCTION, ...notices.sort()].join(RULE)}\n`;
}
