// The options of the commands that can write figures and tables for a paper.

import type { Command } from "commander";
import { parseBetween, parseNumber } from "../text/numbers.js";
import { option } from "./options.js";

export interface PaperFlags {
  readonly paper?: boolean;
  readonly width?: number;
}

const COLUMN_MILLIMETRES = 85;
const MILLIMETRES: Record<string, number> = { mm: 1, cm: 10, in: 25.4, pt: 25.4 / 72.27 };

/** A length in millimetres, or in the unit that follows it. */
function parseWidth(text: string): number {
  const [, amount, unit = "mm"] = /^(.*?)\s*(mm|cm|in|pt)?$/is.exec(text.trim()) as RegExpExecArray;
  return parseBetween(parseNumber(amount) * MILLIMETRES[unit.toLowerCase()], 60, 300);
}

export function addPaperOptions(command: Command): Command {
  const description = `of those figures, in mm, cm, in or pt (default ${COLUMN_MILLIMETRES}mm)`;
  return command
    .option("--paper", "also write each figure as PDF and PNG, and the tables and the method as LaTeX")
    .addOption(option("--width <length>", description, parseWidth).implies({ paper: true }));
}

/** In millimetres, if files for a paper are asked for. */
export function paperWidthOf({ paper, width = COLUMN_MILLIMETRES }: PaperFlags): number | undefined {
  return paper ? width : undefined;
}
