import { type Command, InvalidArgumentError, Option } from "commander";
import { LIMITS } from "../experiment/definition/experiment.js";
import { memoryWarning } from "../experiment/run/resources.js";
import { createSampler, type Sampler, type SamplerOptions } from "../families/create-sampler.js";
import { parseClass } from "../families/parse-class.js";
import { REQUEST_CLASSES, recordOf } from "../families/records.js";
import { versionAdvice } from "../families/version-advice.js";
import { parseEdges } from "../sampler/edge-formula.js";
import { MAX_VERTICES, METHODS, parseEpsilon, parseMu } from "../sampler/target.js";
import { parseVersion } from "../sampler/version.js";
import { parseChoice } from "../text/choices.js";
import { splitAtCommas } from "../text/commas.js";
import { roughDuration } from "../text/duration.js";
import { messageOf, refuseUnless } from "../text/error.js";
import { parseWhole } from "../text/numbers.js";
import { tell } from "./output.js";

/** An option whose value is read just as in experiment files. */
export function option<T>(flags: string, description: string, read: (text: string) => T): Option {
  return new Option(flags, description).argParser((text) => {
    try {
      return read(text);
    } catch (error) {
      throw new InvalidArgumentError(messageOf(error).replace(/^e/, "E"));
    }
  });
}

export function wholeOption(
  flags: string,
  description: string,
  low: number,
  high: number = Number.MAX_SAFE_INTEGER,
): Option {
  return option(flags, description, (text) => parseWhole(text, low, high));
}

export function choiceOption(flags: string, choices: readonly string[]): Option {
  return option(flags, `${choices[0]} (default), ${choices.slice(1).join(", ")}`, (text) => parseChoice(text, choices));
}

function parseOneMu(text: string): number | "natural" {
  const isSeveral = /\d\s*\.\.\s*\d/.test(text) || splitAtCommas(text).filter(Boolean).length > 1;
  refuseUnless(!isSeveral, "This command takes one value of mu; theory and experiment files take several");
  return parseMu(text);
}

export function muOption(): Option {
  return option("--mu <mu>", "edges per vertex, or natural (default)", parseOneMu);
}

export function edgesOption(): Option {
  return option("--edges <m>", "the number of edges or a formula in n, in place of --mu", parseEdges).conflicts("mu");
}

export function classOption(): Option {
  return option("--class <class>", `planar (default), ${REQUEST_CLASSES.slice(1).join(", ")}`, parseClass);
}

export function samplerOption(): Option {
  return option(
    "--sampler <version>",
    "1, or 2, which is fast at every density (default: 2 with no seed, else as the seed says)",
    parseVersion,
  );
}

export function workersOption(what: string = "graphs to process in parallel"): Option {
  return wholeOption("--workers <w>", `${what} (default: one per core, as memory allows)`, 1, LIMITS.workers);
}

export interface SamplerFlags extends SamplerOptions {
  readonly count: number;
  readonly first: number;
}

/** The options that `sample` and `draw` share. */
export function addSamplerOptions(command: Command, needsSize: boolean = true): Command {
  return command
    .addOption(wholeOption("-n, --n <n>", "the number of vertices", 1, MAX_VERTICES).makeOptionMandatory(needsSize))
    .addOption(muOption())
    .addOption(edgesOption())
    .addOption(option("--epsilon <e>", "the relative tolerance on n and mu (default 0: exact)", parseEpsilon))
    .addOption(classOption())
    .addOption(choiceOption("--method <method>", METHODS))
    .option("--seed <seed>", "any number or text (default: a fresh one, which is shown)")
    .addOption(samplerOption())
    .addOption(wholeOption("--first <k>", "the number of the first sample", 0).default(0))
    .option("--allow-slow", "accept a request that needs more than five minutes a graph");
}

const SLOW_SECONDS = 10;
/** Slow, that is, for more reason than its size. */
const SLOW_SECONDS_PER_VERTEX = 5e-6;

/** The sampler for the flags, after telling of a fresh seed or a long wait. `check` may still refuse it. */
export function samplerFor(flags: SamplerFlags, check: (sampler: Sampler) => void): Sampler {
  const sampler = createSampler(flags);
  check(sampler);
  if (flags.seed === undefined) tell(`seed: ${sampler.seed}`);
  const { seconds, bytes } = sampler.plan;
  const warning = memoryWarning(bytes);
  if (warning) tell(warning);
  const advice =
    flags.sampler === undefined ? versionAdvice([{ ...sampler, class: flags.class, graphs: flags.count }]) : undefined;
  if (advice) tell(advice);
  else if (seconds > Math.max(SLOW_SECONDS, SLOW_SECONDS_PER_VERTEX * flags.n))
    tell(
      `This is slow: about ${roughDuration(seconds)} a graph. ${recordOf(flags.class).algorithm.quickerRequest(sampler.target)}`,
    );
  return sampler;
}
