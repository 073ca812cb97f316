import { InputError } from "../text/error.js";
import { parseWhole } from "../text/numbers.js";
import * as laws from "../theory/laws.js";
import type { Limits } from "../theory/limit-values.js";
import { DEFAULT_MAX_DEGREE } from "../theory/limits.js";
import { MAX_DEGREE_BOUNDS } from "./degree-bounds.js";
import { parseClass } from "./parse-class.js";
import { type RequestClass, recordOf } from "./records.js";

export interface LimitOptions {
  /** Default `planar`. */
  readonly class?: RequestClass;
  /** Default `natural`. */
  readonly mu?: number | "natural" | null;
  /** The last k of π(k). Default 40, at most 200. */
  readonly maxDegree?: number;
}

/**
 * The limit laws of a class at an edge density. Throws an `InputError` where there are none.
 *
 * @example
 * limits().edgeRatio; // 2.2132652385…
 * limits({ class: "triconnected", mu: 2 }).degrees[3]; // 0.486
 */
export function limits(options: LimitOptions = {}): Limits {
  const record = recordOf(parseClass(options.class ?? "planar"));
  const { name, words, edges, densitiesWithLimits } = record;
  const maxDegree = parseWhole(options.maxDegree ?? DEFAULT_MAX_DEGREE, ...MAX_DEGREE_BOUNDS);
  const mu = options.mu ?? "natural";
  const found = record.theory(laws, mu, maxDegree);
  if (!found)
    throw new InputError(
      densitiesWithLimits
        ? `the limits of ${words}s need mu ${densitiesWithLimits}, not ${mu}`
        : `planarlab has no limit laws for the class ${name}`,
    );
  if (edges !== undefined && mu !== "natural" && mu !== found.edgeRatio)
    throw new InputError(`${words}s have mu = ${found.edgeRatio}`);
  return found;
}
