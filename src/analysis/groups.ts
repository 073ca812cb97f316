// The cells and the graphs that a question reads.

import { sum } from "simple-statistics";
import { graphSeconds } from "../experiment/run/estimate.js";
import { CELL_SETTINGS, type Cell, describeCell, matches } from "../statistic/cell.js";
import type { Request } from "../statistic/conjecture.js";
import { parseStatistic } from "../statistic/statistic.js";
import { METHOD } from "./constants.js";
import { type CellSamples, groupBy, type Samples } from "./samples.js";
import { type Statement, state } from "./statements.js";

/** Some cells that are estimated or tested together. */
export interface CellGroup {
  /** Those of them that have graphs. */
  readonly group: readonly CellSamples[];
  /** For a single cell: those that differ from it only in n, with itself. */
  readonly sizes?: readonly CellSamples[];
  /** The settings that they share, in words and as fields. */
  readonly place: { readonly cells: string; readonly given?: string } & Partial<Omit<Cell, "sampler">>;
  /** What was not drawn, or not kept. */
  readonly cautions: readonly Statement[];
}

export function chosenCells(
  { cells, vocabulary }: Samples,
  { where, given }: Pick<Request, "where" | "given">,
): CellSamples[] {
  const matching = cells.filter(({ cell }) => matches(cell, where));
  const event = given === undefined ? undefined : parseStatistic(given, vocabulary);
  return event ? matching.map((data) => data.given(event)) : matching;
}

/** How many graphs a condition kept, and what a hundred more would cost in the cell that has the fewest. */
function keptNotes(cells: readonly CellSamples[], { manifest }: Samples): Statement[] {
  const kept = cells.flatMap(({ cell, count, condition }) =>
    condition ? { cell, n: cell.n, count, ...condition } : [],
  );
  const decided = kept.filter(({ undecided, drawn }) => undecided === 0 && drawn > 0);
  const notes = kept.flatMap(({ n, undecided }) => (undecided > 0 ? state("undecided", n, undecided) : []));
  if (decided.length === 0) return notes;
  const { cell, count, drawn } = decided.reduce((a, b) => (a.count < b.count ? a : b));
  // By the rule of three, an event that was never seen has a probability below 3/drawn.
  const samples = (METHOD.fewestForShape * drawn) / (count || 3);
  const cost = {
    n: cell.n,
    samples,
    seconds: samples * graphSeconds(cell, manifest.collectors)(cell.n),
    isBound: count === 0,
    hasPrograms: manifest.collectors.some(({ runs }) => runs !== undefined),
  };
  return [state("kept", decided, cost), ...notes];
}

export function cellGroup(all: readonly CellSamples[], name: string, samples: Samples): CellGroup {
  const [{ cell, condition }] = all;
  const shared = CELL_SETTINGS.filter((setting) => all.every((data) => data.cell[setting] === cell[setting]));
  const settings = Object.fromEntries(shared.map((setting) => [setting, cell[setting]]));
  const missing = sum(all.map((data) => data.missing));
  return {
    group: all.filter(({ count }) => count > 0),
    place: condition
      ? { cells: `${name}, given ${condition.given}`, ...settings, given: condition.given }
      : { cells: name, ...settings },
    cautions: [...keptNotes(all, samples), ...(missing > 0 ? [state("missing", missing)] : [])],
  };
}

/** The groups of chosen cells that differ only in n. */
export function groupsOverSizes(samples: Samples, request: Pick<Request, "where" | "given">): CellGroup[] {
  return groupBy(chosenCells(samples, request), "n").map((all) => {
    const [{ cell }] = all;
    const window = cell.epsilon > 0 ? (["epsilon"] as const) : [];
    return cellGroup(all, describeCell(cell, ["class", "method", "mu", ...window]), samples);
  });
}

export function whyEmpty({ place }: CellGroup): Statement {
  return state(place.given === undefined ? "noSamples" : "noneKept");
}
