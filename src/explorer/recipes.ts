// The commands and the experiment file that give what the page shows.

import { shellWord } from "../text/escape.js";
import { type ChartSettings, type ColourSettings, collectorsFor, type GraphSettings } from "./settings.js";

function samplerWords({ class: graphClass, n, mu, seed, sampler }: GraphSettings): (string | number)[] {
  return [
    "-n",
    n,
    "--class",
    graphClass,
    ...(mu === "natural" ? [] : ["--mu", mu]),
    "--sampler",
    sampler,
    "--seed",
    seed,
  ];
}

function commandLine(...words: readonly (string | number)[]): string {
  return ["planarlab", ...words].map((word) => shellWord(String(word))).join(" ");
}

/** The command that draws the picture. */
export function drawCommand(graphs: GraphSettings, { colour, source }: ColourSettings): string {
  const colouring = [...(colour ? ["--colour", colour] : []), ...(source === undefined ? [] : ["--source", source])];
  return commandLine("draw", ...samplerWords(graphs), ...colouring, "--out", "graph.svg");
}

/** The command that writes the graphs behind the charts. */
export function sampleCommand(graphs: GraphSettings, { samples }: ChartSettings): string {
  return commandLine("sample", ...samplerWords(graphs), "--count", samples, "--out", "graphs.s6");
}

/** The experiment whose `samples.csv` is the page's. */
export function experimentFile(graphs: GraphSettings, { column, samples }: ChartSettings): string {
  const collectors = collectorsFor(graphs).map(({ name }) => name);
  return `# Save this as explored.yaml, and run: planarlab run explored.yaml
seed: ${JSON.stringify(graphs.seed)}
sampler: ${graphs.sampler}
class: ${graphs.class}
sizes: [${graphs.n}]  # add larger sizes, and then estimates, to find limits
mu: ${graphs.mu}
samples: ${samples}
collectors: [${collectors.join(", ")}]
figures:
  - { y: ${column} }
`;
}
