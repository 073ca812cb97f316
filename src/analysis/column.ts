/** A column of numbers, in the narrowest array that holds them exactly. A million small graphs then fit in little. */
export class Column {
  values: Uint8Array | Uint16Array | Float64Array;

  constructor(length: number) {
    this.values = new Uint8Array(length);
  }

  set(row: number, value: number): void {
    this.values[row] = value;
    if (this.values[row] === value || this.values instanceof Float64Array) return;
    this.values = (value & 0xffff) === value ? Uint16Array.from(this.values) : Float64Array.from(this.values);
    this.values[row] = value;
  }
}
