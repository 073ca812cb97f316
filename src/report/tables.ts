// The tables of verdicts and shapes, for the pages and for a paper.

import type { ConjectureResult, Judged, TestResult } from "../analysis/conjectures/conjectures.js";
import type { ShapeResult } from "../analysis/shapes/shapes.js";
import {
  confidenceOf,
  describeAtSize,
  describeParameters,
  figuresOf,
  notesOf,
  tally,
  testFigures,
} from "../analysis/wording.js";
import type { Footnotes } from "../text/footnotes.js";
import { rounded } from "../text/rounded.js";
import { adviceOf } from "./answers.js";
import type { Table } from "./part.js";

/** Longer tables are cut on a page; the CSV and JSON files have everything. */
export const MOST_ROWS = 400;

const FIGURE_COLUMNS = ["estimate", "interval", "claimed", "p"];

function testFields(test: TestResult): string[] {
  const { estimate, interval, claimed, p } = testFigures(test);
  return [test.estimate === null ? estimate : `${test.quantity} ${estimate}`, interval, claimed, p];
}

export function verdictTable(results: readonly ConjectureResult[]): Table {
  const rows = results.map((result) => {
    const deciding = result.tests.length > 1 ? ` (${tally(result)}; shown: ${result.statistic}, ${result.cells})` : "";
    return [
      result.name,
      result.verdict,
      [result.claim + deciding, ...describeParameters(result)].join(". "),
      ...testFields(result),
    ];
  });
  return { kind: "table", header: ["conjecture", "verdict", "claim", ...FIGURE_COLUMNS], rows };
}

/** A row for each of the first tests. What the answer of a conjecture says is not cited again. */
export function testTable(judged: readonly Judged[], footnotes: Footnotes): Table {
  const tests = judged.flatMap((one) => {
    const { name, tests: all } = one.result;
    const advice = adviceOf(one);
    return all.map((test, i) => ({
      name,
      test,
      said: i === one.deciding ? advice : one.evidence[i].remedies.filter((remedy) => advice.includes(remedy)),
    }));
  });
  const rows = tests.slice(0, MOST_ROWS + 1).map(({ name, test, said }) => {
    const numbers = footnotes.cite(notesOf(test).filter((note) => !said.includes(note))).join(", ");
    return [
      name,
      `${test.statistic}; ${test.cells}`,
      test.verdict,
      ...testFields(test),
      [...describeParameters(test), numbers].join(" "),
    ];
  });
  return { kind: "table", header: ["conjecture", "statistic and cells", "verdict", ...FIGURE_COLUMNS, "notes"], rows };
}

/** A row for the limit of each measure. */
export function shapeTable(results: readonly ShapeResult[], footnotes: Footnotes): Table {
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
        footnotes.cite(notesOf(measure)).join(", "),
      ];
    }),
  );
  return {
    kind: "table",
    header: ["statistic", "cells", "of", "limit", "interval", "the law has", "notes"],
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
