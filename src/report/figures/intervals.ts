// A value on its interval, where an end may be infinite or may not fit a logarithmic axis.

import { explained, type Fragment, type Layer, layer } from "./chart.js";

/** A point with its interval, or a vertex of a line. Other fields go into its row as they are. */
export type Mark = {
  readonly role: string;
  readonly x: number;
  readonly y: number;
  readonly low?: number;
  readonly high?: number;
} & Readonly<Record<string, string | number>>;

export interface Scales {
  readonly logX?: boolean;
  readonly logY?: boolean;
}

/**
 * The mark as the axes can show it. An interval that leaves the axis becomes an arrow, of the role "below" or "above",
 * and an undefined end is dropped. An interval may lack its value, and the role "none" has only an x.
 */
export function fitToAxes(mark: Mark, { logX, logY }: Scales): Mark[] {
  const { x, y, low, high } = mark;
  const isShown = (value: number): boolean => Number.isFinite(value) && (!logY || value > 0);
  if (!Number.isFinite(x) || (logX && x <= 0)) return [];
  if (low === undefined || high === undefined) return isShown(y) || mark.role === "none" ? [mark] : [];
  const ends = [low, y, high].filter(isShown);
  if (ends.length === 0) return [];
  const [least, most] = [Math.min(...ends), Math.max(...ends)];
  const leaves = (end: number): boolean => !Number.isNaN(end) && !isShown(end);
  const arrows = [
    ...(leaves(low) ? [{ role: "below", x, y: most }] : []),
    ...(leaves(high) ? [{ role: "above", x, y: least }] : []),
  ];
  return [...(isShown(y) || (isShown(low) && isShown(high)) ? [{ ...mark, low: least, high: most }] : []), ...arrows];
}

/** The layers of the arrows. */
export function arrowLayers(x: Fragment, y: Fragment, color: Fragment): Layer[] {
  const sides = [
    { role: "above", edge: { value: 0 }, shape: "triangle-up", yOffset: 4 },
    { role: "below", edge: { value: "height" }, shape: "triangle-down", yOffset: -4 },
  ];
  return sides.flatMap(({ role, edge, ...head }) => [
    explained(
      "an arrow for an interval that leaves the axis",
      layer(role, { type: "rule", strokeWidth: 1 }, { x, y, y2: edge, color }, { y: "end" }),
    ),
    layer(role, { type: "point", filled: true, size: 50, opacity: 1, ...head }, { x, y: edge, color }),
  ]);
}
