// Estimates for n → ∞ as a curve over μ, with their intervals, the theory and the claims.

import { modeFast } from "simple-statistics";
import type { Judged } from "../../analysis/conjectures/conjectures.js";
import { type CellSamples, groupBy } from "../../analysis/samples.js";
import { quantileName } from "../../analysis/statements.js";
import { describeCell } from "../../statistic/cell.js";
import { curveKey } from "../../statistic/claimed-value.js";
import type { Figure } from "../figures/chart.js";
import type { Mark } from "../figures/intervals.js";
import { type Trend, trendFigure } from "../figures/trend.js";
import { densityOf, linesFor, RESOLUTION } from "./density-lines.js";
import { cellsOf, type Entry, findingOf, type Heading, type Quantity, statisticsIn, within } from "./entry.js";

const FEWEST_DENSITIES = 3;
/** In pixels, between the series of a panel in which they all lie round 0. */
const SPACING = 4;

/** A panel: the estimates of a statistic, or their gaps to the claim. */
interface Subject {
  readonly label: string;
  readonly statistic: string;
  readonly isGap?: boolean;
}

function hasInterval({ estimate }: Entry): boolean {
  return estimate.interval !== null && estimate.basis.code !== "divergence";
}

/** Whether there are enough densities for a curve, and some intervals to draw. Formulas for the edges may share one, as those in a window do. */
export function hasCurve(entries: readonly Entry[]): boolean {
  const series = groupBy(cellsOf(entries), "mu", "n").map((cells) =>
    groupBy(cells, "n")
      .map((group) => densityOf({ group }))
      .sort((a, b) => a - b),
  );
  const areApart = (densities: number[]): boolean =>
    densities.every((mu, i) => mu - (densities[i - 1] ?? -1) > RESOLUTION);
  return entries.some(hasInterval) && series.every(areApart) && series.some(({ length }) => length >= FEWEST_DENSITIES);
}

/** The marks of an entry, less an origin. It is a cross unless it has a closed interval of the quantity on the axis. */
function entryMarks(entry: Entry, quantity: string, origin: number): Mark[] {
  const { estimate, claimed, tolerance } = entry;
  const { value, interval } = estimate;
  const x = densityOf(entry);
  const fields = { x, ...findingOf(entry, describeCell(entry.group[0].cell, ["mu"])) };
  const centre = (claimed ?? Number.NaN) - origin;
  const band = tolerance
    ? [{ role: "tolerance", x, y: centre, low: centre - tolerance, high: centre + tolerance }]
    : [];
  const cross = { role: "none", y: Number.NaN, ...fields };
  if (!interval) return [...band, cross];
  if (estimate.quantity !== quantity) return [...band, { ...cross, finding: `judged by the ${estimate.quantity}` }];
  const [low, high] = interval.map((end) => end - origin);
  if (!interval.every(Number.isFinite)) return [...band, cross, { role: "point", x, y: Number.NaN, low, high }];
  return [...band, { role: "point", y: (value ?? Number.NaN) - origin, low, high, ...fields }];
}

/** The gaps to the claim, round a line at 0. The other panel has their findings. */
function gapMarks(entries: readonly Entry[], quantity: string): Mark[] {
  return entries.flatMap((entry) => {
    if (typeof entry.claimed !== "number") return [];
    const marks = entryMarks(entry, quantity, entry.claimed).map(({ finding: _, ...mark }) => mark as Mark);
    return [{ role: "zero", x: densityOf(entry), y: 0 }, ...marks];
  });
}

/** `claims` are drawn as lines. Where the claim on one statistic depends on μ, a second panel has the gaps to it. */
export function overDensitiesFigure(
  id: string,
  entries: readonly Entry[],
  heading: Heading & Pick<Trend, "logX" | "logY" | "isOneAxis" | "curve">,
  quantity: Quantity,
  claims: readonly Judged[],
): Figure[] {
  const { of, summary, with: other } = quantity;
  const kinds = entries.filter(hasInterval).map(({ estimate }) => estimate.quantity);
  const kind = kinds.length > 0 ? (modeFast(kinds) as string) : of;
  const series = [...new Set(entries.map(({ group }) => curveKey(group[0].cell)))];
  const claimedValues = new Set(entries.flatMap(({ claimed }) => claimed ?? [])).size;
  const statistics: Subject[] = statisticsIn(entries).map((statistic) => ({ label: statistic, statistic }));
  if (statistics.length === 1 && claimedValues > 1)
    statistics.push({ ...statistics[0], label: `${statistics[0].label} less the claim`, isGap: true });
  const marks = (cells: readonly CellSamples[], { statistic, isGap }: Subject): Mark[] => {
    const some = within(entries, cells).filter((entry) => entry.statistic === statistic);
    if (some.length === 0) return [];
    const all = isGap
      ? gapMarks(some, kind)
      : [...linesFor(some, quantity, claims), ...some.flatMap((entry) => entryMarks(entry, kind, 0))];
    const aside = SPACING * (series.indexOf(curveKey(cells[0].cell)) - (series.length - 1) / 2);
    return isGap || claimedValues === 1 ? all.map((mark) => ({ ...mark, aside })) : all;
  };
  const measure = `${kind}${summary === undefined ? "" : ` of the ${quantileName(summary)}`}${other ? ` with ${other}` : ""}`;
  return trendFigure(id, cellsOf(entries), { ...heading, along: "mu", isLimit: true, measure, statistics, marks });
}
