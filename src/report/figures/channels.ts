// Which setting gets which visual channel, in a chart along one of them.

import type { CellSamples } from "../../analysis/samples.js";
import { type CellSetting, describeCell } from "../../statistic/cell.js";
import { joined } from "./captions.js";
import { type Fragment, PALETTE } from "./chart.js";
import { PANELS } from "./panels.js";
import { valuesOf } from "./views.js";

export interface Channels {
  /** A ramp if the setting is ordered. */
  readonly colour?: CellSetting;
  /** For a setting with no order. Without one, the shapes repeat the colours, for print in grey. */
  readonly shape?: CellSetting;
  readonly panel?: CellSetting;
  readonly selectors: readonly CellSetting[];
}

const SHAPES = [
  "circle",
  "triangle-up",
  "square",
  "diamond",
  "triangle-down",
  "cross",
  "triangle-right",
  "triangle-left",
];
/** Viridis from light to dark, without its yellow. It keeps its order in grey. */
export const RAMP = [
  "#9bd93c",
  "#6ccd5a",
  "#40bd72",
  "#25ab82",
  "#1f988b",
  "#26828e",
  "#2f6c8e",
  "#3b528b",
  "#46337e",
  "#440154",
];
/** The most series in one panel that differ in both colour and shape. */
const MOST_SERIES = 8;

/** Formulas for the edges need have no order. */
function isOrdered(cells: readonly CellSamples[], setting: CellSetting): boolean {
  if (setting === "mu")
    return cells.every(({ cell }) => !String(cell.mu).startsWith("m=") || /^m=\d+$/.test(String(cell.mu)));
  return setting === "n" || setting === "epsilon";
}

/** Several statistics take the panels, or on one axis the colours and the shapes. */
export function chooseChannels(
  cells: readonly CellSamples[],
  varying: readonly CellSetting[],
  taken?: "panels" | "colours",
): Channels {
  const left = [...varying];
  const take = (fits: (count: number, isInOrder: boolean) => boolean): CellSetting | undefined => {
    const place = left.findIndex((setting) => fits(valuesOf(cells, setting).length, isOrdered(cells, setting)));
    return place < 0 ? undefined : left.splice(place, 1)[0];
  };
  if (taken === "colours") return { panel: take((count) => count <= 2 * PANELS.abreast), selectors: left };
  const colour =
    take((count, isInOrder) => isInOrder && count <= RAMP.length) ?? take((count) => count <= PALETTE.length);
  const colours = colour ? valuesOf(cells, colour).length : 1;
  const shape = take((count, isInOrder) => !isInOrder && count * colours <= MOST_SERIES);
  const panel = taken ? undefined : take((count) => count <= PANELS.abreast);
  return { colour, shape, panel, selectors: left };
}

/** The fields of a row that its channels read. */
export function channelFields({ cell }: CellSamples, { colour, shape }: Channels): Record<string, string> {
  const words = (setting?: CellSetting): string => describeCell(cell, setting ? [setting] : []);
  return { colour: words(colour), shape: words(shape), series: joined(words(colour), words(shape)) };
}

/** The encodings of colour and shape. Those of a channel that is not in use are absent. */
export type Encodings = { readonly color?: Fragment; readonly shape?: Fragment };

/** For statistics on one axis, whose names are in the field `colour`. */
export function statisticEncodings(labels: readonly string[]): Encodings {
  const color = { field: "colour", type: "nominal", title: null, scale: { domain: labels } };
  return labels.length > 1 ? { color, shape: { ...color, scale: { domain: labels, range: SHAPES } } } : {};
}

export function channelEncodings(cells: readonly CellSamples[], { colour, shape }: Channels): Encodings {
  const key = (field: string, setting: CellSetting): Fragment & { scale: Fragment } => {
    const isInOrder = isOrdered(cells, setting);
    const sorted = isInOrder ? cells.toSorted((a, b) => a.column(setting)(0) - b.column(setting)(0)) : cells;
    return { field, type: "nominal", title: null, scale: { domain: valuesOf(sorted, setting) } };
  };
  if (!colour) return {};
  const [colours, shapes] = [key("colour", colour), shape ? key("shape", shape) : key("colour", colour)];
  const steps = (colours.scale.domain as string[]).length;
  const range = Array.from(
    { length: steps },
    (_, i) => RAMP[Math.round((RAMP.length - 1) * (steps > 1 ? i / (steps - 1) : 1))],
  );
  const ramp = isOrdered(cells, colour) && { scale: { ...colours.scale, range } };
  const hasShapes = (shapes.scale.domain as string[]).length <= SHAPES.length;
  return {
    color: { ...colours, ...ramp },
    ...(hasShapes && { shape: { ...shapes, scale: { ...shapes.scale, range: SHAPES } } }),
  };
}
