import { type Collected, type Collector, CollectorFailure, talliesOf } from "../collectors/collector.js";
import { collectorRunner, DEFAULTS_FOR_GIVEN, obstacleTo, refuseSamplerOnly } from "../collectors/given.js";
import { countName, DEGREE_TALLY, denseCounts, entriesOf } from "../collectors/tally.js";
import { spareInputs } from "../files/inputs.js";
import type { GivenGraph } from "../graph/given.js";
import { InputError } from "../text/error.js";
import { csvText } from "../text/escape.js";
import { normalSeed } from "../text/numbers.js";
import { DataOutput, writingFiles } from "./data-output.js";
import { filesAndCollectors, graphReader, type InputFlags } from "./graph-input.js";
import { showGraphProgress } from "./graph-progress.js";
import { EXIT, tell } from "./output.js";

export interface MeasureFlags extends InputFlags {
  readonly collectors?: readonly string[];
  readonly json?: boolean;
  readonly seed: string;
  readonly out?: string;
}

const FIRST_COLUMNS = ["file", "graph", "vertices", "edges", "planar"];
/** So many kinds of missing values are told. */
const MOST_TOLD = 10;

/** A tally is a block from k to its count, and that of the degrees a list. */
type Field = string | number | Record<number, number> | null;
type Row = Record<string, Field>;

function csvField(field: Field): string | number | null {
  if (field === null || typeof field !== "object") return field;
  return Object.entries(field)
    .map(([k, count]) => `${k}=${count}`)
    .join(" ");
}

/** The keys of a collector in a row of CSV. Its tallies are there only if it has no columns; JSON has all. */
function csvColumns(collector: Collector): readonly string[] {
  return collector.columns.length > 0 ? collector.columns : talliesOf(collector).map((tally) => countName(tally, "k"));
}

/** Makes the rows of graphs, and tells why values are missing. */
class RowMaker {
  private readonly collectors: readonly Collector[];
  private readonly seed: string;
  private readonly told: Set<string> = new Set();
  private measured: number = 0;

  constructor(collectors: readonly Collector[], seed: string) {
    [this.collectors, this.seed] = [collectors, seed];
  }

  row(file: string, index: number, graph: GivenGraph): Row {
    const row: Row = { file, graph: index, vertices: graph.n, edges: graph.m, planar: Number(graph.planar) };
    const run = collectorRunner(graph, this.seed, this.measured++);
    for (const collector of this.collectors) {
      let collected: Collected | undefined;
      const obstacle = obstacleTo(collector, graph);
      try {
        if (obstacle) this.tellOnce(file, index, `the collector "${collector.name}" cannot serve: ${obstacle}`);
        else collected = run(collector);
      } catch (error) {
        if (!(error instanceof CollectorFailure)) throw error;
        this.tellOnce(file, index, error.message);
        process.exitCode = EXIT.failed;
      }
      for (const [i, column] of collector.columns.entries()) row[column] ??= collected?.values[i] ?? null;
      for (const [i, tally] of talliesOf(collector).entries()) {
        const counts = collected?.tallies[i];
        if (tally === DEGREE_TALLY) row.degree_counts = denseCounts(counts ?? []);
        else row[countName(tally, "k")] = counts ? Object.fromEntries(entriesOf(counts)) : null;
      }
    }
    return row;
  }

  private tellOnce(file: string, index: number, cause: string): void {
    if (this.told.has(cause) || this.told.size === MOST_TOLD) return;
    this.told.add(cause);
    tell(`graph ${index} of ${file}: ${cause}. Its columns are empty wherever that is so.`);
  }
}

async function collectorsFor(choices: readonly string[] | undefined): Promise<readonly Collector[]> {
  if (!choices) return DEFAULTS_FOR_GIVEN;
  const { collectors } = await (await import("../experiment/definition/collectors.js")).chooseCollectors(choices);
  refuseSamplerOnly(collectors);
  const taken = collectors.flatMap(({ columns }) => columns).find((name) => ["file", "graph", "planar"].includes(name));
  if (taken) throw new InputError(`the column name "${taken}" is taken`);
  return collectors;
}

export async function measure(words: readonly string[], flags: MeasureFlags): Promise<void> {
  const { files, collectors: choices } = filesAndCollectors(words, flags.collectors);
  const [collectors, read] = await Promise.all([collectorsFor(choices), graphReader(flags)]);
  const columns = [...new Set([...FIRST_COLUMNS, ...collectors.flatMap(csvColumns)])];
  const maker = new RowMaker(collectors, normalSeed(flags.seed));
  spareInputs([...files, ...(choices?.filter((choice) => choice.includes(".")) ?? [])]);
  writingFiles(flags.out, () => {
    const output = new DataOutput(flags.out);
    let before = flags.json ? "[\n" : `${columns.join(",")}\n`;
    for (const file of files) {
      const name = /^([\w./][\w./-]*|-)$/.test(file) ? file : csvText(file);
      let index = 0;
      showGraphProgress(() => `graph ${index - 1} of ${file}`);
      for (const graph of read(file)) {
        const row = maker.row(file, index++, graph);
        if (flags.json) output.write(before + JSON.stringify(row));
        else output.write(`${before}${columns.map((key) => (key === "file" ? name : csvField(row[key]))).join(",")}\n`);
        before = flags.json ? ",\n" : "";
        output.flushIfDue();
      }
    }
    if (flags.json) output.write("\n]\n");
    output.close();
  });
}
