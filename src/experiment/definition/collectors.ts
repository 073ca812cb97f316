// Which collectors may be chosen, by an experiment or by name.

import { BUILT_IN_COLLECTORS, isOwnCollector, RESERVED_COLLECTORS } from "../../collectors/built-in.js";
import { type Collector, talliesOf } from "../../collectors/collector.js";
import { RESERVED_CALLS, wholeTally } from "../../statistic/statistic.js";
import { findChoice, fold } from "../../text/choices.js";
import { InputError } from "../../text/error.js";
import { KEY_COLUMNS, valueColumns } from "./columns.js";
import { isBlock, readBlock } from "./fields.js";
import { readCollector } from "./own-collector.js";
import { type Problem, refuseProblems } from "./problems.js";
import { EXPERIMENT_SHAPE } from "./schema.js";
import { isModule, readSource } from "./source.js";

/** Names are read in any letter case, so a user's own must differ by more than that. */
export function checkOwnCollectors(collectors: readonly Collector[], problems: Problem[]): void {
  const ours = [...RESERVED_COLLECTORS, ...collectors.filter((collector) => !isOwnCollector(collector))];
  const names = new Set(ours.map(({ name }) => fold(name)));
  const columns = new Set([...KEY_COLUMNS, ...valueColumns(ours)].map(fold));
  const tallies = new Set([...RESERVED_CALLS, ...ours.flatMap(talliesOf)].map(fold));
  for (const [index, collector] of collectors.entries()) {
    if (!isOwnCollector(collector)) continue;
    const claim = (taken: Set<string>, kind: string, word: string): void => {
      if (taken.has(fold(word)))
        problems.push({ path: ["collectors", index], message: `the ${kind} name "${word}" is taken` });
      taken.add(fold(word));
    };
    claim(names, "collector", collector.name);
    for (const column of collector.columns) claim(columns, "column", column);
    for (const tally of talliesOf(collector)) claim(tallies, "tally", tally);
  }
}

/** The user's own collectors in a module, whose default export is one, a list of them, or an experiment. */
export async function loadOwnCollectors(file: string): Promise<Collector[]> {
  const source = await readSource(file);
  const isExperiment = isBlock(source.value) && !("collect" in source.value);
  const given = isExperiment ? source.value : { collectors: source.value };
  const { values, problems } = readBlock(EXPERIMENT_SHAPE, given);
  refuseProblems(
    source,
    problems.filter(({ path }) => path[0] === "collectors"),
  );
  const own = values.collectors?.filter(isOwnCollector) ?? [];
  if (own.length === 0) throw new InputError(`${file} has no collector of its own`);
  return own;
}

export interface ChosenCollectors {
  readonly collectors: readonly Collector[];
  /** The module from which a worker can load those that are the user's own. */
  readonly file: string | undefined;
}

/** The collector of ours that has this column, or this tally written as in D(k). */
function builtInWith(choice: unknown): Collector | undefined {
  const tally = typeof choice === "string" ? wholeTally(choice) : undefined;
  return BUILT_IN_COLLECTORS.find((ours) => findChoice(choice, ours.columns) ?? findChoice(tally, talliesOf(ours)));
}

/** Each choice is a collector; the name, a column or a tally of one of ours; or a module that has some. */
export async function chooseCollectors(choices: readonly (string | Collector)[]): Promise<ChosenCollectors> {
  const modules = choices.filter((choice) => typeof choice === "string" && isModule(choice)) as string[];
  const lists = await Promise.all(
    choices.map((choice) =>
      modules.includes(choice as string)
        ? loadOwnCollectors(choice as string)
        : [builtInWith(choice) ?? readCollector(choice)],
    ),
  );
  const collectors = [...new Set(lists.flat())];
  const problems: Problem[] = [];
  checkOwnCollectors(collectors, problems);
  refuseProblems({ value: undefined, problems: [], lineOf: () => undefined }, problems);
  const areLoadable =
    modules.length === 1 && choices.every((choice) => typeof choice === "string" || !isOwnCollector(choice));
  return { collectors, file: areLoadable ? modules[0] : undefined };
}
