import type { ConjectureResult, TestResult } from "../analysis/conjectures/conjectures.js";
import type { EstimateResult } from "../analysis/estimates/requests.js";
import { meanWithInterval } from "../analysis/inference/moments.js";
import type { Samples } from "../analysis/samples.js";
import type { ShapeResult } from "../analysis/shapes/shapes.js";
import { describeParameters, estimateTable, tally, testFigures } from "../analysis/wording.js";
import { samplesAt } from "../experiment/definition/grid.js";
import { describeShard } from "../experiment/store/compatibility.js";
import { OUTPUTS } from "../experiment/store/folder.js";
import type { Manifest } from "../experiment/store/manifest.js";
import { parseStatistic } from "../statistic/statistic.js";
import { shellWord } from "../text/escape.js";
import { Footnotes } from "../text/footnotes.js";
import { rounded } from "../text/rounded.js";
import type { Figure } from "./figures/chart.js";
import { naming, spanOf } from "./figures/panels.js";
import { methodSentence } from "./method.js";
import { figureSection, type Part, type Table } from "./part.js";
import { shapeSizesTable, shapeTable } from "./shapes.js";

/** Longer tables are cut; the CSV and JSON files have everything. */
const MOST_ROWS = 400;

function settings({ experiment, seed, cells }: Manifest): Part {
  const some = (values: readonly (string | number)[]): string =>
    values.length > 12 ? `${values.slice(0, 11).join(", ")}, …, ${values.at(-1)}` : values.join(", ");
  const row = [
    experiment.class,
    experiment.method,
    experiment.sizes,
    experiment.edges ?? experiment.mu,
    experiment.epsilon,
    [cells.length],
    [
      spanOf(
        cells.map(({ n }) => samplesAt(experiment, n)),
        String,
      ),
    ],
    [seed],
    [...new Set(cells.map(({ sampler = 1 }) => sampler))].sort(),
  ].map(some);
  return {
    kind: "table",
    header: [
      "class",
      "method",
      "n",
      experiment.edges ? "edges" : "μ",
      "ε",
      "cells",
      "samples a cell",
      "seed",
      "sampler",
    ],
    rows: [row],
  };
}

function cellTable({ cells, vocabulary }: Samples): Part {
  const { name, common } = naming(cells);
  const rows = cells.slice(0, MOST_ROWS).map((data) => {
    const [vertices, ratio, attempts, seconds] = ["vertices", "ratio", "attempts", "seconds"].map((column) =>
      meanWithInterval(data.evaluate(parseStatistic(column, vocabulary))),
    );
    const spread = ratio.sd > 0 ? ` ± ${rounded(ratio.high - ratio.mean, 2)}` : "";
    return [
      name(data.cell) || common,
      String(data.count),
      rounded(vertices.mean, Math.max(3, String(data.cell.n).length)),
      rounded(ratio.mean) + spread,
      rounded(attempts.mean, 3),
      rounded(seconds.mean, 2),
    ];
  });
  const folded =
    cells.length > 6
      ? `The means of ${rows.length < cells.length ? `the first ${rows.length}` : "the"} ${cells.length} cells`
      : undefined;
  return {
    kind: "table",
    header: ["cell", "graphs", "mean vertices", "edges / vertices (95%)", "mean attempts", "mean seconds"],
    rows,
    folded,
  };
}

function warnings({ manifest, cells, warnings: ofTables }: Samples): Part[] {
  const missing = cells.reduce((total, data) => total + data.missing, 0);
  const texts = [
    ...ofTables,
    missing > 0
      ? `${missing} samples are missing; missing.csv says why. The graphs that remain may not be typical.`
      : "",
    manifest.shard ? `This folder holds only ${describeShard(manifest)} of the experiment.` : "",
  ];
  return texts.filter((text) => text !== "").map((text) => ({ kind: "warning", text }));
}

const FIGURE_COLUMNS = ["estimate", "interval", "claimed", "p"];

function figuresOf(test: TestResult): string[] {
  const { estimate, interval, claimed, p } = testFigures(test);
  return [test.estimate === null ? estimate : `${test.quantity} ${estimate}`, interval, claimed, p];
}

export function verdictTable(results: readonly ConjectureResult[]): Table {
  const rows = results.map((result) => {
    const deciding = result.tests.length > 1 ? ` (${tally(result)}; shown: ${result.statistic}, ${result.cells})` : "";
    return [
      result.name,
      result.verdict,
      [result.claim + deciding, ...describeParameters(result)].join(". "),
      ...figuresOf(result),
    ];
  });
  return { kind: "table", header: ["conjecture", "verdict", "claim", ...FIGURE_COLUMNS], rows };
}

/** A table, cut if it is long, and then with the name of the file that has all. */
function firstRows(table: Table, file: string): Part[] {
  const rest: Part[] = [{ kind: "text", text: `These are the first ${MOST_ROWS}; ${file} has all.` }];
  return table.rows.length > MOST_ROWS ? [{ ...table, rows: table.rows.slice(0, MOST_ROWS) }, ...rest] : [table];
}

function estimateParts(results: readonly EstimateResult[]): Part[] {
  if (results.length === 0) return [];
  const footnotes = new Footnotes();
  const cautions = footnotes.cite(results.flatMap((result) => result.warnings)).length;
  const { header, rows } = estimateTable(results.slice(0, MOST_ROWS + 1), footnotes);
  const notes = footnotes.lines();
  const warnings = notes.splice(0, cautions);
  return [
    { kind: "heading", text: "Estimates" },
    ...warnings.map((text): Part => ({ kind: "warning", text })),
    ...firstRows({ kind: "table", header, rows }, OUTPUTS.estimates),
    ...notes.map((text): Part => ({ kind: "text", text })),
  ];
}

function shapeParts(results: readonly ShapeResult[]): Part[] {
  if (results.length === 0) return [];
  const folded = results.length > 2 ? "The skewness and the kurtosis at each size, with their intervals" : undefined;
  return [
    { kind: "heading", text: "Shapes" },
    ...firstRows(shapeTable(results), OUTPUTS.shapes),
    ...firstRows({ ...shapeSizesTable(results), folded }, OUTPUTS.shapes),
  ];
}

function verdictParts(results: readonly ConjectureResult[]): Part[] {
  if (results.length === 0) return [];
  const tests = results.flatMap(({ name, tests: all }) =>
    all.map((test) => [
      name,
      `${test.statistic}; ${test.cells}`,
      test.verdict,
      ...figuresOf(test),
      [...describeParameters(test), ...(test.assumption ? [test.assumption] : []), ...test.notes].join(" "),
    ]),
  );
  const levels = [...new Set(results.map(({ alpha }) => alpha))].join(" or ");
  const cautions = results.filter(({ warnings }) => warnings.length > 0);
  return [
    { kind: "heading", text: "Verdicts" },
    verdictTable(results),
    {
      kind: "text",
      text: `Sampling never proves: "consistent" means that sharp data did not refute the claim. Each conjecture is tested at level α = ${levels}; its p-values have Holm's correction, and its intervals hold together with probability 1 − α.`,
    },
    ...cautions.map(({ name, warnings }): Part => ({ kind: "warning", text: `${name}: ${warnings.join(" ")}` })),
    {
      kind: "table",
      header: ["conjecture", "statistic and cells", "verdict", ...FIGURE_COLUMNS, "notes"],
      rows: tests.slice(0, MOST_ROWS),
      folded: tests.length > MOST_ROWS ? `The first ${MOST_ROWS} tests` : "Every test, with its notes",
    },
  ];
}

function reproduction({ file, seed, nodeVersion, experiment, collectors, addedColumns }: Manifest): Part[] {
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

/** What the JSON files of a result folder hold. */
export interface Findings {
  readonly estimates: readonly EstimateResult[];
  readonly shapes: readonly ShapeResult[];
  readonly conjectures: readonly ConjectureResult[];
}

export interface Figures {
  readonly ofEstimates: readonly Figure[];
  readonly ofShapes: readonly Figure[];
  readonly ofVerdicts: readonly Figure[];
  readonly requested: readonly Figure[];
  readonly standard: readonly Figure[];
}

/** The report: the estimates, the shapes, the verdicts and the user's own figures first, and at the end what was run and how to run it again. */
export function outlineReport(
  samples: Samples,
  { estimates, shapes, conjectures }: Findings,
  figures: Figures,
  picture: Part,
): Part[] {
  const { name, description, collectors } = samples.manifest.experiment;
  return [
    { kind: "title", text: name },
    ...description.split(/\n\s*\n/).flatMap((text): Part[] => (text.trim() === "" ? [] : [{ kind: "text", text }])),
    ...warnings(samples),
    settings(samples.manifest),
    { kind: "contents" },
    ...estimateParts(estimates),
    ...figures.ofEstimates.map((figure): Part => ({ kind: "figure", figure })),
    ...shapeParts(shapes),
    ...figures.ofShapes.map((figure): Part => ({ kind: "figure", figure })),
    ...verdictParts(conjectures),
    ...figures.ofVerdicts.map((figure): Part => ({ kind: "figure", figure })),
    ...figureSection("Your figures", figures.requested),
    ...figureSection("Standard figures", figures.standard),
    { kind: "heading", text: "What was run" },
    { kind: "text", text: `Collectors: ${collectors.join(", ") || "none"}.` },
    cellTable(samples),
    picture,
    { kind: "heading", text: "Method" },
    { kind: "text", text: methodSentence(samples.manifest) },
    ...reproduction(samples.manifest),
  ];
}
