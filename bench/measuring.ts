// One more sample in a run: drawn, measured, and encoded for the journal.

import { BUILT_IN_COLLECTORS } from "../dist/collectors/built-in.js";
import { Measurer } from "../dist/experiment/run/measure.js";
import { encodeRecord } from "../dist/experiment/store/record.js";
import { describe, describeRatio, row } from "./timing.js";
import { triangulate } from "./yardstick.js";

const N = 1e6;
const GRAPHS = 16;
const CELL = { class: "connected", method: "leap", n: N, mu: "natural", epsilon: 0, sampler: 2 } as const;
const SETTINGS = { seed: "bench", timeBudget: undefined, saveGraphs: false, journalFolder: "" } as const;
const CHOICES = [
  ["edges", "degrees"],
  ["degrees", "components", "blocks", "triangles", "assortativity", "girth"],
  ["distances"],
  ["subgraphs"],
  ["profile", "voronoi"],
];

export async function measuring(): Promise<void> {
  triangulate(N);
  for (const names of CHOICES) {
    const chosen = BUILT_IN_COLLECTORS.filter(({ name }) => names.includes(name));
    const measurer = new Measurer(SETTINGS, chosen);
    const measure = async (sample: number): Promise<number> => {
      const start = performance.now();
      (await measurer.measure({ cell: CELL, samples: [sample] })).records.map(encodeRecord);
      return (performance.now() - start) / 1000;
    };
    await measure(GRAPHS);
    const yardstick: number[] = [];
    const times: number[] = [];
    for (let sample = 0; sample < GRAPHS; sample++) {
      if (sample % 4 === 0) yardstick.push(triangulate(N));
      times.push(await measure(sample));
    }
    const words = names.map((name) => `\`${name}\``).join(", ");
    row(
      `a connected sample of 10⁶ in a run, with ${words}`,
      `${describe(times, "s")}; **${describeRatio(times, yardstick)}**`,
    );
  }
}
