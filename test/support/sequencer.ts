// In a fresh clone Vitest knows no durations and starts the largest files first. A short file that takes long would
// then run last, while the other cores stand idle.

import { BaseSequencer } from "vitest/node";

/** The files that take longest, in the order in which they start. */
const SLOWEST = [
  "sampler/graphs",
  "formats/readers",
  "release",
  "statistical/exact-means",
  "statistical/versions-agree",
  "statistical/compare",
  "statistical/version-2",
  "statistical/known-answers",
  "statistical/calibration-kinds",
  "statistical/uniform-boltzmann",
  "statistical/agreement",
  "statistical/advice",
  "statistical/studies",
  "statistical/uniform-leap",
  "integration/install",
  "integration/children",
  "integration/python",
  "integration/commands",
  "integration/isomorphism",
  "integration/large",
  "integration/tallies",
  "integration/faults",
  "integration/manual",
  "integration/scale",
  "integration/notebooks",
  "integration/own-package",
  "integration/resume",
  "integration/wine",
];

function rank({ moduleId }) {
  const place = SLOWEST.findIndex((name) => moduleId.endsWith(`/test/${name}.test.ts`));
  return place < 0 ? SLOWEST.length : place;
}

export class SlowestFirst extends BaseSequencer {
  async sort(files) {
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}
