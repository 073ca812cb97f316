// The library's exact answers for many sizes at once, and the same quantities as the collectors find them in one graph.

import { blocksCollector } from "../../src/collectors/blocks.js";
import { componentsCollector } from "../../src/collectors/components.js";
import { subgraphsCollector } from "../../src/collectors/subgraphs.js";
import { trianglesCollector } from "../../src/collectors/triangles.js";
import { countsJob, exactMeansJob } from "../../src/families/exact.js";
import { runJob } from "../../src/families/exact-job.js";
import { recordOf } from "../../src/families/records.js";
import { degreeCounts } from "../../src/index.js";

export const range = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => first + i);

export const countsAt = (name, sizes) => runJob(countsJob(name, sizes));
export const meansAt = (name, sizes, maxDegree) => runJob(exactMeansJob(name, sizes, maxDegree));

/** Every size that the graphs of a class have on n vertices. */
export const sizesByEdges = (name, n) => range(...recordOf(name).edgeRange(n)).map((edges) => ({ n, edges }));

/** The values of one graph, under the names of `exactMeans().means`. */
export function measure(graph, maxDegree) {
  const { components } = componentsCollector.collect(graph);
  const { blocks, cut_vertices } = blocksCollector.collect(graph);
  const { triangles } = trianglesCollector.collect(graph);
  const { k4s } = subgraphsCollector.collect(graph);
  const connected = Number(components === 1);
  const values = { edges: graph.m, components, connected, blocks, cut_vertices, triangles, k4s };
  const degrees = degreeCounts(graph);
  for (let k = 0; k <= maxDegree; k++) values[`N(${k})`] = degrees[k] ?? 0;
  return values;
}

/** The count, means and variance of a union of sets of graphs, each given by its `count` and `means`, with equal edges. */
export function mixture(parts) {
  const count = parts.reduce((sum, part) => sum + BigInt(part.count), 0n);
  const mean = (read) => parts.reduce((sum, part) => sum + Number(part.count) * read(part.means), 0) / Number(count);
  const means = Object.fromEntries(Object.keys(parts[0].means).map((key) => [key, mean((values) => values[key])]));
  return { count: `${count}`, means, variances: { edges: mean(({ edges }) => (edges - means.edges) ** 2) } };
}

/** Where two exact answers differ: in the count, or in a mean or the variance by more than rounding. */
export function differences(found, wanted) {
  const [ours, theirs] = [found, wanted].map(({ means, variances }) => ({ ...means, variance: variances.edges }));
  const rounding = (key) => 1e-12 * (theirs[key] + Number(key === "variance"));
  const wrong = Object.keys({ ...ours, ...theirs })
    .filter((key) => !(Math.abs(ours[key] - theirs[key]) <= rounding(key)))
    .map((key) => `${key} is ${ours[key]}, not ${theirs[key]}`);
  return found.count === wanted.count ? wrong : [`the count is ${found.count}, not ${wanted.count}`, ...wrong];
}
