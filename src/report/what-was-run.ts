// What a report says of the run itself.

import { meanWithInterval } from "../analysis/inference/moments.js";
import type { CellSamples, Samples } from "../analysis/samples.js";
import { rejectionCollector } from "../collectors/rejection.js";
import { sourcesOfQuestions } from "../experiment/definition/claims.js";
import { samplesAt } from "../experiment/definition/grid.js";
import { describeShard } from "../experiment/store/compatibility.js";
import type { Manifest } from "../experiment/store/manifest.js";
import { parseShapeSubjects } from "../statistic/shape-subject.js";
import { parseStatistic } from "../statistic/statistic.js";
import { shellWord } from "../text/escape.js";
import { rounded } from "../text/rounded.js";
import { naming, spanOf } from "./figures/panels.js";
import type { Part } from "./part.js";
import { MOST_ROWS } from "./tables.js";

/** The settings in one line. */
export function describeSettings({ experiment, seed, cells }: Manifest): string {
  const some = (values: readonly (string | number)[]): string =>
    values.length > 8 ? `${values.slice(0, 3).join(", ")}, …, ${values.at(-1)}` : values.join(", ");
  const counts = spanOf(
    cells.map(({ n }) => samplesAt(experiment, n)),
    String,
  );
  return [
    some(experiment.class),
    some(experiment.method),
    `n = ${some(experiment.sizes)}`,
    experiment.edges ? `m = ${some(experiment.edges)}` : `μ = ${some(experiment.mu)}`,
    ...(experiment.epsilon.some((epsilon) => epsilon > 0) ? [`ε = ${some(experiment.epsilon)}`] : []),
    `${counts} ${counts === "1" ? "sample" : "samples"}${cells.length > 1 ? ` in each of ${cells.length} cells` : ""}`,
    `seed ${seed}`,
  ].join(" · ");
}

type Mean = (column: string) => ReturnType<typeof meanWithInterval>;

/** A row for each of the first cells. */
function cellTable(
  { cells, vocabulary }: Samples,
  header: readonly string[],
  fields: (mean: Mean, data: CellSamples) => string[],
): Part {
  const { name, common } = naming(cells);
  const rows = cells.slice(0, MOST_ROWS).map((data) => {
    const mean: Mean = (column) => meanWithInterval(data.evaluate(parseStatistic(column, vocabulary)));
    return [name(data.cell) || common, ...fields(mean, data)];
  });
  return {
    kind: "table",
    header: [rows.length < cells.length ? `the first ${rows.length} cells` : "cell", ...header],
    rows,
  };
}

export function sizeTable(samples: Samples): Part {
  return cellTable(samples, ["graphs", "mean vertices", "edges / vertices (95%)"], (mean, { count, cell }) => {
    const ratio = mean("ratio");
    const spread = ratio.sd > 0 ? ` ± ${rounded(ratio.high - ratio.mean, 2)}` : "";
    return [
      String(count),
      rounded(mean("vertices").mean, Math.max(3, String(cell.n).length)),
      rounded(ratio.mean) + spread,
    ];
  });
}

export function costTable(samples: Samples): Part {
  return cellTable(samples, ["mean attempts", "mean seconds"], (mean) => [
    rounded(mean("attempts").mean, 3),
    rounded(mean("seconds").mean, 2),
  ]);
}

/** Whether the experiment asks about the sampler's work, or collects nothing else. */
export function isAboutSampler({ manifest: { experiment }, vocabulary }: Samples): boolean {
  const reads = sourcesOfQuestions(experiment)
    .flatMap((source) => parseShapeSubjects(source, vocabulary))
    .flatMap((subject) => ("reads" in subject ? [...subject.reads] : []));
  return (
    experiment.collectors.join() === rejectionCollector.name ||
    ["attempts", "seconds", ...rejectionCollector.columns].some((column) => reads.includes(column))
  );
}

/** What is amiss in the folder as a whole. */
export function folderWarnings({ manifest, cells, warnings: ofTables }: Samples): string[] {
  const missing = cells.reduce((total, data) => total + data.missing, 0);
  const texts = [
    ...ofTables,
    missing > 0
      ? `${missing} samples are missing; missing.csv says why. The graphs that remain may not be typical.`
      : "",
    manifest.shard ? `This folder holds only ${describeShard(manifest)} of the experiment.` : "",
  ];
  return texts.filter((text) => text !== "");
}

export function reproduction({ file, seed, nodeVersion, experiment, collectors, addedColumns }: Manifest): Part[] {
  const aside =
    addedColumns || collectors.some(({ runs }) => runs)
      ? "apart from times and what comes from other programs"
      : "the seconds aside";
  const made = `It ran on Node ${nodeVersion}.`;
  if (file === undefined) {
    return [
      {
        kind: "text",
        text: `${made} A program defined this experiment. To repeat it, save it as experiment.json (the key "experiment" of manifest.json; collectors of your own must be listed again) and run:`,
      },
      { kind: "command", text: `planarlab run experiment.json --seed ${shellWord(seed)}` },
    ];
  }
  const command = `planarlab run ${shellWord(file.startsWith("-") ? `./${file}` : file)}${seed === experiment.seed ? "" : ` --seed ${shellWord(seed)}`}${experiment.sampler ? ` --sampler ${experiment.sampler}` : ""}`;
  return [
    { kind: "text", text: `${made} This command gives the same graphs and tables on any machine, ${aside}:` },
    { kind: "command", text: command },
  ];
}
