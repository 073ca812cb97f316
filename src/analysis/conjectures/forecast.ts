// The interval that a larger experiment is expected to give.

import { ONSET } from "../../families/regimes.js";
import type { Range } from "../../statistic/range.js";
import { FORECASTS } from "../constants.js";
import type { Estimate, Knowledge, PowerTerm } from "../estimates/estimate.js";
import { exponentOfPoints } from "../estimates/growth.js";
import { closingRate, isPresumed, limitOfPoints } from "../estimates/limit.js";
import { logarithmOfPoints } from "../estimates/logarithm.js";
import { reachedSizes } from "../estimates/sizes.js";
import { type Fit, type FitPoint, fittedAt, varianceTrend } from "../inference/line-fit.js";

/** A larger experiment: more sizes beside those that there are, and the samples of every cell. */
export interface Design {
  readonly sizes: readonly number[];
  readonly samples: number;
}

type Curve = (n: number) => number;

const ESTIMATORS = { limit: limitOfPoints, exponent: exponentOfPoints, logarithm: logarithmOfPoints };

/** The means, if their gap to the presumed limit goes on closing like a power of n. */
function curveToLimit(points: readonly FitPoint[], known: Knowledge): Curve {
  const { presumed = 0 } = known;
  const last = points[points.length - 1];
  return (n) => presumed + (last.y - presumed) * (last.n / n) ** closingRate(points, known);
}

/** Their logarithms, if the slope tends to the declared order. Its correction is fitted from the onset on. */
function curveToOrder(points: readonly FitPoint[], { presumed: order = 0, rate, onset = ONSET }: Knowledge): Curve {
  const reached = reachedSizes(points, onset);
  const rest = (reached.length > 1 ? reached : points.slice(-1)).map((point) => ({
    ...point,
    y: point.y - order * Math.log(point.n),
  }));
  return (n) => order * Math.log(n) + fittedAt({ points: rest, regressors: [rate ?? "ln ln n"] }, n).value;
}

/** The fit; below it the points themselves, and with no fit the level of the largest size. */
function curveOfFit(points: readonly FitPoint[], fit: Fit | undefined): Curve {
  if (!fit) return () => points[points.length - 1].y;
  return (n) => (n < fit.points[0].n ? points.find((point) => point.n === n)?.y : undefined) ?? fittedAt(fit, n).value;
}

function project(points: readonly FitPoint[], design: Design, curve: Curve, { isShare }: Knowledge): FitPoint[] {
  const last = points[points.length - 1];
  const expected = isShare ? -1 : 0;
  const evidence = last.count * Math.log(last.n / points[0].n) ** 2;
  const seen = evidence > 0 ? varianceTrend(points).m - expected : 0;
  const trend = expected + (seen * evidence) / (evidence + FORECASTS.halfEvidence);
  // The variance of an event cannot go on rising.
  const power = last.events ? Math.min(0, trend) : trend;
  const level = Math.max(...points.map(({ n, count, variance }) => (variance * count) / n ** power));
  const sizes = [...new Set([...points.map(({ n }) => n), ...design.sizes])].sort((a, b) => a - b);
  return sizes.map((n) => {
    const near = points.find((point) => point.n >= n) ?? last;
    const count = Math.max(design.samples, near.count);
    const more = count / near.count;
    const unseen = (near.allowances?.["unseen tail"] ?? 0) * more ** FORECASTS.unseenTailPower;
    return {
      ...near,
      n,
      count,
      y: curve(n),
      variance: (level * n ** power) / count,
      third: 0,
      degreesOfFreedom: near.degreesOfFreedom * more,
      allowances: { ...near.allowances, "unseen tail": unseen },
      events: near.events?.map((events) => ({ ...events, hits: events.hits * more, count })),
    };
  });
}

/** Runs the estimator again on the points that the design would give, or scales each term of the interval's ends. */
export function forecastOf({ outlook, points = [], fit }: Estimate, design: Design): Range | null {
  if (!outlook) return null;
  if ("estimator" in outlook) {
    const { estimator, known, alpha } = outlook;
    const isToLimit = estimator === "limit" && isPresumed(known);
    const isToOrder = estimator === "exponent" && known.presumed !== undefined;
    const curve = isToLimit
      ? curveToLimit(points, known)
      : isToOrder
        ? curveToOrder(points, known)
        : curveOfFit(points, fit);
    return ESTIMATORS[estimator](project(points, design, curve, known), known, alpha).interval;
  }
  const n = Math.max(outlook.n, ...design.sizes);
  const count = Math.max(outlook.count, design.samples);
  if (outlook.least && (n < outlook.least.n || design.samples < outlook.least.count)) return null;
  const scaled = ([size, ofSize = 0, ofCount = 0]: PowerTerm): number =>
    size * (n / outlook.n) ** ofSize * (count / outlook.count) ** ofCount;
  const [low, high] = outlook.ends.map((terms) => terms.reduce((total, term) => total + scaled(term), 0));
  return [low, high];
}
