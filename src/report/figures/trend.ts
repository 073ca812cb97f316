// Statistics along one setting.

import { type CellSamples, groupBy } from "../../analysis/samples.js";
import type { Curve } from "../../experiment/definition/figure.js";
import { FAR_SIZES } from "../../statistic/behaviour.js";
import { type CellSetting, describeCell } from "../../statistic/cell.js";
import { numericMu } from "../../statistic/cell-theory.js";
import type { Statistic } from "../../statistic/statistic.js";
import { rounded } from "../../text/rounded.js";
import { joined, statisticsOf, textsOf } from "./captions.js";
import { type Channels, channelEncodings, channelFields, chooseChannels, statisticEncodings } from "./channels.js";
import type { Chart, Figure, Row } from "./chart.js";
import { curveMarks } from "./curve.js";
import { fitToAxes, type Mark, type Scales } from "./intervals.js";
import type { Along, Marker } from "./marks.js";
import { chartOf, naming } from "./panels.js";
import { type TrendAxes, trendLayers } from "./trend-layers.js";
import { figureOver } from "./views.js";

type Labelled = Pick<Statistic, "label">;

export interface Trend<Subject extends Labelled = Statistic>
  extends TrendAxes,
    Pick<Chart, "title" | "outcome" | "notes"> {
  readonly statistics: readonly Subject[];
  /** The statistics share an axis. Otherwise each has a panel. */
  readonly isOneAxis?: boolean;
  /** What each point is. Default: "mean". */
  readonly measure?: string;
  /** Each point comes from all the sizes. */
  readonly isLimit?: boolean;
  /** The points of a series are joined, unless it has a line of another kind. */
  readonly isJoined?: boolean;
  readonly marks: Marker<Subject>;
  readonly curve?: Curve;
  /** A cell of the view to open on. */
  readonly first?: CellSamples;
}

const SYMBOLS = { n: "n", mu: "μ", epsilon: "ε" };

/** The marks of a series, with its finding on the last point: its slope, or along n its value there. */
function withFinding(marks: readonly Mark[], { along, measure = "mean" }: Pick<Trend, "along" | "measure">): Mark[] {
  const [last, fit, theory] = ["point", "fit", "theory"].map((role) => marks.findLast((mark) => mark.role === role));
  if (!last || !(fit || along === "n")) return [...marks];
  const limit = theory ? ` (limit in theory ${rounded(theory.y, 3)})` : "";
  const finding = fit
    ? `slope ${Number(fit.slope).toFixed(2)}`
    : `${measure} ${rounded(last.y, 3)} at n = ${last.x}${limit}`;
  return marks.map((mark) => (mark === last ? { ...mark, finding } : mark));
}

function seriesMarks<Subject extends Labelled>(
  group: readonly CellSamples[],
  statistic: Subject,
  trend: Trend<Subject>,
): Mark[] {
  const marks = trend.marks(group, statistic, trend.along).flatMap((mark) => fitToAxes(mark, trend));
  const isLine = ({ role }: Mark): boolean => role === "theory" || role === "fit";
  const points = marks.filter(({ role }) => role === "point");
  if (points.length === 0 && !trend.isLimit) return [];
  const joins = trend.isJoined && !marks.some(isLine) ? points.map(({ x, y }) => ({ role: "join", x, y })) : [];
  const natural = group.filter(({ cell }) => cell.mu === "natural" && trend.along === "mu" && !trend.x).slice(0, 1);
  const named = natural.map((data) => ({
    role: "natural",
    x: numericMu(data.cell, trend.isLimit ? FAR_SIZES[2] : data.cell.n),
    y: Number.NaN,
    place: "natural μ",
  }));
  return [...withFinding(marks, trend), ...joins, ...named];
}

function curveThrough(
  cells: readonly CellSamples[],
  { curve, x, along, ...scales }: Pick<Trend, "curve" | "x" | "along"> & Scales,
): Mark[] {
  const places = cells.map((data) => ({ data, x: x ? data.evaluate(x)[0] : data.column(along)(0) }));
  return curveMarks(curve, places, scales);
}

function trendChart<Subject extends Labelled>(
  cells: readonly CellSamples[],
  trend: Trend<Subject>,
  channels: Channels,
  ignored: readonly CellSetting[],
): Chart {
  const { statistics, along, isOneAxis, curve, measure = "mean" } = trend;
  const rows = statistics.flatMap((statistic) =>
    groupBy(cells, along, ...ignored).flatMap((group) => {
      const { label } = statistic;
      const place = channels.panel && describeCell(group[0].cell, [channels.panel]);
      const { colour, shape, series } = isOneAxis
        ? { colour: label, shape: "", series: label }
        : channelFields(group[0], channels);
      const name = joined(statistics.length > 1 && !isOneAxis && label, series, place);
      const fields = { panel: place ?? (isOneAxis ? "" : label), statistic: label, colour, shape, series };
      const marks = [
        ...seriesMarks(group, statistic, trend),
        ...(curve?.readsSettings ? curveThrough(group, trend) : []),
      ];
      return marks.map(
        (mark): Row => ({ ...fields, ...mark, ...(mark.finding && { name: joined(name, mark.name as string) }) }),
      );
    }),
  );
  const common = curve?.readsSettings ? [] : curveThrough(cells, trend);
  const all = [
    ...rows,
    ...[...new Set(rows.map(({ panel }) => panel))].flatMap((panel) => common.map((mark) => ({ panel, ...mark }))),
  ];
  const encodings = isOneAxis
    ? statisticEncodings(statistics.map(({ label }) => label))
    : channelEncodings(cells, channels);
  const labels = textsOf(rows, "statistic");
  const yTitle = trend.yTitle ?? (labels.length === 1 ? `${measure} of ${labels[0]}` : measure);
  const { title, outcome, notes } = trend;
  const shows = (some: readonly Row[]): string =>
    `The ${trend.isLimit ? "estimated " : ""}${measure} of ${statisticsOf(some)} against ${trend.x?.label ?? SYMBOLS[along]}`;
  const layers = trendLayers({ ...trend, yTitle }, all, encodings, curve?.readsSettings);
  const independent = channels.panel ? [] : (["y"] as const);
  return chartOf({ title, outcome, notes, shows, rows: all, layers, independent }, cells);
}

/** The cells that differ from some other in this setting alone. */
export function cellsAlong(cells: readonly CellSamples[], along: Along): CellSamples[] {
  return groupBy(cells, along)
    .filter((group) => group.length > 1)
    .flat();
}

export function trendFigure<Subject extends Labelled>(
  id: string,
  cells: readonly CellSamples[],
  trend: Trend<Subject>,
): Figure[] {
  if (cells.length === 0 || trend.statistics.length === 0) return [];
  const ignored: CellSetting[] = trend.isLimit ? ["n"] : [];
  const taken = trend.isOneAxis ? "colours" : trend.statistics.length > 1 ? "panels" : undefined;
  const channels = chooseChannels(cells, naming(cells, trend.along, ...ignored).varying, taken);
  return figureOver(id, cells, channels.selectors, (slice) => trendChart(slice, trend, channels, ignored), trend.first);
}
