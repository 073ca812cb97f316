import { AliasTable } from "../../random/alias-table.js";
import { logBinomialProbability } from "../../random/probabilities.js";
import type { RandomStream } from "../../random/stream.js";
import { totalOf } from "../../random/total.js";
import { coreFactor } from "../../theory/core-counts.js";
import type { Oracle, Point } from "../../theory/oracle.js";
import type { Rejections } from "../rejections.js";
import { NO_TREE } from "../skeleton.js";
import { CoreShapes, SMALL, shapesBetween } from "./core-shapes.js";
import { type Core, type CoreKind, type CoreSource, markedEdges, markedVertices } from "./core-source.js";
import { markings } from "./envelope.js";

/** Shapes with A below this are in a second table, which is seldom read and so need not fit the cache. */
const MIDDLING = 104;

/** What a tier has at any point: its shapes, both as pairs and as A and F of each in turn, and their factors. */
interface TierShapes {
  readonly pairs: readonly [number, number][];
  readonly shapes: Int32Array;
  readonly factors: readonly number[];
}

let sharedTiers: readonly TierShapes[] | undefined;

function tierShapes(): readonly TierShapes[] {
  sharedTiers ??= [shapesBetween(0, SMALL), shapesBetween(SMALL, MIDDLING)].map((pairs) => ({
    pairs,
    shapes: Int32Array.from(pairs.flat()),
    factors: pairs.map(([A, F]) => coreFactor(A, F)),
  }));
  return sharedTiers;
}

/**
 * The shape of a Boltzmann core in version 2. The oracle knows the total weight, so each table can end in one entry for
 * all larger shapes. Those are drawn by rejection, and only if the trial has room for them.
 */
export class TabulatedShapes implements CoreSource {
  private readonly core: Core = { A: 0, F: 0, tree: NO_TREE };
  /** For the small and the middling shapes: A and F of each in turn, and for each kind their law. */
  private readonly tiers: { readonly shapes: Int32Array; readonly tables: AliasTable[] }[] = [];
  private readonly large: CoreShapes;

  constructor(point: Point, oracle: Oracle) {
    const { p, q } = point;
    this.large = new CoreShapes(point, MIDDLING);
    const tiers = tierShapes().map(({ pairs, shapes, factors }) => {
      const plain = pairs.map(
        ([A, F], i) => factors[i] * Math.exp(logBinomialProbability(F, 2 * A, p) + logBinomialProbability(A, 2 * F, q)),
      );
      const weights = [0, 1, 2].map((kind) =>
        pairs.map(([A, F], i) => plain[i] * markings(A, F, markedVertices(kind), markedEdges(kind))),
      );
      return { shapes, weights, totals: weights.map((list) => totalOf(list)) };
    });
    const totals = [oracle("H"), oracle("Hz") * oracle("z"), oracle("Hw") * oracle("w")].map(
      (total) => total / oracle("kappa"),
    );
    // What is left after a subtraction may be mere rounding, but it cannot exceed the bound on those shapes.
    const beyond = totals.map((total, kind) =>
      Math.min(this.large.totals[kind], Math.max(0, total - tiers[0].totals[kind] - tiers[1].totals[kind])),
    );
    for (const [tier, { shapes, weights }] of tiers.entries()) {
      const tables = weights.map((list, kind) => {
        const all = [...list, beyond[kind] + (tier === 0 ? tiers[1].totals[kind] : 0)];
        return new AliasTable(all.some((weight) => weight > 0) ? all : [1]);
      });
      this.tiers.push({ shapes, tables });
    }
  }

  draw(random: RandomStream, kind: CoreKind, _rejections: Rejections, room: number): Core {
    const { core, tiers } = this;
    for (let tier = 0; tier < tiers.length; tier++) {
      const { shapes, tables } = tiers[tier];
      const at = 2 * tables[kind].draw(random);
      core.A = at < shapes.length ? shapes[at] : tier === 0 ? SMALL : MIDDLING;
      core.F = at < shapes.length ? shapes[at + 1] : core.A;
      if (at < shapes.length || core.A > room) return core;
    }
    return this.large.draw(random, kind);
  }
}
