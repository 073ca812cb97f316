import { Op } from "../skeleton.js";

/** Symbols whose draw is a procedure, not a choice among rules. */
export const Special = {
  /** Cores: plain, with a marked vertex, with a marked edge. The network on a marked edge follows in the rule. */
  H: 9,
  Hz: 10,
  Hw: 11,
  /** The leap core, left as a hole, with 0, 1 or 2 marked edges. */
  Hzz: 12,
  Hzw: 13,
  Hww: 14,
  /** Blocks other than a single edge, with 0, 1 or 2 marked vertices. The pendants on those follow in the rule. */
  "block′": 15,
  "block″": 16,
  "block‴": 17,
  /** One or more candidates for the small components. */
  components: 18,
} as const;

export const FIRST_SPECIAL = Special.H;
export const FIRST_CLASS = Special.components + 1;

/** The classes of the grammar. A + means "not trivial", and Set≥k is a set of k or more. */
export const CLASS_NAMES = [
  ...["D", "D+", "N", "R", "Set≥1(N)", "Set≥2(N)", "D′", "N′", "R′", "H′", "D″", "N″", "R″", "H″", "N′²"],
  ...["rooted B′", "rooted B″", "rooted B‴", "B′", "B″"],
  ...["C′", "C′+", "Set≥2(B′)", "V′", "C″", "V″", "C‴", "component C′", "G", "start"],
] as const;

export type ClassName = (typeof CLASS_NAMES)[number];
export type SymbolName = keyof typeof Op | keyof typeof Special | ClassName;

const CODES = new Map<string, number>([
  ...Object.entries({ ...Op, ...Special }),
  ...CLASS_NAMES.map((name, index): [string, number] => [name, FIRST_CLASS + index]),
]);

/** The integer that stands for a symbol on stacks and in compiled rules. */
export function codeOf(name: SymbolName): number {
  return CODES.get(name) as number;
}
