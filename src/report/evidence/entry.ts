// What the figures of estimates and of verdicts have in common.

import type { Evidence } from "../../analysis/conjectures/conjectures.js";
import type { Verdict } from "../../analysis/conjectures/verdict.js";
import { reported } from "../../analysis/reported.js";
import type { CellSamples } from "../../analysis/samples.js";
import { describeInterval } from "../../analysis/wording.js";
import type { CellSetting } from "../../statistic/cell.js";
import type { Estimand, EstimateRequest } from "../../statistic/conjecture.js";
import type { Vocabulary } from "../../statistic/statistic.js";
import { type Finding, joined, textsOf } from "../figures/captions.js";
import type { Chart, Drawing, Figure } from "../figures/chart.js";
import { chartOf, gridOf, naming, PANELS, selectorsBeside } from "../figures/panels.js";
import { figureOver } from "../figures/views.js";

/** One estimate or test: a statistic in a group of cells that have graphs. */
export interface Entry extends Pick<Evidence, "group" | "estimate"> {
  readonly statistic: string;
  /** What tells its cells from those of the other tests of a claim. */
  readonly name?: string;
  readonly verdict?: Verdict;
  readonly claimed?: number | null;
  readonly tolerance?: number;
}

export interface Test extends Entry, Pick<Evidence, "checks"> {
  readonly verdict: Verdict;
  /** Its cells in words. */
  readonly cells: string;
  /** The conjecture has its figures. */
  readonly isDeciding: boolean;
}

export type Placed<T extends Entry = Entry> = T & { readonly panel: string };

/** The words that the charts of one question share. */
export interface Heading extends Pick<Chart, "title" | "outcome" | "notes"> {
  /** That of its intervals, such as "99%". */
  readonly level: string;
  /** A cell of the view to open on. */
  readonly first?: CellSamples;
}

/** What is estimated. */
export interface Quantity extends Pick<EstimateRequest, "with" | "summary" | "given"> {
  readonly of: Estimand;
  readonly vocabulary: Vocabulary;
}

export function cellsOf(entries: readonly Pick<Entry, "group">[]): CellSamples[] {
  return [...new Set(entries.flatMap(({ group }) => group))];
}

export function within<T extends Pick<Entry, "group">>(entries: readonly T[], cells: readonly CellSamples[]): T[] {
  return entries.filter(({ group }) => cells.includes(group[0]));
}

export function statisticsIn(entries: readonly Entry[]): string[] {
  return textsOf(entries, "statistic");
}

/** The entry's own interval, and its verdict if it has one. A test that is alone in its view is still named. */
export function findingOf({ estimate, verdict, name = "" }: Entry, panel: string): Finding {
  return { name: panel || name, finding: describeInterval(reported(estimate)), ...(verdict && { verdict }) };
}

export interface Layout {
  /** The settings that vary within a panel. Default: the size. */
  readonly across?: readonly CellSetting[];
  /** Each entry takes two panels. */
  readonly isDouble?: boolean;
}

/** A figure with a panel for each entry. The settings for which there is no room become selectors. */
export function entryFigure<T extends Entry>(
  id: string,
  entries: readonly T[],
  { title, outcome, notes, first }: Heading,
  draw: (entries: readonly Placed<T>[]) => Drawing,
  { across = ["n"], isDouble = false }: Layout = {},
): Figure[] {
  if (entries.length === 0) return [];
  const cells = cellsOf(entries);
  const statistics = statisticsIn(entries).length;
  // Beside several statistics, or two panels for each entry, there is room for one row of cells.
  const isCrowded = statistics > 1 || isDouble;
  const room = isCrowded
    ? Math.min(statistics > PANELS.abreast ? 1 : PANELS.abreast, PANELS.most / statistics)
    : PANELS.most;
  const settings = naming(cells, ...across).varying;
  const selectors = isCrowded && settings.length > 1 ? settings : selectorsBeside(cells, settings, room);
  const chartFor = (slice: readonly CellSamples[]): Chart => {
    const shown = within(entries, slice);
    const { name, varying } = naming(slice, ...across);
    const parts = shown.map(({ statistic, group }) => [statistics > 1 ? statistic : "", name(group[0].cell)] as const);
    const placed = shown.map((entry, i) => ({ ...entry, panel: joined(...parts[i]) }));
    const grid =
      statistics > 1 && varying.length > 0
        ? new Map(parts.map((pair) => [joined(...pair), pair]))
        : gridOf(slice, varying);
    return chartOf({ grid, ...draw(placed), title, outcome, notes }, slice);
  };
  return figureOver(id, cells, selectors, chartFor, first);
}
