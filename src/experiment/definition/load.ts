import { parse } from "node:path";
import { otherCollectors } from "../../collectors/built-in.js";
import { type Collector, talliesOf } from "../../collectors/collector.js";
import { refuseUnsettledFaces } from "../../collectors/faces.js";
import { countName, countOfName } from "../../collectors/tally.js";
import { mergeWarning } from "../../graph/formats/formats.js";
import type { SamplerVersion } from "../../sampler/version.js";
import { parseVersion } from "../../sampler/version.js";
import type { Setting } from "../../statistic/check.js";
import type {
  Conjecture,
  ConjectureDefinition,
  EstimateDefinition,
  EstimateRequest,
} from "../../statistic/conjecture.js";
import { parseStatistics, wholeTally } from "../../statistic/statistic.js";
import { fold } from "../../text/choices.js";
import { refuseUnless } from "../../text/error.js";
import { type CheckedCell, cellsOf, checkCells } from "./cells.js";
import { readConjectures, readEstimates, readFigures, readShapes } from "./claims.js";
import { checkOwnCollectors } from "./collectors.js";
import { valueColumns, vocabularyOf } from "./columns.js";
import type { Experiment, ExperimentDefinition } from "./experiment.js";
import { isBlock, readBlock } from "./fields.js";
import { collectProblem, emptyKeyWarnings, type Problem, refuseProblems } from "./problems.js";
import { EXPERIMENT_SHAPE } from "./schema.js";
import { readSource } from "./source.js";

/** An experiment that has been checked. */
export interface LoadedExperiment {
  readonly experiment: Experiment;
  readonly collectors: readonly Collector[];
  readonly cells: readonly CheckedCell[];
  /** The file that it came from, if any. */
  readonly file: string | undefined;
  /** What it may mean otherwise than its author thinks. */
  readonly warnings: readonly string[];
}

/** The listed collectors, and then any of ours whose columns or tallies the statistics read. */
function withNeededCollectors(listed: readonly Collector[], sources: readonly string[]): Collector[] {
  const vocabulary = vocabularyOf([...listed, ...otherCollectors(listed)]);
  const statistics = sources.flatMap((source) => {
    const tally = wholeTally(source);
    return parseStatistics(tally ? countName(tally, 1) : source, vocabulary);
  });
  const present = valueColumns(listed);
  const reads = new Set(
    statistics.flatMap((statistic) => [...statistic.reads]).filter((name) => !present.includes(name)),
  );
  const tallies = new Set(Array.from(reads, (name) => countOfName(name)?.tally));
  const needed = otherCollectors(listed).filter(
    (ours) => ours.columns.some((column) => reads.has(column)) || talliesOf(ours).some((tally) => tallies.has(tally)),
  );
  return [...new Set([...listed, ...needed])];
}

/** Reads and checks an experiment. Throws one `InputError` with all its problems. `sampler` replaces its own. */
export async function loadExperiment(
  input: string | ExperimentDefinition,
  sampler?: SamplerVersion,
): Promise<LoadedExperiment> {
  const source = await readSource(input);
  const { values, problems } = readBlock(EXPERIMENT_SHAPE, source.value);
  if (sampler !== undefined) values.sampler = parseVersion(sampler);
  if (values.edges && values.mu?.some((mu) => mu !== "natural"))
    problems.push({ path: ["edges"], message: "give either mu or edges, not both" });
  if (values.filePerGraph && values.saveGraphs === false)
    problems.push({ path: ["filePerGraph"], message: "it needs saveGraphs, which gives the format" });
  const { collectors: listed, $schema: _, estimates: asked = [], shapes: askedShapes = [], ...settings } = values;
  if (listed) checkOwnCollectors(listed, problems);
  const cells = cellsOf(values, problems);
  const setting: Setting = { cells, vocabulary: listed && vocabularyOf([...listed, ...otherCollectors(listed)]) };
  const estimates = readEstimates(asked, setting, problems);
  const shapes = readShapes(askedShapes, setting, problems);
  const conjectures = readConjectures(values.conjectures ?? [], setting, problems);
  const figures = readFigures(values.figures ?? [], setting, problems);
  const planned = checkCells(cells ?? [], values, problems);
  refuseProblems(source, problems);

  const sources = [
    ...[...estimates, ...conjectures].flatMap(({ statistic, with: other = "n" }) => [statistic, other]),
    ...shapes.map(({ statistic }) => statistic),
    ...figures.flatMap(({ x = "n", y }) => [x, y]),
  ];
  const collectors = withNeededCollectors(listed as Collector[], sources);
  collectProblem(problems, ["collectors"], () =>
    refuseUnsettledFaces(
      collectors,
      planned.map(({ cell }) => cell),
    ),
  );
  refuseProblems(source, problems);
  const experiment = {
    name: source.file === undefined ? "experiment" : parse(source.file).name,
    ...settings,
    description: values.description ?? "",
    collectors: collectors.map(({ name }) => name),
    ...(estimates.length > 0 && { estimates }),
    ...(shapes.length > 0 && { shapes }),
    conjectures,
    figures,
  } as Experiment;
  const merging = experiment.saveGraphs && !experiment.filePerGraph && mergeWarning(experiment.saveGraphs);
  const warnings = emptyKeyWarnings(source);
  if (merging && experiment.samples > 1) warnings.push(`${merging} For a file each, add filePerGraph: true`);
  return { experiment, collectors, cells: planned, file: source.file, warnings };
}

/** Reads conjectures for stored samples: a list of them, or an experiment whose other keys are passed over. */
export async function loadConjectures(
  input: string | readonly ConjectureDefinition[],
  setting: Setting,
  warn?: (message: string) => void,
): Promise<Conjecture[]> {
  const source = await readSource(input);
  const isExperiment = isBlock(source.value) && !Object.keys(source.value).some((key) => fold(key) === "statistic");
  const { values, problems: all } = readBlock(
    EXPERIMENT_SHAPE,
    isExperiment ? source.value : { conjectures: source.value },
  );
  const problems = all.filter(({ path }) => path[0] === "conjectures" || !Object.hasOwn(EXPERIMENT_SHAPE, path[0]));
  if (problems.length === 0 && values.conjectures?.length === 0)
    problems.push({ path: [], message: "there are no conjectures in it" });
  const conjectures = readConjectures(values.conjectures ?? [], setting, problems);
  refuseProblems({ ...source, lineOf: (path) => source.lineOf(isExperiment ? path : path.slice(1)) }, problems);
  for (const warning of emptyKeyWarnings(source)) warn?.(warning);
  return conjectures;
}

/** Checks a list of estimates for stored samples. Throws one `InputError` with all its problems. */
export function loadEstimates(list: readonly EstimateDefinition[], setting: Setting): EstimateRequest[] {
  const problems: Problem[] = [];
  const requests = readEstimates([list].flat(), setting, problems);
  const lines = problems.map(
    ({ path: [, index, key], message }) => `estimate ${Number(index) + 1}${key ? `, ${String(key)}` : ""}: ${message}`,
  );
  refuseUnless(lines.length === 0, lines.join("\n"));
  return requests;
}
