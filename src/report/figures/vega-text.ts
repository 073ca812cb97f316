// Texts on their way into Vega: broken into lines, and kept from being taken for anything else.

/** In pixels, the width of a letter of a label. */
export const LETTER = 6.3;

/** Matches each line of a text that is broken to fit a width. */
function linePattern(pixels: number): string {
  const most = Math.max(12, Math.floor(pixels / LETTER));
  return `\\s*(\\S.{0,${most - 1}}(?=\\s|$)|\\S{1,${most - 1}}[-_]|\\S{${most}})\\s*`;
}

export function wrap(text: string, pixels: number): string[] {
  return Array.from(text.matchAll(new RegExp(linePattern(pixels), "gu")), ([, line]) => line.trim());
}

/** The same as a Vega expression, for a text that comes with the data. */
export function wrapExpression(text: string, pixels: number): string {
  return `split(trim(replace(${text}, regexp(${JSON.stringify(linePattern(pixels))}, 'gu'), '$1\\n')), '\\n')`;
}

/**
 * Vega looks texts up in plain objects, where "constructor" finds a function, and its expressions cannot hold a line
 * separator. It trims every text that it draws, so a space after such a name is not seen.
 */
export function inert<T>(value: T): T {
  const guarded = (text: string): string =>
    text in Object.prototype ? `${text} ` : text.replace(/[\u2028\u2029]/g, " ");
  return JSON.parse(JSON.stringify(value, (_, part) => (typeof part === "string" ? guarded(part) : part)));
}
