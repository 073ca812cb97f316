// A degree law with parameters: they are fitted to the limits of the shares, and the distance is that of what is left.

import { Matrix } from "ml-matrix";
import { sum } from "simple-statistics";
import { METHOD } from "../constants.js";
import { evenIntervals, fitCounts, fromCoordinate, linearise } from "../inference/curve-fit.js";
import { biasBound, marginOf } from "../inference/point-estimate.js";
import { state } from "../statements.js";
import { classCovariances, type DegreeClass, type DegreeSample, type DegreeSetting } from "./degree-classes.js";
import { type DegreeEstimate, distanceName, distanceTo, estimateDegrees, type FittedParameter } from "./degree-law.js";
import { noInterval, withNotes } from "./estimate.js";

export interface ParametricLaw {
  readonly names: readonly string[];
  /** π(k) from k = 0, for given parameters. */
  readonly lawAt: (parameters: readonly number[]) => readonly number[];
}

/** The number of vertices behind an estimated share: its variance is about the share over this. */
function verticesBehind({ limit }: DegreeClass): number {
  return 1 / sum(limit.points.map(({ n, count }, i) => limit.factors[i] ** 2 / (n * count)));
}

/** The interval of one parameter: even in its value, or in its logarithm if the log of the law is straighter in that. */
function parameterInterval(logLawAt: (u: number) => number[], u: number, margin: number): [number, number] {
  const [inValue, inLog] = evenIntervals(u, margin);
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
): DegreeEstimate {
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
      ...noInterval(distanceName(setting), state("noFit")),
      degrees: { classes, law: [] },
    };

  const fitted = model(best);
  const countVariances = fitted.map((share, i) => Math.max(share, 1 / vertices[i]) / vertices[i]);
  const { slopes, response, isDetermined } = linearise(model, best, countVariances.map(Math.sqrt));
  const covariances = new Matrix(classCovariances(classes));
  for (const [i, { isPool }] of classes.entries())
    if (isPool) covariances.set(i, i, Math.max(covariances.get(i, i), countVariances[i]));
  const variancesOf = (map: Matrix): number[] => map.mmul(covariances).mmul(map.transpose()).diag();
  const residualShares = variancesOf(Matrix.eye(classes.length).sub(slopes.mmul(response))).map(
    (variance, i) => Math.max(METHOD.leastResidualShare, Math.sqrt(variance / covariances.get(i, i))) || 1,
  );

  const degreesOfFreedom = Math.min(...sizes.map(({ count }) => count - 1));
  const errors = variancesOf(response).map(Math.sqrt);
  const parameters = names.map((name, j): FittedParameter => {
    if (!isDetermined[j]) return { name, estimate: null, interval: null };
    const bias = sum(classes.map(({ limit }, i) => Math.abs(response.get(j, i)) * biasBound(limit)));
    const margin = marginOf(
      { value: 0, standardError: errors[j], degreesOfFreedom, skewness: 0, allowances: { "next term": bias } },
      alpha / names.length,
    );
    const logLawAt = (u: number): number[] =>
      model(best.with(j, u))
        .filter((_, i) => fitted[i] > 0)
        .map(Math.log);
    return { name, estimate: fromCoordinate(best[j]), interval: parameterInterval(logLawAt, best[j], margin) };
  });
  const idle = parameters.filter(({ estimate }) => estimate === null).map(({ name }) => name);
  const distance = distanceTo(limits, lawAt(best.map(fromCoordinate)), alpha, residualShares);
  const notes = [
    ...(idle.length > 0 ? [state("undetermined", idle, !setting.range)] : []),
    ...(distance.interval?.[0] ? [state("nearest")] : []),
  ];
  return { ...withNotes(distance, ...notes), parameters };
}
