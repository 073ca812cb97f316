// The contrast ratio of WCAG 2, from 1 to 21. Text needs 4.5, and other marks 3.

function luminance(colour) {
  const bytes = colour.startsWith("#")
    ? colour.match(/\w\w/g).map((digits) => Number.parseInt(digits, 16))
    : colour.match(/[\d.]+/g).map(Number);
  const linear = bytes.map((byte) => (byte <= 10 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4));
  return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2];
}

/** Takes colours as `#rrggbb` or as `rgb(r, g, b)`. */
export function contrast(one, other) {
  const [low, high] = [luminance(one), luminance(other)].sort((a, b) => a - b);
  return (high + 0.05) / (low + 0.05);
}
