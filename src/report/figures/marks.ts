// What a chart along one setting draws for one statistic over one group of cells.

import { cellMean } from "../../analysis/cell-mean.js";
import { deviationPoints } from "../../analysis/estimates/fluctuations.js";
import { logarithmicPoint } from "../../analysis/estimates/growth.js";
import { quantileIn } from "../../analysis/estimates/quantiles.js";
import { usableSizes } from "../../analysis/estimates/sizes.js";
import { gapIn } from "../../analysis/gaps.js";
import { type FitPoint, fitLine } from "../../analysis/inference/line-fit.js";
import { momentsOf } from "../../analysis/inference/moments.js";
import type { CellSamples } from "../../analysis/samples.js";
import type { Cell } from "../../statistic/cell.js";
import { numericMu } from "../../statistic/cell-theory.js";
import { theoryLimit } from "../../statistic/limit.js";
import type { Statistic } from "../../statistic/statistic.js";
import type { Mark } from "./intervals.js";

/** The setting along the horizontal axis. */
export type Along = "n" | "mu" | "epsilon";
export type Marker<Subject = Statistic> = (group: readonly CellSamples[], statistic: Subject, along: Along) => Mark[];

export function meanMarks(group: readonly CellSamples[], statistic: Statistic, along: Along): Mark[] {
  return group.map((data) => {
    const { mean, low, high } = cellMean(data, statistic);
    return { role: "point", x: data.column(along)(0), y: mean, low, high };
  });
}

/** The quantile of a cell with its 95% interval. */
export function quantilePoint(data: CellSamples, statistic: Statistic, share: number, along: Along): Mark {
  const { value: y, interval } = quantileIn(data, statistic, share, 0.05);
  return { role: "point", x: data.column(along)(0), y, low: interval[0], high: interval[1] };
}

/** The quantile of each cell. A median also has the band between the quartiles. */
export function quantileMarks(share: number): Marker {
  return (group, statistic, along) =>
    group.flatMap((data): Mark[] => {
      const point = quantilePoint(data, statistic, share, along);
      if (share !== 1 / 2) return [point];
      const [low, high] = [1 / 4, 3 / 4].map((quarter) => quantileIn(data, statistic, quarter, 0.05).value);
      return Number.isFinite(low + high) ? [point, { ...point, role: "quartiles", low, high }] : [point];
    });
}

/** The same marks, at the values of a statistic that each cell fixes. */
export function placedAt(x: Statistic, marks: Marker): Marker {
  return (group, statistic, along) =>
    group.flatMap((data) => marks([data], statistic, along).map((mark) => ({ ...mark, x: data.evaluate(x)[0] })));
}

/** The exact mean at each cell for which it has been computed. */
function exactMarks(group: readonly CellSamples[], statistic: Statistic, along: Along): Mark[] {
  return group.flatMap((data) => {
    const y = data.exact?.sizes().includes(data.cell.n) ? data.exact.mean(statistic, data.cell) : undefined;
    return y === undefined ? [] : [{ role: "exact", x: data.column(along)(0), y }];
  });
}

/** The curve of the exact means, from the first cell as far as they have been computed. */
function exactCurve(group: readonly CellSamples[], statistic: Statistic): Mark[] {
  const [{ cell, exact }] = group;
  const sizes = exact?.sizes().filter((n) => cell.n <= n && n <= group[group.length - 1].cell.n) ?? [];
  const curve = sizes.flatMap((n) => {
    const y = exact?.mean(statistic, { ...cell, n });
    return y === undefined ? [] : [{ role: "exactCurve", line: "exact", x: n, y }];
  });
  return curve.length > 1 ? curve : [];
}

/** The means against n, the limit as a level line, and the exact means. */
export function meansWithLimit(group: readonly CellSamples[], statistic: Statistic): Mark[] {
  const limit = theoryLimit(statistic, group[0].cell);
  const line: Mark[] =
    limit === undefined ? [] : group.map(({ cell }) => ({ role: "theory", line: "theory", x: cell.n, y: limit }));
  return [
    ...meanMarks(group, statistic, "n"),
    ...line,
    ...exactCurve(group, statistic),
    ...exactMarks(group, statistic, "n"),
  ];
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

/** A value that depends on the cell, between two densities. The theory is slow, so it gets few points. */
export function curveOverDensities(
  cell: Cell,
  low: number,
  high: number,
  valueIn: (cell: Cell) => number | undefined,
  steps: number = 12,
): { x: number; y: number }[] {
  const spaced = Array.from(
    { length: steps + 1 },
    (_, i) => low + ((high - low) * (1 - Math.cos((Math.PI * i) / steps))) / 2,
  );
  // Up to 1 the limits are explicit, and have corners.
  const sparse = Array.from({ length: 20 }, (_, i) => (i + 1) / 20).filter((mu) => low < mu && mu < high);
  return [...spaced, ...sparse].map((mu) => ({ x: mu, y: valueIn({ ...cell, mu, epsilon: 0 }) ?? Number.NaN }));
}

/** The means against μ, the curve of the limits over their range, and the exact means. */
export function meansWithCurve(group: readonly CellSamples[], statistic: Statistic): Mark[] {
  const [low, high] = [numericMu(group[0].cell), numericMu(group[group.length - 1].cell)];
  const curve = curveOverDensities(group[0].cell, low, high, (cell) => theoryLimit(statistic, cell));
  return [
    ...meanMarks(group, statistic, "mu"),
    ...curve.map((point) => ({ role: "theory", line: "theory", ...point })),
    ...exactMarks(group, statistic, "mu"),
  ];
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
