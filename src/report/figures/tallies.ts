import { describeGaps } from "../../analysis/gaps.js";
import { meanWithInterval } from "../../analysis/inference/moments.js";
import { countName } from "../../collectors/tally.js";
import { theoryLimit } from "../../statistic/limit.js";
import { parseStatistic, type Vocabulary } from "../../statistic/statistic.js";
import { hasRole, listed } from "./captions.js";
import { DASHED, DATA_COLOUR, layer, MOST_POINTS, position, type Row, THEORY_COLOUR, whisker } from "./chart.js";
import { type CellPanel, type PanelChart, spanOf, thinning } from "./panels.js";

/** A panel shows at most this many values of k, evenly spaced among those that occur. */
const MOST_SHOWN = 60;
/** The theory is drawn up to this k. */
const LAST_IN_THEORY = 20;

function tallyRows({ data, panel }: CellPanel, tally: string, vocabulary: Vocabulary, graphs: number): Row[] {
  const all = data.tally(tally).occurring();
  const stride = Math.ceil(all.length / MOST_SHOWN);
  const sample = data.column("sample");
  const shown = Array.from({ length: Math.ceil(all.length / stride) }, (_, place) => all[place * stride]);
  return shown.flatMap((k): Row[] => {
    const name = countName(tally, k);
    const counts = data.tabulate(data.column(name));
    const { mean, low, high } = meanWithInterval(counts);
    const dots = Array.from(counts.subarray(0, graphs), (count, row) => ({ count, sample: sample(row) }));
    const share = k <= LAST_IN_THEORY && theoryLimit(parseStatistic(`${name} / n`, vocabulary), data.cell);
    return [
      ...dots.filter(({ count }) => count > 0).map((dot) => ({ panel, role: "graph", k, ...dot })),
      { panel, role: "mean", k, count: mean, low: Math.max(0, low) || 0, high: high || mean },
      ...(share ? [{ panel, role: "theory", k, count: share * data.cell.n }] : []),
    ];
  });
}

/** The counts of a tally in each graph, with their means. */
export function tallyChart(panels: readonly CellPanel[], tally: string, vocabulary: Vocabulary): PanelChart {
  const whole = countName(tally, "k");
  const { most, note } = thinning(panels, MOST_POINTS / MOST_SHOWN);
  const rows = panels.flatMap((panel) => tallyRows(panel, tally, vocabulary, most));
  const [x, y] = [position("k", "k", { whole: true }), position("count", whole, { zero: true })];
  const tick = { type: "tick", color: "black", orient: "horizontal", size: 6, thickness: 1.5, opacity: 1 };
  const layers = [
    layer(
      "graph",
      { type: "circle", color: DATA_COLOUR, size: 14, opacity: 0.25 },
      { x, y },
      { sample: "sample", k: "k", count: whole },
    ),
    layer("theory", { type: "line", color: THEORY_COLOUR, ...DASHED }, { x, y }),
    layer("mean", { type: "rule", color: "black" }, whisker(x, y)),
    layer("mean", tick, { x, y }, { k: "k", count: "mean", low: "low", high: "high" }),
  ];
  const marks = listed(
    `${note ? `the first ${most}` : "single"} graphs (dots)`,
    "the mean with its 95% interval (black)",
    hasRole(rows, "theory") && "n times the limit of its share (dashed)",
  );
  const lasts = panels.map(({ data }) => data.tally(tally).last).filter((last) => last >= 0);
  const caption = {
    shows: `The tally ${whole}, at up to ${MOST_SHOWN} values of k: ${marks}`,
    finds:
      describeGaps(
        panels.map(({ data }) => data),
        [tally],
      ) ?? (lasts.length > 0 ? `The greatest k is ${spanOf(lasts, String)}` : undefined),
  };
  return { title: `The tally ${whole}`, notes: [note], caption, rows, layers, independent: ["x", "y"] };
}
