// What a chart along one setting draws for one statistic over one group of cells.

import { cellMean } from "../../analysis/cell-mean.js";
import { deviationPoints } from "../../analysis/estimates/fluctuations.js";
import { logarithmicPoint } from "../../analysis/estimates/growth.js";
import { usableSizes } from "../../analysis/estimates/sizes.js";
import { gapIn } from "../../analysis/gaps.js";
import { type FitPoint, fitLine } from "../../analysis/inference/line-fit.js";
import { momentsOf } from "../../analysis/inference/moments.js";
import type { CellSamples } from "../../analysis/samples.js";
import { numericMu } from "../../statistic/cell-theory.js";
import { theoryLimit } from "../../statistic/limit.js";
import type { Statistic } from "../../statistic/statistic.js";

/** A point with its 95% interval, or a vertex of a guide line. */
export type Mark =
  | { role: "point"; x: number; y: number; low: number; high: number }
  | { role: "theory" | "join"; x: number; y: number }
  | { role: "fit"; x: number; y: number; slope: number };

/** The setting along the horizontal axis. */
export type Along = "n" | "mu" | "epsilon";
export type Marker = (group: readonly CellSamples[], statistic: Statistic, along: Along) => Mark[];

export function meanMarks(group: readonly CellSamples[], statistic: Statistic, along: Along): Mark[] {
  return group.map((data) => {
    const { mean, low, high } = cellMean(data, statistic);
    return { role: "point", x: data.column(along)(0), y: mean, low, high };
  });
}

/** The means against a statistic that each cell fixes, joined by a line. */
export function meansAlong(x: Statistic): Marker {
  return (group, statistic) =>
    meanMarks(group, statistic, "mu").flatMap((mark, i): Mark[] => {
      const place = { x: group[i].evaluate(x)[0], y: mark.y };
      return [
        { ...mark, ...place },
        { role: "join", ...place },
      ];
    });
}

/** The means against n, and the limit as a level line. */
export function meansWithLimit(group: readonly CellSamples[], statistic: Statistic): Mark[] {
  const limit = theoryLimit(statistic, group[0].cell);
  const line: Mark[] = limit === undefined ? [] : group.map(({ cell }) => ({ role: "theory", x: cell.n, y: limit }));
  return [...meanMarks(group, statistic, "n"), ...line];
}

/** The line through points in (ln n, ln y), as marks on log-log axes. */
function fittedPower(points: readonly FitPoint[]): Mark[] {
  if (points.length < 2) return [];
  const [intercept, slope] = [fitLine(points, "intercept").value, fitLine(points, "slope").value];
  const ends = [points[0], points[points.length - 1]];
  return ends.map(({ n, x }) => ({ role: "fit", x: n, y: Math.exp(intercept + slope * x), slope }));
}

/** The means, and the power of n or of ε that fits them. */
export function meansWithPower(group: readonly CellSamples[], statistic: Statistic, along: Along): Mark[] {
  const sizes = group
    .filter((data) => !gapIn(data, statistic.reads))
    .map((data) => ({ n: data.column(along)(0), ...momentsOf(data.evaluate(statistic)) }))
    .filter(({ n, mean, variance }) => n > 0 && mean > 0 && variance > 0);
  return [
    ...meanMarks(group, statistic, along),
    ...fittedPower(
      sizes.map(({ n, count, mean, variance }) =>
        logarithmicPoint({
          n,
          count,
          x: 0,
          y: mean,
          variance: variance / count,
          third: 0,
          degreesOfFreedom: count - 1,
        }),
      ),
    ),
  ];
}

/** The means against μ, and the theory's curve over their range. */
export function meansWithCurve(group: readonly CellSamples[], statistic: Statistic): Mark[] {
  const [low, high] = [numericMu(group[0].cell), numericMu(group[group.length - 1].cell)];
  const spaced = Array.from({ length: 13 }, (_, i) => low + ((high - low) * (1 - Math.cos((Math.PI * i) / 12))) / 2);
  // Up to 1 the limits are explicit, and have corners.
  const sparse = Array.from({ length: 20 }, (_, i) => (i + 1) / 20).filter((mu) => low < mu && mu < high);
  const curve = [...spaced, ...sparse].flatMap((mu): Mark[] => {
    const limit = theoryLimit(statistic, { ...group[0].cell, mu, epsilon: 0 });
    return limit === undefined ? [] : [{ role: "theory", x: mu, y: limit }];
  });
  return [...meanMarks(group, statistic, "mu"), ...curve];
}

/** The standard deviation at each size with its 95% interval, and the power of n that fits it. */
export function spreadMarks(group: readonly CellSamples[], statistic: Statistic): Mark[] {
  const usable = usableSizes(group.map((data) => ({ n: data.cell.n, values: data.evaluate(statistic) })));
  const points = deviationPoints(usable);
  const marks = points.map(({ n, y, variance }, i): Mark => {
    const [low, high] = [-1.96, 1.96].map((z) => Math.exp(y + z * Math.sqrt(variance)));
    return { role: "point", x: n, y: Math.sqrt(usable[i].variance), low, high };
  });
  return [...marks, ...fittedPower(points)];
}
