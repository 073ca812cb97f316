import { type Cell, describeCell, hasFixedEdges, matches } from "../../statistic/cell.js";
import type { Conjecture } from "../../statistic/conjecture.js";
import { NAMED_LAWS } from "../../statistic/conjecture.js";
import { parseDegreeFormula } from "../../statistic/degree-formula.js";
import { statisticLimit, varianceLimit } from "../../statistic/limit.js";
import { isWholeDistribution, parseStatistics, type Statistic } from "../../statistic/statistic.js";
import { cellLimits } from "../../statistic/typical.js";
import { findChoice } from "../../text/choices.js";
import { minimumDegree } from "../../theory/degree-law.js";
import { type CellSamples, groupBy, type Samples } from "../samples.js";
import { testConcentration } from "./concentration.js";
import { testDegreeLaw } from "./degree-law.js";
import { type Finding, nothingFound, type SizeSample } from "./finding.js";
import { testGrowth } from "./growth.js";
import { testLimit, testVariance } from "./limit.js";
import { testNormal } from "./normal.js";
import { testPoisson } from "./poisson.js";
import { type ConjectureResult, decidingTest, judge } from "./verdict.js";

const DEFAULT_ALPHA = 0.01;

/** Whether the settings of the cell alone decide the statistic. */
function isFixed({ reads }: Statistic, cell: Cell): boolean {
  const fixed = ["n", "mu", "epsilon"];
  if (cell.epsilon === 0 || cell.method === "leap") fixed.push("vertices");
  if (hasFixedEdges(cell)) fixed.push("edges", "ratio");
  if (cell.class !== "planar") fixed.push("components");
  return [...reads].every((name) => fixed.includes(name));
}

function testStatistic(
  conjecture: Conjecture,
  statistic: Statistic,
  group: readonly CellSamples[],
  alpha: number,
): Finding {
  const { limit, variance, growth, law, mean } = conjecture;
  const tolerance = growth?.tolerance ?? conjecture.tolerance;
  const samples: SizeSample[] = group.map((data) => ({
    n: data.cell.n,
    values: data.evaluate(statistic),
    isFixed: isFixed(statistic, data.cell),
  }));
  const broken = samples.find(({ values }) => !values.every(Number.isFinite));
  if (broken)
    return nothingFound("value", null, `The statistic is not a finite number for some graph at n = ${broken.n}.`);

  const resolve = (claim: number | "theory", theory: typeof varianceLimit): number =>
    claim === "theory" ? (theory(statistic, group[0].cell) as number) : claim;
  const bias =
    conjecture.bias ?? (statistic.reads.has("largest_block") || statistic.reads.has("largest_core") ? 1 / 2 : 1);
  if (limit !== undefined) return testLimit(samples, { limit: resolve(limit, statisticLimit), tolerance, bias }, alpha);
  if (variance !== undefined)
    return testVariance(samples, { limit: resolve(variance, varianceLimit), tolerance, bias }, alpha);
  if (growth) return testGrowth(samples, { ...growth, tolerance }, alpha);
  if (law === undefined) return testConcentration(samples, tolerance, alpha);
  const largest = samples[samples.length - 1];
  if (findChoice(law, NAMED_LAWS) !== "poisson") return testNormal(largest, alpha);
  return testPoisson(largest, mean === undefined ? undefined : resolve(mean, statisticLimit), alpha);
}

/** The claimed π(k). A formula holds from the least degree of the class, and is scaled to sum to 1. */
function claimedDegreeLaw(law: string, cell: Cell): readonly number[] {
  if (findChoice(law, ["theory"])) return cellLimits(cell)?.degrees ?? [];
  const formula = parseDegreeFormula(law)([]);
  const weights = Array.from({ length: 10_000 }, (_, k) => (k < minimumDegree(cell.class) ? 0 : formula(k))).map(
    (weight) => (weight > 0 && weight < Infinity ? weight : 0),
  );
  const total = weights.reduce((a, b) => a + b);
  return weights.map((weight) => weight / total || 0);
}

function testDistribution({ law, tolerance }: Conjecture, group: readonly CellSamples[], alpha: number): Finding {
  const { cell } = group[0];
  const samples = group.map((data) => ({
    n: data.cell.n,
    count: data.count,
    share: (k: number): Float64Array => data.share(k),
  }));
  return testDegreeLaw(
    samples,
    { law: claimedDegreeLaw(law as string, cell), hasFixedEdges: hasFixedEdges(cell), tolerance },
    alpha,
  );
}

function describeClaim({ statistic, limit, variance, growth, law, mean, tolerance: outer }: Conjecture): string {
  const tolerance = growth?.tolerance ?? outer;
  const within = tolerance === undefined ? "" : ` ± ${tolerance}`;
  if (limit !== undefined) return `${statistic} → ${limit}${within}`;
  if (variance !== undefined) return `Var(${statistic}) / n → ${variance}${within}`;
  if (growth?.exponent !== undefined) return `${statistic} grows like n^(${growth.exponent}${within})`;
  if (growth) return `${statistic} grows like (${growth.log}${within})·ln n`;
  if (law === undefined) return `${statistic} concentrates`;
  if (isWholeDistribution(statistic)) return `the degrees follow ${law}`;
  return `${statistic} is ${law}${mean === undefined ? "" : ` with mean ${mean}`}`;
}

/** What a reader should know of the cells, whatever the test. */
function cautions(group: readonly CellSamples[], statistic: Statistic | undefined): string[] {
  const missing = group.reduce((total, data) => total + data.missing, 0);
  const { method, epsilon } = group[0].cell;
  const ignoresSize = statistic && !statistic.reads.has("vertices") && !statistic.reads.has("ratio");
  return [
    ...(missing > 0 ? [`${missing} samples are missing, and the rest may not be typical.`] : []),
    ...(method === "boltzmann" && epsilon > 0 && ignoresSize
      ? ["The graphs of a cell differ in size: n is the target, and vertices the size of each."]
      : []),
  ];
}

/** Tests a conjecture on each of its statistics, in each group of cells that differ only in n. */
export function testConjecture(conjecture: Conjecture, samples: Samples): ConjectureResult {
  const { alpha = DEFAULT_ALPHA } = conjecture;
  const groups = groupBy(
    samples.cells.filter(({ cell }) => matches(cell, conjecture.where)),
    "n",
  );
  const isDistribution = conjecture.law !== undefined && isWholeDistribution(conjecture.statistic);
  const statistics = isDistribution ? [undefined] : parseStatistics(conjecture.statistic, samples.vocabulary);
  // The intervals hold all at once, by Bonferroni's bound.
  const level = alpha / (groups.length * statistics.length);
  const findings = groups.flatMap((all) => {
    const group = all.filter(({ count }) => count > 0);
    const { cell } = all[0];
    const cells = describeCell(
      cell,
      cell.epsilon > 0 ? ["class", "method", "mu", "epsilon"] : ["class", "method", "mu"],
    );
    return statistics.map((statistic) => {
      let finding = nothingFound("value", null, "There are no samples.");
      if (group.length > 0)
        finding = statistic
          ? testStatistic(conjecture, statistic, group, level)
          : testDistribution(conjecture, group, level);
      return {
        ...finding,
        statistic: statistic?.label ?? "Z(k)",
        cells,
        notes: [...finding.notes, ...cautions(all, statistic)],
      };
    });
  });
  const unmatched = {
    ...nothingFound("value", null, "No cell matches its where."),
    statistic: conjecture.statistic,
    cells: "no cell",
  };
  const tests = judge(findings.length > 0 ? findings : [unmatched], alpha);
  return {
    name: conjecture.name ?? conjecture.statistic,
    ...decidingTest(tests),
    claim: describeClaim(conjecture),
    alpha,
    tests,
  };
}
