import type { Judged } from "../analysis/conjectures/conjectures.js";
import type { Answer } from "../analysis/estimates/requests.js";
import type { Samples } from "../analysis/samples.js";
import type { Shaped } from "../analysis/shapes/shapes.js";
import { claimFigures } from "./evidence/claims.js";
import { estimateFigures, headingOf } from "./evidence/estimates.js";
import { shapeFigures } from "./evidence/shapes.js";
import type { Figure } from "./figures/chart.js";
import { standardFigures } from "./figures/standard.js";
import { outlineReport } from "./outline.js";
import type { Part } from "./part.js";
import type { Renderer } from "./renderer.js";
import { requestedFigures } from "./requested.js";

/** The answers to each request and each conjecture of an experiment. */
export interface Answers {
  readonly estimated: readonly (readonly Answer[])[];
  readonly shaped: readonly (readonly Shaped[])[];
  readonly judged: readonly Judged[];
}

/** What a figure draws, in all its views. */
function dataOf({ views }: Figure): string {
  return JSON.stringify(views.map(({ chart }) => chart.rows));
}

/** The report of an experiment, as parts. Its figures go to the renderer as they are made. */
export function experimentReport(samples: Samples, { estimated, shaped, judged }: Answers, render: Renderer): Part[] {
  const started = (figures: Figure[]): Figure[] => {
    for (const { shown } of figures) render(shown.chart);
    return figures;
  };
  const conjectures = judged.map((result, index) => ({
    result,
    figures: started(claimFigures(result, index, samples)),
  }));
  const estimates = estimated.map((some, index) => ({
    result: some.map(({ result }) => result),
    figures: started(estimateFigures(some, index, judged, samples.vocabulary)),
  }));
  const shapes = shaped.map((some, index) => {
    const heading = headingOf(`${samples.manifest.experiment.shapes?.[index].statistic}: shape`, some[0].result);
    return {
      result: some.map(({ result }) => result),
      figures: started(shapeFigures(`shape-${index + 1}`, some, heading)),
    };
  });
  const requested = requestedFigures(samples, judged).map(started);
  const { ofGraphs, ofSampler } = standardFigures(samples);
  const drawn = new Set(requested.flat().map(dataOf));
  return outlineReport(samples, {
    conjectures,
    estimates,
    shapes,
    requested,
    ofGraphs: started(ofGraphs).map((figure) => ({
      ...figure,
      isLeftOff: drawn.size > 0 && drawn.has(dataOf(figure)),
    })),
    ofSampler: started(ofSampler),
  });
}
