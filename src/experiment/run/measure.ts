import { randomBytes } from "node:crypto";
import { closeSync, fdatasyncSync, openSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createContext, Script } from "node:vm";
import { DEFAULT_COLLECTORS } from "../../collectors/built-in.js";
import { collectSample } from "../../collectors/collect-sample.js";
import { type Collector, CollectorFailure, talliesOf } from "../../collectors/collector.js";
import { createLazySampler, type LazySampler } from "../../families/create-sampler.js";
import { errorCode } from "../../files/error-code.js";
import { graphChunks } from "../../graph/formats/buffers.js";
import type { FormatName } from "../../graph/formats/formats.js";
import type { SampledGraph } from "../../sampler/sampler.js";
import { type Cell, cellKey, requestOf } from "../../statistic/cell.js";
import { valueColumns } from "../definition/columns.js";
import type { SampleRecord } from "../store/record.js";

/** What is the same for every sample of a run. */
export interface RunSettings {
  readonly seed: string;
  readonly timeBudget: number | undefined;
  readonly saveGraphs: false | FormatName;
  /** Where to write the encoded graphs. */
  readonly journalFolder: string;
  /** The key of each tally in a record. Default: its name. */
  readonly tallyKeys?: ReadonlyMap<string, string>;
}

/** Some samples of one cell. */
export interface Batch {
  readonly cell: Cell;
  readonly samples: readonly number[];
}

export interface BatchResult {
  readonly records: SampleRecord[];
  /** The time that they took, without the tuning. */
  readonly seconds: number;
}

/** The numbers of one sample, and the way to its graph. */
interface Measured extends Pick<SampleRecord, "values" | "tallies"> {
  labelled(): SampledGraph;
}

/** The engine's own watchdog, which can stop any loop, a user's too. */
const CALL = new Script("call()");
const CALL_CONTEXT = createContext({});

/** Draws samples and runs the collectors on them. It keeps the sampler of the latest cell only. */
export class Measurer {
  private readonly settings: RunSettings;
  private readonly collectors: readonly Collector[];
  private readonly columns: readonly string[];
  private readonly tallies: readonly string[];
  private readonly graphFile: string = `graphs-${randomBytes(8).toString("hex")}.part`;
  private graphBytes: number = 0;
  private current: { key: string; sampler: LazySampler } | undefined;

  constructor(settings: RunSettings, chosen: readonly Collector[]) {
    this.settings = settings;
    this.collectors = [...new Set([...DEFAULT_COLLECTORS, ...chosen])];
    this.columns = valueColumns(chosen);
    this.tallies = chosen.flatMap(talliesOf);
  }

  measure({ cell, samples }: Batch): BatchResult {
    const { saveGraphs, journalFolder } = this.settings;
    const key = cellKey(cell);
    this.samplerFor(cell, key);
    const start = performance.now();
    const file = saveGraphs ? openSync(join(journalFolder, this.graphFile), "a") : undefined;
    try {
      const records = samples.map((sample) => this.measureOne(cell, key, sample, file));
      if (file !== undefined) fdatasyncSync(file);
      return { records, seconds: (performance.now() - start) / 1000 };
    } finally {
      if (file !== undefined) closeSync(file);
    }
  }

  private samplerFor(cell: Cell, key: string): LazySampler {
    if (this.current?.key !== key)
      this.current = {
        key,
        sampler: createLazySampler({ ...requestOf(cell), seed: this.settings.seed, allowSlow: true }),
      };
    return this.current.sampler;
  }

  private measureOne(cell: Cell, key: string, sample: number, file: number | undefined): SampleRecord {
    const { timeBudget, saveGraphs } = this.settings;
    const sampler = this.samplerFor(cell, key);
    const call = (): Measured => this.collect(sampler, sample);
    let measured: Measured;
    try {
      if (timeBudget === undefined) measured = call();
      else
        measured = CALL.runInContext(Object.assign(CALL_CONTEXT, { call }), {
          timeout: Math.ceil(1000 * timeBudget),
          displayErrors: false,
        });
    } catch (error) {
      if (error instanceof CollectorFailure) return { cell: key, sample, missing: error.message };
      if (errorCode(error) !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
      // A sampler that was stopped midway has its scratch space in an unknown state.
      this.current = undefined;
      return { cell: key, sample, missing: `ran out of its time budget of ${timeBudget} s`, budget: timeBudget };
    }
    const { labelled, ...numbers } = measured;
    const record = { cell: key, sample, ...numbers };
    if (!saveGraphs || file === undefined) return record;
    const start = this.graphBytes;
    for (const chunk of graphChunks(labelled(), saveGraphs, sample)) {
      writeFileSync(file, chunk);
      this.graphBytes += chunk.length;
    }
    return { ...record, graph: [this.graphFile, start, this.graphBytes - start] };
  }

  private collect(sampler: LazySampler, sample: number): Measured {
    const { row, tallies, labelled } = collectSample(sampler, sample, this.collectors);
    const keyed = tallies
      .filter(([tally]) => this.tallies.includes(tally))
      .map(([tally, counts]) => [this.settings.tallyKeys?.get(tally) ?? tally, counts]);
    return {
      values: this.columns.map((column) => row.get(column) as number),
      tallies: keyed.length > 0 ? Object.fromEntries(keyed) : undefined,
      labelled,
    };
  }
}
