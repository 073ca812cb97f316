import { parse } from "node:path";
import { BUILT_IN_COLLECTORS } from "../../collectors/built-in.js";
import type { Collector } from "../../collectors/collector.js";
import { checkFormatHolds } from "../../graph/formats/formats.js";
import { refuseHopeless } from "../../sampler/cost.js";
import { makePlan, type Plan } from "../../sampler/plan.js";
import { resolveTarget, type Target } from "../../sampler/target.js";
import { type Cell, describeCell } from "../../statistic/cell.js";
import type { Setting } from "../../statistic/check.js";
import type { Conjecture } from "../../statistic/conjecture.js";
import { isWholeDistribution, parseStatistics, readsDegrees } from "../../statistic/statistic.js";
import { fold } from "../../text/choices.js";
import { InputError } from "../../text/error.js";
import { readConjectures, readFigures } from "./claims.js";
import { KEY_COLUMNS, valueColumns, vocabularyOf } from "./columns.js";
import { type Experiment, type ExperimentDefinition, LIMITS } from "./experiment.js";
import { isBlock, type Parsed, readBlock } from "./fields.js";
import { type CellGrid, listCells } from "./grid.js";
import { collectProblem, type Problem, refuseProblems } from "./problems.js";
import { EXPERIMENT_SHAPE } from "./schema.js";
import { readSource } from "./source.js";

export interface PlannedCell {
  readonly cell: Cell;
  readonly target: Target;
  readonly plan: Plan;
}

/** An experiment that is ready to run. */
export interface LoadedExperiment {
  readonly experiment: Experiment;
  readonly collectors: readonly Collector[];
  readonly cells: readonly PlannedCell[];
  /** The file that it came from, if any. */
  readonly file: string | undefined;
}

type Values = Partial<Parsed<typeof EXPERIMENT_SHAPE>>;

/** Names are read in any letter case, so a user's own must differ by more than that. */
function checkOwnCollectors(collectors: readonly Collector[], problems: Problem[]): void {
  const names = new Set(BUILT_IN_COLLECTORS.map(({ name }) => fold(name)));
  const columns = new Set([...KEY_COLUMNS, ...valueColumns(BUILT_IN_COLLECTORS)].map(fold));
  for (const [index, collector] of collectors.entries()) {
    if (BUILT_IN_COLLECTORS.includes(collector)) continue;
    const claim = (taken: Set<string>, kind: string, word: string): void => {
      if (taken.has(fold(word)))
        problems.push({ path: ["collectors", index], message: `the ${kind} name "${word}" is taken` });
      taken.add(fold(word));
    };
    claim(names, "collector", collector.name);
    for (const column of collector.columns) claim(columns, "column", column);
  }
}

/** The listed collectors, and then any of ours whose columns the statistics read. */
function withNeededCollectors(listed: readonly Collector[], sources: readonly string[]): Collector[] {
  const vocabulary = vocabularyOf([...listed, ...BUILT_IN_COLLECTORS]);
  const statistics = sources.flatMap((source) =>
    parseStatistics(isWholeDistribution(source) ? "Z(1)" : source, vocabulary),
  );
  const present = valueColumns(listed);
  const reads = new Set(
    statistics.flatMap((statistic) => [...statistic.reads]).filter((name) => !present.includes(name)),
  );
  const needed = BUILT_IN_COLLECTORS.filter(({ name, columns }) =>
    name === "degrees" ? statistics.some(readsDegrees) : columns.some((column) => reads.has(column)),
  );
  return [...new Set([...listed, ...needed])];
}

function checkGrid(grid: CellGrid, samples: number = 1): Cell[] {
  const combinations = [grid.class, grid.method, grid.sizes, grid.mu, grid.epsilon].reduce(
    (count, list) => count * list.length,
    1,
  );
  if (combinations > LIMITS.cells)
    throw new InputError(`the settings make ${combinations} cells, and at most ${LIMITS.cells} are allowed`);
  const cells = listCells(grid);
  if (cells.length === 0) throw new InputError("exclude leaves no cell");
  if (cells.length * samples <= LIMITS.totalSamples) return cells;
  throw new InputError(`${cells.length} cells of ${samples} samples exceed the ${LIMITS.totalSamples} allowed in all`);
}

function planCells(cells: readonly Cell[], values: Values, problems: Problem[]): PlannedCell[] {
  // Tuning takes a moment for each cell, which is not worth it for many cells of a faulty file.
  const skipsTuning = (): boolean => problems.length > 0 && cells.length > 20;
  const attempt = <T>(cell: Cell, run: () => T): T | undefined => {
    const path =
      cell.mu === "natural" ? ["sizes", values.sizes?.indexOf(cell.n) ?? 0] : ["mu", values.mu?.indexOf(cell.mu) ?? 0];
    const found: Problem[] = [];
    const result = collectProblem(found, path, run);
    problems.push(...found.map(({ message }) => ({ path, message: `${describeCell(cell)}: ${message}` })));
    return result;
  };
  const targets = cells.map((cell) => attempt(cell, () => resolveTarget(cell)));
  const { saveGraphs } = values;
  const largest = Math.max(...targets.map((target) => target?.maxVertices ?? 0));
  if (saveGraphs) collectProblem(problems, ["saveGraphs"], () => checkFormatHolds(saveGraphs, largest));
  return cells.flatMap((cell, index) => {
    const target = targets[index];
    if (!target || skipsTuning()) return [];
    const plan = makePlan(target);
    if (!values.allowSlow) attempt(cell, () => refuseHopeless(target, plan));
    return [{ cell, target, plan }];
  });
}

/** Reads and checks an experiment. Throws one `InputError` with all its problems. */
export async function loadExperiment(input: string | ExperimentDefinition): Promise<LoadedExperiment> {
  const source = await readSource(input);
  const { values, problems } = readBlock(EXPERIMENT_SHAPE, source.value);
  const { collectors: listed, $schema: _, ...settings } = values;
  if (listed) checkOwnCollectors(listed, problems);
  const hasGrid = values.class && values.method && values.sizes && values.mu && values.epsilon && values.exclude;
  const cells = hasGrid && collectProblem(problems, ["sizes"], () => checkGrid(values as CellGrid, values.samples));
  const setting: Setting = { cells, vocabulary: listed && vocabularyOf([...listed, ...BUILT_IN_COLLECTORS]) };
  const conjectures = readConjectures(values.conjectures ?? [], setting, problems);
  const figures = readFigures(values.figures ?? [], setting, problems);
  const planned = planCells(cells ?? [], values, problems);
  refuseProblems(source, problems);

  const sources = [
    ...conjectures.flatMap(({ statistic, with: other = "n" }) => [statistic, other]),
    ...figures.flatMap(({ x = "n", y }) => [x, y]),
  ];
  const collectors = withNeededCollectors(listed as Collector[], sources);
  const experiment = {
    name: source.file === undefined ? "experiment" : parse(source.file).name,
    ...settings,
    description: values.description ?? "",
    collectors: collectors.map(({ name }) => name),
    conjectures,
    figures,
  } as Experiment;
  return { experiment, collectors, cells: planned, file: source.file };
}

/** Reads conjectures for stored samples: a list of them, or an experiment whose other keys are passed over. */
export async function loadConjectures(input: string | readonly Conjecture[], setting: Setting): Promise<Conjecture[]> {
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
  return conjectures;
}

/** Only the collectors of an experiment file, for the workers. */
export async function loadCollectors(file: string): Promise<Collector[]> {
  return readBlock(EXPERIMENT_SHAPE, (await readSource(file)).value).values.collectors ?? [];
}
