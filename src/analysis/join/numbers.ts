// The numbers of a table from elsewhere, whose commas and points may mark decimals or group digits.

import { isEmptyField } from "../../experiment/store/typed-columns.js";
import type { OutsideTable } from "./outside-table.js";

/** Digits in groups of three, with any one mark between them. */
const GROUPS = /^([+-]?[1-9]\d{0,2})((\D)\d{3}(?:\3\d{3})*)(?!\d)/;
const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/**
 * The number in a field if this is the decimal mark; or NaN.
 *
 * @example
 * ["1,234", "1 234,5", "1.5"].map((field) => withMark(field, ",")); // [1.234, 1234.5, NaN]
 */
function withMark(field: string, mark: "." | ","): number {
  const other = mark === "." ? "," : ".";
  const ungrouped = field
    .replace("−", "-")
    .replace(GROUPS, (all, first, rest, between) =>
      between === other || /[\s'’]/.test(between) ? first + rest.replaceAll(between, "") : all,
    );
  const plain = ungrouped.replace(mark, ".");
  return !ungrouped.includes(other) && PLAIN.test(plain) ? Number(plain) : Number.NaN;
}

function readingsOf(field: string): [withPoint: number, withComma: number] {
  return /^\d+$/.test(field) ? [Number(field), Number(field)] : [withMark(field, "."), withMark(field, ",")];
}

/** Gives 1 and 0 for truth values, NaN for an empty field, and for any other field why it is no number. */
export type NumberReader = (field: string) => number | string;

/** A field such as 1,234 has two readings. It gets the one that the other numbers of the table have, if they agree. */
export function numberReader({ delimiter, columns }: OutsideTable): NumberReader {
  let [hasPoints, hasCommas] = [false, false];
  for (const fields of columns.values()) {
    for (const field of fields) {
      const [fitsPoint, fitsComma] = readingsOf(field).map(Number.isFinite);
      hasPoints ||= fitsPoint && !fitsComma;
      hasCommas ||= fitsComma && !fitsPoint;
    }
  }
  return (field) => {
    if (isEmptyField(field)) return Number.NaN;
    if (/^(true|false)$/i.test(field)) return Number(/^t/i.test(field));
    const [withPoint, withComma] = readingsOf(field);
    const readings = [...new Set([withPoint, withComma])].filter(Number.isFinite);
    if (readings.length < 2) return readings[0] ?? "is not a plain finite number";
    if (hasPoints !== hasCommas) return hasPoints ? withPoint : withComma;
    if (!hasCommas && delimiter !== ";" && field.includes(".")) return withPoint;
    return `is ambiguous, as it may be ${withPoint} or ${withComma}; save the file with decimal points, commas between the fields and no grouping of digits`;
  };
}
