// A law in the limit. Enough samples tell any finite n from it, so a departure refutes only if it does not fade.

import { ONSET } from "../../statistic/onset.js";
import { criticalValue, normalTail, studentCritical } from "../statistics/tails.js";
import { largerSizes, moreSamples, roundUp, tooSmall, tooWide } from "./advice.js";
import type { Approach } from "./extrapolation.js";
import { greatestBias } from "./extrapolation.js";
import type { Finding } from "./finding.js";
import { certain, isRejected, leastLikely, nothingFound, undecided, withNotes, withoutSupport } from "./finding.js";
import { testLimit } from "./limit.js";
import { isCoarse, skewnessMargin, testNormal } from "./normal.js";
import { testPoisson } from "./poisson.js";
import type { ShapeFinding } from "./shape.js";
import type { SizeSample } from "./sizes.js";
import { commonValue, reachedSizes } from "./sizes.js";

export interface LawClaim extends Approach {
  /** A function of counts that stay bounded, whose law converges like 1/n. */
  readonly isBounded?: boolean;
  /** A smooth function of counts that grow like n. */
  readonly isLocal?: boolean;
}

/** Where the theory gives no reason to expect a normal law, the skewness must be known this well to support one. */
const SKEWNESS_RESOLUTION = 0.35;

/**
 * Whether the departure at the largest size is clearly more than 1/√n would leave of that at the smallest, and by a
 * standard error more than 1/ln n would.
 */
function staysOn(sizes: readonly SizeSample[], test: (sample: SizeSample) => ShapeFinding, alpha: number): boolean {
  const departures = sizes.flatMap((sample) => {
    const { departure } = test(sample);
    return departure ? [{ n: sample.n, ...departure }] : [];
  });
  const last = departures.pop();
  if (!last || departures.length === 0) return false;
  const excess = (earlier: typeof last, left: number): number =>
    (last.value - left * earlier.value) / Math.hypot(last.standardError, left * earlier.standardError);
  const overLogarithm = departures.map((earlier) => excess(earlier, Math.log(earlier.n) / Math.log(last.n)));
  const critical = criticalValue(normalTail, Math.min(alpha, 0.25));
  const [first] = departures;
  return (
    excess(first, Math.sqrt(first.n / last.n)) > critical &&
    overLogarithm[0] > 1 &&
    overLogarithm.every((z) => z > -critical)
  );
}

/** The test at the largest size, which may refute only a departure that outlasts the bias of finite n. */
function testShape(
  sizes: readonly SizeSample[],
  claim: LawClaim,
  test: (sample: SizeSample) => ShapeFinding,
  alpha: number,
): Finding {
  const { onset = ONSET, isBounded, bias } = claim;
  const last = sizes.at(-1) as SizeSample;
  const { departure, ...finding } = test(last);
  if (!departure || !isRejected(finding, alpha)) return finding;
  const least = departure.value - studentCritical(alpha, last.values.length) * departure.standardError;
  if (isBounded && bias !== undefined && least > greatestBias(last.n, 1, bias, onset)) return finding;
  if (staysOn(sizes, test, alpha)) return withNotes(finding, "The departure does not fade as n grows.");
  const advice = sizes.length > 1 ? `Or try ${roundUp(5 * last.values.length)} samples a cell.` : "";
  return undecided(finding, `The departure may fade as n grows. ${largerSizes(sizes)} ${advice}`.trim());
}

export function testNormalLimit(samples: readonly SizeSample[], claim: LawClaim, alpha: number): Finding {
  const { onset = ONSET, isBounded, isLocal } = claim;
  const sizes = reachedSizes(samples, onset);
  const last = sizes.at(-1);
  if (!last) return nothingFound("skewness", 0, tooSmall(onset));
  if (last.isForced)
    return nothingFound("skewness", 0, "The cell fixes it. Test it in cells that leave it free, with where.");
  const finding = testShape(sizes, claim, (sample) => testNormal(sample, alpha), alpha);
  const size = { n: last.n, count: last.values.length };
  if (finding.pValue === null) return finding;
  if (isBounded) return withoutSupport(finding, alpha, `It stays a bounded count. ${moreSamples([size], 10)}`);
  if (isCoarse(last.values))
    return undecided(finding, `It takes too few values here to show a shape. ${largerSizes(sizes)}`);
  const margin = skewnessMargin(size.count, alpha);
  return isLocal || margin <= SKEWNESS_RESOLUTION
    ? finding
    : withoutSupport(finding, alpha, tooWide(margin, SKEWNESS_RESOLUTION, [size]));
}

export function testPoissonLimit(
  samples: readonly SizeSample[],
  claim: LawClaim & { mean?: number },
  alpha: number,
): Finding {
  const { onset = ONSET, mean } = claim;
  const sizes = reachedSizes(samples, onset);
  const last = sizes.at(-1);
  if (!last) return nothingFound("mean", mean ?? null, tooSmall(onset));
  if (last.isForced && commonValue(sizes) === 0)
    return certain("mean", 0, { claimed: mean ?? 0 }, "The cell forces it to be 0.");
  const anyMean = (level: number): Finding =>
    testShape(sizes, claim, (sample) => testPoisson(sample, undefined, level), level);
  if (mean === undefined) return anyMean(alpha);
  const { departure, ...atLargest } = testPoisson(last, mean, alpha);
  if (!departure || (atLargest.isSharp && !isRejected(atLargest, alpha))) return atLargest;

  // The mean and the shape may each be biased, so they are now followed over the sizes apart.
  const parts = [testLimit(samples, { ...claim, limit: mean, resolution: mean }, alpha / 2), anyMean(alpha / 2)];
  const refuting = parts.filter((part) => part.canRefute && isRejected(part, alpha / 2));
  const open = parts.find((part) => !part.isSharp || isRejected(part, alpha / 2));
  return leastLikely((refuting.length > 0 ? refuting : [open ?? parts[0]]).map((part) => [part, 1 / 2]));
}
