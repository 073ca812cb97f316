// The limit degree law of Drmota, Giménez and Noy, from power series in t, which marks the degree of the root.

import type { Decimal } from "decimal.js";
import type { GraphClass } from "../graph/classes.js";
import { type Arithmetic, compileEquations, decimals, type Values } from "./arithmetic.js";
import { EQUATIONS, type Quantity } from "./equations.js";
import { type Point, quickOracle, VARIABLES } from "./oracle.js";
import { nextOfExponential, type PowerSeries, powerSeries, sumOver } from "./power-series.js";

/** H is the cores with t on each non-root edge at the first pole. The input eN is e^N(t). */
const ROOTED_SERIES = {
  u: "q/(1-q)",
  v: "p/(1-p)",
  c: "(u+1)*(u + 2*v + 1 + v^2)",
  g: "1 + 4*v + 5*v^2 + 2*v^3 + 2*u + u^2 + 7*u*v + 3*u*v^2 + 3*u^2*v",
  w1: "(u+1)*c + g*t - u*v*t^2",
  w2: "u^2*v^2*t^2 - 2*u*v*(g - u^2*v - u*v)*t + c^2",
  H: "w*t/2*(1/(1+w*t) + 1/(1+z*w) - 1) + w*(u+1)^2*((u+1-t)*sqrt(w2) - w1)/(4*(1+u+v)^3*(v*t + (u+1)^2))",
  triconnected: "integral(z*w*H)",
  biconnected: "integral(z*y*eN)",
  connected: "exp(biconnected)",
  planar: "connected",
} as const;

/** The same series at t = 1. */
const AT_ONE: Record<GraphClass, Quantity> = { planar: "C1", connected: "C1", biconnected: "B1", triconnected: "T1" };

/** The step in δ. The law comes out with a relative error of about its square. */
const STEP = 1e-8;

/** e^N(t), where N(t) = D(t)·zw/(1+zw) + H(D(t)/w) and 1 + D(t) = (1 + yt)·e^N(t), one coefficient at a time. */
function solveNetworks(H: PowerSeries, oracle: Values<Quantity, Decimal>): PowerSeries {
  const [w, y, g] = [oracle("w"), oracle("y"), oracle("g")];
  const zero = w.mul(0);
  const N: PowerSeries = [zero];
  const eN: PowerSeries = [zero.add(1)];
  // powers[j][k] is coefficient k of (D/w)^j. H starts at the square, so its coefficient k needs D only below k.
  const powers: PowerSeries[] = H.map(() => []);
  for (let k = 1; k < H.length; k++) {
    for (let j = 2; j <= k; j++)
      powers[j][k] = sumOver(zero, 1, k - j + 1, (i) => powers[1][i].mul(powers[j - 1][k - i]));
    N[k] = sumOver(zero, 2, k, (j) => H[j].mul(powers[j][k]));
    const known = nextOfExponential(N, eN, k);
    const D = known.add(y.mul(eN[k - 1])).mul(g);
    const series = D.sub(D.div(g));
    N[k] = N[k].add(series);
    eN[k] = known.add(series);
    powers[1][k] = D.div(w);
  }
  return eN;
}

/** The oracle at δ with the given edge weight, by the secant method in p. */
function oracleAt(
  scalars: Arithmetic<Decimal>,
  edge: Quantity,
  weight: Decimal,
  delta: number,
  start: number,
): Values<Quantity, Decimal> {
  const evaluate = compileEquations(EQUATIONS, scalars);
  const at = (p: Decimal): { p: Decimal; miss: Decimal; values: Values<Quantity, Decimal> } => {
    const values = evaluate({ p, q: scalars.number(1).sub(delta).div(p.mul(4)) });
    return { p, values, miss: values(edge).div(weight).sub(1) };
  };
  let [a, b] = [at(scalars.number(start).sub(1e-12)), at(scalars.number(start))];
  for (let round = 0; round < 20 && b.miss.abs().gt(1e-50); round++) {
    [a, b] = [b, at(b.p.sub(b.miss.mul(b.p.sub(a.p)).div(b.miss.sub(a.miss))))];
  }
  return b.values;
}

/**
 * π(0) … π(maxDegree) at a singular point. At a fixed edge weight the rooted series f and the vertex weight X are
 * analytic in δ with no linear term, and Σ π(k)·tᵏ is f₃ − f₂X₃/X₂, normalised. The series cancel like wᵏ.
 *
 * @example
 * degreeLaw("connected", singularPoint("connected"), 2); // [0, 0.0367…, 0.1625…]
 */
export function degreeLaw(graphClass: GraphClass, point: Point, maxDegree: number): number[] {
  const { vertex, edge } = VARIABLES[graphClass];
  const quick = quickOracle(point);
  const scalars = decimals(
    Math.ceil(70 + maxDegree * Math.log10(1 + quick("w")) + 3 * Math.abs(Math.log10(quick("y")))),
  );
  const rooted = compileEquations(ROOTED_SERIES, powerSeries(scalars, maxDegree + 1));

  // For δ = −h, 0, h: X, f at t = 1, and then the coefficients of f.
  const [below, middle, above] = [-STEP, 0, STEP].map((delta) => {
    const oracle = oracleAt(scalars, edge, scalars.number(quick(edge)), delta, point.p);
    const inputs = Object.fromEntries((["p", "q", "w", "y", "z"] as Quantity[]).map((name) => [name, [oracle(name)]]));
    inputs.t = [scalars.number(0), scalars.number(1)];
    if (graphClass !== "triconnected") inputs.eN = solveNetworks(rooted(inputs)("H"), oracle);
    return [oracle(vertex), oracle(AT_ONE[graphClass]), ...rooted(inputs)(graphClass)];
  });
  const odd = (i: number): Decimal => above[i].sub(below[i]);
  const even = (i: number): Decimal => above[i].add(below[i]).sub(middle[i].mul(2));
  const singularPart = (i: number): Decimal => odd(i).sub(even(i).mul(odd(0)).div(even(0)));
  const least = minimumDegree(graphClass);
  return Array.from({ length: maxDegree + 1 }, (_, k) =>
    k < least
      ? 0
      : singularPart(k + 2)
          .div(singularPart(1))
          .toNumber(),
  );
}

/** The least degree that a positive share of the vertices have. */
export function minimumDegree(graphClass: GraphClass): number {
  return { planar: 1, connected: 1, biconnected: 2, triconnected: 3 }[graphClass];
}
