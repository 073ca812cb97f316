// The classes with small blocks beyond any census: exact laws at 40 vertices, identities at 300, and limits at 10⁶.

import { describe, expect, it } from "vitest";
import { studentTails } from "../../src/analysis/inference/tail-probabilities.js";
import { isSimple } from "../../src/graph/adjacency.js";
import { blockStructure } from "../../src/graph/blocks.js";
import { faceWalks, isPlane } from "../../src/graph/faces.js";
import { degree, degreeCounts, neighbours } from "../../src/graph/planar-graph.js";
import { BreadthFirst, components } from "../../src/graph/search.js";
import { isSeriesParallel } from "../../src/graph/series-parallel.js";
import { trianglesAt } from "../../src/graph/short-cycles.js";
import { checkConjectures, createSampler, limits, runExperiment } from "../../src/index.js";
import { FALSE_ALARM, goodnessOfFit, tallyOf } from "../support/chi-square.js";
import { scratch } from "../support/cli.js";
import { SMALL_BLOCK_CLASSES } from "../support/small-block-classes.js";
import { smallBlockCounts } from "../support/small-block-counts.js";

const sum = (values) => values.reduce((a, b) => a + b, 0);
const classOf = (name) => SMALL_BLOCK_CLASSES.find(([other]) => other === name);

describe(`exact laws on 40 vertices (false-alarm rate ${FALSE_ALARM} each)`, () => {
  const n = 40;
  const SAMPLES = 18_000;
  const HIGHEST_DEGREE = 6;
  const counted = {};
  const countsOf = (kind) => {
    counted[kind] ??= smallBlockCounts(kind, n);
    return counted[kind];
  };

  /** The samples fit the law, and do not fit it once it is tilted so that its mean moves by a twelfth of its spread. */
  function expectLaw(request, statistic, law) {
    const { sample } = createSampler({ n, seed: "exact laws", ...request });
    const tally = tallyOf(SAMPLES, (i) => statistic(sample(i)));
    const weights = law.map(Number);
    const moment = (power) => sum(weights.map((weight, k) => weight * k ** power)) / sum(weights);
    const tilt = 1 / (12 * Math.sqrt(moment(2) - moment(1) ** 2));
    expect(goodnessOfFit(tally, new Map(weights.entries()))).toBeGreaterThan(FALSE_ALARM);
    const tilted = weights.map((weight, k) => weight * Math.exp(tilt * k));
    expect(goodnessOfFit(tally, new Map(tilted.entries()))).toBeLessThan(FALSE_ALARM);
  }

  it.each(SMALL_BLOCK_CLASSES)("the edges of the class %s", (name, kind, connectivity) => {
    expectLaw({ class: name }, ({ m }) => m, countsOf(kind).edges(connectivity));
  });

  const STATISTICS = {
    components: (graph) => [...components(graph)].length,
    firstComponent: (graph) => new BreadthFirst(graph).search(0).length,
    blocks: (graph) => blockStructure(graph).blocks,
    leaves: (graph) => degreeCounts(graph)[1],
    firstDegree: (graph) => Math.min(degree(graph, 0), HIGHEST_DEGREE + 1),
  };

  it.each(
    [
      ["forest", { 12: "firstComponent", 25: "firstComponent", 37: "firstComponent" }],
      ["cactus", { 41: "leaves", 49: "blocks", 56: "blocks" }],
      ["outerplanar", { 20: "firstComponent", 36: "components", 48: "components", 64: "components" }],
      ["outerplanar-connected", { 42: "leaves", 58: "blocks", 74: "blocks" }],
      ["outerplanar-2-connected", { 45: "firstDegree", 75: "firstDegree" }],
      ["series-parallel", { 24: "components", 40: "firstComponent", 50: "components", 66: "components" }],
      ["series-parallel-connected", { 43: "blocks", 60: "leaves", 73: "blocks" }],
      ["series-parallel-2-connected", { 44: "firstDegree", 60: "firstDegree", 77: "firstDegree" }],
    ].flatMap(([name, byEdges]) => Object.entries(byEdges).map(([m, statistic]) => [name, Number(m), statistic])),
  )("the class %s with %i edges, by %s", (name, edges, statistic) => {
    const law = countsOf(classOf(name)[1])[statistic](edges, HIGHEST_DEGREE);
    expectLaw({ class: name, edges }, STATISTICS[statistic], law);
  });
});

describe(`identities on 300 vertices (false-alarm rate ${FALSE_ALARM} each)`, () => {
  const SAMPLES = 1500;

  /** Each vertex of degree 2, with its neighbours and whether they are adjacent. */
  function bends(graph) {
    const found = [];
    for (let v = 0; v < graph.n; v++) {
      if (degree(graph, v) !== 2) continue;
      const ends = [...neighbours(graph, v)].sort((a, b) => a - b);
      found.push({ v, ends, isEar: neighbours(graph, ends[0]).includes(ends[1]) });
    }
    return found;
  }

  /**
   * A smaller graph gains a leaf at any of its n − 1 vertices, or a vertex on any edge that may be subdivided. In an
   * outerplanar graph those are the edges that are no chords; a leaf brings one more of them.
   */
  function leafSides(graph, kind) {
    let divisible = kind === "outerplanar" ? 0 : graph.m;
    if (kind === "outerplanar")
      blockStructure(graph, ({ length }) => {
        divisible += length === 2 ? 1 : length;
      });
    return [
      degreeCounts(graph)[1] * (divisible - 1),
      bends(graph).filter(({ isEar }) => !isEar).length * (graph.n - 1),
    ];
  }

  /** An edge gains a path of three edges beside it, or becomes two paths of two. Each is counted at both new vertices. */
  function squareSides(graph) {
    const open = bends(graph).filter(({ isEar }) => !isEar);
    const onSquares = open.flatMap(({ v, ends }) =>
      ends.filter(
        (b, side) =>
          degree(graph, b) === 2 &&
          neighbours(graph, b).some((w) => w !== v && neighbours(graph, w).includes(ends[1 - side])),
      ),
    );
    const alike = tallyOf(open.length, (i) => open[i].ends.join());
    return [onSquares.length, 2 * sum([...alike.values()].map((count) => count * (count - 1)))];
  }

  /** With d diagonals, a polygon has on average n·D(n − 1, d − 1)/D(n, d) ears, where D counts the dissections. */
  function earSides(graph) {
    const { n, m } = graph;
    const d = m - n;
    return [
      bends(graph).filter(({ isEar }) => isEar).length,
      (n * d * (d + 1) * (n - 1)) / ((n - 3) * (m - 1) * (m - 2)),
    ];
  }

  it.each([
    ["forest", 0.45, leafSides],
    ["forest", 0.8, leafSides],
    ["cactus", 1.25, leafSides],
    ["outerplanar", 0.9, leafSides],
    ["outerplanar", "natural", leafSides],
    ["outerplanar-connected", 1.3, leafSides],
    ["outerplanar-2-connected", 1.6, earSides],
    ["series-parallel", 1.2, leafSides],
    ["series-parallel", "natural", squareSides],
    ["series-parallel-connected", 1.7, leafSides],
    ["series-parallel-2-connected", 1.5, squareSides],
  ])("the class %s at μ = %s keeps %o", (name, mu, sidesOf) => {
    const { sample } = createSampler({ class: name, n: 300, mu, seed: "identities" });
    const sides = Array.from({ length: SAMPLES }, () => sidesOf(sample(), classOf(name)[1]));
    const pValue = (factor) => {
      const gaps = sides.map(([left, right]) => factor * left - right);
      const mean = sum(gaps) / SAMPLES;
      const variance = sum(gaps.map((gap) => (gap - mean) ** 2)) / (SAMPLES - 1);
      return studentTails(Math.abs(mean) * Math.sqrt(SAMPLES / variance), SAMPLES - 1);
    };
    expect(pValue(1)).toBeGreaterThan(FALSE_ALARM);
    // A law that favoured one side by this much would have been seen. Squares are the rarest.
    expect(pValue(sidesOf === squareSides ? 1.25 : 1.06)).toBeLessThan(FALSE_ALARM);
  });
});

describe("one graph on 10⁶ vertices", () => {
  const n = 1_000_000;
  /** Each count has a variance below n, so this is over five standard deviations: a false-alarm rate under 1e-5 a graph. */
  const TOLERANCE = 0.005;

  /** For each component with an edge, the most vertices and the most edges that one of its faces has. Both are summed. */
  function outerFaces(graph) {
    const { offsets, halfEdges } = faceWalks(graph);
    const componentOf = new Int32Array(n);
    for (const vertices of components(graph)) for (const v of vertices) componentOf[v] = vertices[0];
    const most = { vertices: new Int32Array(n), edges: new Int32Array(n) };
    const lastFace = { vertices: new Int32Array(n).fill(-1), edges: new Int32Array(2 * graph.m).fill(-1) };
    for (const [what, idOf] of [
      ["vertices", (h) => graph.targets[h]],
      ["edges", (h) => Math.min(h, graph.twins[h])],
    ]) {
      for (let face = 0; face + 1 < offsets.length; face++) {
        let count = 0;
        let component = 0;
        for (let i = offsets[face]; i < offsets[face + 1]; i++) {
          if (lastFace[what][idOf(halfEdges[i])] !== face) count++;
          lastFace[what][idOf(halfEdges[i])] = face;
          component = componentOf[graph.targets[halfEdges[i]]];
        }
        most[what][component] = Math.max(most[what][component], count);
      }
    }
    return { vertices: sum(most.vertices), edges: sum(most.edges) };
  }

  function hasTwins({ offsets, targets, twins }) {
    return twins.every((twin, h) => twins[twin] === h && offsets[targets[h]] <= twin && twin < offsets[targets[h] + 1]);
  }

  it.each([
    ...SMALL_BLOCK_CLASSES.map(([name]) => [name, "natural"]),
    ["forest", 0.75],
    ["cactus", 1.45],
    ["outerplanar", 1.1],
    ["series-parallel-2-connected", 1.3],
  ])("of the class %s at μ = %s is an embedded member, and is near the limits", (name, mu) => {
    const [, kind, connectivity] = classOf(name);
    const graph = createSampler({ class: name, n, mu, seed: "limits" }).sample(0);
    const { blocks, cutVertices } = blockStructure(graph);
    const degrees = degreeCounts(graph);
    const parts = [...components(graph)].length;
    expect([graph.n, isSimple(graph), hasTwins(graph), isPlane(graph)]).toEqual([n, true, true, true]);
    if (connectivity > 0) expect(parts).toBe(1);
    if (connectivity > 1) expect(blocks).toBe(1);
    if (kind === "forest") expect(graph.m).toBe(n - parts);
    if (kind === "cactus") expect(outerFaces(graph)).toEqual({ vertices: n, edges: graph.m });
    if (kind === "outerplanar") expect(outerFaces(graph).vertices).toBe(n - degrees[0]);
    if (kind === "series-parallel") expect(isSeriesParallel(graph)).toBe(true);

    const triangles = sum(trianglesAt(graph)) / 3;
    const gapTo = ({ edgeRatio, blockRatio = 0, cutVertexRatio = 0, triangleRatio, degrees: law }) =>
      Math.max(
        ...[
          [graph.m, edgeRatio],
          [blocks, blockRatio],
          [cutVertices, cutVertexRatio],
          [triangles, triangleRatio],
          ...law.map((share, k) => [degrees[k] ?? 0, share]),
        ].map(([count, limit]) => Math.abs(count / n - limit)),
      );
    const theory = limits({ class: name, mu });
    expect(gapTo(theory)).toBeLessThan(TOLERANCE);
    // The shares tell it from a class that is a little sparser, even with the edges left aside.
    const sparser = limits({ class: name, mu: theory.edgeRatio - 0.03 });
    expect(gapTo({ ...sparser, edgeRatio: theory.edgeRatio })).toBeGreaterThan(TOLERANCE);
  });
});

describe("verdicts on real samples (a true claim is refuted with probability at most 0.01)", () => {
  it.each([
    { class: "cactus", sizes: [200, 1000, 5000] },
    { class: "outerplanar", sizes: [500, 2000, 8000] },
    { class: "outerplanar", edges: "2*n - 6", sizes: [300, 1200, 5000] },
  ])("support the degree law and the scale of distances for %j", async (request) => {
    const out = scratch();
    await runExperiment({ ...request, seed: "verdicts", samples: 200, collectors: ["degrees", "distances"] }, { out });
    const { diameterRatio } = limits({ class: request.class, mu: request.edges ? 2 : "natural" });
    const verdicts = await checkConjectures(out, [
      { statistic: "Z(k)", law: "theory" },
      { statistic: "diameter / sqrt(n)", limit: "theory" },
      { statistic: "diameter / sqrt(n)", limit: Math.SQRT2 * diameterRatio },
      { statistic: "diameter", growth: { exponent: 0.25 } },
    ]);
    expect(verdicts.map(({ verdict }) => verdict)).toEqual(["consistent", "consistent", "refuted", "refuted"]);
  });
});
