import type { DegreeTail } from "./limit-values.js";

/**
 * The tail constant·k^power·ratioᵏ. Among n vertices about one has the degree k at which n·ratioᵏ = 1, which gives the
 * maximum degree. A constant that is too large for a double is left out.
 *
 * @example
 * geometricTail(3 / 4).maxDegreeRatio; // 3.476…
 */
export function geometricTail(ratio: number, power?: number, constant?: number): DegreeTail {
  return {
    tailRatio: ratio,
    ...(power !== undefined && { tailPower: power }),
    ...(Number.isFinite(constant) && { tailConstant: constant }),
    maxDegreeRatio: -1 / Math.log(ratio),
  };
}
