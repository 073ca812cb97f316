// Why a cell can give no estimate of a statistic, and what to do about it.

import { compareOrders, constant } from "../../statistic/asymptotics.js";
import { behaviourOf } from "../../statistic/behaviour.js";
import { differInSize } from "../../statistic/cell.js";
import { NUMERIC_KEYS, type Statistic } from "../../statistic/statistic.js";
import { roundUp } from "../../text/rounded.js";
import { METHOD } from "../constants.js";
import { gapObstacle } from "../gaps.js";
import { needsPooling } from "../observe.js";
import type { CellSamples } from "../samples.js";
import { type Statement, state } from "../statements.js";
import { correlationAt } from "./correlation.js";

/** For a statistic that `observe` has no values of. */
export function whyUndefined(statistic: Statistic, data: CellSamples): Statement {
  const { cell, count } = data;
  const { label } = statistic;
  const isScarce = needsPooling(behaviourOf(statistic, cell));
  return (
    gapObstacle(data, statistic) ??
    (isScarce ? state("scarce", label, cell.n, roundUp(10 * count)) : state("undefined", label, cell.n))
  );
}

/** Whether it means the same for graphs of different sizes. Costs do, since they describe the request, whose size is n. */
function isScaled(statistic: Statistic, data: CellSamples): boolean {
  const { reads, declarations } = statistic;
  if ([...reads].every((name) => NUMERIC_KEYS.includes(name) || declarations.get(name)?.kind === "cost")) return true;
  if (reads.has("n")) return false;
  const behaviour = behaviourOf(statistic, data.cell);
  if (!Number.isNaN(behaviour.power)) return !(behaviour.isTight && compareOrders(behaviour, constant(1)) > 0);
  if (reads.has("vertices")) return true;
  const pair = { n: data.cell.n, first: data.evaluate(statistic), second: data.tabulate(data.column("vertices")) };
  const [value, low, high] = correlationAt(pair, METHOD.choiceLevel) ?? [0, 0, 0];
  return value ** 2 <= METHOD.explainedBySize || low * high <= 0;
}

/** If the graphs of the cell differ in size and the statistic does not allow for that: how to write it. */
export function whyUnscaled(statistic: Statistic, data: CellSamples): Statement | undefined {
  if (!differInSize(data.cell) || isScaled(statistic, data)) return undefined;
  return state(
    "unscaled",
    statistic.reads.has("n") ? statistic.label.replace(/\bn\b(?!\s*\()/gi, "vertices") : undefined,
  );
}
