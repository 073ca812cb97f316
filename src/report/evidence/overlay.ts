// The rescaled law of a statistic or a tally at each size, one over the other, with a limit law behind them.

import { histogram } from "../../analysis/inference/histogram.js";
import { latticeStep } from "../../analysis/inference/normality.js";
import type { CellSamples } from "../../analysis/samples.js";
import type { LimitLaw } from "../../analysis/shapes/limit-laws.js";
import {
  columnMeans,
  DEVIATION,
  MEAN,
  powersOfTally,
  powersOfValues,
  type Summands,
} from "../../analysis/shapes/measures.js";
import { type Shaped, varyingValues } from "../../analysis/shapes/shapes.js";
import { describeLaw } from "../../statistic/law-name.js";
import type { Range } from "../../statistic/range.js";
import { type Finding, findingRow, listed, statisticsOf, textsOf } from "../figures/captions.js";
import { channelEncodings, channelFields } from "../figures/channels.js";
import { type Drawing, explained, layer, namedLines, position, type Row, THEORY_COLOUR } from "../figures/chart.js";
import { cellsOf } from "./entry.js";

/** How the axis is rescaled, and the part of it that is shown. */
const AXES = {
  standard: { words: ", standardised", window: [-5, 5] },
  quartiles: { words: ", less its median, over its interquartile range", window: [-4.5, 4.5] },
  mean: { words: ", over its mean", window: [0, 4] },
  own: { words: "", window: [-Infinity, Infinity] },
} as const;
type Axis = keyof typeof AXES;

const BY_SIZE = { colour: "n", selectors: [] } as const;
const CURVE_STEPS = 80;
const MOST_BINS = 30;

function axisOf({ law, hasHeavyTail }: Shaped): Axis {
  if (hasHeavyTail) return "quartiles";
  return law?.free === "scale" ? "mean" : law?.free === "nothing" ? "own" : "standard";
}

/** The origin and the unit of an axis, for a law with these means of powers and these quantiles. */
function frameOf(axis: Axis, means: readonly number[], centre: number, quantile: (share: number) => number): Range {
  if (axis === "own") return [0, 1];
  if (axis === "quartiles") return [quantile(1 / 2), quantile(3 / 4) - quantile(1 / 4)];
  return axis === "mean" ? [0, MEAN.of(means, centre)] : [MEAN.of(means, centre), DEVIATION.of(means, centre)];
}

function frameOfSample(axis: Axis, { columns, centre }: Summands, sorted: Float64Array): Range {
  const means = columnMeans(columns);
  return frameOf(axis, means, centre, (share) => sorted[Math.floor(share * sorted.length)]);
}

interface Bin {
  readonly from: number;
  readonly to: number;
  readonly share: number;
}

function isShown(axis: Axis, [origin, unit]: Range): (value: number) => boolean {
  const [least, most] = AXES[axis].window;
  return (value) => least <= (value - origin) / unit && (value - origin) / unit <= most;
}

/** Bins that each hold equally many of the values that k can take. */
function tallyBins(totals: readonly [number, number][], isWanted: (k: number) => boolean): Bin[] {
  const all = totals.reduce((sum, [, total]) => sum + total, 0);
  const shown = totals.filter(([k]) => isWanted(k));
  if (shown.length < 2) return [];
  const step = latticeStep(Float64Array.from(shown, ([k]) => k));
  const [start, end] = [shown[0][0] - step / 2, shown[shown.length - 1][0]];
  const width = step * Math.ceil((end - start) / step / MOST_BINS);
  const shares = new Float64Array(Math.ceil((end - start) / width));
  for (const [k, total] of shown) shares[Math.floor((k - start) / width)] += total / all;
  return Array.from(shares, (share, i) => ({ from: start + i * width, to: start + (i + 1) * width, share }));
}

function binsOf({ subject }: Shaped, data: CellSamples, axis: Axis): { bins: Bin[]; frame: Range } | undefined {
  if ("tally" in subject) {
    if (data.timeoutsOf(subject.tally)) return undefined;
    const table = data.tally(subject.tally);
    const frame = frameOfSample(axis, powersOfTally(table, data.count), new Float64Array(0));
    return { frame, bins: tallyBins(table.totals(), isShown(axis, frame)) };
  }
  const values = varyingValues(subject, data);
  if (!values) return undefined;
  const frame = frameOfSample(axis, powersOfValues(values), values.toSorted());
  const bins = histogram(values.filter(isShown(axis, frame)));
  return { frame, bins: bins.map(({ from, to, hits }) => ({ from, to, share: hits / values.length })) };
}

/** A point for each bin: its centre and its density on the rescaled axis. */
function densities(bins: readonly Bin[], [origin, unit]: Range): { x: number; y: number }[] {
  if (!(unit > 0)) return [];
  return bins.map(({ from, to, share }) => ({ x: ((from + to) / 2 - origin) / unit, y: (share * unit) / (to - from) }));
}

function lawCurve(law: LimitLaw, axis: Axis): { x: number; y: number }[] {
  const frame = frameOf(axis, law.powers ?? [], 0, law.quantile);
  const [least, most] = AXES[axis].window.map((end) => frame[0] + end * frame[1]);
  const [from, to] = [Math.max(least, law.quantile(2e-4)), Math.min(most, law.quantile(1 - 2e-4))];
  const ends = Array.from({ length: CURVE_STEPS + 1 }, (_, i) => from + ((to - from) * i) / CURVE_STEPS);
  const below = ends.map(law.distribution);
  return densities(
    ends.slice(1).map((end, i) => ({ from: ends[i], to: end, share: below[i + 1] - below[i] })),
    frame,
  );
}

/** A panel may have the finding of a test. Where the panels are rescaled in different ways, each says how. */
export function overlayChart(panels: readonly (Shaped & { panel: string; found?: Finding })[]): Drawing {
  const rescalings = [...new Set(panels.map((shaped) => AXES[axisOf(shaped)].words))];
  const rows = panels.flatMap((shaped): Row[] => {
    const { panel, group, law, subject, found } = shaped;
    const axis = axisOf(shaped);
    const points = group.flatMap((data) => {
      const binned = binsOf(shaped, data, axis);
      const fields = { panel, role: "size", ...channelFields(data, BY_SIZE) };
      return binned ? densities(binned.bins, binned.frame).map((point) => ({ ...fields, ...point })) : [];
    });
    const statistic = "tally" in subject ? `k in ${subject.label}` : subject.label;
    const line = law && describeLaw(law.name);
    const curve =
      law && line && points.length > 0
        ? lawCurve(law, axis).map((point) => ({ panel, role: "theory", line, ...point }))
        : [];
    const rescaling = rescalings.length > 1 ? `${statistic}${AXES[axis].words}` : "";
    const row = found && findingRow(panel, found);
    const label = [row?.label, rescaling].filter((part) => !!part).join("; ");
    const drawn = [...points, ...curve, ...(label ? [{ ...row, panel, role: "label", label }] : [])];
    return drawn.map((datum, i) => (i === 0 ? { ...datum, statistic } : datum));
  });
  const labels = textsOf(rows, "statistic");
  const rescaled = rescalings.length === 1 ? rescalings[0] : ", rescaled as each panel says";
  const x = position(
    "x",
    `${labels.length === 1 ? labels[0] : "the statistic"}${rescalings.length === 1 ? rescaled : ", rescaled"}`,
  );
  const y = position("y", "density", { zero: true });
  const { color, shape } = channelEncodings(cellsOf(panels), BY_SIZE);
  const lines = { x, y, ...(color && { color }) };
  const layers = [
    layer("size", { type: "line", strokeWidth: 1.1 }, lines),
    layer(
      "size",
      { type: "point", filled: true, size: 22, opacity: 1 },
      { ...lines, ...(shape && { shape }) },
      { series: "size", x: "value", y: "density" },
    ),
    explained(
      (own) => `the density of ${listed(textsOf(own, "line"))} (broken line)`,
      layer("theory", { type: "line", color: THEORY_COLOUR, strokeWidth: 2 }, { x, y, strokeDash: namedLines(rows) }),
    ),
  ];
  const shows = (some: readonly Row[]): string => `The histogram at each size of ${statisticsOf(some)}${rescaled}`;
  return { shows, rows, layers, independent: ["x", "y"] };
}
