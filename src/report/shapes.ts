import type { ShapeResult } from "../analysis/shapes/shapes.js";
import { confidenceOf, describeAtSize, figuresOf } from "../analysis/wording.js";
import { rounded } from "../text/rounded.js";
import type { Table } from "./part.js";

/** A row for the limit of each measure. */
export function shapeTable(results: readonly ShapeResult[]): Table {
  const rows = results.flatMap((result) =>
    result.measures.map((measure) => {
      const { estimate, interval } = figuresOf(measure.estimate, measure.interval);
      return [
        result.statistic,
        result.cells,
        measure.quantity,
        estimate,
        interval + (measure.interval ? ` at ${confidenceOf(result)}` : ""),
        measure.ofLaw === null ? "–" : `${rounded(measure.ofLaw, 4)} (${result.law})`,
        [measure.assumption, ...measure.notes].join(" "),
      ];
    }),
  );
  return {
    kind: "table",
    header: ["statistic", "cells", "of", "limit", "interval", "the law has", "assumption"],
    rows,
  };
}

/** A row for each size, with the skewness and the kurtosis there. */
export function shapeSizesTable(results: readonly ShapeResult[]): Table {
  const rows = results.flatMap(({ statistic, cells, measures }) => {
    const [skewness, kurtosis] = ["skewness", "kurtosis"].map(
      (name) => measures.find(({ quantity }) => quantity === name)?.sizes ?? [],
    );
    return skewness.map((size, i) => [
      statistic,
      cells,
      String(size.n),
      String(size.count),
      describeAtSize(size),
      describeAtSize(kurtosis[i]),
    ]);
  });
  return { kind: "table", header: ["statistic", "cells", "n", "graphs", "skewness", "kurtosis"], rows };
}
