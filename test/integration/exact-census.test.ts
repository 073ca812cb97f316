// Every count and mean against a census of the graphs: nauty's, and for the rooted quadrangulations one by brute force.

import { expect, it } from "vitest";
import { exactMeans } from "../../src/index.js";
import { decode, isomorphismClasses } from "../support/census.js";
import { CUBIC_CLASSES, factorial } from "../support/cubic.js";
import { differences, meansAt, measure, mixture, range, sizesByEdges } from "../support/exact.js";
import { rootedMapsOf } from "../support/face-gluing.js";
import { CONNECTIVITY, fromRotations, isConnected } from "../support/graphs.js";
import { belongs, SMALL_BLOCK_CLASSES } from "../support/small-block-classes.js";

const partOf = (rows, count) => ({ rows, count, means: measure(fromRotations(rows), rows.length - 1) });

/** The unlabelled planar graphs that geng gives, each with its number of labellings. */
async function census(n, ...words) {
  const labellings = (weight) => BigInt(factorial(n)) / BigInt(Math.round(1 / weight));
  return [...(await isomorphismClasses(n, ...words))].map(([graph, weight]) =>
    partOf(decode(graph), labellings(weight)),
  );
}

const withConnectivity = (parts, least) => parts.filter(({ rows }) => isConnected(rows, least));

/** The class has just these graphs on n vertices, with free edges and at each number of them. */
function expectClass(name, n, parts) {
  const about = `${name}, n = ${n}`;
  if (parts.length === 0) return expect(() => exactMeans({ class: name, n }), about).toThrow("at least");
  expect(differences(exactMeans({ class: name, n, maxDegree: n - 1 }), mixture(parts)), about).toEqual([]);
  for (const found of meansAt(name, sizesByEdges(name, n), n - 1)) {
    const wanted = mixture(parts.filter(({ means }) => means.edges === found.edges));
    expect(differences(found, wanted), `${about}, m = ${found.edges}`).toEqual([]);
  }
}

it.each(range(1, 8))("the planar classes, trees and the classes with small blocks on %i vertices", async (n) => {
  const all = await census(n);
  for (const [name, least] of Object.entries(CONNECTIVITY))
    expectClass(name, n, n < [1, 1, 2, 4][least] ? [] : withConnectivity(all, least));
  for (const [name, kind, least] of [["tree", "forest", 1], ...SMALL_BLOCK_CLASSES])
    expectClass(
      name,
      n,
      all.filter(({ rows }) => belongs(rows, kind, least)),
    );
});

it("3-connected graphs on 9 vertices", async () => {
  expectClass("triconnected", 9, withConnectivity(await census(9, ["-d3"], "0:21"), 3));
});

// A bridge needs 10 vertices, a vertex with three bridges 16, and a triangle with three bridges 18.
it.each([4, 6, 8, 10, 12, 14, 16, 18])("the cubic classes on %i vertices", async (n) => {
  let parts = await census(n, ["-d3", "-D3"]);
  for (const [least, name] of [...CUBIC_CLASSES, "cubic-3-connected"].entries()) {
    parts = withConnectivity(parts, least);
    expectClass(name, n, parts);
  }
});

it.each(range(3, 10))("triangulations and the 4-connected ones on %i vertices", async (n) => {
  const all = await census(n, [n > 3 ? "-d3" : "-d2"], `${3 * n - 6}`);
  expectClass("triangulation", n, all);
  expectClass("triangulation-4-connected", n, n > 4 ? withConnectivity(all, 4) : []);
});

it.each(range(4, 10))("rooted quadrangulations on %i vertices", (n) => {
  const rotations = (name) => name.split(";").map((row) => row.split(",").map(Number));
  expectClass(
    "quadrangulation",
    n,
    rootedMapsOf("quadrangulation", n).map((name) => partOf(rotations(name), 1)),
  );
});
