/** A test of a law on one sample, as a distance from that law which can be followed from size to size. */
export interface Departure {
  /** The name of the test. */
  readonly method: string;
  readonly distance: number;
  /** The least distance that the test rejects. The true distance is within this much of the one seen. */
  readonly critical: number;
  /** The standard error of the distance, where the law does not hold. */
  readonly standardError: number;
  readonly pValue: number;
}
