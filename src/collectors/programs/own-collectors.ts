import { oncePerGraph } from "../../graph/once.js";
import type { PlanarGraph } from "../../graph/planar-graph.js";
import { Children } from "../../processes/children.js";
import { ProcessFault } from "../../processes/faults.js";
import { awaitWithin, callWithin, countdown, OutOfTime } from "../../processes/time-limit.js";
import type { SampledGraph } from "../../sampler/sampler.js";
import { type AsyncCollector, type Collected, CollectorFailure, streamsOf } from "../collector.js";
import { asSampled } from "../given.js";
import { awaitOwnCollector } from "../own.js";
import { checkAnswer } from "./answer.js";
import { CommandSession } from "./command.js";
import { codeOf, stampOf } from "./command-code.js";
import { ModuleHost } from "./module.js";
import type { ChosenCollector, CommandProgram, ProgramCollector, ProgramEntry } from "./program.js";
import { PythonSession } from "./python.js";
import { EditedError, type OnLateFault, SECONDS_TO_START, type Session, type Subject } from "./session.js";
import { StreamSession } from "./stream.js";

export function openSession(
  { name, program }: ProgramEntry,
  children: Children,
  onLateFault: OnLateFault,
  code?: string,
): Session {
  if (program.kind === "python") return new PythonSession(name, program, children, code);
  return program.kind === "stream"
    ? new StreamSession(name, program, children, onLateFault)
    : new CommandSession(name, program, children);
}

/** What serves some collectors: those of one module, those in this thread, or one of any other kind. */
interface Server extends Omit<Session, "ask"> {
  ask(subject: Subject, seconds: number, collector: ChosenCollector): Promise<Collected>;
}

/** What a collector has found in a graph, or why it has not. */
export type Outcome = Collected | CollectorFailure | OutOfTime;

/** A graph, with what is left of its time budget and what has been found so far. */
interface Pending {
  readonly subject: Subject;
  seconds: number;
  readonly outcomes: Map<ChosenCollector, Outcome>;
}

const sampledFormOf = oncePerGraph((graph: PlanarGraph) =>
  "rejections" in graph ? (graph as SampledGraph) : asSampled(graph),
);

/** For collectors that exist only in this thread. A time limit stops their loops, but not what they have started. */
const IN_THIS_THREAD: Server = {
  ready: async () => undefined,
  ask: ({ graph, key }, seconds, collector) => {
    const left = countdown(seconds);
    const guard = <T>(call: () => T): T => callWithin(left(), call);
    const work = awaitOwnCollector(
      collector as AsyncCollector,
      sampledFormOf(graph),
      streamsOf(collector.name, key),
      guard,
    );
    return awaitWithin(left(), work).catch((error: Error) => Promise.reject(error.cause ?? error));
  },
  close: async () => undefined,
};

/** Collectors with the same key share a server, and take each graph in turn, as they may share some state. */
function serverKey(collector: ChosenCollector): unknown {
  if (!("program" in collector)) return IN_THIS_THREAD;
  return collector.program.kind === "module" ? collector.program.file : collector;
}

/** A check that throws once the files of a command have other content. It reads them only when their times change. */
function watchFiles({ name, code, files = [] }: ProgramCollector, program: CommandProgram): () => void {
  let known: string | undefined;
  return () => {
    const stamps = files.map((file) => stampOf(program, file)).join();
    if (stamps !== known && codeOf(program, files) !== code)
      throw new EditedError(name, `the file ${files.join(" or ")}`);
    known = stamps;
  };
}

/** The user's collectors as one worker runs them, each with the process that it needs. */
export class OwnCollectors {
  private readonly groups: Map<unknown, ChosenCollector[]> = new Map();
  private readonly servers: Map<unknown, Server> = new Map();
  private readonly children: Children;
  private readonly onLateFault: (place: string, failure: CollectorFailure) => void;

  /** `mark` is that of the run, by which it can kill what a lost worker has left. */
  constructor(
    collectors: readonly ChosenCollector[],
    onLateFault: (place: string, failure: CollectorFailure) => void,
    mark?: string,
  ) {
    for (const collector of collectors)
      this.groups.set(serverKey(collector), [...(this.groups.get(serverKey(collector)) ?? []), collector]);
    this.onLateFault = onLateFault;
    this.children = new Children(mark);
  }

  /**
   * The outcomes of each graph, whose collectors have its `budgets` of seconds between them. One program runs at a time,
   * and takes all the graphs in a row. Throws only an `EditedError`.
   */
  async collect(subjects: readonly Subject[], budgets?: readonly number[]): Promise<Map<ChosenCollector, Outcome>[]> {
    const all = subjects.map(
      (subject, i): Pending => ({ subject, seconds: budgets?.[i] ?? Infinity, outcomes: new Map() }),
    );
    const isOpen = ({ outcomes }: Pending): boolean =>
      ![...outcomes.values()].some((outcome) => outcome instanceof OutOfTime);
    for (const collectors of this.groups.values()) {
      const open = all.filter(isOpen);
      let ahead: Subject[] | undefined = open.map(({ subject }) => subject);
      for (const pending of open) {
        for (const collector of collectors) {
          if (isOpen(pending)) pending.outcomes.set(collector, await this.outcomeOf(collector, pending, ahead));
          ahead = undefined;
        }
      }
    }
    return all.map(({ outcomes }) => outcomes);
  }

  /** Lets the processes end in good order. */
  async close(): Promise<void> {
    await Promise.all(Array.from(this.servers.values(), (server) => server.close()));
    await this.kill();
  }

  kill(): Promise<void> {
    return this.children.close();
  }

  /** Only the fault of a fresh process counts against a graph, so after any other it gets a second try. */
  private async outcomeOf(collector: ChosenCollector, pending: Pending, ahead?: readonly Subject[]): Promise<Outcome> {
    const key = serverKey(collector);
    try {
      const server = this.servers.get(key) ?? this.open(this.groups.get(key) as ChosenCollector[]);
      this.servers.set(key, server);
      await server.ready(pending.seconds + SECONDS_TO_START);
      if (ahead) server.sendAhead?.(ahead);
      const left = countdown(pending.seconds);
      const collected = await server.ask(pending.subject, pending.seconds, collector);
      pending.seconds = left();
      return collected;
    } catch (error) {
      if (error instanceof EditedError) throw error;
      if (error instanceof ProcessFault && error.mayBeOfEarlier) return this.outcomeOf(collector, pending);
      return error instanceof OutOfTime ? error : new CollectorFailure(collector.name, error);
    }
  }

  private open(collectors: readonly ChosenCollector[]): Server {
    const [collector] = collectors;
    if (!("program" in collector)) return IN_THIS_THREAD;
    const { name, program, code } = collector;
    const blame = (whose: string, place: string, cause: string): void =>
      this.onLateFault(place, new CollectorFailure(whose, cause));
    if (program.kind === "module")
      return new ModuleHost(program.file, collectors as ProgramCollector[], this.children, (late) =>
        blame(late.collector, late.place, late.cause),
      );
    const session = openSession({ name, program }, this.children, (place, cause) => blame(name, place, cause), code);
    const refuseEdited = program.kind === "python" ? undefined : watchFiles(collector, program);
    return {
      ready: (seconds) => session.ready(seconds),
      sendAhead: (subjects) => session.sendAhead?.(subjects),
      ask: async (subject, seconds) => {
        refuseEdited?.();
        return checkAnswer(collector, await session.ask(subject, seconds));
      },
      close: () => session.close(),
    };
  }
}
