// A statistician's audit: Python repeats an estimate from summary.csv and the formulas of the manual.

import { join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { runExperiment } from "../../src/index.js";
import { ROOT, read, scratch, succeed } from "../support/cli.js";

const out = scratch();
const STATISTICS = ["Z(1)", "Z(3)", "Z(8)", "ratio"];
const design = { seed: 1, sampler: 2, class: "connected", sizes: [20, 50, 100, 400, 1000], samples: 400 };

beforeAll(() => runExperiment({ ...design, estimates: STATISTICS }, { out }));

it.each(STATISTICS)("Python gets the same limit of %s, to nine decimals", async (name) => {
  const script = join(ROOT, "test/support/repeat_estimate.py");
  const repeated = JSON.parse((await succeed("/usr/bin/python3", [script, join(out, "summary.csv"), name])).stdout);
  const stored = JSON.parse(read(out, "estimates.json")).find(({ statistic }) => statistic === name);
  const near = (value) => expect.closeTo(value, 9);
  expect(stored).toMatchObject({
    estimate: near(repeated.estimate),
    interval: repeated.interval.map(near),
    samplingInterval: repeated.samplingInterval.map(near),
  });
  expect(stored.allowances[0]).toMatchObject({ name: "next term", above: near(repeated.nextTerm) });
});
