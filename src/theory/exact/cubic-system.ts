import { CUBIC_NETWORKS } from "../cubic-networks.js";
import { type System, TUTTE } from "./system.js";

/**
 * The networks are those of Noy, Requilé and Rué (2020). The connected graphs, each rooted in 3n ways, are the networks
 * that are simple. I counts those whose root is a bridge, and `forks` the graphs with a marked vertex that has three
 * bridges. A triangle has three bridges, or one bridge and a network, or else it is a vertex of a core or of a triple
 * edge, blown up.
 */
export function cubicSystem(connectivity: number): System {
  const hasNetworks = connectivity < 3;
  return {
    equations: {
      ...CUBIC_NETWORKS,
      ...TUTTE,
      u: "x^2",
      Z: "u*(1+D)^3",
      q: "Z/(1-q)^3",
      D: hasNetworks ? "L + S + P + H" : "0",
      ...(connectivity < 2 ? { Q: "(S + P + H)/(1 + sqrt(1 - a))" } : { L: "0", Q: "0" }),
      I: "u*Q^2",
      forks: "u^2*Q^3/6",
      graphs: "unpoint(S + P + H + I - u*D - L^2)/3",
      blocks: "graphs + I - forks",
      cut_vertices: "I - 2*forks",
      triangles: "L^3/6 + u*L*D/2 + u*Z*(1+F)/6",
      k4s: "u^2/24",
    },
    vertex: "x",
    edge: "y",
    unknowns: hasNetworks ? { q: "0", D: "0" } : { q: "0" },
    degrees: ({ number, functions }, values) => [...[0, 0, 0].map(number), functions.point(values("graphs"))],
  };
}
