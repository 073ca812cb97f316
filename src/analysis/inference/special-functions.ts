// The build copies these into this one file, since the packages that they come from take 25 MB.

import betainc from "@stdlib/math-base-special-betainc";
import betaincinv from "@stdlib/math-base-special-betaincinv";
import erfc from "@stdlib/math-base-special-erfc";

export { betainc, betaincinv, erfc };
