// The process in which the collectors of a user's module run. `collectors/programs/module.ts` is its other end.

import { AsyncLocalStorage } from "node:async_hooks";
import { Socket } from "node:net";
import { setImmediate as nextTurn } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { deserialize } from "node:v8";
import { type AsyncCollector, CollectorFailure, streamsOf } from "../../collectors/collector.js";
import { asSampled } from "../../collectors/given.js";
import { awaitOwnCollector } from "../../collectors/own.js";
import type { HostAnswer, HostRequest } from "../../collectors/programs/module.js";
import { storeCollector } from "../../collectors/stored.js";
import type { SampledGraph } from "../../sampler/sampler.js";
import { messageOf } from "../../text/error.js";
import { PACKAGE_ROOT } from "../../version.js";
import { readOwnCollectors } from "../definition/collectors.js";

/** The work on one graph. Whatever it starts, however late that fails, belongs to it. */
interface Call extends Pick<HostRequest, "collector" | "place"> {
  readonly graph: SampledGraph;
  isAnswered: boolean;
}

/** Frames that are not the user's. tsx runs CommonJS from a data URL, which has none of the user's lines. */
const FOREIGN = [
  new URL("dist/", PACKAGE_ROOT).href,
  fileURLToPath(new URL("dist/", PACKAGE_ROOT)),
  "node_modules",
  "data:",
];
const FRAME = /([^(/\\]+\.[cm]?[jt]s)(?:\?[^:]*)?:(\d+):\d+\)?$/;

/** It stays open for late faults when the requests have ended. */
const channel = new Socket({ fd: 3, readable: true, writable: true, allowHalfOpen: true }).on("error", () =>
  process.exit(1),
);
const calls = new AsyncLocalStorage<Call>();
const collectors = new Map<string, AsyncCollector>();
const unread: Buffer[] = [];
let unreadBytes = 0;
let latest: Call | undefined;

function send(answer: HostAnswer): void {
  channel.write(`${JSON.stringify(answer)}\n`);
}

/** An error, with the last line of the user's code that led to it. */
function describe(thrown: unknown): string {
  const error = thrown instanceof CollectorFailure ? thrown.cause : thrown;
  const frames = (error instanceof Error ? (error.stack ?? "") : "").split("\n");
  const own = frames.find(
    (line) => /^\s+at /.test(line) && !FOREIGN.some((mark) => line.includes(mark)) && FRAME.test(line),
  );
  const [, file, line] = FRAME.exec(own ?? "") ?? [];
  return messageOf(error).slice(0, 500) + (file ? ` (${file}:${line})` : "");
}

function answer(call: Call, result: HostAnswer): void {
  if (call.isAnswered) {
    if (result.error) send({ late: { collector: call.collector, place: call.place, cause: result.error } });
    return;
  }
  send(result);
  call.isAnswered = true;
  channel.ref();
  serveNext();
}

function blame(error: unknown): void {
  const call = calls.getStore() ?? latest;
  if (call) answer(call, { error: describe(error) });
  else {
    process.stderr.write(`Error: ${describe(error)}\n`);
    process.exit(1);
  }
}

async function serve({ collector: name, graph, key, place }: HostRequest): Promise<void> {
  // The collectors of one graph get the same object, under which they may keep what they share.
  const call: Call = {
    collector: name,
    place,
    graph: latest?.place === place ? latest.graph : asSampled(graph),
    isAnswered: false,
  };
  latest = call;
  // With nothing else to wait for, a promise that can never settle lets the process come to its end.
  channel.unref();
  try {
    const collector = collectors.get(name) as AsyncCollector;
    const collected = await calls.run(call, () => awaitOwnCollector(collector, call.graph, streamsOf(name, key)));
    // A rejection that nothing handles shows by the next turn.
    await nextTurn();
    answer(call, { collected });
  } catch (error) {
    answer(call, { error: describe(error) });
  }
}

/** Starts on the next request, if it has come whole and the one before is answered. */
function serveNext(): void {
  if (latest?.isAnswered === false || unreadBytes < 4) return;
  const end = 4 + Buffer.concat(unread.slice(0, 5), 4).readUInt32LE();
  if (unreadBytes < end) return;
  const bytes = unread[0].length >= end ? (unread.shift() as Buffer) : Buffer.concat(unread.splice(0));
  unread.unshift(bytes.subarray(end));
  unreadBytes -= end;
  void serve(deserialize(bytes.subarray(4, end)));
}

process.on("uncaughtException", blame).on("unhandledRejection", blame);
process.on("beforeExit", () => {
  if (latest && !latest.isAnswered) answer(latest, { error: "it returned a promise that never settles" });
});
try {
  const own = (await readOwnCollectors(process.argv[2])).filter((collector) => "collect" in collector);
  for (const collector of own) collectors.set(collector.name, collector);
  channel.on("data", (chunk: Buffer) => {
    unread.push(chunk);
    unreadBytes += chunk.length;
    serveNext();
  });
  send({ codes: Object.fromEntries(own.map((collector) => [collector.name, storeCollector(collector).code])) });
} catch (error) {
  send({ error: messageOf(error) });
}
