// The picture of a degree law: the limits of the shares against it, and over it.

import { meanWithInterval } from "../../analysis/inference/moments.js";
import { intervalOf } from "../../analysis/inference/point-estimate.js";
import { findingRow, hasRole } from "../figures/captions.js";
import {
  DASHED,
  DATA_COLOUR,
  type Drawing,
  explained,
  layer,
  position,
  type Row,
  THEORY_COLOUR,
  whisker,
} from "../figures/chart.js";
import { arrowLayers, fitToAxes, type Mark } from "../figures/intervals.js";
import { type Entry, findingOf, type Placed } from "./entry.js";

/** On a logarithmic axis an interval is cut at this share of its value. */
const LOWEST_SHOWN = 0.1;
const PARTS = ["Z(k)", "Z(k) / law"];

type Share = Mark & { readonly low: number; readonly high: number };

/** The limits of the common degrees; or where there are none, their means at the largest size. */
function sharesOf({ estimate: { degrees }, group }: Entry): Share[] {
  if (degrees)
    return degrees.classes.flatMap(({ first: x, isPool, limit }) => {
      const [low, high] = intervalOf(limit, 0.05);
      return isPool ? [] : { role: "share", x, y: limit.value, low, high };
    });
  const largest = group[group.length - 1];
  return Array.from({ length: largest.lastDegree + 1 }, (_, x) => {
    const { mean, low, high } = meanWithInterval(largest.share(x));
    return { role: "seen", x, y: mean, low, high };
  }).filter(({ low }) => low > 0);
}

function panelsOf({ panel }: Placed): string[] {
  return PARTS.map((part) => (panel === "" ? part : `${panel}: ${part}`));
}

function degreeRows(entry: Placed, law: readonly number[]): Row[] {
  const shares = sharesOf(entry).filter(({ y }) => y > 0);
  const claimed = shares.filter(({ x }) => law[x] > 0);
  const over = ({ y, low, high, ...share }: Share, unit: number): Mark[] =>
    fitToAxes({ ...share, y: y / unit, low: low < LOWEST_SHOWN * y ? 0 : low / unit, high: high / unit } as Mark, {
      logY: true,
    });
  const [left, right] = panelsOf(entry);
  const rowsOf = (panel: string, marks: readonly Mark[]): Row[] =>
    marks.map(({ x, y, ...mark }) => ({ ...mark, panel, k: x, share: y }));
  return [
    findingRow(left, findingOf(entry, entry.panel)),
    ...rowsOf(left, [
      ...shares.flatMap((share) => over(share, 1)),
      ...claimed.map(({ x }) => ({ role: "law", x, y: law[x] })),
    ]),
    ...rowsOf(
      right,
      claimed.flatMap((share) => [...over(share, law[share.x]), { role: "law", x: share.x, y: 1 }]),
    ),
  ];
}

/** `lawOf` gives the law of an entry whose estimate has none. */
export function degreesChart(
  entries: readonly Placed[],
  law: string,
  lawOf?: (entry: Entry) => readonly number[],
): Drawing {
  const rows = entries.flatMap((entry) => degreeRows(entry, entry.estimate.degrees?.law ?? lawOf?.(entry) ?? []));
  const [x, y] = [position("k", "degree k", { whole: true }), position("share", "share, or ratio", { log: true })];
  const keys = {
    share: "its estimated limit and 95% interval (dots)",
    seen: "its mean at the largest size and 95% interval where there is no estimate (hollow dots)",
  };
  const layers = [
    ...Object.entries(keys).flatMap(([role, key]) => [
      explained(key, layer(role, { type: "rule", color: DATA_COLOUR }, whisker(x, y))),
      layer(
        role,
        {
          type: "point",
          stroke: DATA_COLOUR,
          fill: role === "seen" ? "white" : DATA_COLOUR,
          strokeWidth: 1,
          size: 20,
          opacity: 1,
        },
        { x, y },
        { k: "k", share: "value", low: "low", high: "high" },
      ),
    ]),
    explained(`the ${law} (dashed)`, layer("law", { type: "line", color: THEORY_COLOUR, ...DASHED }, { x, y })),
    ...arrowLayers(x, y, { value: DATA_COLOUR }),
  ];
  const places = entries.flatMap((entry) =>
    panelsOf(entry).map((panel, i) => [panel, [PARTS[i], entry.panel]] as const),
  );
  const shows = (some: readonly Row[]): string =>
    `The share Z(k) of each common degree${hasRole(some, "law") ? ", alone and divided by the law" : ""}`;
  return { shows, rows, layers, grid: entries.length > 1 ? new Map(places) : undefined, independent: ["y"] };
}
