/**
 * A number with its noun.
 *
 * @example
 * [counted(1, "graph"), counted(2, "vertex", "vertices")]; // ["1 graph", "2 vertices"]
 */
export function counted(count: number, one: string, several: string = `${one}s`): string {
  return `${count} ${count === 1 ? one : several}`;
}
