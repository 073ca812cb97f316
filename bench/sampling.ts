import Delaunator from "delaunator";
import { createSampler, type SamplerOptions } from "planarlab";
import { linearRegression } from "simple-statistics";
import { createStream } from "../dist/random/stream.js";
import { describe, describeRatio, mean, row, seconds } from "./timing.js";

/** The seconds for each of `count` graphs. A first graph, not counted, warms the engine up. */
function timeGraphs(
  options: SamplerOptions,
  count: number,
  between: (index: number) => void = () => undefined,
): number[] {
  const { sample } = createSampler({ seed: "bench", allowSlow: true, ...options });
  sample(count);
  return Array.from({ length: count }, (_, index) => {
    between(index);
    return seconds(() => sample(index));
  });
}

/** The two take turns, so that a machine whose speed drifts slows both alike. */
function againstDelaunator(n: number, count: number, allowed: number): number[] {
  const random = createStream("points");
  const triangulate = (): number => {
    const points = new Float64Array(2 * n).map(() => random.uniform());
    return seconds(() => new Delaunator(points));
  };
  const yardstick: number[] = [];
  triangulate();
  const times = timeGraphs({ n }, count, (index) => index % 2 === 0 && yardstick.push(triangulate()));
  const measured = `${describe(times, "s")}; Delaunator ${describe(yardstick, "s")}; **${describeRatio(times, yardstick)}**`;
  row(
    `exactly ${n.toLocaleString("en")} vertices`,
    measured,
    `≤ ${allowed} × Delaunator`,
    mean(times) <= allowed * mean(yardstick),
  );
  return times;
}

export function sizes(): void {
  const small = timeGraphs({ n: 1e4 }, 500);
  row("exactly 10,000 vertices", describe(small, "ms", 1000));
  const times = [small, againstDelaunator(1e5, 200, 2), againstDelaunator(1e6, 40, 1.5), timeGraphs({ n: 1e7 }, 6)];
  row("exactly 10,000,000 vertices", describe(times[3], "s"));
  const { m: exponent } = linearRegression(times.map((values, i) => [4 + i, Math.log10(mean(values))]));
  row("growth from 10⁴ to 10⁷", `exponent ${exponent.toFixed(2)}`, "≤ 1.15", exponent <= 1.15);
}

export function small(): void {
  const { sample } = createSampler({ n: 100, seed: "bench" });
  const rates = Array.from(
    { length: 31 },
    () => 2000 / seconds(() => Array.from({ length: 2000 }, () => sample().m)),
  ).slice(1);
  row("exactly 100 vertices, in runs of 2000", describe(rates, "graphs a second"), "≥ 3000", mean(rates) >= 3000);
}

export function densities(): void {
  const exact = timeGraphs({ n: 1e4, edges: 2e4 }, 60);
  row("n = 10⁴ and exactly 2n edges", describe(exact, "s"), "≤ 3 s", mean(exact) <= 3);
  for (const mu of [1.05, 1.1, 1.2, 1.5, 2, 2.5, 2.9, 2.95, 2.98]) {
    const isPromised = mu >= 1.2 && mu <= 2.9;
    const times = timeGraphs({ n: 1e4, mu, epsilon: 0.01 }, isPromised ? 60 : mu === 1.05 ? 4 : 12);
    row(
      `n = 10⁴, ε = 0.01, μ = ${mu}`,
      describe(times, "s"),
      isPromised ? "≤ 1 s" : "",
      !isPromised || mean(times) <= 1,
    );
  }
}

export function boltzmann(): void {
  const times = timeGraphs({ n: 1e4, epsilon: 0.05, class: "connected", method: "boltzmann" }, 60);
  row("`boltzmann`, connected, 10⁴ ± 5% vertices", describe(times, "s"), "≤ 1.67 s", mean(times) <= 5 / 3);
}
