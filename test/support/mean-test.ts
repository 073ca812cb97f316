import { tallyOf } from "./chi-square.js";

/**
 * The p-value of "these values, none of them negative, have these expectations". It is Chernoff's bound 2/R for the
 * empirical likelihood ratio R (Owen), over the laws that reach up to 1 beyond the deviations that were seen. The bound
 * is rigorous for an indicator, however rare, and about 7 times too high far out in a normal law. Unlike a t-test it
 * needs no least number of events.
 */
export function meanTest(values, expectations) {
  const tally = [...tallyOf(values.length, (i) => values[i] - expectations[i])];
  const deviations = tally.map(([deviation]) => deviation);
  const sum = (term) => tally.reduce((total, [deviation, count]) => total + count * term(deviation), 0);
  const room =
    sum((deviation) => deviation) > 0
      ? Math.min(Math.max(...expectations), 1 - Math.min(0, ...deviations))
      : -1 - Math.max(0, ...deviations);
  if (room === 0) return 0;
  // ln R is the greatest Σ ln(1 + t·deviation/room) for t from 0 to 1, which is concave in t.
  let [low, high] = [0, 1];
  for (let step = 0; step < 50; step++) {
    const t = (low + high) / 2;
    if (sum((deviation) => deviation / room / (1 + (t * deviation) / room)) > 0) low = t;
    else high = t;
  }
  return Math.min(1, 2 * Math.exp(-sum((deviation) => Math.log1p((low * deviation) / room))));
}
