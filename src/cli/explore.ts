import { readFileSync } from "node:fs";
import { type Command, Option } from "commander";
import { REQUEST_CLASSES } from "../families/records.js";
import { InputError } from "../text/error.js";
import { escapeHtml } from "../text/escape.js";
import { PACKAGE_ROOT } from "../version.js";
import { DataOutput, writingFiles } from "./data-output.js";
import { tell } from "./output.js";

interface Flags extends Partial<Record<"class" | "n" | "mu" | "seed" | "colour" | "color", string>> {
  readonly out: string;
}

async function explore({ out, color, ...given }: Flags): Promise<void> {
  if (/\.(svg|png|pdf|ya?ml|json|csv|[jt]s)$/i.test(out))
    throw new InputError(`the explorer is an HTML page, so ${out} would be misnamed`);
  const { DEFAULT_TEXTS, writeAddress } = await import("../explorer/address.js");
  const { readSettings } = await import("../explorer/reading.js");
  const texts = { ...DEFAULT_TEXTS, colour: color ?? DEFAULT_TEXTS.colour, ...given };
  const { graphFault, colourFault } = readSettings(texts);
  const fault = graphFault ?? colourFault;
  // The page leaves the list of classes to its menu, which a terminal lacks.
  const menu = fault?.setting === "class" ? `\nThe classes are ${REQUEST_CLASSES.join(", ")}.` : "";
  if (fault) throw new InputError(`--${fault.setting}: ${fault.message}${menu}`);
  const page = readFileSync(new URL("dist/browser/explorer.html", PACKAGE_ROOT), "utf8");
  writingFiles(out, () => {
    const output = new DataOutput(out);
    output.write(page.replace('data-start=""', () => `data-start="${escapeHtml(writeAddress(texts))}"`));
    output.close();
  });
  if (out !== "-") tell(`Wrote ${out}. Open it in a browser; it needs no network.`);
}

export function addExploreCommand(program: Command): void {
  program
    .command("explore")
    .description("write a page that draws and measures random planar graphs in a browser, offline")
    .option("--out <file>", "the HTML file, or - for standard output", "explorer.html")
    .option("-n, --n <n>", "the number of vertices on which the page opens (default: 100)")
    .option("--class <class>", "the class on which it opens (default: planar)")
    .option("--mu <mu>", "the edges per vertex on which it opens (default: natural)")
    .option("--seed <seed>", "the seed on which it opens (default: 1)")
    .option("--colour <by>", "degree (default), block, core, distance or none")
    .addOption(new Option("--color <by>").hideHelp())
    .action(explore);
}
