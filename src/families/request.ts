// From a request to a target that some graph of its class meets.

import { possibleEdges } from "../graph/classes.js";
import type { Request, Target } from "../sampler/target.js";
import { edgeWindow, MAX_EPSILON, MAX_VERTICES, METHODS, targetOf } from "../sampler/target.js";
import { withArticle } from "../text/article.js";
import { counted } from "../text/counted.js";
import { InputError, refuseUnless } from "../text/error.js";
import type { ClassFacts } from "./family.js";
import { hasGraphs } from "./has-graphs.js";
import { refuseLackingClass } from "./parse-class.js";
import { REQUEST_CLASSES, type RequestClass, recordOf } from "./records.js";

/** Which graphs to draw. */
export interface ClassRequest extends Request {
  /** Default `planar`. */
  readonly class?: RequestClass;
}

export function checkTypes({ n, mu, edges, epsilon, method, class: name }: ClassRequest): void {
  const among = (what: string, value: string | undefined, choices: readonly string[]): void =>
    refuseUnless(
      value === undefined || choices.includes(value),
      `${what} must be one of ${choices.join(", ")}, not ${value}`,
    );
  refuseLackingClass(name);
  among("class", name, REQUEST_CLASSES);
  among("method", method, METHODS);
  refuseUnless(
    Number.isInteger(n) && n >= 1 && n <= MAX_VERTICES,
    `n must be a whole number from 1 to ${MAX_VERTICES}, not ${n}`,
  );
  if (epsilon !== undefined) {
    refuseUnless(
      Number.isFinite(epsilon) && epsilon >= 0 && epsilon <= MAX_EPSILON,
      `epsilon must be from 0 to ${MAX_EPSILON}, not ${epsilon}`,
    );
  }
  if (edges !== undefined && typeof edges !== "string")
    refuseUnless(Number.isInteger(edges) && edges >= 0, `edges must be a whole number, at least 0, not ${edges}`);
  if (mu === undefined || mu === "natural") return;
  refuseUnless(Number.isFinite(mu) && mu >= 0, `mu must be "natural" or a number, at least 0, not ${mu}`);
  refuseUnless(edges === undefined, "give either mu or edges, not both");
}

function checkPossible(family: ClassFacts, target: Target): void {
  const { n, minRatio, maxRatio } = target;
  const { fewestVertices, words } = family;
  refuseUnless(
    target.maxVertices >= fewestVertices,
    `${withArticle(words)} has at least ${fewestVertices} vertices, and n is ${n}`,
  );
  for (let v = target.maxVertices; v >= Math.max(fewestVertices, target.minVertices); v--) {
    const [low, high] = edgeWindow(target, v, family.edgeRange(v));
    if (low <= high) return;
  }
  const v = Math.max(n, fewestVertices);
  const [fewest, most] = family.edgeRange(v);
  const [low, high] = [minRatio * v, maxRatio * v].map((edges) => Number(edges.toPrecision(12)));
  const asked = low === high ? `${low}` : `${low} to ${high}`;
  const graphs = `${withArticle(words)} on ${counted(v, "vertex", "vertices")}`;
  refuseUnless(
    low <= most,
    `${graphs} has at most ${most} edges${v >= 3 && most === 3 * v - 6 ? " (3n − 6)" : ""}, and the request is for ${asked}`,
  );
  refuseUnless(high >= fewest, `${graphs} has at least ${fewest} edges, and the request is for ${asked}`);
  throw new InputError(
    `the window of ${asked} edges on ${v} vertices holds no whole number; widen epsilon, or set it to 0`,
  );
}

/** The target of a request, in a class whose edges are left to it. */
function targetWithin(family: ClassFacts, request: Request): Target {
  const target = targetOf(request);
  checkPossible(family, target);
  return target;
}

function checkSize(family: ClassFacts, n: number): void {
  const obstacle = family.sizeObstacle?.(n);
  if (!obstacle) return;
  const isPossible = (size: number): boolean => hasGraphs(family, { n: size });
  let below = n - 1;
  let above = n + 1;
  while (below > 0 && !isPossible(below)) below--;
  while (!isPossible(above)) above++;
  throw new InputError(`${obstacle}; the nearest ${below > 0 ? `are ${below} and` : "is"} ${above}`);
}

/** The target in a class that fixes the edges. Any other density that is asked for must agree with those. */
function targetWithFixedEdges(family: ClassFacts, request: Request): Target {
  const { n, method, epsilon = 0 } = request;
  const { name, fewestVertices, words } = family;
  refuseUnless(n >= fewestVertices, `${withArticle(words)} has at least ${fewestVertices} vertices, and n is ${n}`);
  checkSize(family, n);
  refuseUnless(
    method !== "boltzmann" || epsilon === 0,
    `with epsilon above 0, the class ${name} needs the method leap`,
  );
  const [edges] = family.edgeRange(n);
  const [low, high] = edgeWindow(targetOf({ ...request, method: "leap" }), n, possibleEdges("planar", n));
  refuseUnless(
    low <= edges && edges <= high,
    `${withArticle(words)} on ${n} vertices has ${edges} edges, so leave mu and edges out`,
  );
  return targetWithin(family, { n, method, edges });
}

/** Checks a request, and throws an `InputError` with the reason when no graph meets it. */
export function resolveTarget(request: ClassRequest): Target {
  checkTypes(request);
  const family = recordOf(request.class);
  if (family.edges !== undefined) return targetWithFixedEdges(family, request);
  checkSize(family, request.n);
  return targetWithin(family, request);
}
