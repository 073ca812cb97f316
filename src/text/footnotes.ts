/**
 * Notes that are numbered in the order in which they are first cited, so that each is printed once.
 *
 * @example
 * const notes = new Footnotes();
 * [notes.cite(["a", "b"]), notes.cite(["b"]), notes.lines()]; // [[1, 2], [2], ["(1) a", "(2) b"]]
 */
export class Footnotes {
  private readonly numbers = new Map<string, number>();

  cite(notes: readonly string[]): number[] {
    for (const note of notes) if (!this.numbers.has(note)) this.numbers.set(note, this.numbers.size + 1);
    return [...new Set(notes)].map((note) => this.numbers.get(note) as number).sort((a, b) => a - b);
  }

  lines(): string[] {
    return Array.from(this.numbers, ([note, number]) => `(${number}) ${note}`);
  }
}
