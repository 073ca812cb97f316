// A degree law with parameters: they are fitted to the limits of the shares, and the distance is that of what is left.

import { Matrix, pseudoInverse } from "ml-matrix";
import { sum } from "simple-statistics";
import { fitCounts, fromCoordinate, toCoordinate } from "../inference/curve-fit.js";
import { marginOf } from "../inference/point-estimate.js";
import { classCovariances, type DegreeClass, type DegreeSample, type DegreeSetting } from "./degree-classes.js";
import { type DegreeDistance, distanceName, distanceTo, estimateDegrees, type FittedParameter } from "./degree-law.js";
import { noInterval, withNotes } from "./interval.js";

export interface ParametricLaw {
  readonly names: readonly string[];
  /** π(k) from k = 0, for given parameters. */
  readonly lawAt: (parameters: readonly number[]) => readonly number[];
}

/** The step of the numerical derivatives, in the coordinates of the fit. */
const STEP = 1e-4;
/** A direction in which the law changes this much less than in the best one does not change it. */
const FLAT = 1e-6;
/** A fit leaves each class at least this share of its error, so that rounding never counts as a gap. */
const LEAST_LEEWAY = 0.1;

/** The number of vertices behind an estimated share: its variance is about the share over this. */
function verticesBehind({ limit }: DegreeClass): number {
  return 1 / sum(limit.points.map(({ n, count }, i) => limit.factors[i] ** 2 / (n * count)));
}

/** The interval of one parameter: even in its value, or in its logarithm if the log of the law is straighter in that. */
function parameterInterval(logLawAt: (u: number) => number[], u: number, margin: number): [number, number] {
  const value = fromCoordinate(u);
  const slope = (fromCoordinate(u + STEP) - fromCoordinate(u - STEP)) / (2 * STEP);
  const [inValue, inLog] = [
    [value - slope * margin, value + slope * margin].map(toCoordinate),
    [u - margin, u + margin],
  ];
  const bend = (ends: number[]): number => {
    const [low, middle, high] = [ends[0], u, ends[1]].map(logLawAt);
    const total = sum(middle.map((centre, i) => (low[i] + high[i] - 2 * centre) ** 2));
    return Number.isNaN(total) ? Infinity : total;
  };
  const [low, high] = (bend(inLog) < bend(inValue) ? inLog : inValue).map(fromCoordinate);
  return [low, high];
}

/** The distance to the nearest law of the form, with its parameters. */
export function fitDegreeLaw(
  samples: readonly DegreeSample[],
  setting: DegreeSetting,
  { names, lawAt }: ParametricLaw,
  alpha: number,
): DegreeDistance {
  const limits = estimateDegrees(samples, setting, names.length);
  if (!("classes" in limits)) return limits;
  const { classes, sizes } = limits;
  const model = (at: readonly number[]): number[] => {
    const law = lawAt(at.map(fromCoordinate));
    return classes.map(({ first, last }) => sum(law.slice(first, last + 1)));
  };
  const vertices = classes.map(verticesBehind);
  const best = fitCounts(
    model,
    classes.map(({ limit }, i) => ({ value: limit.value, weight: vertices[i] })),
    names.length,
  );
  if (!best)
    return {
      ...noInterval(
        distanceName(setting),
        "No parameters were found that give each common degree a share above 0. Narrow the degrees, or write the formula so that parameters near 1 do.",
      ),
      degrees: { classes, law: [] },
    };

  // Near the best fit the parameters are linear in the shares, and their errors follow from the covariances.
  const moved = (index: number, to: number): number[] => model(best.with(index, to));
  const slopes = new Matrix(best.map((u, j) => Matrix.sub([moved(j, u + STEP)], [moved(j, u - STEP)]).getRow(0)))
    .div(2 * STEP)
    .transpose();
  const fitted = model(best);
  const countVariances = fitted.map((share, i) => Math.max(share, 1 / vertices[i]) / vertices[i]);
  const weights = Matrix.diag(countVariances.map((variance) => variance ** -0.5));
  const weighted = weights.mmul(slopes);
  const response = pseudoInverse(weighted, FLAT / classes.length).mmul(weights);
  const covariances = new Matrix(classCovariances(classes));
  for (const [i, { isPool }] of classes.entries())
    if (isPool) covariances.set(i, i, Math.max(covariances.get(i, i), countVariances[i]));
  const variancesOf = (map: Matrix): number[] => map.mmul(covariances).mmul(map.transpose()).diag();
  const leeway = variancesOf(Matrix.eye(classes.length).sub(slopes.mmul(response))).map(
    (variance, i) => Math.max(LEAST_LEEWAY, Math.sqrt(variance / covariances.get(i, i))) || 1,
  );

  const freedom = Math.min(...sizes.map(({ count }) => count - 1));
  const determined = response.mmul(slopes).diag();
  const errors = variancesOf(response).map(Math.sqrt);
  const parameters = names.map((name, j): FittedParameter => {
    if (Math.abs(determined[j] - 1) > 1e-3) return { name, estimate: null, interval: null };
    const systematic = sum(classes.map(({ limit }, i) => Math.abs(response.get(j, i)) * limit.systematic));
    const margin = marginOf(
      { value: 0, standardError: errors[j], freedom, skewness: 0, systematic },
      alpha / names.length,
    );
    const logLawAt = (u: number): number[] =>
      moved(j, u)
        .filter((_, i) => fitted[i] > 0)
        .map(Math.log);
    return { name, estimate: fromCoordinate(best[j]), interval: parameterInterval(logLawAt, best[j], margin) };
  });
  const idle = parameters.filter(({ estimate }) => estimate === null).map(({ name }) => name);
  const distance = distanceTo(limits, lawAt(best.map(fromCoordinate)), alpha, leeway);
  const why = setting.range ? "" : " With no range of degrees, the formula is scaled to sum to 1.";
  const notes = [
    ...(idle.length > 0 ? [`The law does not determine ${idle.join(" or ")}.${why}`] : []),
    ...(distance.interval?.[0] ? ["The parameters are only those of the nearest law of this form."] : []),
  ];
  return { ...withNotes(distance, ...notes), parameters };
}
