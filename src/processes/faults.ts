// How a program failed, in words.

/** A program may write this much for one graph, in its answer and its messages together. */
export const MOST_OUTPUT_BYTES = 64e6;
export const FLOODED = `it wrote more than ${MOST_OUTPUT_BYTES / 1e6} MB for one graph`;

/** So much of the end of its messages is searched for the cause. */
export const TAIL_BYTES = 8000;

/** A process has ended, or can no longer be trusted to keep in step. */
export class ProcessFault extends Error {
  /** Whether the process had served other requests, one of which may be the cause. */
  mayBeOfEarlier: boolean = false;
}

/** The first line that speaks of an error, or else the last. R puts the cause of a long error in the next line. */
function lastWords(messages: string): string | undefined {
  const lines = messages
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => line !== "");
  const at = lines.findIndex((line) => /^(\w+ )?\w*error\b/i.test(line));
  return (at < 0 ? lines.at(-1) : lines.slice(at, lines[at].endsWith(":") ? at + 2 : at + 1).join(" "))?.slice(0, 300);
}

/**
 * How a process ended, by its exit status or the name of a signal, and what it said.
 *
 * @example
 * describeEnd(1, "Error: no such vertex\nExecution halted\n"); // "it ended with status 1: Error: no such vertex"
 */
export function describeEnd(end: number | string, messages: string): string {
  const words = lastWords(messages);
  return `it ${typeof end === "string" ? `was ended by ${end}` : `ended with status ${end}`}${words ? `: ${words}` : ""}`;
}
