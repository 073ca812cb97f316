import { cellMean } from "../../analysis/cell-mean.js";
import { growthPoint } from "../../analysis/conjectures/growth.js";
import { type CellSamples, groupBy } from "../../analysis/samples.js";
import { type FitPoint, fitLine } from "../../analysis/statistics/line-fit.js";
import { momentsOf } from "../../analysis/statistics/moments.js";
import { statisticLimit } from "../../statistic/limit.js";
import type { Statistic } from "../../statistic/statistic.js";
import { numericMu } from "../../statistic/typical.js";
import { type Chart, DATA_COLOUR, type Fragment, layer, PALETTE, position, type Row, THEORY_COLOUR } from "./chart.js";
import { naming } from "./panels.js";

/** A point with its 95% interval, or a vertex of a guide line. */
export type Mark =
  | { role: "point"; x: number; y: number; low: number; high: number }
  | { role: "theory" | "join"; x: number; y: number }
  | { role: "fit" | "slope"; x: number; y: number; slope: number; label: string };

export interface Trend {
  readonly title: string;
  /** The setting along the horizontal axis. */
  readonly along: "n" | "mu" | "epsilon";
  /** A statistic that each cell fixes, to stand on the axis in place of that setting. */
  readonly x?: Statistic;
  readonly statistics: readonly Statistic[];
  readonly yTitle?: string;
  readonly logX?: boolean;
  readonly logY?: boolean;
  /** Draws groups of one cell too. */
  readonly keepsSingles?: boolean;
  /** What to draw for one statistic over one group of cells. */
  readonly marks: (group: readonly CellSamples[], statistic: Statistic, along: Trend["along"]) => Mark[];
}

const AXIS_TITLES = { n: "n, vertices", mu: "μ, edges per vertex", epsilon: "ε, tolerance" };

export function meanMarks(group: readonly CellSamples[], statistic: Statistic, along: Trend["along"]): Mark[] {
  return group.map((data) => {
    const { mean, low, high } = cellMean(data, statistic);
    return { role: "point", x: data.column(along)(0), y: mean, low, high };
  });
}

/** The means against a statistic that each cell fixes, joined by a line. */
export function meansAlong(x: Statistic): Trend["marks"] {
  return (group, statistic) =>
    meanMarks(group, statistic, "mu").flatMap((mark, i): Mark[] => {
      const place = { x: group[i].evaluate(x)[0], y: mark.y };
      return [
        { ...mark, ...place },
        { role: "join", ...place },
      ];
    });
}

/** The means against n, and the limit as a level line. */
export function meansWithLimit(group: readonly CellSamples[], statistic: Statistic): Mark[] {
  const limit = statisticLimit(statistic, group[0].cell);
  const line: Mark[] = limit === undefined ? [] : group.map(({ cell }) => ({ role: "theory", x: cell.n, y: limit }));
  return [...meanMarks(group, statistic, "n"), ...line];
}

/** The line through points in (ln n, power·ln y), as marks on log-log axes, labelled with its slope. */
export function fittedPower(points: readonly FitPoint[], power: number): Mark[] {
  if (points.length < 2) return [];
  const [intercept, slope] = [fitLine(points, "intercept").value / power, fitLine(points, "slope").value / power];
  const label = slope.toFixed(2).replace("-", "−");
  const [first, last] = [points[0], points[points.length - 1]].map(({ n, x }) => ({
    x: n,
    y: Math.exp(intercept + slope * x),
    slope,
    label,
  }));
  return [
    { role: "fit", ...first },
    { role: "fit", ...last },
    { role: "slope", ...last },
  ];
}

/** The means, and the power of n or of ε that fits them. */
export function meansWithPower(group: readonly CellSamples[], statistic: Statistic, along: Trend["along"]): Mark[] {
  const sizes = group
    .map((data) => ({ n: data.column(along)(0), ...momentsOf(data.evaluate(statistic)) }))
    .filter(({ n, mean, variance }) => n > 0 && mean > 0 && variance > 0);
  return [
    ...meanMarks(group, statistic, along),
    ...fittedPower(
      sizes.map((size) => growthPoint(size, true)),
      1,
    ),
  ];
}

/** The means against μ, and the theory's curve over their range. */
export function meansWithCurve(group: readonly CellSamples[], statistic: Statistic): Mark[] {
  const [low, high] = [numericMu(group[0].cell), numericMu(group[group.length - 1].cell)];
  const spaced = Array.from({ length: 13 }, (_, i) => low + ((high - low) * (1 - Math.cos((Math.PI * i) / 12))) / 2);
  // Up to 1 the limits are explicit, and have corners.
  const sparse = Array.from({ length: 20 }, (_, i) => (i + 1) / 20).filter((mu) => low < mu && mu < high);
  const curve = [...spaced, ...sparse].flatMap((mu): Mark[] => {
    const limit = statisticLimit(statistic, { class: group[0].cell.class, mu }, 12);
    return limit === undefined ? [] : [{ role: "theory", x: mu, y: limit }];
  });
  return [...meanMarks(group, statistic, "mu"), ...curve];
}

/** The most groups of cells in one figure. Beyond the palette, their colours run along a scale. */
const MOST_SERIES = 40;

function trendLayers(trend: Trend, rows: readonly Row[]): Fragment[] {
  const series = [...new Set(rows.map((row) => row.series as string))];
  const hasOwnColours = series.length <= PALETTE.length;
  const places = [...new Set(rows.filter(({ role }) => role === "point").map((row) => row.x))];
  const x = position("x", trend.x?.label ?? AXIS_TITLES[trend.along], { log: trend.logX });
  if (trend.logX && places.length <= 7) x.axis = { values: places, format: trend.along === "n" ? ".3~s" : "~g" };
  const y = position("y", trend.yTitle ?? (trend.statistics.length === 1 ? trend.statistics[0].label : "mean"), {
    log: trend.logY,
  });
  const key = {
    field: "series",
    type: hasOwnColours ? "nominal" : "ordinal",
    title: null,
    scale: { domain: series, ...(!hasOwnColours && { scheme: { name: "viridis", extent: [0, 0.9] } }) },
    legend: { columns: series.some((name) => name.length > 24) ? 3 : 5 },
  };
  const colour = (alone: string): Fragment => ({ color: series.length > 1 ? key : { value: alone } });
  const shape = series.length > 1 && hasOwnColours ? { shape: key } : {};
  const dashed = { type: "line", strokeDash: [5, 3], strokeWidth: 1.3, interpolate: "monotone" };
  const label = { type: "text", align: "left", dx: 15, fontSize: 11 };
  return [
    layer("theory", dashed, { x, y, ...colour(THEORY_COLOUR) }, { y: "limit" }),
    layer("join", { type: "line", strokeWidth: 1 }, { x, y, ...colour(DATA_COLOUR) }),
    layer("fit", { type: "line", strokeWidth: 1 }, { x, y, ...colour(DATA_COLOUR) }, { label: "slope" }),
    layer("point", { type: "rule" }, { x, y: { ...y, field: "low" }, y2: { field: "high" }, ...colour(DATA_COLOUR) }),
    layer(
      "point",
      { type: "point", filled: true, size: 45, opacity: 1 },
      { x, y, ...colour(DATA_COLOUR), ...shape },
      { series: "cells", x: trend.along, y: "value", low: "low", high: "high" },
    ),
    ...(hasOwnColours ? [layer("slope", label, { x, y, text: { field: "label" }, ...colour(DATA_COLOUR) })] : []),
  ];
}

/** The mark as the axes can show it: an interval that is undefined, or leaves a logarithmic scale, is cut. */
function fitToAxes(mark: Mark, { logX, logY }: Trend): Mark[] {
  if (!Number.isFinite(mark.y) || (logX && mark.x <= 0) || (logY && mark.y <= 0)) return [];
  if (mark.role !== "point") return [mark];
  return [
    {
      ...mark,
      low: mark.low > (logY ? 0 : -Infinity) ? mark.low : mark.y,
      high: Number.isNaN(mark.high) ? mark.y : mark.high,
    },
  ];
}

/**
 * Statistics along one setting, with a panel for each statistic and a colour for each group of cells.
 * Undefined when no group has two cells.
 */
export function trendChart(cells: readonly CellSamples[], trend: Trend): Chart | undefined {
  const all = groupBy(cells, trend.along).filter((group) => group.length > 1 || trend.keepsSingles);
  const groups = all.slice(0, MOST_SERIES);
  if (groups.length === 0) return undefined;
  const { name, common } = naming(all.flat(), trend.along);
  const rows = trend.statistics.flatMap((statistic) =>
    groups.flatMap((group) =>
      trend
        .marks(group, statistic, trend.along)
        .flatMap((mark) => fitToAxes(mark, trend))
        .map((mark): Row => ({ panel: statistic.label, series: name(group[0].cell) || common, ...mark })),
    ),
  );
  if (!rows.some(({ role }) => role === "point")) return undefined;
  const slopes = rows.flatMap((row) => (row.role === "slope" ? [row.slope as number] : []));
  const notes = [
    common,
    groups.length < all.length ? `The first ${groups.length} of ${all.length} groups of cells.` : "",
    groups.length > PALETTE.length && slopes.length > 0
      ? `The slopes run from ${Math.min(...slopes).toFixed(2)} to ${Math.max(...slopes).toFixed(2)}.`
      : "",
  ];
  return { title: trend.title, notes, rows, layers: trendLayers(trend, rows), independent: ["y"] };
}
