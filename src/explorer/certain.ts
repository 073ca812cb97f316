// Columns whose value the settings decide, beyond those whose declared range is a single value.

import { builtInDeclaration } from "../collectors/built-in.js";
import type { CommonFacts } from "../collectors/declaration.js";

/**
 * Whether the graphs are known to be all isomorphic, and the column depends on nothing else. That is known of cycles, and of
 * graphs that have or lack at most one edge. A distance from a random vertex needs all vertices to be alike.
 */
export function isFixedByIsomorphism(
  column: string,
  { n, edges: [m, most], degrees, connectivity }: CommonFacts,
): boolean {
  const { kind } = builtInDeclaration(column);
  if (m !== most || kind === "cost" || kind === "random share") return false;
  const isCycle = connectivity >= 1 && degrees[0] === 2 && degrees[1] === 2;
  const fromTrivial = Math.min(m, (n * (n - 1)) / 2 - m);
  return isCycle || fromTrivial <= (kind === "typical distance" ? 0 : 1);
}
