import { meanWithInterval } from "../dist/analysis/inference/moments.js";

export function seconds(run: () => unknown): number {
  const start = performance.now();
  run();
  return (performance.now() - start) / 1000;
}

export function mean(values: readonly number[]): number {
  return meanWithInterval(Float64Array.from(values)).mean;
}

/** Half the width of the 95% interval of the mean, relative to the mean. */
function relativeMargin(values: readonly number[]): number {
  const { mean: centre, high } = meanWithInterval(Float64Array.from(values));
  return high / centre - 1;
}

function plusMinus(value: number, margin: number): string {
  return `${Number(value.toPrecision(3))} ± ${Number((value * margin).toPrecision(2))}`;
}

/** A mean with its 95% interval and the number of runs. */
export function describe(values: readonly number[], unit: string, scale: number = 1): string {
  return `${plusMinus(scale * mean(values), relativeMargin(values))} ${unit} (${values.length} runs)`;
}

export function describeRatio(top: readonly number[], bottom: readonly number[]): string {
  return `${plusMinus(mean(top) / mean(bottom), Math.hypot(relativeMargin(top), relativeMargin(bottom)))} ×`;
}

export function row(request: string, measured: string): void {
  console.log(`| ${request} | ${measured} |`);
}
