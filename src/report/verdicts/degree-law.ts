// The picture of a degree law: the limits of the shares against it, and over it.

import { intervalOf } from "../../analysis/inference/point-estimate.js";
import { hasRole } from "../figures/captions.js";
import { DASHED, DATA_COLOUR, layer, position, type Row, THEORY_COLOUR, whisker } from "../figures/chart.js";
import type { ClaimChart, Drawn, Evidence } from "./evidence.js";

type Panel = Pick<Evidence, "estimate" | "panel">;

/** On a logarithmic axis an interval is cut at this share of its value. */
const LOWEST_SHOWN = 0.1;
const [SHARES, RATIOS] = ["limit of Z(k)", "limit / law"];

function degreeRows({ estimate: { degrees }, panel }: Panel): Row[] {
  if (!degrees) return [];
  const { classes, law } = degrees;
  const shares = classes
    .filter(({ isPool, limit }) => !isPool && limit.value > 0)
    .map(({ first: k, limit }) => {
      const [low, high] = intervalOf(limit, 0.05);
      return { k, share: limit.value, low: Math.max(low, LOWEST_SHOWN * limit.value), high };
    });
  const claimed = shares.filter(({ k }) => law[k] > 0);
  const [left, right] = [SHARES, RATIOS].map((part) => (panel === "" ? part : `${panel}: ${part}`));
  return [
    ...shares.map((share) => ({ panel: left, role: "share", ...share })),
    ...claimed.map(({ k }) => ({ panel: left, role: "law", k, share: law[k] })),
    ...claimed.flatMap(({ k, share, low, high }) => [
      { panel: right, role: "share", k, share: share / law[k], low: low / law[k], high: high / law[k] },
      { panel: right, role: "law", k, share: 1 },
    ]),
  ];
}

export function degreesChart(tests: readonly Panel[], law: string): Drawn {
  const rows = tests.flatMap(degreeRows);
  const [x, y] = [position("k", "degree k", { whole: true }), position("share", "share, or ratio", { log: true })];
  const layers = [
    layer("law", { type: "line", color: THEORY_COLOUR, ...DASHED }, { x, y }),
    layer("share", { type: "rule", color: DATA_COLOUR }, whisker(x, y)),
    layer(
      "share",
      { type: "circle", color: DATA_COLOUR, size: 26, opacity: 1 },
      { x, y },
      { k: "k", share: "value", low: "low", high: "high" },
    ),
  ];
  const places = tests.flatMap(({ panel }) =>
    [SHARES, RATIOS].map((part) => [`${panel}: ${part}`, [part, panel]] as const),
  );
  const against = hasRole(rows, "law") ? `, against the ${law} (dashed) and divided by it` : "";
  const shows = `The limit of the share of each common degree, with 95% intervals${against}`;
  return { shows, rows, layers, grid: tests.length > 1 ? new Map(places) : undefined, independent: ["y"] };
}

export const degreeLawChart: ClaimChart = ({ conjecture: { fit, tail } }, tests) =>
  degreesChart(tests, tail === undefined ? `${fit ? "fitted" : "claimed"} law` : "fitted tail");
