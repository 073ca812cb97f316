// Which version of the sampler a request gets. A published seed must give the same graph for ever.

import { roughDuration } from "../text/duration.js";
import { InputError } from "../text/error.js";
import { describeValue } from "../text/numbers.js";
import { secondsInVersion2 } from "./cost-v2.js";
import type { Plan } from "./plan.js";
import { exactEdges } from "./plan-v2.js";
import type { Target } from "./target.js";

export const SAMPLER_VERSIONS = [1, 2] as const;
export type SamplerVersion = (typeof SAMPLER_VERSIONS)[number];

/** A seed that begins with this means version 2. */
export const VERSION_2_SEED = "v2-";

export function freshSeed(): string {
  return VERSION_2_SEED + crypto.getRandomValues(new Uint8Array(6)).reduce((number, byte) => 256 * number + byte, 0);
}

export function parseVersion(input: unknown): SamplerVersion {
  const version = SAMPLER_VERSIONS.find((known) => String(input).trim().replace(/^v/i, "") === String(known));
  if (version) return version;
  throw new InputError(`expected the sampler version ${SAMPLER_VERSIONS.join(" or ")}, not ${describeValue(input)}`);
}

export interface VersionedPlan {
  readonly version: SamplerVersion;
  readonly plan: Plan;
}

export interface PlannedTarget extends VersionedPlan {
  readonly target: Target;
}

/** Version 2 is worth a word when it would save this many seconds, and at least this share of the time. */
const WORTH_TELLING = { seconds: 5, share: 1 / 2 };

/** A line for when version 1 was taken only for the sake of a seed, and version 2 would save real time. */
export function versionAdvice(work: readonly (PlannedTarget & { graphs: number })[]): string | undefined {
  const slow = work.filter(({ version, target }) => version === 1 && target.method === "leap");
  const now = slow.reduce((total, { plan, graphs }) => total + graphs * plan.seconds, 0);
  const then = slow.reduce(
    (total, { target, graphs }) => total + graphs * secondsInVersion2(target.graphClass, target.n, exactEdges(target)),
    0,
  );
  if (now - then < Math.max(WORTH_TELLING.seconds, WORTH_TELLING.share * now)) return undefined;
  return `This seed means sampler version 1, which needs about ${roughDuration(now)}; --sampler 2 (or sampler: 2) needs about ${roughDuration(then)}, and draws other graphs.`;
}
