import type { Command } from "commander";
import { checkFormatHolds, FORMAT_NAMES, FORMATS, type FormatName, graphChunks } from "../graph/formats/formats.js";
import { addSamplerOptions, choiceOption, type SamplerFlags, samplerFor, wholeOption } from "./options.js";
import { DataOutput, tell } from "./output.js";

interface Flags extends SamplerFlags {
  readonly format?: FormatName;
  readonly out?: string;
}

function sample(flags: Flags): void {
  const { first, count, format = "sparse6", n } = flags;
  const sampler = samplerFor(flags, ({ target }) => checkFormatHolds(format, target.maxVertices));
  if (format === "graph6" && n > 50_000)
    tell(`graph6 takes ${Math.round((n * n) / 12e6)} MB a graph at this size; sparse6 is far smaller.`);
  const { header, footer } = FORMATS[format];
  const output = new DataOutput(flags.out);
  output.write(header?.(sampler.target.maxVertices) ?? "");
  for (let index = first; index < first + count; index++) {
    for (const chunk of graphChunks(sampler.sample(index), format, index)) output.write(chunk);
    output.flushIfDue();
  }
  output.write(footer ?? "");
  output.close();
}

export function addSampleCommand(program: Command): void {
  addSamplerOptions(program.command("sample").description("write uniformly random planar graphs"))
    .addOption(wholeOption("--count <k>", "how many graphs", 0).default(1))
    .addOption(choiceOption("--format <format>", FORMAT_NAMES))
    .option("--out <file>", "write here, not to standard output")
    .action(sample);
}
