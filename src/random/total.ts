/** The sum of some weights, added in order. The samplers' tables depend on its last bit, so it is not left to a library. */
export function totalOf(weights: readonly number[]): number {
  return weights.reduce((total, weight) => total + weight, 0);
}
