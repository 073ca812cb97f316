// Claims that were written apart from the method of estimation, to measure how often it errs. Do not tune it on them.

import { BUILT_IN_TABLE } from "./held-out-built-in.js";
import { OWN_TABLE } from "./held-out-own.js";

/** Fifty claims on built-in columns, and fifty on a user's own, which have `isOwn`. */
export const HELD_OUT_TABLE = { ...BUILT_IN_TABLE, ...OWN_TABLE };
