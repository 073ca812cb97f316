// The rooted graphs as power series in t, which marks the degree of the root, after Drmota, Giménez and Noy (2010,
// 2011). The coefficients are numbers in the limit laws, and series in the exact means.

import type { GraphClass } from "../graph/classes.js";
import { compileEquations, type Scalars, type Values } from "./arithmetic.js";
import type { BlockKind } from "./block-equations.js";
import { convolve, nextOfExponential, type PowerSeries, powerSeries } from "./power-series.js";

/** H is the cores with t on each non-root edge at the first pole. The input eN is e^N(t). */
const PLANAR = {
  u: "q/(1-q)",
  v: "p/(1-p)",
  c: "(u+1)*(u + 2*v + 1 + v^2)",
  g: "1 + 4*v + 5*v^2 + 2*v^3 + 2*u + u^2 + 7*u*v + 3*u*v^2 + 3*u^2*v",
  w1: "(u+1)*c + g*t - u*v*t^2",
  w2: "u^2*v^2*t^2 - 2*u*v*(g - u^2*v - u*v)*t + c^2",
  H: "w*t/2*(1/(1+w*t) + 1/(1+z*w) - 1) + w*(u+1)^2*((u+1-t)*c*sqrt(w2/c^2) - w1)/(4*(1+u+v)^3*(v*t + (u+1)^2))",
  triconnected: "integral(z*w*H)",
  biconnected: "integral(z*y*eN)",
  connected: "exp(biconnected)",
  planar: "connected",
} as const;

/** B′(t)/(z·y) for each kind of small block. No term is negative, so doubles keep their relative accuracy. */
const SMALL_BLOCKS: Record<BlockKind, string> = {
  // The root lies on a single edge, or has degree 2 on a cycle.
  cactus: "t + s*t^2/2",
  // Each further face at the root has the weight s/(1 + s), and a block with a face has two mirror images.
  outerplanar: "t + s*t^2/(2*(1 + s - s*t))",
  "series-parallel": "integral(eN)",
};

/**
 * Evaluates equations in t up to the power `last`. A name without an equation is a constant, read from `constants`,
 * unless it is among the `given` series.
 */
export function seriesInT<Name extends string, T>(
  equations: Record<Name, string>,
  scalars: Scalars<T>,
  constants: Values<string, T>,
  last: number,
  given: Record<string, () => PowerSeries<T>> = {},
): Values<Name, PowerSeries<T>> {
  const t = [scalars.number(0), scalars.number(1)];
  const input = (name: string): PowerSeries<T> | undefined =>
    name in equations ? undefined : name === "t" ? t : (given[name]?.() ?? [constants(name)]);
  return compileEquations(equations, powerSeries(scalars, last + 1))(input);
}

/**
 * e^N(t) up to the power `last`, where N(t) = D(t)·zw/(1+zw) + H(D(t)/w) and 1 + D(t) = (1 + yt)·e^N(t), one
 * coefficient at a time. Series-parallel graphs have no H.
 */
function solveNetworks<T>(
  scalars: Scalars<T>,
  last: number,
  { y, zw, cores }: { readonly y: T; readonly zw: T; readonly cores?: { readonly H: PowerSeries<T>; readonly w: T } },
): PowerSeries<T> {
  const { "+": plus, "*": times, "/": over } = scalars.operations;
  const zero = scalars.number(0);
  const N = [zero];
  const eN = [scalars.number(1)];
  // powers[j][k] is coefficient k of (D/w)^j. H starts at the square, so its coefficient k needs D only below k.
  const powers = Array.from({ length: last + 1 }, (): PowerSeries<T> => []);
  const ofCores = (H: PowerSeries<T>, k: number): T => {
    for (let j = 2; j <= k; j++) powers[j][k] = convolve(scalars, [powers[1], powers[j - 1]], k, [1, k - j + 1]);
    const ofPower = (j: number): T => powers[j][k];
    return scalars.dot(2, k, (j) => H[j], ofPower);
  };
  for (let k = 1; k <= last; k++) {
    N[k] = cores ? ofCores(cores.H, k) : zero;
    const known = nextOfExponential(scalars, N, eN, k);
    const notSeries = plus(known, times(y, eN[k - 1]));
    const series = times(zw, notSeries);
    N[k] = plus(N[k], series);
    eN[k] = plus(known, series);
    if (cores) powers[1][k] = over(plus(notSeries, series), cores.w);
  }
  return eN;
}

/** C′(t), B′(t) or T′(t) up to the power `last`, from the values of `EQUATIONS`. */
export function planarRoots<T>(
  graphClass: GraphClass,
  scalars: Scalars<T>,
  oracle: Values<string, T>,
  last: number,
): PowerSeries<T> {
  const eN = (): PowerSeries<T> => {
    const w = oracle("w");
    const zw = scalars.operations["*"](oracle("z"), w);
    return solveNetworks(scalars, last - 1, { y: oracle("y"), zw, cores: { H: rooted("H"), w } });
  };
  const rooted: Values<keyof typeof PLANAR, PowerSeries<T>> = seriesInT(PLANAR, scalars, oracle, last, { eN });
  return rooted(graphClass);
}

/** B′(t)/(z·y) up to the power `last`, from the values of `BLOCK_EQUATIONS`. Later terms may be left out if 0. */
export function smallBlockRoots<T>(
  kind: BlockKind,
  scalars: Scalars<T>,
  oracle: Values<string, T>,
  last: number,
): PowerSeries<T> {
  const eN = (): PowerSeries<T> => solveNetworks(scalars, last - 1, { y: oracle("y"), zw: oracle("zw") });
  return seriesInT(SMALL_BLOCKS, scalars, oracle, last, { eN })(kind);
}

/** H(t) of the cores at one value of t, at most 1/(1 − q), from the values of `EQUATIONS`. */
export function coresAt<T>(scalars: Scalars<T>): (oracle: Values<string, T>, t: T) => T {
  const evaluate = compileEquations(PLANAR, scalars);
  return (oracle, t) => evaluate((name) => (name in PLANAR ? undefined : name === "t" ? t : oracle(name)))("H");
}
