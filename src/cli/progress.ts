import { Presets, SingleBar } from "cli-progress";
import type { SamplingOptions } from "../experiment/run/sample-cells.js";
import { roughDuration } from "../sampler/cost.js";
import { tell } from "./output.js";

/** A bar on standard error, and a line every ten seconds where that is not a terminal. */
export function progressBar(): Required<Pick<SamplingOptions, "onProgress" | "onMessage">> & { stop(): void } {
  const format = "{bar} {percentage}% | {done}/{samples} graphs | {duration_formatted}{left}";
  const bar = new SingleBar(
    {
      format,
      stream: process.stderr,
      barsize: 30,
      noTTYOutput: true,
      notTTYSchedule: 10_000,
      linewrap: true,
      emptyOnZero: true,
    },
    Presets.shades_classic,
  );
  let started: number | undefined;
  return {
    onProgress: ({ done, total, share }) => {
      const elapsed = (performance.now() - (started ?? performance.now())) / 1000;
      const left =
        elapsed > 3 && share > 0 && done < total
          ? ` | about ${roughDuration(Math.max(1, (elapsed * (1 - share)) / share))} left`
          : "";
      const payload = { done, samples: total, left };
      if (started === undefined) bar.start(1000, 0, payload);
      started ??= performance.now();
      bar.update(Math.round(1000 * share), payload);
      if (done < total) return;
      bar.stop();
      // A run that adds columns draws twice: the stored graphs, and then the new ones.
      started = undefined;
    },
    onMessage: (message) => tell(bar.isActive && process.stderr.isTTY ? `\n${message}` : message),
    stop: () => bar.stop(),
  };
}
