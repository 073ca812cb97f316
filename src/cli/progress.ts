import { Presets, SingleBar } from "cli-progress";
import type { Progress } from "../experiment/run/sample-cells.js";
import type { Step } from "../experiment/run/steps.js";
import { roughDuration } from "../text/duration.js";
import { tell } from "./output.js";

const BAR_STEPS = 1000;
/** The time left is told once the work has gone on for this long. */
const SECONDS_TO_JUDGE = 3;
/** Tuning gets a bar once it has gone on for this long. */
const SECONDS_UNSHOWN = 0.5;
const STAGE_WORDS: Record<Step["stage"], string> = {
  tuning: "cells tuned",
  exact: "primes of the exact values",
  verdicts: "summary and verdicts",
  paper: "figures for a paper",
  figures: "figures and pages of the report",
};

export interface ProgressListener {
  onProgress(progress: Progress): void;
  onStep(step: Step): void;
  onMessage(message: string): void;
}

/** A bar on standard error for each stage, and a line every ten seconds where that is not a terminal. */
class Bars {
  private readonly bar: SingleBar = new SingleBar(
    {
      format: "{bar} {percentage}% | {done}/{all} {what} | {duration_formatted}{left}",
      stream: process.stderr,
      barsize: 30,
      noTTYOutput: true,
      notTTYSchedule: 10_000,
      linewrap: true,
      emptyOnZero: true,
    },
    Presets.shades_classic,
  );
  private readonly created: number = performance.now();
  private started: number = 0;

  onStep({ stage, done, total }: Step): void {
    const isBrief = done === total || performance.now() - this.created < 1000 * SECONDS_UNSHOWN;
    if (stage === "tuning" && isBrief && !this.bar.isActive) return;
    this.show(STAGE_WORDS[stage], { done, total, share: done / total });
  }

  onMessage(message: string): void {
    tell(this.bar.isActive && process.stderr.isTTY ? `\n${message}` : message);
  }

  stop(): void {
    this.bar.stop();
  }

  show(what: string, { done, total, share }: Progress): void {
    if (!this.bar.isActive) this.started = performance.now();
    const elapsed = (performance.now() - this.started) / 1000;
    const left =
      elapsed > SECONDS_TO_JUDGE && share > 0 && done < total
        ? ` | about ${roughDuration(Math.max(1, (elapsed * (1 - share)) / share))} left`
        : "";
    const payload = { done, all: total, what, left };
    if (!this.bar.isActive) this.bar.start(BAR_STEPS, Math.round(BAR_STEPS * share), payload);
    this.bar.update(Math.round(BAR_STEPS * share), payload);
    if (done === total) this.bar.stop();
  }
}

/** Runs work that tells of its progress, and leaves the terminal tidy however it ends. */
export async function withProgress<T>(work: (listener: ProgressListener) => Promise<T> | T): Promise<T> {
  const bars = new Bars();
  try {
    return await work({
      onProgress: (progress) => bars.show("graphs", progress),
      onStep: (step) => bars.onStep(step),
      onMessage: (message) => bars.onMessage(message),
    });
  } finally {
    bars.stop();
  }
}
