// %% [markdown]
// # Exact, sampled and limiting degree shares
//
// Z(k) is the share of the vertices that have degree k. Its mean is known exactly at each size and in the limit, and
// samples must agree with the first. Run this with `npx tsx notebooks/exact-degrees.ts`, or cell by cell.

// %%
import { mkdirSync, writeFileSync } from "node:fs";
import { exactMeans, limits, loadResults, renderSvg, runExperiment } from "planarlab";

const folder = "results/notebooks/exact-degrees";
const degrees = [1, 2, 3, 4, 5, 6];
const sizes = [10, 20, 50, 100, 200];
mkdirSync(folder, { recursive: true });

// %% [markdown]
// The limits and the exact means need no samples.

// %%
const maxDegree = Math.max(...degrees);
const law = limits({ class: "connected", maxDegree }).degrees;
const exactShares = (n: number): { n: number; k: number; exact: number; limit: number }[] => {
  const { means } = exactMeans({ class: "connected", n, maxDegree });
  return degrees.map((k) => ({ n, k, exact: means[`N(${k})`] / n, limit: law[k] }));
};
const curve = [10, 12, 14, 17, 20, 25, 30, 40, 50, 70, 100, 140, 200].flatMap(exactShares);

// %% [markdown]
// The summary of an experiment has the sampled means, with their 95% intervals.

// %%
const experiment = { class: "connected", sizes, samples: 4000, seed: "v2-side-by-side" } as const;
const { directory } = await runExperiment(experiment, { out: `${folder}/run` });
const { summary } = await loadResults(directory);
const columns = ["n", "statistic", "mean", "ci_low", "ci_high"];
const sampled = summary.loc({ columns }).values as [number, string, number, number, number][];
const rows = curve.flatMap((known) =>
  sampled
    .filter(([n, statistic]) => n === known.n && statistic === `Z(${known.k})`)
    .map(([, , mean, low, high]) => ({ ...known, mean, low, high })),
);

// %% [markdown]
// On average 19 intervals in 20 hold the exact mean. The shares at one size come from the same graphs, so they tend to
// miss together. The intervals need not hold the limit: the last column shows that the gap to it falls like 1/n.

// %%
console.log(" k    n     exact   sampled ± 95%        limit  n·(exact − limit)");
for (const { k, n, exact, mean, high, limit } of rows.toSorted((a, b) => a.k - b.k)) {
  const shares = `${exact.toFixed(6)}  ${mean.toFixed(5)} ± ${(high - mean).toFixed(5)}  ${limit.toFixed(6)}`;
  console.log(` ${k}  ${String(n).padStart(3)}  ${shares}  ${(n * (exact - limit)).toFixed(4).padStart(7)}`);
}
const holding = (field: "exact" | "limit"): number =>
  rows.filter((row) => row.low <= row[field] && row[field] <= row.high).length;
console.log(`Of ${rows.length} intervals, ${holding("exact")} hold the exact mean and ${holding("limit")} the limit.`);

// %%
const x = { field: "n", type: "quantitative", scale: { type: "log", padding: 10, nice: false } } as const;
const y = { type: "quantitative", title: null, scale: { zero: false, padding: 10 } } as const;
const colours = { domain: ["exact", "sampled", "limit"], range: ["#0072b2", "#000000", "#d55e00"] };
const color = (datum: string): { datum: string; scale: typeof colours } => ({ datum, scale: colours });
const figure = await renderSvg({
  title: "Mean of Z(k) in connected planar graphs",
  data: { values: curve.map((known) => rows.find(({ n, k }) => n === known.n && k === known.k) ?? known) },
  facet: { field: "k", header: { title: null, labelExpr: "'Z(' + datum.value + ')'" } },
  columns: 3,
  resolve: { scale: { y: "independent" } },
  spec: {
    width: 220,
    height: 160,
    encoding: { x },
    layer: [
      { mark: { type: "line", strokeDash: [5, 3] }, encoding: { y: { ...y, field: "limit" }, color: color("limit") } },
      { mark: "line", encoding: { y: { ...y, field: "exact" }, color: color("exact") } },
      { mark: "rule", encoding: { y: { ...y, field: "low" }, y2: { field: "high" }, color: color("sampled") } },
      { mark: "circle", encoding: { y: { ...y, field: "mean" }, color: color("sampled") } },
    ],
  },
});
writeFileSync(`${folder}/shares.svg`, figure);
