import { join } from "node:path";
import Ajv from "ajv";
import { expect, it } from "vitest";
import { listCells } from "../../src/experiment/definition/grid.js";
import { loadExperiment } from "../../src/experiment/definition/load.js";
import { experimentJsonSchema } from "../../src/experiment/definition/schema.js";
import { evenlySpaced } from "../../src/text/spacing.js";
import { scratch } from "../support/cli.js";

const load = async (content) =>
  (await loadExperiment(join(scratch({ "e.yaml": `sizes: 100\nsampler: 2\n${content}` }), "e.yaml"))).experiment;

it("a range of mu is the list that a person would type", async () => {
  const claim = "\nestimates: {statistic: Z(1), where: {mu: 1.3}}";
  expect(await load(`mu: {from: 1.1, to: 2.9, points: 10}${claim}`)).toEqual(
    await load(`mu: [1.1, 1.3, 1.5, 1.7, 1.9, 2.1, 2.3, 2.5, 2.7, 2.9]${claim}`),
  );
});

it("every range in hundredths gives hundredths", () => {
  for (let from = 0; from < 300; from += 7)
    for (let step = 1; from + step <= 300; step++) {
      const values = Array.from({ length: 1 + Math.floor((300 - from) / step) }, (_, i) => (from + i * step) / 100);
      expect(evenlySpaced(values[0], values.at(-1), values.length)).toEqual(values);
    }
});

it("rounds only what has no short decimal", () => {
  expect(evenlySpaced(1, 2, 4)).toEqual([1, 1.333333, 1.666667, 2]);
  expect(evenlySpaced(1, 2, 129)[1]).toBe(1.0078125);
  expect(evenlySpaced(2, 2, 1)).toEqual([2]);
});

it("bounds on mu include their ends, and match only numbers", async () => {
  const experiment = await load("mu: [natural, 1.2, 1.5, 2, 2.5]\nexclude: {mu: {from: 1.5, to: 2.4}}");
  expect(listCells(experiment).map(({ mu }) => mu)).toEqual(["natural", 1.2, 2.5]);
});

it("the JSON schema knows both", () => {
  const definition = { sizes: 10, mu: { from: 1, to: 2, points: 3 }, exclude: [{ mu: { to: 1 } }] };
  expect(new Ajv({ strict: false }).validate(experimentJsonSchema(), definition)).toBe(true);
});

it.each([
  ["mu: {from: 2, to: 1, points: 3}", /:3: mu: a range must rise/],
  ["mu: {from: 1, to: 2, points: 1}", /at least 2 points/],
  ["mu: {from: 1, to: 2}", /^[^\n]*mu.points: this key is required$/],
  ["mu: {from: 1, to: 4, points: 3}", /mu.to: expected a number from 0 to 3/],
  ["mu: {from: 1, to: 1.000001, points: 4}", /too close/],
  ["mu: 1.1..2.9", /write a range as/],
  ["mu: 1.2,1.4", /as in \[1.2, 1.4\]/],
])("%s is refused", async (content, message) => {
  await expect(load(content)).rejects.toThrow(message);
});
