// The figures of a shape: its laws one over the other, and their measures against n.

import { verdictOf } from "../../analysis/conjectures/verdict.js";
import type { CellSamples } from "../../analysis/samples.js";
import type { Shaped } from "../../analysis/shapes/shapes.js";
import { listed, textsOf } from "../figures/captions.js";
import type { Chart, Figure, Row } from "../figures/chart.js";
import { chartOf, gridOf, naming, PANELS, selectorsBeside } from "../figures/panels.js";
import { figureOver } from "../figures/views.js";
import { cellsOf, type Entry, findingOf, type Heading, type Test, within } from "./entry.js";
import { overSizesChart } from "./over-sizes.js";
import { overlayChart } from "./overlay.js";

/** A shape, and its test if it is claimed. */
type Shown = Shaped & { readonly test?: Test };

function hasSeveralSubjects(entries: readonly Shaped[]): boolean {
  return entries.some(({ subject }) => subject.label !== entries[0].subject.label);
}

function overlay(entries: readonly Shown[], { title, outcome, notes }: Heading): Chart {
  const cells = cellsOf(entries);
  const { name, varying } = naming(cells, "n");
  const isBySubject = hasSeveralSubjects(entries);
  const drawing = overlayChart(
    entries.map((entry) => {
      const panel = isBySubject ? entry.subject.label : name(entry.group[0].cell);
      return { ...entry, panel, found: entry.test && findingOf(entry.test, panel) };
    }),
  );
  const grid = isBySubject ? undefined : gridOf(cells, varying);
  return chartOf({ ...drawing, title, grid, ...(entries[0].test && { outcome, notes }) }, cells);
}

/** The measures that were tested, with the intervals of that test; or else all that were estimated. */
function measuresOf({ subject, group, measured, result, test }: Shown): Entry[] {
  const common = { statistic: subject.label, group };
  return test
    ? test.checks.map(({ estimate, claim }) => ({
        ...common,
        estimate,
        claimed: claim.value,
        verdict: verdictOf(estimate.interval, claim),
      }))
    : measured.flatMap(({ estimate }, i) =>
        estimate.basis.code === "noMoments" ? [] : { ...common, estimate, claimed: result.measures[i].ofLaw },
      );
}

/** A panel for each measure. Several statistics have one each: that which decided the test, or else the skewness. */
function measureChart(entries: readonly Shown[], { title, outcome, notes, level }: Heading): Chart {
  const isBySubject = hasSeveralSubjects(entries);
  const placed = entries.flatMap((entry) => {
    const isChosen = ({ estimate }: Entry): boolean =>
      entry.test ? estimate === entry.test.estimate : estimate.quantity.endsWith("skewness");
    const measures = measuresOf(entry).filter((measure) => !isBySubject || isChosen(measure));
    return measures.map((measure) => ({
      ...measure,
      panel: isBySubject ? measure.statistic : measure.estimate.quantity,
    }));
  });
  const measure = (statistics: string): string => `shape of ${statistics}`;
  const yTitle = [...new Set(placed.map(({ estimate }) => estimate.quantity))];
  const drawing = overSizesChart(placed, {
    shape: "limit",
    measure,
    yTitle: yTitle.length === 1 ? yTitle[0] : "value",
    level,
    claim: "the value for the law (dashed)",
  });
  const shows = (rows: readonly Row[]): string => {
    const panels = textsOf(rows, "panel");
    const quantities = new Set(
      placed.flatMap(({ panel, estimate }) => (panels.includes(panel) ? estimate.quantity : [])),
    );
    return `The ${listed([...quantities])} of ${listed(textsOf(rows, "statistic"))} at each size`;
  };
  return chartOf({ ...drawing, shows, title: `${title}, by its measures`, outcome, notes }, cellsOf(entries));
}

/** The two figures of one request, or of a claim with its tests. */
export function shapeFigures(
  id: string,
  shaped: readonly Shaped[],
  heading: Heading,
  tests: readonly Test[] = [],
): Figure[] {
  const entries = shaped.flatMap((entry): Shown[] => {
    const test = tests.find(
      ({ statistic, cells }) => statistic === entry.subject.label && cells === entry.result.cells,
    );
    return entry.group.length > 0 ? [{ ...entry, test }] : [];
  });
  if (entries.length === 0) return [];
  const cells = cellsOf(entries);
  const { varying } = naming(cells, "n");
  const selectors = hasSeveralSubjects(entries) ? varying : selectorsBeside(cells, varying, PANELS.most);
  const over = (name: string, settings: typeof varying, draw: typeof overlay): Figure[] =>
    figureOver(
      name,
      cells,
      settings,
      (slice: readonly CellSamples[]) => draw(within(entries, slice), heading),
      heading.first,
    );
  return [...over(id, selectors, overlay), ...over(`${id}-2`, varying, measureChart)];
}
