// Reads the lists of estimates, shapes, conjectures and figures, entry by entry.

import type { Check, Setting } from "../../statistic/check.js";
import { checkConjecture, checkEstimate, checkShape } from "../../statistic/check.js";
import type { Conjecture, EstimateRequest, ShapeRequest } from "../../statistic/conjecture.js";
import type { Experiment, FigureRequest } from "./experiment.js";
import type { Field } from "./fields.js";
import { checkFigure, sourcesOf } from "./figure.js";
import type { Problem } from "./problems.js";
import { collectProblem } from "./problems.js";
import { CONJECTURE, ESTIMATE, FIGURE, SHAPE } from "./schema.js";

/** Reads a list, keeps its sound entries, and files the problems of the others. */
type Reader<T> = (inputs: readonly unknown[], setting: Setting, problems: Problem[]) => T[];

function readEach<T>(
  key: string,
  schema: Field<T>,
  checkOne: (value: T, setting: Setting, check: Check) => void,
): Reader<T> {
  return (inputs, setting, problems) =>
    inputs.flatMap((input, index) => {
      const result = schema.safeParse(input);
      for (const { path, message } of result.error?.issues ?? [])
        problems.push({ path: [key, index, ...path], message });
      if (!result.success) return [];
      checkOne(result.data, setting, (inner, run) =>
        collectProblem(problems, inner ? [key, index, inner] : [key, index], run),
      );
      return [result.data];
    });
}

export const readEstimates: Reader<EstimateRequest> = readEach("estimates", ESTIMATE, checkEstimate);
export const readShapes: Reader<ShapeRequest> = readEach("shapes", SHAPE, checkShape);
export const readConjectures: Reader<Conjecture> = readEach("conjectures", CONJECTURE, checkConjecture);
export const readFigures: Reader<FigureRequest> = readEach("figures", FIGURE, checkFigure);

/** The texts of all the statistics and tallies that the questions of an experiment read. */
export function sourcesOfQuestions({
  estimates = [],
  shapes = [],
  conjectures,
  figures,
}: Pick<Experiment, "estimates" | "shapes" | "conjectures" | "figures">): string[] {
  return [
    ...[...estimates, ...conjectures].flatMap(({ statistic, with: other = "n" }) => [statistic, other]),
    ...shapes.map(({ statistic }) => statistic),
    ...figures.flatMap(sourcesOf),
  ];
}
