import type { Conjecture } from "../../statistic/conjecture.js";
import { fittedNames, isDegreeLaw } from "../../statistic/conjecture.js";
import { rounded } from "../../text/rounded.js";
import { SLOWEST_FALL } from "./concentration.js";
import { growthTolerance } from "./growth.js";

/** A claim in words, with every tolerance that is part of it. */
export function describeClaim(conjecture: Conjecture): string {
  const { statistic, limit, variance, growth, law, mean, same, correlation, degrees, tolerance } = conjecture;
  const within = tolerance === undefined ? "" : ` ± ${tolerance}`;
  if (limit !== undefined) return `${statistic} → ${limit}${within}`;
  if (variance !== undefined) return `Var(${statistic}) / n → ${variance}${within}`;
  if (correlation !== undefined)
    return `the correlation of ${statistic} with ${conjecture.with} → ${correlation}${within}`;
  if (same) return `${statistic} has one law for every ${same}`;
  if (growth) {
    const slope = `${rounded(growth.exponent ?? (growth.log as number), 6)} ± ${growthTolerance({ ...growth, tolerance: growth.tolerance ?? tolerance })}`;
    return `${statistic} grows like ${growth.exponent === undefined ? `(${slope})·ln n` : `n^(${slope})`}`;
  }
  if (law === undefined)
    return `${statistic} concentrates, its variance falling at least like n^−${tolerance ?? SLOWEST_FALL}`;
  if (!isDegreeLaw(conjecture)) return `${statistic} is ${law}${mean === undefined ? "" : ` with mean ${mean}`}`;
  const names = fittedNames(conjecture);
  return `the degrees${degrees === undefined ? "" : ` ${degrees}`} follow ${law}${names.length > 0 ? ` for some ${names.join(", ")}` : ""}`;
}
