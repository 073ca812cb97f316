import type { Collector } from "../../collectors/collector.js";
import type { GraphClass } from "../../graph/classes.js";
import type { FormatName } from "../../graph/formats/formats.js";
import type { Method } from "../../sampler/target.js";

/** Bounds on an experiment, all far above real use. docs/experiments.md lists them. */
export const LIMITS = {
  fileBytes: 1_000_000,
  nesting: 20,
  cells: 2000,
  samples: 10_000_000,
  totalSamples: 20_000_000,
  listLength: 200,
  nameLength: 200,
  descriptionLength: 10_000,
  expressionLength: 500,
  degreeRange: 100,
} as const;

export type Mu = number | "natural";
type OneOrMany<T> = T | readonly T[];

/** Picks cells. A cell must match every key that is given. */
export interface Where {
  readonly class?: OneOrMany<GraphClass>;
  readonly method?: OneOrMany<Method>;
  readonly mu?: OneOrMany<Mu>;
  readonly epsilon?: OneOrMany<number>;
  readonly n?: OneOrMany<number> | { readonly from?: number; readonly to?: number };
}

/** A claim about a statistic. It has exactly one of `limit`, `variance`, `concentrates`, `law` and `growth`. */
export interface Conjecture {
  /** Default: the statistic. */
  readonly name?: string;
  readonly statistic: string;
  readonly where?: Where;
  /** The mean tends to this. */
  readonly limit?: number | "theory";
  /** The variance over n tends to this. */
  readonly variance?: number | "theory";
  /** The variance falls as n grows. */
  readonly concentrates?: true;
  /** `normal` or `poisson`; for the statistic Z(k), `theory` or a formula in k. */
  readonly law?: string;
  /** The mean of a Poisson law. Default: fitted. */
  readonly mean?: number | "theory";
  /** The mean grows like n^exponent, or like log·ln n. */
  readonly growth?: { readonly exponent?: number; readonly log?: number; readonly tolerance?: number };
  /** How far the truth may be from the claim. */
  readonly tolerance?: number;
  /** γ, where means approach their limit like n^−γ. */
  readonly bias?: number;
  /** The chance of refuting the claim when it is true. Default 0.01. */
  readonly alpha?: number;
}

/** A figure of one's own. */
export interface FigureRequest {
  /** A statistic. */
  readonly y: string;
  /** `n` or `mu` for the means of cells, any other statistic for single graphs, or nothing for a histogram. */
  readonly x?: string;
  readonly log?: "none" | "x" | "y" | "both";
  readonly title?: string;
  readonly caption?: string;
  readonly where?: Where;
}

/** An experiment as users write it. docs/experiments.md explains each key. */
export interface ExperimentDefinition {
  readonly name?: string;
  readonly description?: string;
  readonly seed?: string | number;
  readonly class?: OneOrMany<GraphClass>;
  readonly method?: OneOrMany<Method>;
  readonly sizes: OneOrMany<number> | { readonly from: number; readonly to: number; readonly points: number };
  readonly mu?: OneOrMany<Mu>;
  readonly epsilon?: OneOrMany<number>;
  readonly exclude?: readonly Where[];
  readonly samples?: number;
  readonly collectors?: readonly (string | Collector)[];
  readonly saveGraphs?: boolean | FormatName;
  readonly timeBudget?: number | string;
  readonly allowSlow?: boolean;
  readonly conjectures?: readonly Conjecture[];
  readonly figures?: readonly FigureRequest[];
}

/** An experiment that has been checked, with every default filled in. It is plain data. */
export interface Experiment {
  readonly name: string;
  readonly description: string;
  readonly seed?: string;
  readonly class: readonly GraphClass[];
  readonly method: readonly Method[];
  readonly sizes: readonly number[];
  readonly mu: readonly Mu[];
  readonly epsilon: readonly number[];
  readonly exclude: readonly Where[];
  readonly samples: number;
  /** By name. */
  readonly collectors: readonly string[];
  readonly saveGraphs: false | FormatName;
  /** Seconds for one sample. */
  readonly timeBudget?: number;
  readonly allowSlow: boolean;
  readonly conjectures: readonly Conjecture[];
  readonly figures: readonly FigureRequest[];
}

/** Gives a TypeScript experiment its type. It is checked when it is run. */
export function defineExperiment(definition: ExperimentDefinition): ExperimentDefinition {
  return definition;
}
