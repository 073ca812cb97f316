import fc from "fast-check";
import { expect, it } from "vitest";
import { parseNumber, parseWhole } from "../src/text/numbers.js";

const whole = (text) => parseWhole(text, -Infinity, Infinity);

it.each([
  ["2,5", /write 2.5$/],
  ["1,500", /write 1500 or 1.5$/],
  ["-1,000.5", /write -1000.5$/],
  ["1.000,5", /write 1000.5$/],
  ["1.2,1.4", /one value, not the list/],
  ["1,2,3", /one value, not the list/],
])("the number %s is refused", (text, message) => {
  expect(() => parseNumber(text)).toThrow(message);
});

it.each([
  ["10,000", /write 10000$/],
  ["10,20", /write one whole number, or \[10, 20\]/],
  ["1,000.5", /write one whole number$/],
])("the whole number %s is refused", (text, message) => {
  expect(() => whole(text)).toThrow(message);
});

it("advice on a comma proposes only numbers that are then accepted", () => {
  const typed = fc.stringMatching(/^-?[015]{1,4}(\.[015]{1,3})?(,[015]{1,3}(\.[015]{1,3})?){1,2}$/);
  fc.assert(
    fc.property(typed, fc.constantFrom(parseNumber, whole), (text, read) => {
      let message = "";
      try {
        read(text);
      } catch (error) {
        message = error.message;
      }
      expect(message).not.toBe("");
      for (const proposed of /; write ([-\d].*)$/.exec(message)?.[1].split(" or ") ?? []) read(proposed);
    }),
    { numRuns: 3000 },
  );
});
