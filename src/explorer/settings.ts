// Reads the settings with the parsers of the command line, so that both refuse the same things in the same words.

import { BUILT_IN_COLLECTORS } from "../collectors/built-in.js";
import type { Collector } from "../collectors/collector.js";
import { facesCollector, refuseUnsettledFaces } from "../collectors/faces.js";
import { COLOURINGS, type ColourBy } from "../drawing/colour-names.js";
import { valueColumns } from "../experiment/definition/columns.js";
import { LIMITS } from "../experiment/definition/experiment.js";
import { parseClass } from "../families/parse-class.js";
import { type RequestClass, recordOf } from "../families/records.js";
import { resolveTarget } from "../families/request.js";
import { findVertex } from "../graph/vertex-names.js";
import { MAX_VERTICES, parseMu } from "../sampler/target.js";
import { parseChoice } from "../text/choices.js";
import { InputError } from "../text/error.js";
import { normalSeed, parseWhole } from "../text/numbers.js";
import { parseText } from "../text/plain-text.js";
import type { SettingName, Texts } from "./address.js";

/** What a tab can hold, and what it can move about smoothly. */
export const EXPLORER_LIMITS = { vertices: 1_000_000, drawnVertices: 10_000, samples: 100_000 } as const;

/** Which graphs to draw. The picture is of sample 0. */
export interface GraphSettings {
  readonly class: RequestClass;
  readonly n: number;
  readonly mu: number | "natural";
  readonly seed: string;
  readonly sampler: 2;
}

/** A text that is equal for two settings just when they give the same graphs. */
export function subjectOf(graphs: GraphSettings): string {
  return JSON.stringify(graphs);
}

export interface ColourSettings {
  readonly colour: ColourBy | undefined;
  /** Only with the colour `distance`. */
  readonly source: number | undefined;
}

export interface ChartSettings {
  readonly column: string;
  readonly samples: number;
}

/** A fault in the text of one setting. */
export class SettingError extends InputError {
  readonly setting: SettingName;

  constructor(setting: SettingName, message: string) {
    super(message);
    this.setting = setting;
  }
}

function read<T>(texts: Texts, name: SettingName, parse: (text: string) => T): T {
  try {
    return parse(texts[name]);
  } catch (error) {
    throw error instanceof InputError ? new SettingError(name, error.message) : error;
  }
}

/** The class and a size that it has. Throws a `SettingError`, as the other readers do. */
export function readSize(texts: Texts): Pick<GraphSettings, "class" | "n"> {
  const graphClass = read(texts, "class", parseClass);
  const n = read(texts, "n", (text) => resolveTarget({ class: graphClass, n: parseWhole(text, 1, MAX_VERTICES) }).n);
  return { class: graphClass, n };
}

export function readGraphSettings(texts: Texts, size: Pick<GraphSettings, "class" | "n">): GraphSettings {
  const mu = read(texts, "mu", parseMu);
  read(texts, "mu", () => resolveTarget({ ...size, mu }));
  const seed = read(texts, "seed", (text) => normalSeed(parseText(text, LIMITS.nameLength)));
  return { ...size, mu, seed, sampler: 2 };
}

/** Throws a `SettingError` for graphs that the command line can draw, but a page cannot. */
export function checkFitsPage({ n }: GraphSettings): void {
  if (n > EXPLORER_LIMITS.vertices)
    throw new SettingError(
      "n",
      `the explorer holds at most ${EXPLORER_LIMITS.vertices} vertices, not ${n}; the command sample takes more`,
    );
}

export function readColourSettings(texts: Texts, { n }: GraphSettings): ColourSettings {
  const choice = read(texts, "colour", (text) => parseChoice(text, ["none", ...COLOURINGS] as const));
  const source = choice === "distance" ? read(texts, "source", (text) => findVertex({ n }, text.trim())) : undefined;
  return { colour: choice === "none" ? undefined : choice, source };
}

/** Every collector of ours that has a column and can serve these graphs. */
export function collectorsFor(graphs: Pick<GraphSettings, "class" | "n">): Collector[] {
  const hasFaces = recordOf(graphs.class).hasSettledFaces(graphs.n);
  return BUILT_IN_COLLECTORS.filter((ours) => ours.columns.length > 0 && (hasFaces || ours !== facesCollector));
}

export function readChartSettings(texts: Texts, graphs: GraphSettings): ChartSettings {
  const column = read(texts, "column", (text) => {
    const name = parseChoice(text, valueColumns(BUILT_IN_COLLECTORS));
    if (facesCollector.columns.includes(name)) refuseUnsettledFaces([facesCollector], [graphs]);
    return name;
  });
  return { column, samples: read(texts, "samples", (text) => parseWhole(text, 1, EXPLORER_LIMITS.samples)) };
}

/**
 * The shortest decimal μ for which ⌊μn⌋ is this number of edges.
 *
 * @example
 * densityFor(100, 30); // "3.34"
 */
export function densityFor(edges: number, n: number): string {
  const [m, vertices] = [BigInt(edges), BigInt(n)];
  for (let scale = 1n; ; scale *= 10n) {
    const digits = (m * scale + vertices - 1n) / vertices;
    if (digits * vertices < (m + 1n) * scale) return String(Number(digits) / Number(scale));
  }
}
