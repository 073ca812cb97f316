/** A number to a few significant digits. */
export function rounded(value: number | null, digits: number = 5): string {
  return value === null || !Number.isFinite(value) ? "–" : String(Number(value.toPrecision(digits)));
}
