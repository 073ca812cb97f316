/** What it took to draw one graph. attempts = 1 + tooSmall + tooLarge + wrongRatio + thinned. */
export interface Rejections {
  /** Attempts at a whole graph, the successful one included. */
  attempts: number;
  /** Attempts with too few vertices. */
  tooSmall: number;
  /** Attempts with too many vertices. */
  tooLarge: number;
  /** Attempts with the right number of vertices and the wrong number of edges. */
  wrongRatio: number;
  /** Attempts that failed a random test which evens out the weights. The paper's method has these only when 3-connected. */
  thinned: number;
  /** Boltzmann trees given up before their closure. */
  treesAborted: number;
  /** Closed trees whose dissection was not admissible. */
  inadmissible: number;
  /** Edge-rooted blocks rejected at the change of root. */
  rootsRejected: number;
  /** Vertices drawn and thrown away, at any level. */
  verticesDiscarded: number;
}

/** The ways in which an attempt fails. */
export type Failure = "tooSmall" | "tooLarge" | "wrongRatio" | "thinned";

export function noRejections(): Rejections {
  return {
    attempts: 0,
    tooSmall: 0,
    tooLarge: 0,
    wrongRatio: 0,
    thinned: 0,
    treesAborted: 0,
    inadmissible: 0,
    rootsRejected: 0,
    verticesDiscarded: 0,
  };
}

export function countFailure(rejections: Rejections, failure: Failure, vertices: number): void {
  // One branch a name, since a computed key would be slow in the trial loop.
  if (failure === "tooSmall") rejections.tooSmall++;
  else if (failure === "thinned") rejections.thinned++;
  else if (failure === "tooLarge") rejections.tooLarge++;
  else rejections.wrongRatio++;
  rejections.attempts++;
  rejections.verticesDiscarded += vertices;
}
