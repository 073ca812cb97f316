import type { Grammar, Rule } from "./rules.js";
import { type ClassName, isClass, type Token } from "./symbols.js";

/** Beyond this length a rule is left alone, as a near-certain recursion would grow it without end. */
const LONGEST_EXPANDED = 32;

function withProbabilities(rules: readonly Rule[]): Rule[] {
  const total = rules.reduce((sum, rule) => sum + rule.weight, 0);
  return rules.map(({ weight, body }) => ({ weight: weight / total, body }));
}

/**
 * The rules of a class, with probabilities for weights. Wherever `goesOn` says so, the first class in a rule is
 * replaced by each of its own rules in turn, as in a Tunstall code. The law of the objects does not change.
 */
export function expandClass(grammar: Grammar, name: ClassName, goesOn: (rule: Rule) => boolean): Rule[] {
  const expanded: Rule[] = [];
  const visit = (rule: Rule): void => {
    const at = rule.body.findIndex(isClass);
    if (at < 0 || rule.body.length > LONGEST_EXPANDED || !goesOn(rule)) {
      expanded.push(rule);
      return;
    }
    for (const inner of withProbabilities(grammar[rule.body[at] as ClassName])) {
      visit({ weight: rule.weight * inner.weight, body: rule.body.toSpliced(at, 1, ...inner.body) });
    }
  };
  withProbabilities(grammar[name]).forEach(visit);
  return expanded;
}

/** The vertices and edges that the constructions of a body add by themselves. */
export function sizesOf(body: readonly Token[]): { vertices: number; edges: number } {
  const sizes = { vertices: 0, edges: 0 };
  for (const token of body) {
    if (token === "series" || token === "edge" || token === "block" || token === "component") sizes.vertices++;
    if (token === "link" || token === "edge") sizes.edges++;
  }
  return sizes;
}
