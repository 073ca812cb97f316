// Charts are drawn on a thread of their own, which loads Vega and works while this one makes the rest of a report.

import type { TopLevelSpec } from "vega-lite";
import { startThreads } from "../threads/start.js";
import type { Chart } from "./figures/chart.js";
import { chartSpec } from "./figures/spec.js";

export interface Rendering {
  readonly spec: TopLevelSpec;
  readonly svg: Promise<string>;
}

/** Starts to draw a chart, unless it has been asked for before. */
export type Renderer = (chart: Chart) => Rendering;

export async function withRenderer<T>(work: (render: Renderer) => Promise<T>): Promise<T> {
  const thread = startThreads<TopLevelSpec, string>({
    module: "report/render.js",
    name: "renderSvg",
    threads: 1,
    // Specs then wait on that thread, which need not ask this busy one for the next.
    tasksPerThread: 1000,
  });
  const started = new Map<Chart, Rendering>();
  const render: Renderer = (chart) => {
    if (!started.has(chart)) {
      const spec = chartSpec(chart);
      const svg = thread.run(spec);
      // A failure shows where the figure is awaited.
      svg.catch(() => undefined);
      started.set(chart, { spec, svg });
    }
    return started.get(chart) as Rendering;
  };
  try {
    return await work(render);
  } finally {
    await thread.destroy();
  }
}
