// What a worker holds of a program while it runs.

import type { PlanarGraph } from "../../graph/planar-graph.js";
import type { Usage } from "../../processes/usage.js";
import { type GraphKey, streamsOf } from "../collector.js";

/** A graph to measure. */
export interface Subject {
  readonly graph: PlanarGraph;
  readonly key: GraphKey;
  /** The caller's name for it. That comes back with a fault that shows only after its answer. */
  readonly place: string;
}

export type OnLateFault = (place: string, cause: string) => void;

/** What a program has said of a graph, not yet checked. */
export interface Answer {
  /** A number or a tally for each name. It is absent after a timeout. */
  readonly found?: Readonly<Record<string, unknown>>;
  /** Only a command is timed. */
  readonly usage?: Usage;
}

export interface Session {
  /** Starts what has to run beforehand. That has so many seconds, and is on no graph's clock. */
  ready(seconds: number): Promise<unknown>;
  /** Hears of the graphs that will be asked for next, in this order. */
  sendAhead?(subjects: readonly Subject[]): void;
  /** Throws `OutOfTime` after so many seconds, and any other error for a fault of the program. */
  ask(subject: Subject, seconds: number): Promise<Answer>;
  close(): Promise<unknown>;
}

/** A program may take this much longer to start than it has for a graph. */
export const SECONDS_TO_START = 60;

/** A file has changed under a run, whose rows would then come from two versions of it. */
export class EditedError extends Error {
  constructor(collector: string, what: string = "the code") {
    super(`${what} of the collector "${collector}" was changed during the run`);
  }
}

/** The seed of a collector for one graph. It is below 2³¹ − 1, which every language takes. */
export function seedOf(collector: string, { key }: Subject): number {
  return streamsOf(collector, key)().below(2 ** 31 - 1);
}

/** The graph without the names of its vertices, so that a program sees every graph numbered in the same way. */
export function numbered({ n, m, offsets, targets, twins, planar }: PlanarGraph): PlanarGraph {
  return { n, m, offsets, targets, twins, planar };
}
