import { variancePoints } from "../../analysis/conjectures/concentration.js";
import { usableSizes } from "../../analysis/conjectures/sizes.js";
import type { CellSamples } from "../../analysis/samples.js";
import type { Statistic } from "../../statistic/statistic.js";
import { fittedPower, type Mark } from "./trend.js";

/** The standard deviation at each size with its 95% interval, and the power of n that the concentration test fits. */
export function spreadMarks(group: readonly CellSamples[], statistic: Statistic): Mark[] {
  const usable = usableSizes(group.map((data) => ({ n: data.cell.n, values: data.evaluate(statistic) })));
  const points = variancePoints(usable);
  const marks = points.map(({ n, y, variance }, i): Mark => {
    const [low, high] = [-1.96, 1.96].map((z) => Math.exp((y + z * Math.sqrt(variance)) / 2));
    return { role: "point", x: n, y: Math.sqrt(usable[i].variance), low, high };
  });
  return [...marks, ...fittedPower(points, 2)];
}
