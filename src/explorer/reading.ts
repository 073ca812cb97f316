// All the settings at once: which parts are sound, and what gives way when a control changes.

import { hasGraphs } from "../families/has-graphs.js";
import { parseClass } from "../families/parse-class.js";
import { recordOf } from "../families/records.js";
import { DEFAULT_TEXTS, type SettingName, type Texts } from "./address.js";
import {
  type ChartSettings,
  type ColourSettings,
  checkFitsPage,
  DensityError,
  type GraphSettings,
  readChartSettings,
  readColourSettings,
  readGraphSettings,
  readSize,
  SettingError,
  type Size,
} from "./settings.js";

/** The parts of the settings that have no fault, and the first fault of the picture and of the charts. */
export interface Reading {
  readonly size?: Size;
  readonly graphs?: GraphSettings;
  readonly colours?: ColourSettings;
  readonly charts?: ChartSettings;
  /** This one stops the charts too. */
  readonly graphFault?: SettingError;
  readonly colourFault?: SettingError;
  readonly chartFault?: SettingError;
}

function attempt<T>(read: () => T): [value: T | undefined, fault: SettingError | undefined] {
  try {
    return [read(), undefined];
  } catch (error) {
    if (error instanceof SettingError) return [undefined, error];
    throw error;
  }
}

export function readSettings(texts: Texts): Reading {
  const [size, sizeFault] = attempt(() => readSize(texts));
  if (!size) return { graphFault: sizeFault };
  const [graphs, fault] = attempt(() => readGraphSettings(texts, size));
  if (!graphs) return { size, graphFault: fault };
  const [, graphFault] = attempt(() => checkFitsPage(graphs));
  const [colours, colourFault] = attempt(() => readColourSettings(texts, graphs));
  const [charts, chartFault] = attempt(() => readChartSettings(texts, graphs));
  return { size, graphs, colours, charts, graphFault, colourFault, chartFault };
}

/** The texts with each choice spelt as its list has it, as `biconnected` for `2-connected`, and `1.5` for `1,5`. */
export function respelt(texts: Texts, { size, graphs, colours, charts }: Reading): Texts {
  return {
    ...texts,
    ...(size && { class: size.class }),
    ...(graphs && { mu: String(graphs.mu) }),
    ...(colours && { colour: colours.colour ?? "none" }),
    ...(charts && { column: charts.column }),
  };
}

/** The size that the class has and that is nearest to n. Of two, it is the smaller. */
function nearestSize({ class: graphClass, n }: Size): number {
  for (let gap = 0; ; gap++) {
    const found = [n - gap, n + gap].find((size) => hasGraphs(recordOf(graphClass), { n: size }));
    if (found !== undefined) return found;
  }
}

/**
 * The texts after a change of some controls. What was changed stays as it is. Any other setting that no longer fits gives
 * way, and a notice says so. A size gives way only to a class, and a density only to a class or a size.
 */
export function afterChange(before: Texts, changed: Partial<Texts>): { texts: Texts; notice?: string } {
  let texts = { ...before, ...changed };
  const notices: string[] = [];
  const faultIn = (name: SettingName): SettingError | undefined => {
    const { graphFault, colourFault, chartFault } = readSettings(texts);
    return [graphFault, colourFault, chartFault].find((fault) => fault?.setting === name && !(name in changed));
  };
  const replace = (name: SettingName, text: string, notice: string): void => {
    texts = { ...texts, [name]: text };
    notices.push(notice);
  };

  if ("class" in changed && faultIn("n")) {
    // Planar graphs come in every size, so this reads any n that is well formed.
    const [typed] = attempt(() => readSize({ ...texts, class: "planar" }));
    const n = typed && nearestSize({ class: parseClass(texts.class), n: typed.n });
    if (typed && n !== typed.n)
      replace("n", String(n), `The graph now has ${n} vertices, as this class has none with ${typed.n}.`);
  }
  const density = faultIn("mu");
  if (density && "class" in changed)
    replace("mu", "natural", "The density is natural again, as this class lacks the one that was set.");
  else if (density instanceof DensityError && "n" in changed)
    replace(
      "mu",
      density.nearest,
      density.nearest === "natural"
        ? "The density is natural again, as this size lacks the one that was set."
        : `The density is now ${density.nearest}, the nearest to ${texts.mu} at this size.`,
    );
  const { source, column } = DEFAULT_TEXTS;
  if (faultIn("source")) replace("source", source, `Distances now count from vertex ${source}.`);
  if (faultIn("column"))
    replace("column", column, `The histogram now shows the ${column}, as these graphs lack the other column.`);
  return { texts, notice: notices.join(" ") || undefined };
}
