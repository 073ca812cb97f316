import { expect, it } from "vitest";
import { FALSE_ALARM, goodnessOfFit, tallyOf } from "../support/chi-square.js";
import { planarlab, scratch, succeed } from "../support/cli.js";

const nauty = async (program, words, input) => (await succeed(`nauty-${program}`, ["-q", ...words], { input })).stdout;
const lines = (text) => text.trimEnd().split("\n");

/** Each unlabelled planar graph on n vertices, in canonical form, with the weight 1/|Aut| of its labellings. */
async function isomorphismClasses(n) {
  const all = await nauty("labelg", [], await nauty("planarg", [], await nauty("geng", [`${n}`])));
  const weights = new Map();
  for (const [, order] of (await nauty("countg", ["--a"], all)).matchAll(/groupsize=(\d+)/g)) {
    for (const graph of lines(await nauty("pickg", [`-a${order}`], all))) weights.set(graph, 1 / order);
  }
  return weights;
}

it.each([
  ["leap", 8, 6966, 1_000_000],
  ["boltzmann", 7, 822, 100_000],
])(
  `%s draws each graph on %i vertices in inverse proportion to its symmetries (false-alarm rate ${FALSE_ALARM})`,
  async (method, n, classes, count) => {
    const weights = await isomorphismClasses(n);
    const { bytes } = await planarlab(
      scratch(),
      `sample -n ${n} --method ${method} --count ${count} --format graph6 --seed isomorphism`,
    );
    const drawn = lines(await nauty("labelg", [], bytes));
    const tally = tallyOf(count, (i) => drawn[i]);
    expect(weights.size).toBe(classes);
    expect(goodnessOfFit(tally, weights)).toBeGreaterThan(FALSE_ALARM);
    // Had each further edge been a few percent likelier, the test would have seen it.
    const edges = (graph) =>
      [...graph.slice(1)]
        .map((byte) => (byte.charCodeAt(0) - 63).toString(2))
        .join("")
        .replaceAll("0", "").length;
    const tilt = method === "leap" ? 1.02 : 1.05;
    expect(
      goodnessOfFit(tally, new Map([...weights].map(([graph, weight]) => [graph, weight * tilt ** edges(graph)]))),
    ).toBeLessThan(FALSE_ALARM);
  },
);
