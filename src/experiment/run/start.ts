// The start of a run: the first call of each program, on the run's own graphs.

import { collectSample } from "../../collectors/collect-sample.js";
import type { Subject } from "../../collectors/programs/session.js";
import { createLazySampler } from "../../families/create-sampler.js";
import { once } from "../../graph/once.js";
import { callWithin } from "../../processes/time-limit.js";
import { type Cell, describeCell, requestOf, sampleCommand } from "../../statistic/cell.js";
import { samplesAt } from "../definition/grid.js";
import type { LoadedExperiment } from "../definition/load.js";
import { startCollectors, type Trial } from "./first-call.js";
import { type PreparedRun, type PrepareOptions, planRun, prepareRun } from "./prepare.js";
import type { SamplingOptions } from "./sample-cells.js";

const TRIALS_A_CELL = 3;
/** Every class has graphs of this size. */
const SMALL_SIZE = 12;

/** The first samples of a cell. */
function trialsOf(cell: Cell, samples: number, seed: string, timeBudget: number = Infinity): Trial[] {
  return Array.from({ length: Math.min(samples, TRIALS_A_CELL) }, (_, sample) => ({
    subject: once((): Subject => {
      const sampler = createLazySampler({ ...requestOf(cell), seed, allowSlow: true });
      const { labelled, key } = callWithin(timeBudget, () => collectSample(sampler, sample, []));
      const place = `sample ${sample} of (${describeCell(cell)}), whose graph comes from: ${sampleCommand(cell, seed, sample)}`;
      return { graph: labelled(), key, place };
    }),
  }));
}

/** Prepares a run with all its collectors. Every shard tries the same graphs, and so finds the same columns. */
export async function startRun(
  given: LoadedExperiment,
  options: PrepareOptions & SamplingOptions,
): Promise<PreparedRun> {
  const plan = planRun(given, options);
  const { unstarted, experiment } = given;
  if (!unstarted) return prepareRun(given, options, plan);
  const { seed, stored } = plan;
  const { timeBudget } = experiment;
  const cells = plan.cells.map(({ cell }) => cell).sort((a, b) => a.n - b.n);
  const trials = cells.flatMap((cell) => trialsOf(cell, samplesAt(experiment, cell.n), seed, timeBudget));
  const smallCell: Cell = {
    class: cells[0].class,
    method: "leap",
    n: SMALL_SIZE,
    mu: "natural",
    epsilon: 0,
    sampler: 2,
  };
  const [small] = trialsOf(smallCell, 1, seed);
  const setting = { ...options, trials: () => trials, small, timeBudget, stored: stored?.collectors };
  return prepareRun(unstarted.complete(await startCollectors(unstarted.listed, setting)), options, plan);
}
