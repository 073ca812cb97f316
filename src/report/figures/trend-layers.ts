// The look of each kind of mark in a chart along one setting, and its words in the caption.

import type { Verdict } from "../../analysis/conjectures/verdict.js";
import type { Statistic } from "../../statistic/statistic.js";
import { numbersOf } from "./captions.js";
import type { Encodings } from "./channels.js";
import {
  DASHED,
  DATA_COLOUR,
  exactLayer,
  explained,
  type Fragment,
  INK,
  type Layer,
  LOG_LABEL,
  layer,
  namedLines,
  position,
  type Row,
  THEORY_COLOUR,
  whisker,
} from "./chart.js";
import { curveLayer } from "./curve.js";
import { arrowLayers, type Scales } from "./intervals.js";
import type { Along } from "./marks.js";

export interface TrendAxes extends Scales {
  readonly along: Along;
  /** A statistic that each cell fixes, to stand on the axis in place of that setting. */
  readonly x?: Statistic;
  readonly yTitle?: string;
  /** That of the intervals. Default: "95%". */
  readonly level?: string;
}

export const AXIS_TITLES = { n: "n, vertices", mu: "μ, edges per vertex", epsilon: "ε, tolerance" };
/** A logarithmic axis with at most this many places has its ticks there. */
const MOST_PLACES = 7;
/** A row may ask to stand some pixels aside, so that the bars of several series do not hide each other. */
const ASIDE = { xOffset: { expr: "datum.aside || 0" } };

function hasVerdict(rows: readonly Row[], verdict: Verdict): boolean {
  return rows.some((row) => row.verdict === verdict);
}

/** A ring round each mark of a role whose test refutes the claim. */
function ringLayer(role: string, place: Layer["encoding"], yOffset: number = 0): Layer {
  const ring = { type: "point", color: THEORY_COLOUR, size: 220, strokeWidth: 1.5, yOffset, ...ASIDE };
  const opacity = { condition: { test: "datum.verdict === 'refuted'", value: 1 }, value: 0 };
  return explained(
    (own) => (hasVerdict(own, "refuted") ? "a ring where the claim is refuted" : ""),
    layer(role, ring, { ...place, opacity }),
  );
}

export function trendLayers(
  trend: TrendAxes & { yTitle: string },
  rows: readonly Row[],
  { color, shape }: Encodings,
  hasCurvesBySeries?: boolean,
): Layer[] {
  const places = [...new Set(["point", "above", "below"].flatMap((role) => numbersOf(rows, role, "x")))];
  const x = position("x", trend.x?.label ?? AXIS_TITLES[trend.along], { log: trend.logX });
  if (trend.logX && places.length <= MOST_PLACES)
    x.axis = { values: places, tickCount: places.length, labelExpr: LOG_LABEL };
  const y = position("y", trend.yTitle, { log: trend.logY });
  const coloured = (alone: string): Record<string, Fragment> => ({
    color: color ?? { value: alone },
    detail: { field: "series" },
  });
  const [at, between] = [{ x, y }, whisker(x, y)].map((place) => ({ ...place, ...coloured(DATA_COLOUR) }));
  const line = { type: "line", strokeWidth: DASHED.strokeWidth, interpolate: "monotone" };
  const named = { x, y, strokeDash: namedLines(rows) };
  const foot = { x, y: { value: "height" } };
  const cross = {
    type: "point",
    shape: "M-1,-1L1,1M-1,1L1,-1",
    size: 40,
    strokeWidth: 1.5,
    yOffset: -8,
    opacity: 1,
    ...ASIDE,
  };
  const dot = { type: "point", opacity: 1, ...ASIDE };
  const dots = { ...at, ...(shape && { shape }) };
  const opacity = { condition: { test: "datum.verdict === 'inconclusive'", value: 0 }, value: 1 };
  const tooltip = { series: "series", x: trend.along, y: "value", low: "low", high: "high" };
  return [
    explained(
      (own) =>
        `${trend.level ?? "95%"} intervals (bars${hasVerdict(own, "inconclusive") ? ", hollow where inconclusive" : ""})`,
      layer("point", { type: "rule", ...ASIDE }, between),
    ),
    explained("the middle half of the graphs (band)", layer("quartiles", { type: "area", opacity: 0.18 }, between)),
    explained(
      "the tolerance (band)",
      layer("tolerance", { type: "area", opacity: 0.12 }, { ...between, ...coloured(THEORY_COLOUR) }),
    ),
    explained(
      "the limit in theory (dashed)",
      layer("theory", line, { ...named, ...coloured(THEORY_COLOUR) }, { y: "limit" }),
    ),
    layer("exactCurve", line, { ...named, ...coloured(THEORY_COLOUR) }),
    exactLayer({ x, y, ...coloured(THEORY_COLOUR) }, { x: trend.along, y: "exact mean" }, 130),
    explained("the claimed curve", layer("claim", line, { ...named, ...coloured(INK) }, { line: "claim", y: "value" })),
    layer("zero", { type: "line", color: INK, strokeWidth: 0.8 }, { x, y, detail: { field: "series" } }),
    curveLayer(x, y, rows, hasCurvesBySeries ? color : undefined),
    layer("join", { type: "line", strokeWidth: 1 }, at),
    explained("a fitted power (solid)", layer("fit", { type: "line", strokeWidth: 1 }, at, { slope: "slope" })),
    layer("point", { ...dot, filled: true, size: 45 }, { ...dots, fillOpacity: opacity }, tooltip),
    ...(hasVerdict(rows, "inconclusive") ? [layer("point", { ...dot, size: 36, strokeWidth: 1.2 }, dots)] : []),
    layer("natural", { type: "text", fontSize: 10, baseline: "top" }, { x, y: { value: 2 }, text: { field: "place" } }),
    ...arrowLayers(x, y, color ?? { value: DATA_COLOUR }),
    explained(
      "a cross where there is no closed interval",
      layer("none", cross, { ...foot, ...coloured(DATA_COLOUR) }, { finding: "result" }),
    ),
    ...(hasVerdict(rows, "refuted") ? [ringLayer("point", { x, y }), ringLayer("none", foot, cross.yOffset)] : []),
  ];
}
