import { type Command, Option } from "commander";
import { InputError } from "../text/error.js";
import { addSamplerOptions, choiceOption, type SamplerFlags, samplerFor, wholeOption } from "./options.js";
import { DataOutput } from "./output.js";

interface Flags extends SamplerFlags {
  readonly out?: string;
}

async function draw(flags: Flags): Promise<void> {
  const { first, count, out } = flags;
  if (count > 1 && (out === undefined || out === "-"))
    throw new InputError("several drawings need --out, to name their files after");
  if (out !== undefined && /\.(png|jpe?g|pdf|eps)$/i.test(out))
    throw new InputError(`a drawing is SVG, so ${out} would be misnamed`);
  const [{ checkDrawable }, { drawGraph }] = await Promise.all([
    import("../drawing/layout.js"),
    import("../drawing/svg.js"),
  ]);
  const sampler = samplerFor(flags, ({ target }) => checkDrawable(target.maxVertices));
  for (let index = first; index < first + count; index++) {
    const svg = drawGraph(sampler.sample(index));
    const output = new DataOutput(count === 1 ? out : out?.replace(/(\.svg)?$/i, `-${index}.svg`));
    output.write(svg);
    output.close();
  }
}

export function addDrawCommand(program: Command): void {
  addSamplerOptions(
    program.command("draw").description("draw a random planar graph with straight edges and no crossings"),
  )
    .addOption(
      wholeOption(
        "--count <k>",
        "how many drawings; several get their sample number in the file name",
        1,
        10_000,
      ).default(1),
    )
    .addOption(choiceOption("--format <format>", ["svg"]).hideHelp())
    .addOption(new Option("--out <file>", "the SVG file (default: standard output)"))
    .action(draw);
}
