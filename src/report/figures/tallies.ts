import { describeGaps } from "../../analysis/gaps.js";
import { meanWithInterval } from "../../analysis/inference/moments.js";
import { countName } from "../../collectors/tally.js";
import type { Curve } from "../../experiment/definition/figure.js";
import { theoryLimit } from "../../statistic/limit.js";
import { parseStatistic, type Vocabulary } from "../../statistic/statistic.js";
import { CUT_AT_ZERO, findingRow } from "./captions.js";
import {
  DASHED,
  DATA_COLOUR,
  exactLayer,
  explained,
  type Fragment,
  INK,
  type Layer,
  layer,
  MOST_POINTS,
  position,
  type Row,
  THEORY_COLOUR,
  whisker,
} from "./chart.js";
import { curveLayer, curveRows } from "./curve.js";
import { type CellPanel, type Titled, thinning } from "./panels.js";

export interface TallyOptions {
  readonly logY?: boolean;
  readonly curve?: Curve;
}

/** A panel shows at most this many values of k, evenly spaced among those that occur. */
const MOST_SHOWN = 60;
/** The theory is drawn up to this k. */
const LAST_IN_THEORY = 20;

function tallyRows(
  { data, panel }: CellPanel,
  tally: string,
  vocabulary: Vocabulary,
  graphs: number,
  log: boolean,
): Row[] {
  const all = data.tally(tally).occurring();
  const stride = Math.ceil(all.length / MOST_SHOWN);
  const sample = data.column("sample");
  const shown = Array.from({ length: Math.ceil(all.length / stride) }, (_, place) => all[place * stride]);
  return shown.flatMap((k): Row[] => {
    const name = countName(tally, k);
    const counts = data.tabulate(data.column(name));
    const { mean, low, high } = meanWithInterval(counts);
    const dots = Array.from(counts.subarray(0, graphs), (count, row) => ({ count, sample: sample(row) }));
    const share =
      !data.condition && k <= LAST_IN_THEORY && theoryLimit(parseStatistic(`${name} / n`, vocabulary), data.cell);
    return [
      ...dots.filter(({ count }) => count > 0).map((dot) => ({ panel, role: "graph", k, ...dot })),
      { panel, role: "mean", k, count: mean, low: low > 0 ? low : log ? mean : 0, high: high || mean },
      ...(share ? [{ panel, role: "theory", k, count: share * data.cell.n }] : []),
    ];
  });
}

/** The dots of single graphs, the means and the theory's line, over the values of k. */
export function tallyLayers(
  x: Fragment,
  y: Fragment,
  rows: readonly Row[],
  keys: { graph: string; theory: string },
  isSmall: boolean,
): Layer[] {
  const value = y.field as string;
  const isLog = (y.scale as Fragment).type === "log";
  const dot = { type: "circle", color: DATA_COLOUR, size: isSmall ? 14 : 30, opacity: 0.25 };
  const tick = { type: "tick", color: INK, orient: "horizontal", size: isSmall ? 6 : 9, thickness: 1.5, opacity: 1 };
  return [
    explained(
      `the values above 0 in ${keys.graph}`,
      layer("graph", dot, { x, y }, { sample: "sample", k: "k", [value]: "value" }),
    ),
    explained(
      keys.theory,
      layer("theory", { type: "line", color: THEORY_COLOUR, ...DASHED }, { x, y }, { k: "k", [value]: "limit" }),
    ),
    exactLayer({ x, y }, { k: "k", [value]: "exact mean" }, isSmall ? 50 : 110),
    curveLayer(x, y, rows),
    explained(
      `the mean and its 95% interval (crosses${isLog ? CUT_AT_ZERO : ""})`,
      layer("mean", { type: "rule", color: INK }, whisker(x, y)),
    ),
    layer("mean", tick, { x, y }, { k: "k", [value]: "mean", low: "low", high: "high" }),
  ];
}

/** The counts of a tally in each graph, with their means. */
export function tallyChart(
  panels: readonly CellPanel[],
  tally: string,
  vocabulary: Vocabulary,
  { logY = false, curve }: TallyOptions = {},
): Titled {
  const whole = countName(tally, "k");
  const { most, notes, key } = thinning(panels, MOST_POINTS / MOST_SHOWN);
  const rows = panels.flatMap(({ data, panel }) => {
    const own = tallyRows({ data, panel }, tally, vocabulary, most, logY);
    const table = data.tally(tally);
    const spaced = table.occurring().length > MOST_SHOWN ? ", not every k drawn" : "";
    const finding = findingRow(panel, { finding: `greatest k ${table.last}${spaced}` });
    return own.length > 0 ? [...own, ...curveRows(curve, data, own, { logY }, ["k", "count"]), finding] : [];
  });
  const [x, y] = [position("k", "k", { whole: true }), position("count", whole, { log: logY, zero: true })];
  const layers = tallyLayers(x, y, rows, { graph: key, theory: "n times the limit of its share (dashed)" }, true);
  const gaps = describeGaps(
    panels.map(({ data }) => data),
    [tally],
  );
  const title = `The tally ${whole}`;
  return { title, notes, shows: title, remarks: gaps ? [gaps] : [], rows, layers, independent: ["x", "y"] };
}
