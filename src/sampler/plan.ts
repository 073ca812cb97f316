import {
  hasSingularPoint,
  type Point,
  pointAt,
  preciseOracle,
  quickOracle,
  singularPoint,
  VARIABLES,
} from "../theory/oracle.js";
import { attemptEstimator } from "../theory/success-rate.js";
import { type Order, type Position, paperPosition, tuneVertices, tuneVerticesAndEdges } from "../theory/tuning.js";
import { type Cost, estimateCost } from "./cost.js";
import { edgeWindow, type Target } from "./target.js";

/** The Boltzmann parameters for a target, and what a graph is expected to cost. */
export interface Plan extends Cost {
  readonly point: Point;
  /** The weight of a vertex: z for 2-connected and 3-connected graphs. */
  readonly x: number;
  /** The weight of an edge: w for 3-connected graphs. Within a window on μ, a graph has weight yᵐ. */
  readonly y: number;
}

/** The paper's parameters are kept unless they need this many times the attempts of the best ones. */
const TOLERATED_LOSS = 10;

/** The edge weight at which large graphs have the target's ratio, if there is one. */
function limitEdgeWeight({ graphClass, mu }: Target): number | undefined {
  if (mu === undefined) return 1;
  if (!hasSingularPoint(graphClass, mu)) return undefined;
  return preciseOracle(singularPoint(graphClass, mu))(VARIABLES[graphClass].edge);
}

export function makePlan(target: Target): Plan {
  const { graphClass, method, n, mu } = target;
  const order: Order = method === "leap" ? 3 : 2;
  const window = mu === undefined ? undefined : (edgeWindow(target, n).sort((a, b) => a - b) as [number, number]);
  const attemptsAt = attemptEstimator(graphClass, order, n, window);

  const choices: Position[] = [];
  const y = method === "leap" && window && window[0] === window[1] ? undefined : limitEdgeWeight(target);
  if (y !== undefined)
    choices.push(method === "leap" ? tuneVertices(graphClass, order, n, y) : paperPosition(graphClass, n, y));
  if (window) choices.push(tuneVerticesAndEdges(graphClass, order, n, (window[0] + window[1]) / 2));
  const attempts = choices.map(attemptsAt);
  const chosen = choices.length === 1 || attempts[0] <= TOLERATED_LOSS * attempts[1] ? 0 : 1;

  const position = choices[chosen];
  const point = pointAt(graphClass, position.logitDelta, position.y);
  const x = quickOracle(point)(VARIABLES[graphClass].vertex);
  return { point, x, y: position.y, ...estimateCost(target, position, attempts[chosen]) };
}
