import { type AliasTable, tabulateUnimodal } from "../../random/alias-table.js";
import type { RandomStream } from "../../random/stream.js";
import { logCoreCount } from "../../theory/core-counts.js";
import { type Point, preciseOracle } from "../../theory/oracle.js";
import { BoltzmannCores } from "../cores/boltzmann-cores.js";
import { countFailure, type Failure, type Rejections } from "../rejections.js";
import { coreSkeleton, NO_TREE, type Skeleton, type SkeletonSource } from "../skeleton.js";
import { edgeWindow, sizeFailure, type Target } from "../target.js";

// A 3-connected graph with e edges is 4e rooted maps, so both methods divide the weight of a core by e.

/** The leap for 3-connected graphs: A is known, and F comes straight from the counts. */
export class TriconnectedLeap implements SkeletonSource {
  private readonly A: number;
  private readonly faces: AliasTable;

  constructor(target: Target, point: Point) {
    const A = target.n - 4;
    const [low, high] = edgeWindow(target, target.n).map((edges) => edges - A - 6);
    const logW = Math.log(preciseOracle(point)("w"));
    this.A = A;
    this.faces = tabulateUnimodal(
      (F) => logCoreCount(A, F) + F * logW - Math.log(A + F + 6),
      low,
      high,
      2 * A * point.p,
    );
  }

  draw(random: RandomStream): Skeleton {
    return coreSkeleton(this.A, this.faces.draw(random), NO_TREE);
  }
}

/** The paper's method for 3-connected graphs: an attempt is one Boltzmann tree. */
export class TriconnectedBoltzmann implements SkeletonSource {
  private readonly target: Target;
  private readonly cores: BoltzmannCores;

  constructor(target: Target, point: Point) {
    this.target = target;
    this.cores = new BoltzmannCores(point);
  }

  draw(random: RandomStream, rejections: Rejections): Skeleton {
    const { core, store, tree } = this.cores;
    store.length = 0;
    for (;;) {
      const failure = this.attempt(random, rejections);
      if (!failure) return coreSkeleton(core.A, core.F, core.tree, store.bytes);
      countFailure(rejections, failure, tree.blacks);
    }
  }

  private attempt(random: RandomStream, rejections: Rejections): Failure | undefined {
    const { cores, target } = this;
    if (!cores.grow(random, target.maxVertices - 3)) {
      rejections.treesAborted++;
      return "tooLarge";
    }
    const vertices = cores.tree.blacks + 3;
    const edges = vertices + cores.tree.whites + 1;
    const failure = sizeFailure(target, vertices, edges);
    if (failure) return failure;
    const kept = cores.canSucceed() && random.below(2 * edges) < 3 * vertices;
    return kept && cores.closeAndKeep(random, rejections) ? undefined : "thinned";
  }
}
