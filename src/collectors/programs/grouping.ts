// A process that gets several graphs at once need not be woken for each, which for small graphs is most of the cost.

/** A group has at most so many graphs, and ends once it has so many vertices. */
export const GROUP = { graphs: 256, vertices: 50_000 };
/** A group that takes longer than this is followed by a single graph, so that results keep coming. */
const SLOW_MS = 100;

/** The given graphs in groups, which grow while they are quick. Those before a fault in reading are still given. */
export function* inGroups<Item extends { readonly graph: { readonly n: number } }>(
  items: Iterable<Item>,
): Generator<Item[]> {
  const group: Item[] = [];
  let size = 1;
  let vertices = 0;
  let start = performance.now();
  try {
    for (const item of items) {
      vertices += item.graph.n;
      if (group.push(item) < size && vertices < GROUP.vertices) continue;
      yield group.splice(0);
      size = performance.now() - start < SLOW_MS ? Math.min(2 * size, GROUP.graphs) : 1;
      vertices = 0;
      start = performance.now();
    }
  } catch (error) {
    if (group.length > 0) yield group;
    throw error;
  }
  if (group.length > 0) yield group;
}
