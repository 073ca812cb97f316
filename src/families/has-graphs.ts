import type { Size } from "../theory/exact/totals.js";
import type { ClassFacts } from "./family.js";

/** Whether the class has a graph of this size. */
export function hasGraphs(
  family: Pick<ClassFacts, "fewestVertices" | "sizeObstacle" | "edgeRange">,
  { n, edges }: Size,
): boolean {
  if (n < family.fewestVertices || family.sizeObstacle?.(n)) return false;
  if (edges === undefined) return true;
  const [fewest, most] = family.edgeRange(n);
  return fewest <= edges && edges <= most;
}
