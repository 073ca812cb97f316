import { createContext, Script } from "node:vm";
import { errorCode } from "../files/error-code.js";

export class OutOfTime extends Error {
  override readonly name = "OutOfTime";
}

/** A timer of Node waits at most this long. */
const LONGEST_MS = 2 ** 31 - 1;

/** The engine's own watchdog, which can stop any loop, a user's too. */
const CALL = new Script("call()");
const CALL_CONTEXT = createContext({});

/** A clock that tells the seconds that are left of so many. */
export function countdown(seconds: number): () => number {
  if (seconds === Infinity) return () => seconds;
  const end = performance.now() + 1000 * seconds;
  return () => (end - performance.now()) / 1000;
}

/** Makes a call, and stops it with `OutOfTime` after so many seconds. */
export function callWithin<T>(seconds: number, call: () => T): T {
  if (seconds === Infinity) return call();
  try {
    const timeout = Math.max(1, Math.ceil(1000 * seconds));
    return CALL.runInContext(Object.assign(CALL_CONTEXT, { call }), { timeout, displayErrors: false });
  } catch (error) {
    throw errorCode(error) === "ERR_SCRIPT_EXECUTION_TIMEOUT" ? new OutOfTime() : error;
  }
}

/** Waits for work, and gives up with `OutOfTime` after so many seconds. The work itself goes on. */
export function awaitWithin<T>(seconds: number, work: Promise<T>): Promise<T> {
  if (1000 * seconds > LONGEST_MS) return work;
  return new Promise((resolve, reject) => {
    // What has arrived by the time that a late timer fires is still in time.
    const timer = setTimeout(() => setImmediate(() => reject(new OutOfTime())), Math.max(0, 1000 * seconds));
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** Waits for work, and gives up with the signal's reason when that is aborted. */
export function untilAborted<T>(signal: AbortSignal | undefined, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const onAbort = (): void => reject(signal?.reason);
    if (signal?.aborted) onAbort();
    signal?.addEventListener("abort", onAbort);
    work.then(resolve, reject).finally(() => signal?.removeEventListener("abort", onAbort));
  });
}
