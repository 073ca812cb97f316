// The estimates of a report: a row and a figure for each.

import type { Answer } from "../analysis/estimates/requests.js";
import type { Samples } from "../analysis/samples.js";
import { confidenceOf, describeFigures, estimateName } from "../analysis/wording.js";
import { parseStatistic } from "../statistic/statistic.js";
import type { Chart, Figure } from "./figures/chart.js";
import { correlationFigures } from "./figures/correlations.js";
import { overSizesChart, type Picture } from "./figures/over-sizes.js";
import { captionOf, gridOf, naming, PANELS, selectorsBeside } from "./figures/panels.js";
import { figureOver } from "./figures/views.js";
import { degreesChart } from "./verdicts/degree-law.js";

/** More correlations than this share one figure. */
const MOST_PAIR_FIGURES = 3;

function pictureOf({ result: { of, with: other, alpha: level, summary }, estimate }: Answer): Picture {
  if (other !== undefined) return { shape: "limit", measure: `correlation with ${other}`, level };
  const measure =
    of === "variance"
      ? "variance / n"
      : of === "fluctuations"
        ? (estimate.known?.measure ?? "standard deviation")
        : undefined;
  if (of === "mean") return { shape: "logarithm", summary, level };
  return { shape: of === "growth" || of === "fluctuations" ? "power" : "limit", measure, summary, level };
}

function estimateChart(entries: readonly Answer[], { vocabulary }: Samples): Chart {
  const [{ result }] = entries;
  const cells = entries.flatMap(({ group }) => group);
  const { name, common, varying } = naming(cells, "n");
  const panels = entries.map(({ group, estimate }) => ({ panel: name(group[0].cell), group, estimate }));
  const statistic = result.of === "tail" ? undefined : parseStatistic(result.statistic, vocabulary);
  const { shows, ...chart } = statistic
    ? overSizesChart(
        panels.map((panel) => ({ ...panel, statistic })),
        pictureOf(entries[0]),
      )
    : degreesChart(panels, "fitted tail");
  const finds =
    entries.length === 1
      ? `At the level ${confidenceOf(result)} they give ${result.interval ? "the " : ""}${describeFigures(result)}`
      : "The table of estimates has each interval";
  const caption = captionOf({ shows, finds }, cells, "n");
  return {
    grid: gridOf(cells, varying),
    ...chart,
    title: `${estimateName(result)}: ${result.of}`,
    notes: [common],
    caption,
  };
}

/** The figures of request number `index`: one for each of its statistics and each thing that was estimated of it. */
export function estimateFigures(estimated: readonly Answer[], index: number, samples: Samples): Figure[] {
  const keyOf = ({ result }: Answer): string => `${result.of} ${estimateName(result)}`;
  const keys = [...new Set(estimated.map(keyOf))];
  if (keys.length > MOST_PAIR_FIGURES && estimated[0].result.with !== undefined)
    return correlationFigures(`estimate-${index + 1}`, estimated);
  return keys.flatMap((key, part) => {
    const entries = estimated.filter((entry) => keyOf(entry) === key && entry.group.length > 0);
    const cells = entries.flatMap(({ group }) => group);
    if (cells.length === 0) return [];
    const id = keys.length > 1 ? `estimate-${index + 1}-${part + 1}` : `estimate-${index + 1}`;
    const selectors = selectorsBeside(
      cells,
      naming(cells, "n").varying,
      entries[0].result.of === "tail" ? PANELS.abreast : PANELS.most,
    );
    return (
      figureOver(id, cells, selectors, (slice) =>
        estimateChart(
          entries.filter(({ group }) => slice.includes(group[0])),
          samples,
        ),
      ) ?? []
    );
  });
}
