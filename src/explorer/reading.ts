// All the settings at once: which parts are sound, and what gives way when a control changes.

import { DEFAULT_TEXTS, type Texts } from "./address.js";
import {
  type ChartSettings,
  type ColourSettings,
  checkFitsPage,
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

/**
 * The texts after a change of some controls. What a new class or size has left without meaning returns to its default,
 * and a notice says so. A density gives way only to a class, since a size is often changed to suit it.
 */
export function afterChange(before: Texts, changed: Partial<Texts>): { texts: Texts; notice?: string } {
  let texts = { ...before, ...changed };
  const notices: string[] = [];
  const reset = (name: keyof Texts, fault: "graphFault" | "colourFault" | "chartFault", notice: string): void => {
    if (readSettings(texts)[fault]?.setting !== name) return;
    texts = { ...texts, [name]: DEFAULT_TEXTS[name] };
    notices.push(notice);
  };
  if ("class" in changed)
    reset("mu", "graphFault", "The density is natural again, as this class lacks the one that was set.");
  if ("class" in changed || "n" in changed) {
    reset("source", "colourFault", `Distances now count from vertex ${DEFAULT_TEXTS.source}.`);
    reset(
      "column",
      "chartFault",
      `The histogram now shows the ${DEFAULT_TEXTS.column}, as these graphs lack the other column.`,
    );
  }
  return { texts, notice: notices.join(" ") || undefined };
}
