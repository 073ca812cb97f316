// What would decide a test that is inconclusive.

/** How many graphs of which size there are. */
export interface Size {
  readonly n: number;
  readonly count: number;
}

/**
 * The next of 1, 2, 3, 5, 10, 20, …
 *
 * @example
 * roundUp(340); // 500
 */
export function roundUp(value: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, value)));
  return power * ([1, 2, 3, 5, 10].find((digit) => digit * power >= value * (1 - 1e-9)) as number);
}

/** Three sizes from n on, in words. */
export function sizesFrom(n: number): string {
  const first = roundUp(n);
  return `n = ${first}, ${roundUp(2.5 * first)} and ${10 * first}`;
}

/** Advice to go on to larger sizes. */
export function largerSizes(sizes: readonly Pick<Size, "n">[]): string {
  const largest = Math.max(...sizes.map(({ n }) => n));
  return `Add larger sizes, such as n = ${roundUp(3 * largest)} and ${roundUp(10 * largest)}.`;
}

/** Advice to multiply the samples. */
export function moreSamples(sizes: readonly Size[], factor: number): string {
  const count = Math.min(...sizes.map((size) => size.count));
  return `About ${roundUp(count * Math.max(1.5, factor))} samples a cell would decide.`;
}

/** For a half-interval above the resolution, of which `biasShare` would stay with any number of samples. */
export function tooWide(margin: number, resolution: number, sizes: readonly Size[], biasShare: number = 0): string {
  const room = resolution - biasShare * margin;
  const advice =
    room > resolution / 3 ? moreSamples(sizes, ((margin * (1 - biasShare)) / room) ** 2) : largerSizes(sizes);
  return `The interval is wider than ±${Number(resolution.toPrecision(2))}. ${advice}`;
}

export function tooSmall(onset: number): string {
  return `Below about n = ${Math.ceil(Number(onset.toPrecision(2)))} these graphs say little of the limit. The sizes ${sizesFrom(onset)} would settle it.`;
}

export function droppedNote(dropped: readonly number[]): string[] {
  return dropped.length > 0 ? [`Left out n = ${dropped.join(", ")}, where the fitted form does not hold yet.`] : [];
}

export const ONE_SIZE = "With one size only, the bias of finite n is not accounted for.";
