import { type Command, Option } from "commander";
import { EXACT_DEGREES, MAX_DEGREE_BOUNDS } from "../families/degree-bounds.js";
import { recordOf } from "../families/records.js";
import { parseMu } from "../sampler/target.js";
import { splitAtCommas } from "../text/commas.js";
import { refuseUnless } from "../text/error.js";
import { evenlySpaced } from "../text/spacing.js";
import type { Limits } from "../theory/limit-values.js";
import { addExactOptions, type ExactFlags, rangeEnds, type Sizes, sizesOption } from "./exact-options.js";
import { describeMeans, meansAsCsv } from "./means-table.js";
import { classOption, option, wholeOption } from "./options.js";
import { print } from "./output.js";
import { describeLimits, limitsAsCsv, limitsAsText } from "./theory-table.js";

type Density = number | "natural";
type Densities = Density[] | { readonly from: number; readonly to: number };

interface Flags extends Partial<Omit<ExactFlags, "mu">> {
  readonly mu?: Densities;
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
  const [from, to] = rangeEnds(text, "1.1..2.9").map(parseMu) as number[];
  return { from, to };
}

function densitiesOf({ mu = ["natural"], points }: Flags): Density[] {
  if (!Array.isArray(mu)) return evenlySpaced(mu.from, mu.to, points ?? POINTS.usual);
  refuseUnless(points === undefined, "--points needs a range, as in --mu 1.1..2.9");
  refuseUnless(mu.length <= POINTS.most, `--mu takes at most ${POINTS.most} values`);
  return mu;
}

async function printMeans(flags: Flags, n: Sizes): Promise<void> {
  const [mu, ...others] = densitiesOf(flags);
  refuseUnless(others.length === 0, "with -n, --mu takes one value");
  const rows = await (await import("./exact-action.js")).computeMeans({ ...flags, n, mu });
  if (flags.csv) print(meansAsCsv(rows));
  else if (flags.json) print(JSON.stringify(typeof n === "number" ? rows[0] : rows, null, 2));
  else print(rows.map(describeMeans).join("\n\n"));
}

async function printLimits(flags: Flags): Promise<void> {
  refuseUnless(flags.edges === undefined, "--edges needs -n; the limits take a density, as in --mu 2");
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
  const degrees = `the last k of π(k) (default 40, or ${TABLE_MAX_DEGREE} for a list or a range), or with -n of N(k) (default ${EXACT_DEGREES.usual})`;
  const command = program
    .command("theory")
    .description("print the limit laws of a class at one or more edge densities, or with -n its exact means")
    .addOption(sizesOption("print exact means in place of limits: the number of vertices"))
    .addOption(
      option("--mu <mu>", "edges per vertex, natural (default), a list 1.2,1.4 or a range 1.1..2.9", parseDensities),
    )
    .addOption(wholeOption("--points <p>", `the densities in a range (default ${POINTS.usual})`, 1, POINTS.most))
    .addOption(classOption())
    .addOption(wholeOption("--max-degree <k>", degrees, ...MAX_DEGREE_BOUNDS))
    .addOption(new Option("--csv", "print CSV").conflicts("json"))
    .option("--json", "print JSON");
  addExactOptions(command).action((flags: Flags) => (flags.n ? printMeans(flags, flags.n) : printLimits(flags)));
}
