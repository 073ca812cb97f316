// The answers to the `shapes` of an experiment: measures of the law of a statistic at each size, and their limits.

import { sum } from "simple-statistics";
import { differInSize } from "../../statistic/cell.js";
import type { ShapeRequest } from "../../statistic/conjecture.js";
import { type LawName, parseLawName, spellLaw } from "../../statistic/law-name.js";
import { parseShapeSubjects, type ShapeSubject } from "../../statistic/shape-subject.js";
import { rounded } from "../../text/rounded.js";
import { METHOD } from "../constants.js";
import { type Knowledge, noInterval, withNotes } from "../estimates/estimate.js";
import { gapNotes } from "../gaps.js";
import { type CellGroup, groupsOverSizes, whyEmpty } from "../groups.js";
import { observe } from "../observe.js";
import { type Reported, reported } from "../reported.js";
import type { CellSamples, Samples } from "../samples.js";
import { state } from "../statements.js";
import { airyPart } from "./airy-part.js";
import { type ShapeKnowledge, shapeKnowledge } from "./knowledge.js";
import { type LimitLaw, limitLaw, mirrored } from "./limit-laws.js";
import { estimateMeasure, type MeasureAtSize, type Measured, type SizeSummands, valueAt } from "./measured.js";
import {
  BAND_KURTOSIS,
  BAND_SKEWNESS,
  BAND_SPREAD,
  bandsOfValues,
  DEVIATION,
  KURTOSIS,
  MEAN,
  type Measure,
  measureOfLaw,
  powersOfTally,
  powersOfValues,
  SKEWNESS,
  VARIATION,
} from "./measures.js";

/** One measure of shape, such as the skewness, with the estimate of its limit. */
export interface ShapeMeasure extends Reported {
  /** Its value for the law, where the law fixes it. */
  readonly ofLaw: number | null;
  readonly sizes: readonly MeasureAtSize[];
}

/** An entry of `shapes.json`: one statistic or tally in one group of cells. */
export type ShapeResult = CellGroup["place"] & {
  readonly statistic: string;
  /** The law that it is held against, if any. */
  readonly law: string | null;
  /** Each interval misses with about this probability. */
  readonly alpha: number;
  readonly measures: readonly ShapeMeasure[];
};

/** A result, with what its figures and its verdict need. */
export interface Shaped extends Pick<CellGroup, "group"> {
  readonly result: ShapeResult;
  readonly subject: ShapeSubject;
  readonly law: LimitLaw | undefined;
  /** It is described by quantiles, since it or its law has a heavy tail. */
  readonly hasHeavyTail: boolean;
  /** In the order of the result's measures. */
  readonly measured: readonly Measured[];
}

/** The values of a statistic in a cell, if they are finite and vary. */
export function varyingValues(subject: ShapeSubject, data: CellSamples): Float64Array | undefined {
  const values = "formula" in subject ? observe(data, subject, { asTheyAre: true })?.values : undefined;
  return values?.some((value) => value !== values[0]) ? values : undefined;
}

function summandsOf(subject: ShapeSubject, group: readonly CellSamples[], reads: Measure["reads"]): SizeSummands[] {
  return group.flatMap((data) => {
    const { n } = data.cell;
    if ("tally" in subject) {
      const table = data.tally(subject.tally);
      return table.occurring().length > 1 && !data.timeoutsOf(subject.tally)
        ? [{ n, ...powersOfTally(table, data.count) }]
        : [];
    }
    const values = varyingValues(subject, data);
    return values ? [{ n, ...(reads === "powers" ? powersOfValues : bandsOfValues)(values) }] : [];
  });
}

/** The measures that a law fixes, or with no law those that any law would. */
function fixedMeasures(law: LimitLaw | undefined, hasHeavyTail: boolean): Measure[] {
  if (hasHeavyTail) return [BAND_SKEWNESS, BAND_KURTOSIS];
  const more = { "location and scale": [], scale: [VARIATION], nothing: [MEAN, VARIATION] };
  return [...(law ? more[law.free] : []), SKEWNESS, KURTOSIS];
}

/** The law that a request names, or else the declared one; and whether it or the statistic has a heavy tail. */
function lawOf({ law }: ShapeRequest, known: ShapeKnowledge): { name: LawName | undefined; hasHeavyTail: boolean } {
  const name = law === undefined ? known.law : parseLawName(law);
  return { name, hasHeavyTail: known.hasHeavyTail || name?.family === "airy" };
}

/** The measures with which the shape of a request begins. */
export function measuresOfLaw(request: ShapeRequest, known: ShapeKnowledge): Measure[] {
  const { name, hasHeavyTail } = lawOf(request, known);
  return fixedMeasures(name && limitLaw(name), hasHeavyTail);
}

/** The factor by which the law is stretched, over n^θ; or with no law, the spread over n^θ. */
function scaleMeasure(law: LimitLaw | undefined, hasHeavyTail: boolean, order: number): Measure {
  const spread = hasHeavyTail ? BAND_SPREAD : DEVIATION;
  const ofLaw = (law && measureOfLaw(spread, law)) ?? 1;
  const quantity = `${law ? "scale" : spread.quantity}${order === 0 ? "" : ` / n^${rounded(order, 3)}`}`;
  return { ...spread, quantity, of: (means, centre) => spread.of(means, centre) / ofLaw };
}

/** A formula may turn the heavy tail of an Airy law to the right. */
function turnedLike(law: LimitLaw, bands: readonly SizeSummands[]): LimitLaw {
  const skews = bands.map((size) => valueAt(BAND_SKEWNESS, size)).map(({ count, value }) => count * (value ?? 0));
  return law.name.family === "airy" && sum(skews) > 0 ? mirrored(law) : law;
}

function approachOf({ rate, onset }: ShapeKnowledge, group: readonly CellSamples[], bias?: number): Knowledge {
  const isMixed = group.some(({ cell }) => differInSize(cell));
  const obstacle = isMixed ? state("mixedLaws") : undefined;
  return { rate: bias ?? rate, onset, isInPowersOfRate: bias === undefined, obstacle };
}

/** The shape of a statistic or a tally in one group of cells. No estimate depends on the law, but for the unit of the scale. */
export function shapeOf(request: ShapeRequest, subject: ShapeSubject, cells: CellGroup, known: ShapeKnowledge): Shaped {
  const { group, place, cautions } = cells;
  const { alpha = METHOD.alpha, bias } = request;
  const { name: lawName, hasHeavyTail } = lawOf(request, known);
  const powers = summandsOf(subject, group, "powers");
  const summands = hasHeavyTail ? summandsOf(subject, group, "bands") : powers;
  const law = lawName && turnedLike(limitLaw(lawName), hasHeavyTail ? summands : []);
  const usual = approachOf(known, group, bias);
  const measure = (one: Measure, sizes: readonly SizeSummands[], approach: Knowledge): Measured =>
    sizes.length > 0
      ? estimateMeasure(one, sizes, approach, alpha)
      : { sizes: [], estimate: noInterval("", group.length > 0 ? state("noShape") : whyEmpty(cells)) };
  const { order } = known;
  const spread = order === undefined ? undefined : scaleMeasure(law, hasHeavyTail, order);
  const scaled = summands.map((size) => ({ ...size, unit: size.n ** (order ?? 0) }));
  const airy = spread && known.hasHeavyTail && scaled.length > 0 ? airyPart(spread, scaled, usual, alpha) : undefined;
  const parts = fixedMeasures(law, hasHeavyTail).map((one) => ({
    one,
    ofLaw: law && measureOfLaw(one, law),
    ...measure(one, summands, airy?.approach ?? usual),
  }));
  if (spread && law?.free !== "nothing")
    parts.push({ one: spread, ofLaw: undefined, ...(airy?.scale ?? measure(spread, scaled, usual)) });
  for (const one of hasHeavyTail ? [SKEWNESS, KURTOSIS] : []) {
    const sizes = powers.map((size) => valueAt(one, size));
    parts.push({ one, ofLaw: undefined, sizes, estimate: noInterval("", state("noMoments")) });
  }
  const notes = [...known.notes, ...gapNotes(group, "tally" in subject ? [subject.tally] : subject.reads), ...cautions];
  const measured = parts.map(({ one: { quantity }, sizes, estimate }) => ({
    sizes,
    estimate: withNotes({ ...estimate, quantity }, ...notes),
  }));
  const measures = measured.map(({ sizes, estimate }, i) => {
    const ofLaw = parts[i].ofLaw === undefined ? null : Number(parts[i].ofLaw.toFixed(6));
    return { ...reported(estimate), ofLaw, sizes };
  });
  const result = { statistic: subject.label, ...place, law: lawName ? spellLaw(lawName) : null, alpha, measures };
  return { result, subject, law, hasHeavyTail, measured, group };
}

/** The shape of each statistic of a request in each group of its cells. */
export function shapeRequest(request: ShapeRequest, samples: Samples): Shaped[] {
  const subjects = parseShapeSubjects(request.statistic, samples.vocabulary);
  return groupsOverSizes(samples, request).flatMap((cells) =>
    subjects.map((subject) => shapeOf(request, subject, cells, shapeKnowledge(subject, cells.group))),
  );
}
