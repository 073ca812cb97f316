import { onTestFinished } from "vitest";
import { NodeType } from "../../src/sampler/small-blocks/node-law.js";

/** Replaces a method until the test ends. */
export function mutate({ prototype }, name, replace) {
  const original = prototype[name];
  prototype[name] = replace(original);
  onTestFinished(() => {
    prototype[name] = original;
  });
}

/** Gives the nodes of small blocks the wrong law of their slots, until the test ends. */
export function drawSlotsUniformly() {
  mutate(
    NodeType,
    "drawSlots",
    () =>
      function (random) {
        return this.slotPairs[random.below(this.slotPairs.length)];
      },
  );
}
