// The elementary functions of planarlab in a browser. Each engine rounds Math.log and Math.exp in its own way, and the
// tuning of a sampler can magnify the last digit until a seed gives another graph. These use only arithmetic, which
// is the same everywhere. All that tuning calls have the very digits of Node 20, which took them from the same library.

import exponential from "@stdlib/math-base-special-exp";
import power from "@stdlib/math-base-special-pow";

export { default as atan2 } from "@stdlib/math-base-special-atan2";
export { default as cbrt } from "@stdlib/math-base-special-cbrt";
export { default as cos } from "@stdlib/math-base-special-cos";
export { default as expm1 } from "@stdlib/math-base-special-expm1";
export { default as log } from "@stdlib/math-base-special-ln";
export { default as log1p } from "@stdlib/math-base-special-log1p";
export { default as log2 } from "@stdlib/math-base-special-log2";
export { default as log10 } from "@stdlib/math-base-special-log10";
export { default as sin } from "@stdlib/math-base-special-sin";

/** The library is off by one digit at 1, which Node mends. */
export function exp(x) {
  return x === 1 ? Math.E : exponential(x);
}

/** Most powers are squares in the loops of the drawing, where a call would be slow. */
export function pow(base, exponent) {
  return exponent === 2 ? base * base : power(base, exponent);
}

/** Scaled by the longer side, as Node's is. */
export function hypot(x, y) {
  const longer = Math.max(Math.abs(x), Math.abs(y));
  if (longer === 0 || longer === Infinity) return longer;
  return Math.sqrt(pow(x / longer, 2) + pow(y / longer, 2)) * longer;
}
