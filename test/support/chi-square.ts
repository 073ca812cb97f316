import { chiSquareTail } from "../../src/analysis/inference/tail-probabilities.js";

/** The false-alarm rate of each seeded statistical test of the samplers. There are under 250, so under 2.5% in all. */
export const FALSE_ALARM = 1e-4;

export function tallyOf(count, draw) {
  const tally = new Map();
  for (let i = 0; i < count; i++) {
    const key = draw(i);
    tally.set(key, (tally.get(key) ?? 0) + 1);
  }
  return tally;
}

/** Joins neighbouring classes until each is large enough. */
function pooled(classes, size) {
  const pools = [[0, 0]];
  for (const [a, b] of classes) {
    if (size(pools.at(-1)) >= 10) pools.push([0, 0]);
    pools.at(-1)[0] += a;
    pools.at(-1)[1] += b;
  }
  if (pools.length > 1 && size(pools.at(-1)) < 10) {
    const [a, b] = pools.pop();
    pools.at(-1)[0] += a;
    pools.at(-1)[1] += b;
  }
  if (pools.length < 2) throw new Error("A chi-square test on one class cannot fail");
  return pools;
}

function total(values) {
  return [...values].reduce((a, b) => a + b, 0);
}

/** Pearson's p-value for a tally against weights. An outcome with no weight gives 0. */
export function goodnessOfFit(tally, weights) {
  if ([...tally.keys()].some((key) => !(weights.get(key) > 0))) return 0;
  const scale = total(tally.values()) / total(weights.values());
  const pools = pooled(
    [...weights].map(([key, weight]) => [tally.get(key) ?? 0, weight * scale]),
    ([, expected]) => expected,
  );
  return chiSquareTail(total(pools.map(([seen, expected]) => (seen - expected) ** 2 / expected)), pools.length - 1);
}

/** The p-value of "the tally is uniform over this many outcomes". */
export function uniformity(tally, outcomes) {
  if (tally.size > outcomes) return 0;
  const keys = [...tally.keys(), ...Array.from({ length: outcomes - tally.size }, (_, i) => `unseen ${i}`)];
  return goodnessOfFit(tally, new Map(keys.map((key) => [key, 1])));
}

/** The p-value of "two tallies of the same size, with numbers for keys, have one law". */
export function homogeneity(first, second) {
  const keys = [...new Set([...first.keys(), ...second.keys()])].sort((a, b) => a - b);
  const pools = pooled(
    keys.map((key) => [first.get(key) ?? 0, second.get(key) ?? 0]),
    ([a, b]) => (a + b) / 2,
  );
  return chiSquareTail(total(pools.map(([a, b]) => (a - b) ** 2 / (a + b))), pools.length - 1);
}
