import { type Conjecture, fittedNames, isDegreeLaw, isShapeLaw } from "../../statistic/conjecture.js";
import { describeLaw, parseLawName } from "../../statistic/law-name.js";
import { rounded } from "../../text/rounded.js";
import { METHOD } from "../constants.js";
import { quantileName } from "../statements.js";
import { growthTolerance } from "./checks.js";

/** A constant as it was typed; or to nine digits, if it came from a formula. */
function constant(value: number | string): string {
  return typeof value === "number" ? rounded(value, 9) : value;
}

/** A claim in words, with every tolerance that is part of it. */
export function describeClaim(conjecture: Conjecture): string {
  const { given } = conjecture;
  const names = fittedNames(conjecture);
  const fitted = names.length > 0 ? ` for some ${names.join(", ")}` : "";
  return `${describeKind(conjecture)}${fitted}${given === undefined ? "" : `, given ${given}`}`;
}

function describeKind(conjecture: Conjecture): string {
  const { limit, equals, variance, growth, fluctuations, law, mean, same, correlation, degrees, tolerance } =
    conjecture;
  const { summary, tail, power } = conjecture;
  const statistic =
    summary === undefined ? conjecture.statistic : `the ${quantileName(summary)} of ${conjecture.statistic}`;
  const within = tolerance === undefined ? "" : ` ± ${tolerance}`;
  const slope = (value: number): string => `${rounded(value, 6)} ± ${growthTolerance(conjecture)}`;
  if (limit !== undefined) return `${statistic} → ${constant(limit)}${within}`;
  if (equals === "theory") return `the mean of ${statistic} is the exact one${within}`;
  if (equals !== undefined) return `${summary ? "" : "the mean of "}${statistic} is ${constant(equals)}${within}`;
  if (tail !== undefined)
    return `π(k + 1)/π(k) → ${constant(tail)}${within}${power === undefined ? "" : `, with the power k^${constant(power)}`}`;
  if (variance !== undefined) return `Var(${statistic}) / n → ${constant(variance)}${within}`;
  if (correlation !== undefined)
    return `the correlation of ${statistic} with ${conjecture.with} → ${constant(correlation)}${within}`;
  if (same) return `${statistic} has one law for every ${same}`;
  if (fluctuations) return `the fluctuations of ${statistic} grow like n^(${slope(fluctuations.exponent)})`;
  if (growth?.log !== undefined) return `${statistic} grows like (${slope(growth.log)})·ln n`;
  if (growth) return `${statistic} grows like n^(${slope(growth.exponent as number)})`;
  if (law === undefined)
    return `${statistic} concentrates, its variance falling at least like n^−${tolerance ?? METHOD.slowestFall}`;
  if (isShapeLaw(conjecture)) return `${statistic} tends in shape to ${describeLaw(parseLawName(law))}`;
  if (!isDegreeLaw(conjecture))
    return `${statistic} is ${law}${mean === undefined ? "" : ` with mean ${constant(mean)}`}`;
  return `the degrees${degrees === undefined ? "" : ` ${degrees}`} follow ${law}`;
}
