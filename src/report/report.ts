import type { Judged } from "../analysis/conjectures/conjectures.js";
import type { Answer } from "../analysis/estimates/requests.js";
import type { Samples } from "../analysis/samples.js";
import type { Shaped } from "../analysis/shapes/shapes.js";
import { estimateFigures } from "./estimates.js";
import type { Figure } from "./figures/chart.js";
import { requestedFigures } from "./figures/requested.js";
import { standardFigures } from "./figures/standard.js";
import { illustration } from "./illustration.js";
import { outlineReport } from "./outline.js";
import type { Part } from "./part.js";
import type { Renderer } from "./renderer.js";
import { shapeFigures } from "./shapes.js";
import { claimFigures } from "./verdicts/claims.js";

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
    ofEstimates: estimated.flatMap((some, index) => started(estimateFigures(some, index, samples))),
    ofShapes: shaped.flatMap((some, index) => {
      const title = `${samples.manifest.experiment.shapes?.[index].statistic}: shape`;
      return started(shapeFigures(`shape-${index + 1}`, some, { title }));
    }),
    ofVerdicts: judged.flatMap((one, index) => started(claimFigures(one, index, samples))),
    requested: started(requestedFigures(samples)),
    standard: started(standardFigures(samples)),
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
