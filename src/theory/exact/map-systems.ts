// Triangulations, 4-connected triangulations and rooted simple quadrangulations, in Tutte's parameters (1962, 1963).

import { EQUATIONS } from "../equations.js";
import { seriesInT } from "../root-degrees.js";
import { ONE_BLOCK, type System, TUTTE } from "./system.js";

/**
 * A class of maps. With t for the degree k of the root, `inT.marked` counts the graphs with a marked vertex of that
 * degree k times over, from `leastDegree` on.
 */
function mapSystem(equations: System["equations"], inT: Record<string, string>, leastDegree: number): System {
  return {
    equations: { ...ONE_BLOCK, ...equations },
    vertex: "x",
    edge: "y",
    unknowns: { q: "0" },
    degrees: (scalars, values, last) => {
      const { number, operations } = scalars;
      const marked = seriesInT(inT, scalars, values, last)("marked");
      return marked.map((series, k) => (k < leastDegree ? number(0) : operations["/"](series, number(k))));
    },
  };
}

/**
 * A labelled triangulation is a rooted map in 4m = 12(n − 2) ways, and a marked vertex of degree k the root in 2k ways.
 * Without its root vertex, the map is a triangulated k-gon, which Brown (1964) counted. The terms in x³ are for the
 * triangle, which is its own mirror image.
 */
export const TRIANGULATIONS: System = mapSystem(
  {
    ...TUTTE,
    x: "q*(1-q)^3",
    z: "x",
    L: "1",
    graphs: "x^2*unpoint(x*F)/12 + x^3/6",
    triangles: EQUATIONS.trianglesB,
    k4s: EQUATIONS.k4sB,
  },
  { marked: "x^2*(1 - (1-q)*t)*sqrt(1 - 4*x*t/(1-q)^2)/4 + x^3*t^2/2" },
  2,
);

/**
 * Filling the faces of these triangulations and of K4 gives all others, so their rooted maps are F/(1 + F) at
 * x = q(1 − q)³·(1 + F)². The quadratic equation for the degrees is that of `fourConnectedLimits`.
 */
export const FOUR_CONNECTED: System = mapSystem(
  {
    ...TUTTE,
    x: "q*(1-q)^3*(1+F)^2",
    tau: "1/(1+F)",
    graphs: "x^2*unpoint(x*F*tau)/12",
    triangles: "x^3*F*tau/6",
    k4s: "0",
  },
  {
    a: "x*t*(t-1)",
    b: "1 + a - t/tau",
    R: "tau*(sqrt(b^2 - 4*a) - b)/2",
    marked: "x^3*t*R/2",
  },
  4,
);

/**
 * The n − 2 faces are the edges of a rooted 2-connected map, which f counts. The quadratic equation for the degrees is
 * that of `quadrangulationLimits`. Its root is moved to any of the 4(n − 2) half-edges.
 */
export const QUADRANGULATIONS: System = mapSystem(
  { x: "q*(1-q)^2", f: "q*(2 - 3*q) - x", graphs: "x^2*f", triangles: "0", k4s: "0" },
  {
    a: "x*t*(1-t)",
    b: "1 - t - t*f",
    F: "(sqrt((a-b)^2 + 4*a) - a - b)/2",
    marked: "4*x^2*point(F)",
  },
  2,
);
