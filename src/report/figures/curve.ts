// The curve of a formula that a figure of one's own may have.

import type { CellSamples } from "../../analysis/samples.js";
import type { Curve } from "../../experiment/definition/figure.js";
import { textsOf } from "./captions.js";
import { explained, type Fragment, INK, type Layer, layer, namedLines, type Row } from "./chart.js";
import { fitToAxes, type Mark, type Scales } from "./intervals.js";

const STEPS = 80;

/** A place on the horizontal axis, and the cell that stands there. */
export interface Place {
  readonly x: number;
  readonly data: CellSamples;
}

/** The curve from the first place to the last. Between two cells, their settings are interpolated. */
export function curveMarks(curve: Curve | undefined, all: readonly Place[], scales: Scales): Mark[] {
  const places = all.filter(({ x }) => Number.isFinite(x) && (!scales.logX || x > 0)).sort((a, b) => a.x - b.x);
  if (!curve || places.length === 0) return [];
  const [first, last] = [places[0].x, places[places.length - 1].x];
  return Array.from({ length: STEPS + 1 }, (_, step) => {
    const x = scales.logX ? first * (last / first) ** (step / STEPS) : first + ((last - first) * step) / STEPS;
    const before = Math.max(
      0,
      places.findLastIndex((place) => place.x <= x),
    );
    const [left, right = left] = places.slice(before);
    const share = right.x > left.x ? (x - left.x) / (right.x - left.x) : 0;
    const setting = (name: string): number =>
      (1 - share) * left.data.column(name)(0) + share * right.data.column(name)(0);
    return fitToAxes({ role: "curve", line: curve.label, x, y: curve.at(x, setting) }, scales);
  }).flat();
}

/** The curve across the rows of one cell's panel. `fields` are those that hold their positions. */
export function curveRows(
  curve: Curve | undefined,
  data: CellSamples,
  rows: readonly Row[],
  scales: Scales,
  [across, up]: readonly [string, string] = ["x", "y"],
): Row[] {
  const places = curve ? rows.map((row) => ({ x: row[across] as number, data })) : [];
  return curveMarks(curve, places, scales).map(({ x, y, ...mark }) => ({
    ...mark,
    panel: rows[0].panel,
    [across]: x,
    [up]: y,
  }));
}

export function curveLayer(x: Fragment, y: Fragment, rows: readonly Row[], color: Fragment = { value: INK }): Layer {
  const encoding = { x, y, color, strokeDash: namedLines(rows), detail: { field: "series" } };
  return explained(
    (own) => `the curve ${textsOf(own, "line")[0]}`,
    layer("curve", { type: "line", strokeWidth: 1.5 }, encoding, { x: "x", y: "curve" }),
  );
}
