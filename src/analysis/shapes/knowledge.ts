// What is declared of the law of a statistic or a whole tally.

import type { Declaration } from "../../collectors/declaration.js";
import { behaviourOf } from "../../statistic/behaviour.js";
import type { Cell } from "../../statistic/cell.js";
import { commonFacts, onsetOfDegree, regimeOf, windowOnset } from "../../statistic/cell-theory.js";
import { type Asymptotics, asymptoticsOfKind } from "../../statistic/kinds.js";
import { type LawName, parseLawName } from "../../statistic/law-name.js";
import type { ShapeSubject } from "../../statistic/shape-subject.js";
import { highestDegree } from "../../statistic/statistic.js";
import { testKinds } from "../estimates/kind-test.js";
import { formulaOnset } from "../estimates/terms.js";
import type { CellSamples } from "../samples.js";
import type { Statement } from "../statements.js";

export interface ShapeKnowledge {
  /** The law that it is known or thought to have. */
  readonly law?: LawName;
  readonly hasHeavyTail: boolean;
  /** γ, if its law converges like n^−γ. */
  readonly rate?: number;
  /** θ, if its fluctuations are of the order n^θ. */
  readonly order?: number;
  readonly onset: number;
  readonly notes: readonly Statement[];
}

function asymptoticsOf(subject: ShapeSubject, cell: Cell): Asymptotics {
  if ("formula" in subject) return behaviourOf(subject, cell);
  const { kind } = subject.index;
  const own = typeof kind === "function" ? kind(commonFacts(cell, cell.n)) : kind;
  return asymptoticsOfKind(own, regimeOf(cell), Number.NaN);
}

/** A named law is declared of a column, and need not hold for a formula in it. */
function declarationOf(subject: ShapeSubject): Declaration | undefined {
  if (!("formula" in subject)) return subject.index;
  return subject.formula.kind === "name" ? subject.declarations.get(subject.formula.name) : undefined;
}

/** The first term of Edgeworth's series, and the share of a normal part of variance n in an Airy law of scale n^(2/3). */
const RATES_OF_LAWS: Readonly<Record<string, number>> = { normal: 1 / 2, Airy: 1 / 3 };

/** Under a condition nothing is assumed of a tally either. */
function trustedSubject(
  subject: ShapeSubject,
  group: readonly CellSamples[],
): { trusted: ShapeSubject; notes: Statement[] } {
  if ("formula" in subject) return testKinds(subject, group, true);
  return { trusted: group[0].condition ? { ...subject, index: {} } : subject, notes: [] };
}

export function shapeKnowledge(asked: ShapeSubject, group: readonly CellSamples[]): ShapeKnowledge {
  if (group.length === 0) return { hasHeavyTail: false, onset: 0, notes: [] };
  const { cell } = group[group.length - 1];
  const { trusted: subject, notes } = trustedSubject(asked, group);
  const { law, rate, power, concentration, logarithm } = asymptoticsOf(subject, cell);
  const name = declarationOf(subject)?.law?.(regimeOf(cell).name) ?? (law && law in RATES_OF_LAWS ? law : undefined);
  const isPower = law !== undefined && logarithm === 0 && Number.isFinite(power - concentration);
  const onsets =
    "formula" in subject ? [onsetOfDegree(cell, highestDegree(subject)), formulaOnset(subject, group, true)] : [];
  return {
    law: name === undefined ? undefined : parseLawName(name),
    hasHeavyTail: law === "Airy",
    rate: isPower && rate > 0 ? Math.min(rate, RATES_OF_LAWS[law] ?? 1) : undefined,
    order: isPower ? power - concentration : undefined,
    onset: Math.max(onsetOfDegree(cell, 0), windowOnset(cell), ...onsets),
    notes,
  };
}
