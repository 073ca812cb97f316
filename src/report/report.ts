import type { Judged } from "../analysis/conjectures/conjectures.js";
import type { Answer } from "../analysis/estimates/requests.js";
import type { Samples } from "../analysis/samples.js";
import type { Shaped } from "../analysis/shapes/shapes.js";
import { claimFigures } from "./evidence/claims.js";
import { estimateFigures, headingOf } from "./evidence/estimates.js";
import { shapeFigures } from "./evidence/shapes.js";
import type { Figure } from "./figures/chart.js";
import { standardFigures } from "./figures/standard.js";
import { illustration } from "./illustration.js";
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

/** The report of an experiment, as parts. Its figures go to the renderer as they are made. */
export function experimentReport(samples: Samples, { estimated, shaped, judged }: Answers, render: Renderer): Part[] {
  const started = (figures: Figure[]): Figure[] => {
    for (const { shown } of figures) render(shown.chart);
    return figures;
  };
  const figures = {
    ofEstimates: estimated.flatMap((some, index) => started(estimateFigures(some, index, judged, samples.vocabulary))),
    ofShapes: shaped.flatMap((some, index) => {
      const title = `${samples.manifest.experiment.shapes?.[index].statistic}: shape`;
      return started(shapeFigures(`shape-${index + 1}`, some, headingOf(title, some[0].result)));
    }),
    ofVerdicts: judged.flatMap((one, index) => started(claimFigures(one, index, samples))),
    requested: started(requestedFigures(samples, judged)),
    standard: started(Object.values(standardFigures(samples)).flat()),
  };
  return outlineReport(
    samples,
    {
      estimates: estimated.flat().map(({ result }) => result),
      shapes: shaped.flat().map(({ result }) => result),
      conjectures: judged.map(({ result }) => result),
    },
    figures,
    illustration(samples.manifest),
  );
}
