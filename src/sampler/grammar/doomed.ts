import type { Reach, Sizes } from "./expansion.js";
import { expandClass, FULL_REACH, sizesOf } from "./expansion.js";
import type { Grammar, Rule } from "./rules.js";
import { isClass, isSpecial, type Token } from "./symbols.js";

/** Outcomes rarer than this are not worth listing. */
const RAREST_LISTED = 1 / 2000;

function mayBeListed({ weight, body }: Rule): boolean {
  return weight > RAREST_LISTED && !body.some(isSpecial);
}

function isComplete({ body }: Rule): boolean {
  return !body.some(isClass) && !body.some(isSpecial);
}

/** Lists the commonest blocks of B‴ outright, with the test (v − 2)/e settled in their weights. */
function listSmallBlocks(grammar: Grammar, pendant: Token, reach: Reach): Grammar {
  const candidates = expandClass(grammar, "rooted B‴", mayBeListed, reach);
  const others = candidates.filter((rule) => !isComplete(rule));
  const rules: Rule[] = [{ weight: others.reduce((sum, rule) => sum + rule.weight, 0), body: ["block‴"] }];
  let rejected = 0;
  for (const { weight, body } of candidates.filter(isComplete)) {
    const { vertices: inner, edges } = sizesOf(body);
    rules.push({
      weight: (weight * inner) / edges,
      body: ["block", ...body, inner + 1, ...Array<Token>(inner - 1).fill(pendant)],
    });
    rejected += (weight * (edges - inner)) / edges;
  }
  return { ...grammar, "rooted B‴": others, "B‴": [...rules, { weight: rejected, body: ["rejected"] }] };
}

/**
 * Most trials of the leap end as one of a few tiny graphs, or in the rejection of a tiny block. This takes those
 * out of the start symbol. They were sure to fail, so the law of a successful trial is the same.
 */
export function withoutDoomedTrials(
  grammar: Grammar,
  maySucceed: (sizes: Sizes) => boolean,
  withPendants: boolean,
  reach: Reach = FULL_REACH,
): Grammar {
  const listed = listSmallBlocks(grammar, withPendants ? "C′" : "bare", reach);
  const isDoomed = (rule: Rule): boolean =>
    rule.body.includes("rejected") || (isComplete(rule) && !maySucceed(sizesOf(rule.body)));
  return { ...listed, start: expandClass(listed, "start", mayBeListed, reach).filter((rule) => !isDoomed(rule)) };
}
