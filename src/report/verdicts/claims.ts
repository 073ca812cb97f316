// A figure for each verdict. It opens on the test that decided it.

import { decidingTest, type Judged } from "../../analysis/conjectures/conjectures.js";
import type { CellSamples, Samples } from "../../analysis/samples.js";
import { shapeRequest } from "../../analysis/shapes/shapes.js";
import { describeTest, tally } from "../../analysis/wording.js";
import type { CellSetting } from "../../statistic/cell.js";
import { type Conjecture, comparedSetting, isAboutDegrees, isShapeLaw } from "../../statistic/conjecture.js";
import { parseStatistics } from "../../statistic/statistic.js";
import type { Chart, Figure } from "../figures/chart.js";
import { captionOf, gridOf, naming, PANELS, selectorsBeside } from "../figures/panels.js";
import { figureOver } from "../figures/views.js";
import { shapeFigures } from "../shapes.js";
import { degreeLawChart } from "./degree-law.js";
import type { ClaimChart, Evidence } from "./evidence.js";
import { lawChart } from "./laws.js";
import { trendChart } from "./over-sizes.js";
import { differenceChart, distributionChart, equalsChart } from "./same.js";

type Test = Omit<Evidence, "panel">;

function chartFor(conjecture: Conjecture): ClaimChart {
  if (isAboutDegrees(conjecture)) return degreeLawChart;
  if (conjecture.same) return differenceChart;
  if (conjecture.equals !== undefined) return equalsChart;
  return conjecture.law === undefined ? trendChart : lawChart;
}

/** The tests whose cells have enough graphs to draw. */
function testsOf({ conjecture, result, evidence }: Judged): Test[] {
  const tests = result.tests.map((test, i) => ({ test, ...evidence[i] }));
  return tests.filter(({ group }) => group.length >= (conjecture.same ? 2 : 1));
}

function describeVerdicts({ result }: Judged, shown: readonly Test[]): string {
  const tests = shown.map(({ test }) => test);
  const deciding = decidingTest(tests);
  const [figures] = describeTest(deciding);
  const verdict = `The claim "${result.claim}" is ${result.verdict}`;
  if (result.tests.length === 1) return figures ? `${verdict}: ${figures}` : verdict;
  const worst =
    figures && (tests.length > 1 ? `, the worst being ${deciding.statistic} with ${figures}` : `, with ${figures}`);
  return `${verdict} by ${result.tests.length} tests; the figure has ${tally({ tests })}${worst ?? ""}`;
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
  const { shows, grid, ...chart } = chartFor(conjecture)(
    claim,
    tests.map((test, i) => ({ ...test, panel: panels[i] })),
  );
  const ownGrid =
    hasSeveral && varying.length > 0 ? new Map(panels.map((panel, i) => [panel, parts[i]])) : gridOf(cells, varying);
  return {
    ...chart,
    title: `${result.name}: ${result.verdict}`,
    notes: [common],
    caption: captionOf({ shows, finds: describeVerdicts(judged, tests) }, cells, across),
    grid: conjecture.same || conjecture.equals !== undefined || isAboutDegrees(conjecture) ? grid : ownGrid,
  };
}

/** The figures of one conjecture, which is number `index` of its experiment. */
export function claimFigures(judged: Judged, index: number, samples: Samples): Figure[] {
  const { conjecture, result } = judged;
  const tests = testsOf(judged);
  if (tests.length === 0) return [];
  const id = `claim-${index + 1}`;
  const deciding = tests.find(({ test }) => test.cells === result.cells)?.group[0];
  if (isShapeLaw(conjecture)) {
    const shaped = shapeRequest({ ...conjecture, alpha: result.alpha / tests.length }, samples);
    const words = { title: `${result.name}: ${result.verdict}`, finds: describeVerdicts(judged, tests) };
    return shapeFigures(id, shaped, words, deciding);
  }
  const same = comparedSetting(conjecture);
  const cells = [...new Set(tests.flatMap(({ group }) => group))];
  const statistics = new Set(tests.map(({ test }) => test.statistic)).size;
  // Beside several statistics, or the two panels of a degree law, there is room for one row of cells.
  const isCrowded = statistics > 1 || isAboutDegrees(conjecture);
  const room = isCrowded
    ? Math.min(statistics > PANELS.abreast ? 1 : PANELS.abreast, PANELS.most / statistics)
    : PANELS.most;
  const { varying } = naming(cells, same ?? "n");
  const selectors = isCrowded && varying.length > 1 ? varying : selectorsBeside(cells, varying, room);
  const over = (id: string, draw: (slice: readonly CellSamples[]) => Chart): Figure[] => {
    const figure = figureOver(id, cells, selectors, draw, deciding);
    return figure ? [figure] : [];
  };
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
