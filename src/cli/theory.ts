import { type Command, Option } from "commander";
import { MAX_DEGREE_BOUNDS } from "../families/degree-bounds.js";
import { type RequestClass, recordOf } from "../families/records.js";
import { parseMu } from "../sampler/target.js";
import { splitAtCommas } from "../text/commas.js";
import { refuseUnless } from "../text/error.js";
import { evenlySpaced } from "../text/spacing.js";
import type { Limits } from "../theory/limit-values.js";
import { classOption, option, wholeOption } from "./options.js";
import { print } from "./output.js";
import { describeLimits, limitsAsCsv, limitsAsText } from "./theory-table.js";

type Density = number | "natural";
type Densities = Density[] | { readonly from: number; readonly to: number };

interface Flags {
  readonly mu?: Densities;
  readonly class?: RequestClass;
  readonly points?: number;
  readonly maxDegree?: number;
  readonly csv?: boolean;
  readonly json?: boolean;
}

const POINTS = { usual: 11, most: 1000 };
/** The default for several densities. Up to here, the degree law takes little of the time. */
const TABLE_MAX_DEGREE = 10;

/** Reads one μ, a list such as 1.2,1.4, or a range such as 1.1..2.9. */
function parseDensities(text: string): Densities {
  if (!text.includes("..")) return splitAtCommas(text).map(parseMu);
  const ends = text.split("..");
  const form = "expected a range with a number at each end, such as 1.1..2.9";
  refuseUnless(ends.length === 2 && !text.includes("...") && ends.every((end) => /\d/.test(end)), form);
  const [from, to] = ends.map(parseMu) as number[];
  return { from, to };
}

function densitiesOf({ mu = ["natural"], points }: Flags): Density[] {
  if (!Array.isArray(mu)) return evenlySpaced(mu.from, mu.to, points ?? POINTS.usual);
  refuseUnless(points === undefined, "--points needs a range, as in --mu 1.1..2.9");
  refuseUnless(mu.length <= POINTS.most, `--mu takes at most ${POINTS.most} values`);
  return mu;
}

async function printTheory(flags: Flags): Promise<void> {
  const densities = densitiesOf(flags);
  const isTable = densities.length > 1 || !Array.isArray(flags.mu ?? []);
  const { maxDegree = isTable ? TABLE_MAX_DEGREE : undefined } = flags;
  const { limits } = await import("../families/limits.js");
  const rowsUpTo = (last?: number): Limits[] =>
    densities.map((mu) => limits({ class: flags.class, mu, maxDegree: last }));
  // A density with no limit laws is refused before the long series begin.
  if (isTable && Number(maxDegree) > 2 * TABLE_MAX_DEGREE) rowsUpTo(MAX_DEGREE_BOUNDS[0]);
  const rows = rowsUpTo(maxDegree);
  const { words } = recordOf(flags.class);
  if (flags.csv) print(limitsAsCsv(rows));
  else if (flags.json) print(JSON.stringify(isTable ? rows : rows[0], null, 2));
  else print(isTable ? `Limits of ${words}s\n\n${limitsAsText(rows)}` : describeLimits(rows[0], words));
}

export function addTheoryCommand(program: Command): void {
  const degrees = `the last k of π(k) (default 40, or ${TABLE_MAX_DEGREE} for a list or a range)`;
  program
    .command("theory")
    .description("print the limit laws of a class at one or more edge densities")
    .addOption(
      option("--mu <mu>", "edges per vertex, natural (default), a list 1.2,1.4 or a range 1.1..2.9", parseDensities),
    )
    .addOption(wholeOption("--points <p>", `the densities in a range (default ${POINTS.usual})`, 1, POINTS.most))
    .addOption(classOption())
    .addOption(wholeOption("--max-degree <k>", degrees, ...MAX_DEGREE_BOUNDS))
    .addOption(new Option("--csv", "print CSV").conflicts("json"))
    .option("--json", "print JSON")
    .action(printTheory);
}
