import type { TestedCells } from "../../analysis/conjectures/conjectures.js";
import { degreeClasses } from "../../analysis/conjectures/degree-classes.js";
import { sizesForDegrees } from "../../analysis/conjectures/degree-law.js";
import { degreeSetting } from "../../analysis/conjectures/over-sizes.js";
import type { ConjectureResult, TestResult } from "../../analysis/conjectures/verdict.js";
import { observeDegrees } from "../../analysis/observe.js";
import { intervalOf } from "../../analysis/statistics/estimate.js";
import { describeParameters } from "../../analysis/wording.js";
import { claimedLaw } from "../../statistic/claimed-law.js";
import type { Conjecture } from "../../statistic/conjecture.js";
import { fittedNames } from "../../statistic/conjecture.js";
import type { Chart, Row } from "./chart.js";
import { DATA_COLOUR, layer, position, THEORY_COLOUR } from "./chart.js";

function tailRows(conjecture: Conjecture, { parameters = [] }: TestResult, { group, name: panel }: TestedCells): Row[] {
  const { cell } = group[0];
  const setting = degreeSetting(conjecture, cell);
  const sizes = sizesForDegrees(group.map(observeDegrees), setting);
  const classes = typeof sizes === "string" ? [] : degreeClasses(sizes, [], setting, 0.05);
  const shares = classes.filter(({ isPool, limit }) => !isPool && limit.value > 0);
  // One parameter that the law does not determine has no effect on it. Several might make up for each other.
  const isDrawable =
    parameters.length === fittedNames(conjecture).length &&
    parameters.filter(({ estimate }) => estimate === null).length <= 1;
  const law = isDrawable ? claimedLaw(conjecture, cell)(parameters.map(({ estimate }) => estimate ?? 1)) : [];
  return shares.flatMap(({ first: k, limit }): Row[] => {
    const [low, high] = intervalOf(limit, 0.05);
    return [
      { panel, role: "share", k, share: limit.value, low: Math.max(low, limit.value / 10), high },
      ...(law[k] > 0 ? [{ panel, role: "law", k, share: law[k] }] : []),
    ];
  });
}

/** The limits of the degree shares against a claimed law, on a logarithmic scale. */
export function tailChart(
  conjecture: Conjecture,
  result: ConjectureResult,
  groups: readonly TestedCells[],
): [Chart, string] {
  const rows = groups.flatMap((group) =>
    tailRows(conjecture, result.tests.find(({ cells }) => cells === group.name) as TestResult, group),
  );
  const [x, y] = [
    position("k", "degree k", { whole: true }),
    position("share", "π(k), share of vertices", { log: true }),
  ];
  const layers = [
    layer("law", { type: "line", color: THEORY_COLOUR, strokeWidth: 1.5 }, { x, y }),
    layer("share", { type: "rule", color: DATA_COLOUR }, { x, y: { ...y, field: "low" }, y2: { field: "high" } }),
    layer(
      "share",
      { type: "circle", color: DATA_COLOUR, size: 30, opacity: 1 },
      { x, y },
      { k: "k", share: "share", low: "low", high: "high" },
    ),
  ];
  const notes = groups.length === 1 ? [groups[0].name, ...describeParameters(result)] : [];
  return [
    { title: result.name, notes, rows, layers },
    `The share of each degree that the samples resolve, extrapolated to the limit, with 95% intervals, against the ${conjecture.fit ? "fitted " : ""}law ${conjecture.law} (orange).`,
  ];
}
