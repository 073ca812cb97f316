import { sum } from "simple-statistics";
import { leastSquaresFactors, pooledFreedom } from "../statistics/line-fit.js";
import { momentsOf } from "../statistics/moments.js";
import { fisherTail, studentCritical } from "../statistics/tails.js";
import { BIAS_ALLOWANCE, type Finding, nothingFound, ONE_SIZE } from "./finding.js";

/** The degree shares of the graphs of one size. */
export interface DegreeSample {
  readonly n: number;
  readonly count: number;
  /** Z(k) of each graph. */
  share(k: number): Float64Array;
}

export interface DegreeClaim {
  /** π(k), from k = 0. */
  readonly law: readonly number[];
  /** The edges are fixed, which ties the shares together once more. */
  readonly hasFixedEdges: boolean;
  /** The widest half-interval on the distance that still counts as sharp. */
  readonly tolerance?: number;
}

const QUANTITY = "total variation distance";
const FEWEST_SAMPLES = 10;

/** The degrees that get a class of their own. The rest are pooled, and keep enough vertices to be near normal. */
function ownClasses({ law, hasFixedEdges }: DegreeClaim, n: number, most: number): number[] {
  const degrees: number[] = [];
  let rest = n;
  for (const [k, share] of law.entries()) {
    if (share * n < 5) continue;
    if (degrees.length >= most || rest - share * n < (hasFixedEdges && degrees.length >= 2 ? 300 : 20)) break;
    rest -= share * n;
    degrees.push(k);
  }
  return degrees;
}

/** dᵀ·M⁻¹·d by symmetric elimination, with the rank of M. A direction with no variance is passed over. */
function mahalanobis(matrix: number[][], vector: readonly number[]): { square: number; rank: number } {
  const [m, d] = [matrix.map((row) => [...row]), [...vector]];
  let [square, rank] = [0, 0];
  for (let i = 0; i < d.length; i++) {
    if (!(m[i][i] > 1e-10 * matrix[i][i])) continue;
    square += d[i] ** 2 / m[i][i];
    rank++;
    for (let j = i + 1; j < d.length; j++) {
      const factor = m[j][i] / m[i][i];
      d[j] -= factor * d[i];
      for (let k = i + 1; k < d.length; k++) m[j][k] -= factor * m[i][k];
    }
  }
  return { square, rank };
}

/**
 * Tests the whole degree distribution by Hotelling's T². The unit is the graph, since its vertices are not
 * independent, and the vector of mean shares is extrapolated in 1/n over the sizes within 100 times of the largest.
 */
export function testDegreeLaw(samples: readonly DegreeSample[], claim: DegreeClaim, alpha: number): Finding {
  const enough = samples.filter(({ count }) => count >= FEWEST_SAMPLES).sort((a, b) => a.n - b.n);
  if (enough.length === 0)
    return nothingFound(QUANTITY, 0, `A degree law needs at least ${FEWEST_SAMPLES} samples at some size.`);
  const sizes = enough.filter(({ n }, i) => 100 * n >= enough[enough.length - 1].n || i >= enough.length - 2);
  const weights = sizes.map(({ n, count }) => n * count);
  const factors = leastSquaresFactors(
    sizes.map(({ n }) => 1 / n),
    weights,
    "intercept",
  );
  const freedom = pooledFreedom(
    factors.map((factor, i) => factor ** 2 / weights[i]),
    sizes.map(({ count }) => count - 1),
  );
  const degrees = ownClasses(claim, sizes[0].n, Math.min(30, Math.floor(freedom / 3)));
  if (degrees.length === 0)
    return nothingFound(
      QUANTITY,
      0,
      "The graphs are too small, or the law has too little spread, to form two classes.",
    );

  const gaps = degrees.map((k) => -claim.law[k]);
  const covariance = degrees.map(() => degrees.map(() => 0));
  for (const [s, { share, count }] of sizes.entries()) {
    const centred = degrees.map((k, i) => {
      const values = share(k);
      const { mean } = momentsOf(values);
      gaps[i] += factors[s] * mean;
      return values.map((value) => value - mean);
    });
    for (const [i, a] of centred.entries()) {
      for (const [j, b] of centred.entries())
        covariance[i][j] +=
          (factors[s] ** 2 * a.reduce((total, value, g) => total + value * b[g], 0)) / (count * (count - 1));
    }
  }
  const { square, rank } = mahalanobis(covariance, gaps);
  const t = studentCritical(alpha / (degrees.length + 1), freedom);
  const errors = [...covariance.map((row, i) => Math.sqrt(row[i])), Math.sqrt(Math.max(0, sum(covariance.flat())))];
  const allGaps = [...gaps, sum(gaps)].map(Math.abs);
  const isImpossible = allGaps.some((gap, i) => errors[i] === 0 && gap > 1e-9);
  const pValue = isImpossible
    ? 0
    : fisherTail((square * (freedom - rank + 1)) / (freedom * rank), rank, freedom - rank + 1);
  const interval = [-t, t].map((side) =>
    Math.min(1, sum(allGaps.map((gap, i) => Math.max(0, gap + side * errors[i]))) / 2),
  ) as [number, number];
  const isSharp = (t * sum(errors)) / 2 <= (claim.tolerance ?? 0.02);
  return {
    quantity: QUANTITY,
    claimed: 0,
    estimate: sum(allGaps) / 2,
    interval,
    pValue,
    isSharp,
    canRefute: sizes.length > 1 || allGaps.some((gap, i) => gap - t * errors[i] > BIAS_ALLOWANCE / sizes[0].n),
    notes: [
      `Hotelling's T² on degrees ${degrees[0]} to ${degrees.at(-1)} and the rest.`,
      ...(sizes.length > 1 ? [] : [ONE_SIZE]),
      ...(isSharp ? [] : [`The interval is wider than ±${claim.tolerance ?? 0.02}.`]),
    ],
  };
}
