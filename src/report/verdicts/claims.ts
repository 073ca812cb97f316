// A figure for each verdict. It opens on the test that decided it.

import { type Judged, testedCells } from "../../analysis/conjectures/conjectures.js";
import { decidingTest } from "../../analysis/conjectures/verdict.js";
import type { CellSamples, Samples } from "../../analysis/samples.js";
import { describeParameters, describeTest, tally } from "../../analysis/wording.js";
import type { CellSetting } from "../../statistic/cell.js";
import { type Conjecture, comparedSetting, isDegreeLaw } from "../../statistic/conjecture.js";
import { parseStatistics } from "../../statistic/statistic.js";
import { sentences } from "../figures/captions.js";
import type { Chart, Figure } from "../figures/chart.js";
import { describeCells, gridOf, naming, PANELS, selectorsBeside } from "../figures/panels.js";
import { figureOver } from "../figures/views.js";
import type { ClaimChart, Evidence } from "./evidence.js";
import { lawChart } from "./laws.js";
import { overSizesChart } from "./over-sizes.js";
import { differenceChart, distributionChart } from "./same.js";
import { tailChart } from "./tail.js";

type Test = Omit<Evidence, "panel">;

function chartFor(conjecture: Conjecture): ClaimChart {
  if (isDegreeLaw(conjecture)) return tailChart;
  if (conjecture.same) return differenceChart;
  return conjecture.law === undefined ? overSizesChart : lawChart;
}

/** The tests whose cells have enough graphs to draw. */
function testsOf({ conjecture, result, findings }: Judged, samples: Samples): Test[] {
  const groups = new Map(testedCells(conjecture, samples).map(({ name, group }) => [name, group]));
  return result.tests.flatMap((test, i) => {
    const group = groups.get(test.cells)?.filter(({ count }) => count > 0) ?? [];
    return group.length >= (conjecture.same ? 2 : 1)
      ? [{ test, fit: findings[i].fit, degrees: findings[i].degrees, group }]
      : [];
  });
}

function describeVerdicts({ result }: Judged, shown: readonly Test[]): string {
  const tests = shown.map(({ test }) => test);
  const deciding = decidingTest(tests);
  const [figures] = describeTest(deciding);
  const finding = sentences(
    figures ? `${figures}, ${deciding.verdict}.` : `${deciding.verdict}.`,
    deciding.verdict === "inconclusive" && "The notes of the test say why.",
    ...describeParameters(deciding),
  );
  if (result.tests.length === 1) return `The claim is "${result.claim}": ${finding}`;
  const which =
    tests.length > 1
      ? `The figure has ${tests.length} (${tally({ tests })}), and the deciding one is ${deciding.statistic} for ${deciding.cells}:`
      : "The figure has one:";
  return `The claim "${result.claim}" is ${result.verdict}, by ${result.tests.length} tests. ${which} ${finding}`;
}

function claimChart(judged: Judged, tests: readonly Test[], { vocabulary }: Samples, across: CellSetting): Chart {
  const { conjecture, result } = judged;
  const cells = [...new Set(tests.flatMap(({ group }) => group))];
  const { name, common, varying } = naming(cells, across);
  const hasSeveral = new Set(tests.map(({ test }) => test.statistic)).size > 1;
  const parts = tests.map(({ test, group }): [string, string] => [
    hasSeveral ? test.statistic : "",
    name(group[0].cell),
  ]);
  const panels = parts.map((pair) => pair.filter((part) => part !== "").join(", "));
  const claim = { conjecture, vocabulary, level: result.alpha / result.tests.length };
  const { caption, grid, ...chart } = chartFor(conjecture)(
    claim,
    tests.map((test, i) => ({ ...test, panel: panels[i] })),
  );
  const ownGrid =
    hasSeveral && varying.length > 0 ? new Map(panels.map((panel, i) => [panel, parts[i]])) : gridOf(cells, varying);
  return {
    ...chart,
    title: `${result.name}: ${result.verdict}`,
    notes: [common],
    caption: sentences(describeVerdicts(judged, tests), caption, describeCells(cells, across)),
    grid: conjecture.same || isDegreeLaw(conjecture) ? grid : ownGrid,
  };
}

/** The figures of one conjecture, which is number `index` of its experiment. */
export function claimFigures(judged: Judged, index: number, samples: Samples): Figure[] {
  const { conjecture, result } = judged;
  const tests = testsOf(judged, samples);
  if (tests.length === 0) return [];
  const same = comparedSetting(conjecture);
  const cells = [...new Set(tests.flatMap(({ group }) => group))];
  const statistics = new Set(tests.map(({ test }) => test.statistic)).size;
  // Beside several statistics, or the two panels of a degree law, there is room for one row of cells.
  const isCrowded = statistics > 1 || isDegreeLaw(conjecture);
  const room = isCrowded
    ? Math.min(statistics > PANELS.abreast ? 1 : PANELS.abreast, PANELS.most / statistics)
    : PANELS.most;
  const { varying } = naming(cells, same ?? "n");
  const selectors = isCrowded && varying.length > 1 ? varying : selectorsBeside(cells, varying, room);
  const deciding = tests.find(({ test }) => test.cells === result.cells)?.group[0];
  const over = (id: string, draw: (slice: readonly CellSamples[]) => Chart): Figure[] => {
    const figure = figureOver(id, cells, selectors, draw, deciding);
    return figure ? [figure] : [];
  };
  const id = `claim-${index + 1}`;
  const main = over(id, (slice) =>
    claimChart(
      judged,
      tests.filter(({ group }) => slice.includes(group[0])),
      samples,
      same ?? "n",
    ),
  );
  if (!same) return main;
  const parsed = parseStatistics(conjecture.statistic, samples.vocabulary);
  return [...main, ...over(`${id}-2`, (slice) => distributionChart(`${result.name}: the laws`, parsed, slice, same))];
}
