// What `count` and `theory -n` share.

import type { Command, Option } from "commander";
import type { RequestClass } from "../families/records.js";
import { MAX_VERTICES } from "../sampler/target.js";
import { refuseUnless } from "../text/error.js";
import { parseWhole } from "../text/numbers.js";
import { edgesOption, option, workersOption } from "./options.js";

export type Sizes = number | { readonly from: number; readonly to: number };

export interface ExactFlags {
  readonly n: Sizes;
  readonly class?: RequestClass;
  readonly mu?: number | "natural";
  readonly edges?: number | string;
  readonly workers?: number;
  readonly allowSlow?: boolean;
}

function parseSizes(text: string): Sizes {
  const parseSize = (part: string): number => parseWhole(part, 1, MAX_VERTICES);
  if (!text.includes("..")) return parseSize(text);
  const [from, to] = rangeEnds(text, "1..100").map(parseSize);
  refuseUnless(from <= to, `expected a rising range, as in ${to}..${from}`);
  return { from, to };
}

/** The two ends of a range, as typed. */
export function rangeEnds(text: string, example: string): string[] {
  const ends = text.split("..");
  const form = `expected a range with a number at each end, such as ${example}`;
  refuseUnless(ends.length === 2 && !text.includes("...") && ends.every((end) => /\d/.test(end)), form);
  return ends;
}

export function sizesOption(description: string): Option {
  return option("-n, --n <n>", `${description}, or a range such as 1..100`, parseSizes);
}

export function addExactOptions(command: Command): Command {
  return command
    .addOption(edgesOption())
    .addOption(workersOption("threads for an exact answer"))
    .option("--allow-slow", "accept an exact answer that needs more than five minutes");
}
