import { AliasTable } from "../../random/alias-table.js";
import { Op } from "../skeleton.js";
import type { Grammar } from "./rules.js";
import { CLASS_NAMES, codeOf, FIRST_CLASS, FIRST_SPECIAL } from "./symbols.js";

/** A grammar as flat tables, with the rules of all classes numbered in one sequence. */
export interface CompiledGrammar {
  /** For each class, less FIRST_CLASS, the law of its rule number. */
  readonly choices: readonly AliasTable[];
  /** The whole body of each rule. */
  readonly bodies: readonly (readonly number[])[];
  /** For each rule: the vertices it adds, the edges it adds, and its start and end in `pending`. */
  readonly effects: Int32Array;
  /** The symbols that each rule leaves to be drawn, last first. */
  readonly pending: Uint8Array;
}

interface Expansion {
  readonly probability: number;
  readonly body: readonly number[];
}

/** Rules likelier than this have their first class replaced by its own rules. */
const EXPAND_ABOVE = 1 / 50;
const LONGEST_EXPANDED = 24;

/**
 * Substitutes rules into the likely rules of a class, as a Tunstall code does. The law of the objects is unchanged,
 * and most small objects then take one draw in place of a dozen.
 */
function expand(rule: Expansion, classes: readonly (readonly Expansion[])[], into: Expansion[]): void {
  const at = rule.body.findIndex((symbol) => symbol >= FIRST_CLASS);
  if (at < 0 || rule.probability <= EXPAND_ABOVE || rule.body.length > LONGEST_EXPANDED) {
    into.push(rule);
    return;
  }
  for (const inner of classes[rule.body[at] - FIRST_CLASS]) {
    const body = rule.body.toSpliced(at, 1, ...inner.body);
    expand({ probability: rule.probability * inner.probability, body }, classes, into);
  }
}

export function compileGrammar(grammar: Grammar): CompiledGrammar {
  const classes = CLASS_NAMES.map((name) => {
    const total = grammar[name].reduce((sum, rule) => sum + rule.weight, 0);
    return grammar[name].map(({ weight, body }) => ({ probability: weight / total, body: body.map(codeOf) }));
  });
  const bodies: (readonly number[])[] = [];
  const effects: number[] = [];
  const pending: number[] = [];
  const choices = classes.map((rules) => {
    const expanded: Expansion[] = [];
    for (const rule of rules) expand(rule, classes, expanded);
    const table = new AliasTable(
      expanded.map((rule) => rule.probability),
      bodies.length,
    );
    for (const { body } of expanded) {
      let [vertices, edges] = [0, 0];
      const start = pending.length;
      for (const symbol of body.toReversed()) {
        if (symbol >= FIRST_SPECIAL) pending.push(symbol);
        if (symbol === Op.series || symbol === Op.edge || symbol === Op.component) vertices++;
        if (symbol === Op.link || symbol === Op.edge) edges++;
      }
      bodies.push(body);
      effects.push(vertices, edges, start, pending.length);
    }
    return table;
  });
  return { choices, bodies, effects: Int32Array.from(effects), pending: Uint8Array.from(pending) };
}
