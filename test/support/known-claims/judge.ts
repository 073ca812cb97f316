import { runExperiment } from "planarlab";
// From the source, whose constants the benchmark can change.
import { checkConjectures } from "../../../src/index.js";

/** Draws the samples of a design into a folder, or finds them there. One shard needs no report. */
export function drawDesign({ design }, seed, out) {
  return runExperiment({ ...design, seed }, { out, shard: { index: 1, count: 1 } });
}

/** Each claim of a design, with its result on the samples of one seed. */
export async function judgeClaims(table, seed, out, alpha) {
  await drawDesign(table, seed, out);
  const results = await checkConjectures(
    out,
    table.claims.map(({ conjecture }) => ({ ...conjecture, alpha })),
  );
  return table.claims.map((known, i) => {
    const { verdict } = results[i];
    const isRight = verdict === (known.truth ? "consistent" : "refuted");
    return {
      ...known,
      result: results[i],
      outcome: isRight ? "right" : verdict === "inconclusive" ? "undecided" : "wrong",
    };
  });
}

/**
 * Whether the intervals of a claim all hold the truth; undefined if it has none, or the true value is not known. A typed
 * exponent such as 0.6667 stands for its fraction.
 */
export function holdsTheTruth({ truth, value, conjecture, result }) {
  const tests = result.tests.filter(({ interval, claimed }) => interval && claimed !== null);
  const isKnown = truth ? !conjecture.fit || conjecture.law : value !== undefined && result.basis !== "divergence";
  if (!isKnown || tests.length === 0) return undefined;
  const rounding = conjecture.growth ? 1e-4 : 0;
  return tests.every(({ interval: [low, high], claimed }) => {
    const real = value ?? claimed;
    return low <= real + rounding && real - rounding <= high;
  });
}

/** Whether an interval is made to reach a value that was known beforehand, and so holds it whatever the data. */
export function isByConstruction({ basis, allowances }) {
  const bases = ["forced", "linear", "presumedLimit", "declaredOrder", "airyBound", "mayFade"];
  return bases.includes(basis) || allowances.some(({ name }) => name === "declared order");
}
