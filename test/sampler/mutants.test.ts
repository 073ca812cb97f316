// The uniformity tests are worth something only if a biased sampler fails them. These run them on some.

import { describe, expect, it, onTestFinished } from "vitest";
import { createStream } from "../../src/random/stream.js";
import { Builder } from "../../src/sampler/build/builder.js";
import { Envelope } from "../../src/sampler/cores/envelope.js";
import { compileGrammar } from "../../src/sampler/grammar/compile.js";
import { Derivation } from "../../src/sampler/grammar/derivation.js";
import { withoutDoomedTrials } from "../../src/sampler/grammar/doomed.js";
import { weighGrammar } from "../../src/sampler/grammar/rules.js";
import { BoltzmannMethod } from "../../src/sampler/methods/boltzmann.js";
import { LeapMethod } from "../../src/sampler/methods/leap.js";
import { noRejections } from "../../src/sampler/rejections.js";
import { createSampler } from "../../src/sampler/sampler.js";
import { preciseOracle } from "../../src/theory/oracle.js";
import { FALSE_ALARM } from "../support/chi-square.js";
import { allGraphsTest, edgeCountTest } from "../support/uniformity.js";

/** Replaces a method until the test ends. */
function mutate({ prototype }, name, replace) {
  const original = prototype[name];
  prototype[name] = replace(original);
  onTestFinished(() => {
    prototype[name] = original;
  });
}

/** Graphs on 5 vertices, with the weight of one rule multiplied by a factor. */
function reweighted(method, className, rule, factor) {
  const { target, plan } = createSampler({ n: 5, method });
  const source = new (method === "leap" ? LeapMethod : BoltzmannMethod)(target, plan.point);
  const grammar = weighGrammar(
    preciseOracle(
      plan.point,
      source.envelopes?.map((envelope) => envelope.bound(0)),
    ),
    "planar",
    method === "leap" ? 3 : 2,
  );
  grammar[className][rule].weight *= factor;
  source.derivation.grammar = compileGrammar(method === "leap" ? withoutDoomedTrials(grammar, 5, true) : grammar);
  const [builder, random] = [new Builder(), createStream("mutant")];
  return () => builder.build(random, source.draw(random, noRejections()), noRejections());
}

const leapEdges = (n) => edgeCountTest(createSampler({ n, seed: "uniformity" }).sample, "planar", n, 20_000);

describe.each(["boltzmann", "leap"])("%s, rebuilt from its grammar", (method) => {
  it("passes with no weight changed", () => {
    expect(allGraphsTest(reweighted(method, "D+", 1, 1), 1023)).toBeGreaterThan(FALSE_ALARM);
  });

  it.each([
    ["D", 1],
    ["C′", 1],
  ])("fails with one branch of %s off by a tenth", (className, rule) => {
    expect(allGraphsTest(reweighted(method, className, rule, 1.1), 1023)).toBeLessThan(FALSE_ALARM);
  });
});

describe("the leap fails", () => {
  it("without the test (v − 2)/e", () => {
    mutate(
      Derivation,
      "keepsBlock",
      (original) =>
        function (coin, vertices, edges, marks) {
          return marks === 2 || original.call(this, coin, vertices, edges, marks);
        },
    );
    expect(leapEdges(20)).toBeLessThan(FALSE_ALARM);
  });

  it("without the trials that have no hole", () => {
    mutate(LeapMethod, "judgeWithoutHole", () => () => "tooSmall");
    expect(leapEdges(12)).toBeLessThan(FALSE_ALARM);
  });

  it("with every shape of the core accepted", () => {
    mutate(Envelope, "checked", () => (_, weight) => (weight > 0 ? Infinity : 0));
    expect(leapEdges(30)).toBeLessThan(FALSE_ALARM);
  });
});

it("a sampler that always hangs a block by its first vertex fails", () => {
  mutate(
    Builder,
    "hangBlock",
    (original) =>
      function (random, ...rest) {
        let isFirst = true;
        const below = (bound) => {
          const value = isFirst ? 0 : random.below(bound);
          isFirst = false;
          return value;
        };
        original.call(this, { below }, ...rest);
      },
  );
  expect(allGraphsTest(createSampler({ n: 5, seed: "uniformity" }).sample, 1023)).toBeLessThan(FALSE_ALARM);
});
