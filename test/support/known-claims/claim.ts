// Claims whose truth is known, each on a design. The verdict opposite to the truth is never allowed, and `decide`
// means that `inconclusive` is not allowed either.

const claim = (truth, decide) => (statistic, rest) => ({ truth, decide, conjecture: { statistic, ...rest } });
export const holds = claim(true, false);
export const surelyHolds = claim(true, true);
export const fails = claim(false, false);
export const surelyFails = claim(false, true);

/** A false claim with the true value of its quantity, which is `Infinity` if that diverges. */
export const withValue = (value, claim) => ({ ...claim, value });

/** Marks claims on a user's own columns, which the benchmark counts apart. */
export const own = (claims) => claims.map((claim) => ({ ...claim, isOwn: true }));

export const at = (mu) => ({ where: { mu } });
export const inClass = (name) => ({ where: { class: name } });
export const theory = { limit: "theory" };
export const normal = { law: "normal" };
export const concentrates = { concentrates: true };
export const poisson = (mean) => ({ law: "poisson", mean });
export const power = (exponent, tolerance) => ({ growth: { exponent, tolerance } });
export const logarithm = (log) => ({ growth: { log } });
export const spread = (exponent, tolerance) => ({ fluctuations: { exponent, tolerance } });
