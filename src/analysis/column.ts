type Numbers = Uint8Array | Uint16Array | Float64Array;

/** A column of numbers, in the narrowest array that holds them exactly. A million small graphs then fit in little. */
export class Column {
  values: Numbers;

  constructor(length: number) {
    this.values = new Uint8Array(length);
  }

  set(row: number, value: number): void {
    this.values[row] = value;
    if (this.values[row] === value || this.values instanceof Float64Array) return;
    this.values = (value & 0xffff) === value ? Uint16Array.from(this.values) : Float64Array.from(this.values);
    this.values[row] = value;
  }

  /** Sets a row that may lie beyond the end. The column then doubles its length, and the new rows are 0. */
  put(row: number, value: number): void {
    if (row >= this.values.length) {
      const longer = new (this.values.constructor as new (length: number) => Numbers)(2 * (row + 1));
      longer.set(this.values);
      this.values = longer;
    }
    this.set(row, value);
  }
}
